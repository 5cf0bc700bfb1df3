// A grid yields far more scores than a search keeps. A collector picks out those that are wanted,
// and looks at as few cells singly as it can.
#pragma once
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

#include "onto/similarity/grid/grid.h"

namespace onto::similarity {

/// The values of a Tile from `lowest` to `highest`, both included.
struct ValueRange {
  float lowest = kWorst;
  float highest = -kWorst;

  bool contains(float value) const { return value >= lowest && value <= highest; }
};

/// Which cells of a grid are kept.
struct CellFilter {
  std::size_t top = 0;  ///< Only a query's best so many, ties going to the first; 0 for all.
  bool above_diagonal = false;  ///< Only targets with a higher number than the query.
  /// For each query, the targets that it must not get. It has no rows if there are none.
  Rows<std::uint32_t> excluded;

  /// Single precision cannot tell on which side of a bound a score lies that is close to it. So a
  /// cell outside `possible` is dropped, one inside `certain` is kept, and `passes` decides the
  /// rest.
  ValueRange possible;
  ValueRange certain;
  std::function<bool(std::size_t query, std::uint32_t target)> passes;

  /// A bit for each of a block of queries that may get the target, as far as the diagonal says.
  std::uint64_t lanes_for(Range queries, std::size_t target) const;
};

/// Gathers the candidates of one block of queries from its tiles, which may come in any order and
/// from any thread. Each lane has a threshold that a cell must reach. With `top`, the threshold
/// rises to the worst of the candidates that are kept.
class Collector {
 public:
  /// `filter` must outlive the collector.
  Collector(const CellFilter& filter, Range queries);

  void take(Range targets, const Tile& tile);
  /// Takes cells of one query that have passed a Screen. If there are `copies`, a cell stands for
  /// each target in its row of them.
  void take(std::size_t query, std::span<const Candidate> cells, const Rows<std::uint32_t>* copies);

  /// The candidates of one query. Without `top`, they are in the order in which they came; with it,
  /// the worst is the first.
  const std::vector<Candidate>& kept(std::size_t query) const {
    return kept_[query - queries_.begin];
  }
  /// How many targets `top` left out although they have the value of the worst candidate.
  std::size_t tied_left_out(std::size_t query) const { return tied_[query - queries_.begin]; }

 private:
  void count_lost_ties(std::span<const LaneRow> rows);
  void offer(int lane, Candidate candidate);
  void keep_among_best(int lane, Candidate candidate);

  LaneRow threshold_;
  // A cell that reaches the threshold but not this value is sure to lose a tie, if its target comes
  // after all those seen so far.
  LaneRow tie_limit_;
  std::size_t targets_seen_ = 0;  // The end of the latest block of targets.
  const CellFilter& filter_;
  Range queries_;
  std::vector<std::pair<std::size_t, std::size_t>> excluded_;  // Targets and lanes, ascending.
  std::array<std::vector<Candidate>, kLanes> kept_;            // With `top`, each is a heap.
  std::array<std::uint32_t, kLanes> tied_{};
  std::mutex mutex_;
};

}  // namespace onto::similarity
