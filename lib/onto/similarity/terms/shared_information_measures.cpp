// Measures that weigh more than one common ancestor, or more than its information content.
#include <cmath>

#include "onto/similarity/terms/pair_scorer.h"
#include "onto/similarity/terms/tcss.h"

namespace onto {
namespace {

double mean_ic(const TermPair& p, std::span<const CommonAncestor> some) {
  double sum = 0;
  for (const CommonAncestor& c : some) sum += p.ic(c.node);
  return some.empty() ? 0 : sum / static_cast<double>(some.size());
}

// The common ancestors by falling IC, the deeper first on a tie, of which each is kept only if
// `is_redundant(it, one kept before)` never holds.
template <class IsRedundant>
std::span<const CommonAncestor> sift(TermPair& p, const IsRedundant& is_redundant) {
  std::vector<CommonAncestor>& kept = p.workspace().chosen;
  kept.assign(p.common().rbegin(), p.common().rend());
  std::sort(kept.begin(), kept.end(), [&](const CommonAncestor& x, const CommonAncestor& y) {
    if (p.ic(x.node) != p.ic(y.node)) return p.ic(x.node) > p.ic(y.node);
    return std::pair(p.taxonomy().long_depth(x.node), y.node) >
           std::pair(p.taxonomy().long_depth(y.node), x.node);
  });
  auto end = kept.begin();
  for (const CommonAncestor next : kept) {
    if (std::none_of(kept.begin(), end, [&](const auto& c) { return is_redundant(next, c); })) {
      *end++ = next;
    }
  }
  return {kept.begin(), end};
}

// Keeps an ancestor that one of the terms can reach without passing each better one.
double grasm(TermPair& p) {
  const Taxonomy& t = p.taxonomy();
  const Array<double>& ways = t.ascent_counts();
  return mean_ic(p, sift(p, [&](const CommonAncestor& upper, const CommonAncestor& via) {
                   const auto above = t.ancestors()[via.node];
                   const auto at = std::lower_bound(above.begin(), above.end(), upper.node);
                   if (at == above.end() || *at != upper.node) return false;
                   const double onward = ways[t.first_ancestor(via.node) + (at - above.begin())];
                   return ways[upper.from_a] <= ways[via.from_a] * onward &&
                          ways[upper.from_b] <= ways[via.from_b] * onward;
                 }));
}

// Keeps the best ancestor for each difference in the number of ways up to it.
double dishin(TermPair& p) {
  const Array<double>& ways = p.taxonomy().ascent_counts();
  const auto gap = [&](const CommonAncestor& c) {
    return std::abs(ways[c.from_a] - ways[c.from_b]);
  };
  return mean_ic(p, sift(p, [&](const auto& x, const auto& y) { return gap(x) == gap(y); }));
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

// Keeps the common ancestors that have a child among the ancestors of just one term.
double eisi(TermPair& p) {
  if (p.same()) return p.ic(p.a);
  const Taxonomy& t = p.taxonomy();
  const auto common = p.common();
  const std::uint32_t shared = p.workspace().stamps.fresh(t.size(), 2);
  const std::uint32_t exclusive_parent = shared + 1;
  std::uint32_t* const stamps = p.workspace().stamps.data();
  for (const CommonAncestor& c : common) stamps[c.node] = shared;
  for (const Node end : {p.a, p.b}) {
    for (const Node v : t.ancestors()[end]) {
      if (stamps[v] >= shared) continue;
      for (const Node parent : t.dag().parents(v)) stamps[parent] += stamps[parent] == shared;
    }
  }
  std::vector<CommonAncestor>& kept = p.workspace().chosen;
  kept.assign(common.begin(), common.end());
  std::erase_if(kept, [&](const CommonAncestor& c) { return stamps[c.node] != exclusive_parent; });
  return mean_ic(p, kept);
}

template <double (*SharedIc)(TermPair&)>
double as_lin(TermPair& p) {
  return p.information(SharedIc(p)).lin();
}
template <double (*SharedIc)(TermPair&)>
double as_jiang(TermPair& p) {
  return p.information(SharedIc(p)).jc();
}

double phenodigm(TermPair& p) {
  const auto shared = static_cast<double>(p.common().size());
  const double either = p.taxonomy().subsumers(p.a) + p.taxonomy().subsumers(p.b) - shared;
  const double best = p.highest([&](const CommonAncestor& c) { return p.ic(c.node); });
  return std::sqrt(std::max(0.0, best) * shared / either);
}

class Hrss {
 public:
  explicit Hrss(const Context& context) {
    const Scale& ic = context.information();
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
    const Shared s = p.information();
    const double generality = (best_leaf_[p.a] - s.a + best_leaf_[p.b] - s.b) / 2;
    return ratio(p.ratio(s.common, s.common + generality), 1 + s.jc(), false);
  }

 private:
  std::vector<double> best_leaf_;
};

constexpr MeasureTraits kIc{.uses_ic = true};
constexpr MeasureTraits kIcDistance{
    .kind = MeasureKind::kDistance, .floor = below_any_ic_distance, .uses_ic = true};

}  // namespace

std::vector<TermMeasure> shared_information_measures() {
  return {
      {"grasm", pairwise<as_lin<grasm>>, "Couto 2007: lin over the disjunctive common ancestors",
       kIc},
      {"grasm-resnik", pairwise<grasm>, "grasm in Resnik's form", kIc},
      {"grasm-jiang", pairwise<as_jiang<grasm>>, "grasm in Jiang's form; a distance", kIcDistance},
      {"dishin", pairwise<as_lin<dishin>>,
       "Couto and Silva 2011: lin with DiShIn's shared information", kIc},
      {"dishin-resnik", pairwise<dishin>, "dishin in Resnik's form", kIc},
      {"dishin-jiang", pairwise<as_jiang<dishin>>, "dishin in Jiang's form; a distance",
       kIcDistance},
      {"xgrasm", pairwise<as_lin<xgrasm>>,
       "Mazandu 2013: lin over all informative common ancestors", kIc},
      {"xgrasm-resnik", pairwise<xgrasm>, "xgrasm in Resnik's form", kIc},
      {"xgrasm-jiang", pairwise<as_jiang<xgrasm>>, "xgrasm in Jiang's form; a distance",
       kIcDistance},
      {"eisi", pairwise<as_lin<eisi>>,
       "Zhang and Lai 2015: lin over exclusively inherited information", kIc},
      {"eisi-resnik", pairwise<eisi>, "eisi in Resnik's form", kIc},
      {"eisi-jiang", pairwise<as_jiang<eisi>>, "eisi in Jiang's form; a distance", kIcDistance},
      {"phenodigm", pairwise<phenodigm>, "Smedley 2013: the geometric mean of resnik and jaccard",
       kIc},
      {"hrss", prepared<Hrss>, "Wu 2013: hybrid relative specificity", kIc},
      {"tcss", prepared<Tcss>, "Jain and Bader 2010: IC scaled within topological clusters", kIc},
  };
}

}  // namespace onto
