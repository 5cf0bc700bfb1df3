// A TermScorer computes one measure of two terms: for a list of pairs, for each term of one set
// against each of another, or in blocks for --all. make_term_scorer() makes one by name.
#pragma once
#include <functional>
#include <memory>
#include <span>

#include "onto/similarity/formula.h"
#include "onto/similarity/grid/lanes.h"
#include "onto/similarity/terms/term_measure.h"
#include "onto/similarity/workspace.h"

namespace onto::similarity {

/// Scores a fixed list of terms, its rows, against up to kLanes others at a time, in single
/// precision. For one thread.
class BlockScorer {
 public:
  virtual ~BlockScorer() = default;
  virtual void load(std::span<const Node> lanes) = 0;
  /// Writes a LaneRow for each of some rows. Lanes that were not loaded hold anything.
  virtual void fill(Range rows, LaneRow* out) = 0;
};

/// A measure of two terms, ready to use on one Context. Thread-safe.
class TermScorer {
 public:
  TermScorer(const Context& context, const TermMeasure& measure);
  virtual ~TermScorer() = default;

  const Context& context() const { return context_; }
  const TermMeasure& measure() const { return measure_; }

  /// out[i] is the measure's own value for a[i] and b[i], or kNoScore.
  void score(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
             Workspace& work) const;
  double score(Node a, Node b, Workspace& work) const;
  /// Scores each of `a` against each of `b`, row by row, into work.cells, which must have that
  /// size. All must be defined.
  virtual void score_crossed(std::span<const Node> a, std::span<const Node> b,
                             Workspace& work) const;
  /// A hint that score_crossed() will soon be given these terms.
  virtual void prefetch(std::span<const Node> /*terms*/) const {}
  /// `rows` must outlive the result.
  virtual std::unique_ptr<BlockScorer> block_scorer(std::span<const Node> rows,
                                                    Orientation orientation) const = 0;
  /// Whether a score from block_scorer() costs much more than storing it and reading it back.
  virtual bool is_slow_in_blocks() const { return true; }

  /// The common ancestor that the score rests on most: that of highest IC, or else the deepest.
  virtual Node key_ancestor(Node a, Node b) const;

  /// A term that is not defined has no score against any other. leave_undefined() marks such terms.
  bool is_defined(Node v) const { return undefined_.empty() || !undefined_[v]; }
  bool has_gaps() const { return !undefined_.empty(); }
  void leave_undefined(const std::function<bool(Node)>& is_undefined);

  /// as_similarity() turns a distance into a similarity, for sets and words. as_ranking() only
  /// negates it, so that higher is better.
  Orientation as_similarity() const;
  Orientation as_ranking() const;

 protected:
  /// Works like score(), but may give anything for terms that are not defined.
  virtual void compute(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
                       Workspace& work) const = 0;

  /// The value for terms with no common ancestor.
  double unrelated_score() const { return unrelated_score_; }

 private:
  const Context& context_;
  const TermMeasure& measure_;
  double unrelated_score_;
  std::vector<bool> undefined_;
};

}  // namespace onto::similarity
