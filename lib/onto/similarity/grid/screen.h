#pragma once
#include <functional>
#include <mutex>
#include <vector>

#include "onto/similarity/grid/collector.h"

namespace onto::similarity {

/// Stands between a grid of estimates and the Collectors, for one block of queries. Each query has
/// a bar, below which an estimate cannot be among its best. Only the cells that still reach the bar
/// at the end are passed on. Tiles may come from any thread.
class Screen {
 public:
  /// Takes some cells of one query, in the order in which they came.
  using Pass = std::function<void(std::size_t query, std::span<Candidate>)>;

  /// It does not look at the excluded targets, so `top` must leave room for them; 0 keeps all. No
  /// estimate is further than `error` from its value. `filter` and `pass` must outlive the screen.
  Screen(const CellFilter& filter, Range queries, std::size_t top, float error, const Pass& pass);

  void take(Range targets, const Tile& tile);
  /// Call this after the last tile.
  void finish() { settle(0); }

 private:
  struct Cell {
    Candidate estimate;
    std::uint32_t lane;
  };

  void raise_bars(const Tile& tile, std::uint64_t rows);
  void prune();
  void settle(std::size_t most_kept);
  float exact_bar(std::span<const Candidate> cells) const;

  LaneRow bars_;
  std::vector<LaneRow> best_;  // Falling estimates of `top` different targets, if that is small.
  const CellFilter& filter_;
  Range queries_;
  std::size_t top_;
  float error_;
  float surely_wanted_;  // A higher estimate may be beyond the bounds, and so raises no bar.
  const Pass& pass_;
  std::vector<Cell> waiting_;
  std::size_t next_pruning_;
  std::size_t rows_seen_ = 0;
  std::mutex mutex_;
};

}  // namespace onto::similarity
