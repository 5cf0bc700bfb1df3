// Scores two sets with a measure of terms: each term of one set is scored against each term of the
// other, and a Combiner reduces that table to one number.
#pragma once
#include "onto/similarity/sets/combiner.h"
#include "onto/similarity/sets/set_scorer.h"
#include "onto/similarity/terms/term_scorer.h"

namespace onto::similarity {

/// A distance is turned into a similarity before it is combined.
class Combined : public SetScorer {
 public:
  Combined(std::unique_ptr<TermScorer> terms, const Combiner& combiner);

  const TermScorer& terms() const { return *terms_; }

  /// Leaves the scores of the pairs of terms in work.cells.
  double score(NodeSet x, NodeSet y, Workspace& work) const override;
  void prefetch(NodeSet set) const override { terms_->prefetch(set); }
  /// Each term with its best match in the other set, the best first.
  std::vector<Reason> explain(NodeSet x, NodeSet y, Workspace& work) const override;

  Rows<Node> usable(const Rows<Node>& sets) const override;
  std::unique_ptr<Grid> grid(const Rows<Node>& queries, const Rows<Node>& targets) const override;
  std::unique_ptr<Grid> estimating_grid(const Rows<Node>& queries, const Rows<Node>& targets,
                                        std::size_t top, std::size_t memory) const override;

 protected:
  Combined(std::unique_ptr<TermScorer> terms, const Combiner& combiner,
           Orientation (TermScorer::*orient)() const);

  struct Match {
    double score;  ///< Higher is better.
    Node x;
    Node y;
  };
  std::vector<Match> best_matches(NodeSet x, NodeSet y, Workspace& work) const;
  Orientation orientation() const { return orientation_; }

 private:
  /// Narrows the sets to their defined terms, and fills work.cells.
  void cross(NodeSet& x, NodeSet& y, Workspace& work) const;

  std::unique_ptr<TermScorer> terms_;
  const Combiner& combiner_;
  Orientation orientation_;
};

/// A measure of terms, on terms that may have several senses: the best pair of senses counts. A
/// distance stays a distance.
class BestSense final : public Combined {
 public:
  BestSense(std::string_view measure, const Context& context);

  double score(NodeSet x, NodeSet y, Workspace& work) const override;
  /// The common ancestor.
  std::vector<Reason> explain(NodeSet x, NodeSet y, Workspace& work) const override;
  bool is_distance() const override { return orientation().scale < 0; }

  std::unique_ptr<Grid> grid(const Rows<Node>& queries, const Rows<Node>& targets) const override;
};

}  // namespace onto::similarity
