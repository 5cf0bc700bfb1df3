#pragma once
#include <functional>
#include <mutex>
#include <vector>

#include "onto/similarity/grid/collector.h"
#include "onto/similarity/grid/shortlist.h"

namespace onto::similarity {

/// Stands between a grid of estimates and the Collectors. It keeps a Shortlist for each query of
/// one block, and passes on only the cells that stay on it. Tiles may come from any thread.
class Screen {
 public:
  /// Takes some cells of one query, in the order in which they came.
  using Pass = std::function<void(std::size_t query, std::span<Candidate>)>;

  /// It does not look at the excluded targets, so `top` must leave room for them. No estimate is
  /// further than `error` from its value. `filter` and `pass` must outlive the screen.
  Screen(const CellFilter& filter, Range queries, std::size_t top, float error, const Pass& pass);

  void take(Range targets, const Tile& tile);
  /// Call this after the last tile.
  void finish();

 private:
  void offer(std::size_t lane, Candidate estimate);
  void pass_on(std::size_t lane);

  LaneRow bars_;
  const CellFilter& filter_;
  Range queries_;
  float error_;
  const Pass& pass_;
  std::vector<Shortlist> shortlists_;
  std::mutex mutex_;
};

}  // namespace onto::similarity
