// Measures that weigh more than one common ancestor, or more than its information content.
#include <cmath>

#include "onto/similarity/terms/pair_scorer.h"
#include "onto/similarity/terms/tcss.h"

namespace onto::similarity {
namespace {

// The mean IC of the common ancestors that are kept. They are taken by falling IC, the deeper
// first, and each is kept only if `is_redundant(it, one kept before)` never holds.
template <class IsRedundant>
double mean_of_kept(TermPair& p, const IsRedundant& is_redundant) {
  const auto common = p.common();
  const NodeValues& ic = p.context().information();
  if (common.size() == 1) return ic[common[0].node];
  const Taxonomy& t = p.taxonomy();
  const Array<double>& ways = t.path_counts();
  std::vector<PathCounts>& room = p.workspace().path_counts;
  if (room.size() < common.size()) room.resize(common.size());
  const std::span kept(room.data(), common.size());
  std::transform(common.rbegin(), common.rend(), kept.begin(), [&](const CommonAncestor& c) {
    return PathCounts{c.node, ic[c.node], ways[c.from_a], ways[c.from_b]};
  });
  std::sort(kept.begin(), kept.end(), [&](const PathCounts& x, const PathCounts& y) {
    if (x.ic != y.ic) return x.ic > y.ic;
    return std::pair(t.long_depth(x.node), y.node) > std::pair(t.long_depth(y.node), x.node);
  });
  double sum = 0;
  auto end = kept.begin();
  for (const PathCounts next : kept) {
    if (std::any_of(kept.begin(), end, [&](const PathCounts& c) { return is_redundant(next, c); }))
      continue;
    *end++ = next;
    sum += next.ic;
  }
  return sum / static_cast<double>(end - kept.begin());
}

// Keeps an ancestor that one of the terms can reach without passing each better one.
double grasm(TermPair& p) {
  const Taxonomy& t = p.taxonomy();
  return mean_of_kept(p, [&](const PathCounts& upper, const PathCounts& via) {
    // If all ways of both terms pass `via`, their numbers are in proportion.
    if (upper.from_a * via.from_b != upper.from_b * via.from_a) return false;
    const auto above = t.ancestors()[via.node];
    const auto at = std::find(above.begin(), above.end(), upper.node);
    return at != above.end() &&
           upper.from_a <=
               via.from_a * t.path_counts()[t.first_ancestor(via.node) + (at - above.begin())];
  });
}

// Keeps the best ancestor for each difference in the number of ways up to it.
double dishin(TermPair& p) {
  const auto gap = [](const PathCounts& c) { return std::abs(c.from_a - c.from_b); };
  return mean_of_kept(p,
                      [&](const PathCounts& x, const PathCounts& y) { return gap(x) == gap(y); });
}

double xgrasm(TermPair& p) {
  double sum = 0;
  double count = 0;
  for (const CommonAncestor& c : p.common()) {
    sum += std::max(0.0, p.ic(c.node));
    count += p.ic(c.node) > 0;
  }
  return ratio(sum, count, false);
}

// Keeps the common ancestors that have a child among the ancestors of just one term: those with
// more children on the two terms' ways up than their common children account for.
class Eisi {
 public:
  explicit Eisi(const Context& context) : children_(context.taxonomy().ancestors().items().size()) {
    const Taxonomy& t = context.taxonomy();
    std::vector<std::uint32_t> place(t.size());
    for (Node v = 0; v < t.size(); ++v) {
      std::uint32_t next = t.first_ancestor(v);
      for (const Node above : t.ancestors()[v]) {
        place[above] = next++;
        for (const Node parent : t.dag().parents(above)) ++children_[place[parent]];
      }
    }
  }

  double operator()(TermPair& p) const {
    const auto common = p.common();
    if (p.same() || common.size() == 1) return p.ic(common.back().node);
    // The edges among the common ancestors are counted in the marks, which are left at zero again.
    std::vector<std::uint32_t>& marks = p.workspace().marks;
    if (marks.size() < p.taxonomy().size()) marks.resize(p.taxonomy().size());
    double sum = 0;
    double count = 0;
    for (auto c = common.rbegin(); c != common.rend(); ++c) {
      const bool is_kept =
          children_[c->from_a] + children_[c->from_b] > 2 * std::exchange(marks[c->node], 0);
      sum += is_kept * p.ic(c->node);
      count += is_kept;
      for (const Node parent : p.taxonomy().dag().parents(c->node)) ++marks[parent];
    }
    return sum / count;
  }

 private:
  // For each ancestor of each term, how many of its children are ancestors too.
  std::vector<std::uint32_t> children_;
};

double lin_of(const PairValues& s) { return s.lin(); }
double resnik_of(const PairValues& s) { return s.common; }
double jiang_of(const PairValues& s) { return s.jc(); }

// A classic formula, with another measure of the shared information.
template <double (*SharedIc)(TermPair&), double (*Formula)(const PairValues&)>
double form(TermPair& p) {
  return Formula(p.information(SharedIc(p)));
}

template <double (*Formula)(const PairValues&)>
struct EisiForm : Eisi {
  using Eisi::Eisi;
  double operator()(TermPair& p) const { return Formula(p.information(Eisi::operator()(p))); }
};

double phenodigm(TermPair& p) {
  const auto shared = static_cast<double>(p.common().size());
  const double either = p.taxonomy().subsumers(p.a) + p.taxonomy().subsumers(p.b) - shared;
  const double best = p.highest([&](const CommonAncestor& c) { return p.ic(c.node); });
  return std::sqrt(std::max(0.0, best) * shared / either);
}

class Hrss {
 public:
  explicit Hrss(const Context& context) {
    const NodeValues& ic = context.information();
    const Dag& dag = context.dag();
    best_leaf_ =
        context.taxonomy().tabulate([&](Node v) { return dag.is_leaf(v) ? ic[v] : kNoScore; });
    for (Node v = dag.size(); v-- > 0;) {
      // Where no leaf below has an IC, the lowest term that has one stands in.
      if (std::isnan(best_leaf_[v])) best_leaf_[v] = ic[v];
      for (const Node parent : dag.parents(v))
        best_leaf_[parent] = std::fmax(best_leaf_[parent], best_leaf_[v]);
    }
  }

  double operator()(TermPair& p) const {
    const PairValues s = p.information();
    const double generality = (best_leaf_[p.a] - s.a + best_leaf_[p.b] - s.b) / 2;
    return ratio(p.ratio(s.common, s.common + generality), 1 + s.jc(), false);
  }

 private:
  std::vector<double> best_leaf_;
};

constexpr MeasureTraits kIcDistance{
    .kind = MeasureKind::kDistance, .floor = below_any_ic_distance, .uses_ic = true};

}  // namespace

std::vector<TermMeasure> shared_information_measures() {
  return {
      {"grasm", pairwise<form<grasm, lin_of>>,
       "Couto 2007: lin over the disjunctive common ancestors", kIc},
      {"grasm-resnik", pairwise<grasm>, "grasm in Resnik's form", kIc},
      {"grasm-jiang", pairwise<form<grasm, jiang_of>>, "grasm in Jiang's form; a distance",
       kIcDistance},
      {"dishin", pairwise<form<dishin, lin_of>>,
       "Couto and Silva 2011: lin with DiShIn's shared information", kIc},
      {"dishin-resnik", pairwise<dishin>, "dishin in Resnik's form", kIc},
      {"dishin-jiang", pairwise<form<dishin, jiang_of>>, "dishin in Jiang's form; a distance",
       kIcDistance},
      {"xgrasm", pairwise<form<xgrasm, lin_of>>,
       "Mazandu 2013: lin over all informative common ancestors", kIc},
      {"xgrasm-resnik", pairwise<xgrasm>, "xgrasm in Resnik's form", kIc},
      {"xgrasm-jiang", pairwise<form<xgrasm, jiang_of>>, "xgrasm in Jiang's form; a distance",
       kIcDistance},
      {"eisi", prepared<EisiForm<lin_of>>,
       "Zhang and Lai 2015: lin over exclusively inherited information", kIc},
      {"eisi-resnik", prepared<EisiForm<resnik_of>>, "eisi in Resnik's form", kIc},
      {"eisi-jiang", prepared<EisiForm<jiang_of>>, "eisi in Jiang's form; a distance", kIcDistance},
      {"phenodigm", pairwise<phenodigm>, "Smedley 2013: the geometric mean of resnik and jaccard",
       kIc},
      {"hrss", prepared<Hrss>, "Wu 2013: hybrid relative specificity", kIc},
      {"tcss", prepared<Tcss>, "Jain and Bader 2010: IC scaled within topological clusters", kIc},
  };
}

}  // namespace onto::similarity
