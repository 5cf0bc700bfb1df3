// A SetScorer computes one measure of two sets of terms, such as the annotations of two genes. It
// scores single pairs itself, and makes a Grid for scoring many sets against many.
#pragma once
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "onto/similarity/grid/grid.h"
#include "onto/similarity/workspace.h"

namespace onto::similarity {

/// Ascending distinct nodes: the terms of a gene or a patient, or the senses of a term or a word.
using NodeSet = std::span<const Node>;

/// One part of an explanation: a term that the sets share, or a term of each that match.
struct Reason {
  Node first;
  Node second = kNone;
};

/// A measure of two sets, ready to use on one Context. Thread-safe.
class SetScorer {
 public:
  virtual ~SetScorer() = default;

  /// Returns kNoScore if a set is empty.
  virtual double score(NodeSet x, NodeSet y, Workspace& work) const = 0;
  /// A hint that score() will soon be given this set.
  virtual void prefetch(NodeSet /*set*/) const {}
  /// The terms that the score rests on, if any.
  virtual std::vector<Reason> explain(NodeSet x, NodeSet y, Workspace& work) const = 0;
  /// Whether a lower score is the better.
  virtual bool is_distance() const { return false; }

  /// The sets without the terms that have no score.
  virtual Rows<Node> usable(const Rows<Node>& sets) const { return sets; }
  /// The sets must be usable(), and outlive the grid.
  virtual std::unique_ptr<Grid> grid(const Rows<Node>& queries, const Rows<Node>& targets) const {
    return pair_by_pair(queries, targets);
  }
  /// A quicker grid whose cells are estimates, or null. It is asked for if only some cells are
  /// wanted: the `top` best of each query or, if that is 0, those within bounds.
  virtual std::unique_ptr<Grid> estimating_grid(const Rows<Node>& /*queries*/,
                                                const Rows<Node>& /*targets*/, std::size_t /*top*/,
                                                std::size_t /*memory*/) const {
    return nullptr;
  }

 protected:
  std::unique_ptr<Grid> pair_by_pair(const Rows<Node>& queries, const Rows<Node>& targets) const;
};

/// The scorer for a measure of sets, or for a measure of terms with a combiner. Throws UsageError
/// for an unknown name, and Error if the measure lacks what it needs.
std::unique_ptr<SetScorer> make_set_scorer(std::string_view measure, std::string_view combiner,
                                           const Context& context);

}  // namespace onto::similarity
