#include "onto/similarity/sets/composite.h"

#include <cmath>
#include <map>

#include "onto/similarity/grid/composite_grid.h"
#include "onto/similarity/sets/combined.h"
#include "onto/similarity/terms/deepest_ancestor.h"
#include "onto/similarity/terms/pair_scorer.h"

namespace onto::similarity {
namespace {

// Explains itself by the best matches under one measure of terms.
class Composite : public SetScorer {
 public:
  Composite(const Context& context, std::string_view measure, std::string_view combiner)
      : context_(context),
        matcher_(make_term_scorer(measure, context), find_combiner(combiner, context.settings())) {}

  std::vector<Reason> explain(NodeSet x, NodeSet y, Workspace& work) const final {
    return matcher_.explain(x, y, work);
  }

 protected:
  const Context& context() const { return context_; }
  const Combined& matcher() const { return matcher_; }

 private:
  const Context& context_;
  Combined matcher_;
};

class PhenodigmScore final : public Composite {
 public:
  explicit PhenodigmScore(const Context& context) : Composite(context, "phenodigm", "bma-pooled") {}

  double score(NodeSet x, NodeSet y, Workspace& work) const override {
    const double mean = matcher().score(x, y, work);
    if (std::isnan(mean)) return kNoScore;
    const double best = *std::max_element(work.cells.begin(), work.cells.end());
    return percentage({best, mean}, against_itself(x, work), x, y);
  }

  std::unique_ptr<Grid> estimating_grid(const Rows<Node>& queries, const Rows<Node>& targets,
                                        std::size_t /*top*/,
                                        std::size_t /*memory*/) const override {
    Workspace work;
    std::vector<Matches> own;
    for (std::size_t i = 0; i < queries.size(); ++i)
      own.push_back(against_itself(queries[i], work));
    const auto formula = [&queries, &targets, own](auto q, auto t, std::span<const double> parts) {
      return std::isnan(parts[0])
                 ? kNoScore
                 : percentage({parts[1], parts[0]}, own[q], queries[q], targets[t]);
    };
    const Combiner& best_pair = find_combiner("max", context().settings());
    return make_composite_grid(*this, queries, targets, {{matcher(), queries, targets, &best_pair}},
                               formula, 100 * kRoundingOfSums);
  }

 private:
  struct Matches {
    double best;
    double mean;
  };

  // Within a set, each term's best match is itself.
  Matches against_itself(NodeSet set, Workspace& work) const {
    double best = 0;
    double sum = 0;
    double count = 0;
    for (const Node v : set) {
      const double own = matcher().terms().score(v, v, work);
      if (std::isnan(own)) continue;
      best = std::max(best, own);
      sum += own;
      ++count;
    }
    return {best, sum / count};
  }

  static double percentage(Matches found, Matches own, NodeSet x, NodeSet y) {
    const bool same = std::equal(x.begin(), x.end(), y.begin(), y.end());
    return 50 * (ratio(found.best, own.best, same) + ratio(found.mean, own.mean, same));
  }
};

class FunSim final : public Composite {
 public:
  explicit FunSim(const Context& context) : Composite(context, "relevance", "rcmax") {
    const auto names = context.hierarchy().data().ontology().namespaces();
    for (std::uint32_t i = 0; i < names.size(); ++i) {
      if (names[i] == "biological_process" || names[i] == "molecular_function")
        namespaces_.push_back(i);
    }
    if (namespaces_.empty())
      throw Error("funsim joins GO's processes and functions, and the index has neither");
  }

  double score(NodeSet x, NodeSet y, Workspace& work) const override {
    std::array<double, 2> parts{kNoScore, kNoScore};
    for (std::size_t i = 0; i < namespaces_.size(); ++i) {
      parts.at(i) = matcher().score(part(x, namespaces_[i]), part(y, namespaces_[i]), work);
    }
    return mean_square(parts);
  }

  std::unique_ptr<Grid> estimating_grid(const Rows<Node>& queries, const Rows<Node>& targets,
                                        std::size_t /*top*/,
                                        std::size_t /*memory*/) const override {
    std::vector<GridPart> parts;
    for (const std::uint32_t space : namespaces_) {
      const auto is_in = [&](Node v) { return namespace_of(v) == space; };
      parts.push_back({matcher(), only_terms(queries, is_in), only_terms(targets, is_in)});
    }
    const auto formula = [](auto, auto, auto scores) { return mean_square(scores); };
    return make_composite_grid(*this, queries, targets, parts, formula, 2 * kRoundingOfSums);
  }

 private:
  // A namespace in which one of the sets has no term is left out of the mean.
  static double mean_square(std::span<const double> parts) {
    double sum = 0;
    double count = 0;
    for (const double value : parts) {
      sum += std::isnan(value) ? 0 : value * value;
      count += !std::isnan(value);
    }
    return count > 0 ? sum / count : kNoScore;
  }

  std::uint32_t namespace_of(Node v) const {
    const Hierarchy& hierarchy = context().hierarchy();
    return hierarchy.data().ontology().namespace_of(hierarchy.term(v));
  }

  std::vector<Node> part(NodeSet set, std::uint32_t space) const {
    std::vector<Node> nodes;
    std::copy_if(set.begin(), set.end(), std::back_inserter(nodes),
                 [&](Node v) { return namespace_of(v) == space; });
    return nodes;
  }

  std::vector<std::uint32_t> namespaces_;
};

double edges_via_deepest(TermPair& pair) { return path_via_deepest(pair).length(); }

class SimAln final : public Composite {
 public:
  explicit SimAln(const Context& context)
      : Composite(context, "resnik-edge", "bma"),
        mean_edges_(edges_.make(context, edges_), find_combiner("average", context.settings())) {}

  // Pairs from different namespaces are left out of the mean.
  double score(NodeSet x, NodeSet y, Workspace& work) const override {
    if (x.empty() || y.empty()) return kNoScore;
    double sum = 0;
    double count = 0;
    for (const Node a : x) {
      for (const Node b : y) {
        TermPair pair(context(), work, false, a, b);
        if (pair.common().empty()) continue;
        sum += edges_via_deepest(pair);
        ++count;
      }
    }
    return count > 0 ? std::exp(-sum / count) : 0;
  }

  // The grid's mean is over all pairs, and has 0 edges for those from different namespaces.
  std::unique_ptr<Grid> estimating_grid(const Rows<Node>& queries, const Rows<Node>& targets,
                                        std::size_t /*top*/,
                                        std::size_t /*memory*/) const override {
    const auto formula = [&queries, &targets, of_queries = tally(queries),
                          of_targets = tally(targets)](std::size_t q, std::size_t t,
                                                       std::span<const double> mean) {
      double related = 0;
      for (const Tally& x : of_queries[q]) {
        for (const Tally& y : of_targets[t])
          related += x.root == y.root ? 1.0 * x.terms * y.terms : 0;
      }
      if (related == 0) return std::isnan(mean[0]) ? kNoScore : 0;
      return std::exp(-mean[0] * static_cast<double>(queries[q].size() * targets[t].size()) /
                      related);
    };
    return make_composite_grid(*this, queries, targets, {{mean_edges_, queries, targets}}, formula,
                               kRoundingOfSums);
  }

 private:
  struct Tally {
    Node root;
    std::uint32_t terms;
  };

  // How many terms each set has under each root.
  Rows<Tally> tally(const Rows<Node>& sets) const {
    RowsBuilder<Tally> tallies;
    for (std::size_t i = 0; i < sets.size(); ++i) {
      std::map<Node, std::uint32_t> counts;
      for (const Node v : sets[i]) ++counts[context().hierarchy().root_of(v)];
      for (const auto& [root, terms] : counts) tallies.push({root, terms});
      tallies.end_row();
    }
    return std::move(tallies).finish();
  }

  TermMeasure edges_{"edges", pairwise<edges_via_deepest>};
  Combined mean_edges_;
};

}  // namespace

std::unique_ptr<SetScorer> make_phenodigm_score(const Context& context) {
  return std::make_unique<PhenodigmScore>(context);
}
std::unique_ptr<SetScorer> make_funsim(const Context& context) {
  return std::make_unique<FunSim>(context);
}
std::unique_ptr<SetScorer> make_sim_aln(const Context& context) {
  return std::make_unique<SimAln>(context);
}

}  // namespace onto::similarity
