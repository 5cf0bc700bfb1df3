#include "onto/similarity/grid/screen.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace onto::similarity {

Screen::Screen(const CellFilter& filter, Range queries, std::size_t top, float error,
               const Pass& pass)
    : filter_(filter), queries_(queries), error_(error), pass_(pass) {
  // Cells without a score must stay below the bar.
  const float lowest = std::max(filter.possible.lowest, std::numeric_limits<float>::lowest() / 2);
  shortlists_.assign(queries.size(), {top, error, lowest});
  bars_.fill(shortlists_[0].bar());
}

void Screen::take(Range targets, const Tile& tile) {
  const std::lock_guard lock(mutex_);
  std::uint64_t reached[kLanes];
  lanes_at_least({tile.data(), targets.size()}, bars_, reached);
  for (std::size_t row = 0; row < targets.size(); ++row) {
    if (reached[row] == 0) continue;
    const auto target = static_cast<std::uint32_t>(targets.begin + row);
    for (auto bits = reached[row] & filter_.lanes_for(queries_, target); bits != 0;
         bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      offer(lane, {target, tile[row].lane[lane]});
    }
  }
}

void Screen::finish() {
  for (std::size_t lane = 0; lane < shortlists_.size(); ++lane) pass_on(lane);
}

void Screen::offer(std::size_t lane, Candidate estimate) {
  // The bar may have risen since the tile was compared with it.
  if (estimate.value < bars_.lane[lane] || estimate.value - error_ > filter_.possible.highest)
    return;
  Shortlist& shortlist = shortlists_[lane];
  shortlist.add(estimate, estimate.value + error_ <= filter_.certain.highest);
  bars_.lane[lane] = shortlist.bar();
  if (shortlist.is_long()) pass_on(lane);
}

void Screen::pass_on(std::size_t lane) {
  std::vector<Candidate> cells = shortlists_[lane].take();
  pass_(queries_.begin + lane, cells);
}

}  // namespace onto::similarity
