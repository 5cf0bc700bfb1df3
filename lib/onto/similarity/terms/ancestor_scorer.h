// Scores a measure that depends only on two terms and their best common ancestor, such as Lin's.
// by_ancestor<formula> makes the scorer. These measures are the fastest, especially with --all.
#pragma once
#include <array>

#include "onto/similarity/grid/map_lanes.h"
#include "onto/similarity/terms/term_scorer.h"

namespace onto::similarity {

class AncestorScorer : public TermScorer {
 public:
  AncestorScorer(const Context& context, const TermMeasure& measure);

  void score_crossed(std::span<const Node> a, std::span<const Node> b, Workspace& work) const final;
  void prefetch(std::span<const Node> terms) const final { values_.prefetch(terms); }
  std::unique_ptr<BlockScorer> block_scorer(std::span<const Node> rows,
                                            Orientation orientation) const final;
  /// As block_scorer(), but it may be off in the last bits, and may be quicker for that.
  std::unique_ptr<BlockScorer> rough_block_scorer(std::span<const Node> rows,
                                                  Orientation orientation) const;
  bool is_slow_in_blocks() const final { return false; }
  /// Gives the very bits of block_scorer(), and is quicker where the rows are few.
  void score_block(std::span<const Node> rows, std::span<const Node> lanes, Orientation orientation,
                   LaneRow* out, Workspace& work) const;
  Node key_ancestor(Node a, Node b) const final { return values_.best_ancestor(a, b); }

 protected:
  const NodeValues& node_values() const { return values_; }

 private:
  class SweepBlockScorer;

  LaneFacts facts_of(std::span<const Node> lanes) const;

  /// These turn the values of best common ancestors into scores, in place but for the second.
  virtual void finish(std::span<const Node> a, std::span<const Node> b, double* values) const = 0;
  /// `values` has those of the pairs, then those of `b`, and then `b` itself.
  virtual void finish_crossed(std::span<const Node> a, std::size_t columns, const Cells& values,
                              Cells& out) const = 0;
  virtual void finish(std::span<const Node> rows, const LaneFacts& lanes, Orientation orientation,
                      LaneRow* values) const = 0;
  virtual void finish_roughly(std::span<const Node> rows, const LaneFacts& lanes,
                              Orientation orientation, LaneRow* values) const = 0;

  void compute(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
               Workspace& work) const final;

  std::unique_ptr<NodeValues> own_values_;
  const NodeValues& values_;
};

/// `Rough` is the same formula in single precision, of which a vector holds twice as many.
template <double (*Formula)(const PairValues&), auto Rough = Formula>
class AncestorFormula final : public AncestorScorer {
 public:
  using AncestorScorer::AncestorScorer;

 private:
  template <auto Function = Formula, class Real = double>
  static Real evaluate(const BasicPairValues<Real>& shared, Real otherwise) {
    const Real value = Function(shared);
    return shared.common == kWorst ? otherwise : value;
  }

  void finish(std::span<const Node> a, std::span<const Node> b, double* values) const override {
    const NodeValues& on = node_values();
    const double otherwise = unrelated_score();
    for (std::size_t i = 0; i < b.size(); ++i) {
      values[i] =
          evaluate({on[a[i]], on[b[i]], values[i], on.maxima(a[i]), a[i] == b[i]}, otherwise);
    }
  }

  void finish_crossed(std::span<const Node> a, std::size_t columns, const Cells& values,
                      Cells& out) const override {
    vectorised([&, common = values.data(), scores = out.data(), otherwise = unrelated_score()] {
      const double* const weights = common + a.size() * columns;
      const double* const nodes = weights + columns;
      for (std::size_t i = 0; i < a.size(); ++i) {
        const double own = node_values()[a[i]];
        const double node = a[i];
        const Maxima maxima = node_values().maxima(a[i]);
        for (std::size_t j = 0, cell = i * columns; j < columns;
             j += Cells::kChunk, cell += Cells::kChunk) {
#pragma omp simd
          for (std::size_t k = 0; k < Cells::kChunk; ++k) {
            scores[cell + k] = evaluate(
                {own, weights[j + k], common[cell + k], maxima, node == nodes[j + k]}, otherwise);
          }
        }
      }
    });
  }

  void finish(std::span<const Node> rows, const LaneFacts& lanes, Orientation orientation,
              LaneRow* values) const override {
    finish_by<Formula>(rows, lanes, orientation, values);
  }

  void finish_roughly(std::span<const Node> rows, const LaneFacts& lanes, Orientation orientation,
                      LaneRow* values) const override {
    finish_by<Rough>(rows, lanes, orientation, values);
  }

  template <auto Function>
  void finish_by(std::span<const Node> rows, const LaneFacts& lanes, Orientation orientation,
                 LaneRow* values) const {
    using Real = decltype(Function({}));
    // Both must be as wide as Real, to share its vectors.
    std::array<Real, kLanes> weights;
    std::array<std::conditional_t<std::is_same_v<Real, float>, std::int32_t, double>, kLanes> nodes;
    std::ranges::copy(lanes.weight, weights.begin());
    std::ranges::copy(lanes.identity, nodes.begin());
    map_lanes({values, rows.size()}, [&](std::size_t i) {
      // Rounded like the ancestor's value, so that a term is at distance 0 from itself.
      const Real own = static_cast<float>(node_values()[rows[i]]);
      const typename decltype(nodes)::value_type node = rows[i];
      return [=, &weights, &nodes, maxima = node_values().maxima(rows[i]),
              otherwise = static_cast<Real>(unrelated_score())](std::size_t lane) {
        return orientation.in(evaluate<Function, Real>(
            {own, weights[lane], values[i].lane[lane], maxima, node == nodes[lane]}, otherwise));
      };
    });
  }
};

template <double (*Formula)(const PairValues&), auto Rough = Formula>
std::unique_ptr<TermScorer> by_ancestor(const Context& context, const TermMeasure& measure) {
  return std::make_unique<AncestorFormula<Formula, Rough>>(context, measure);
}

}  // namespace onto::similarity
