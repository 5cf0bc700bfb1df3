#include "onto/similarity/grid/collector.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "onto/base/vectors.h"

namespace onto::similarity {
namespace {

constexpr auto kIsBetter = [](const Candidate& a, const Candidate& b) {
  return a.value > b.value || (a.value == b.value && a.target < b.target);
};

std::uint64_t first_lanes(std::size_t count) {
  return count >= kLanes ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

}  // namespace

std::uint64_t CellFilter::lanes_for(Range queries, std::size_t target) const {
  const std::size_t end =
      above_diagonal ? std::clamp(target, queries.begin, queries.end) : queries.end;
  return first_lanes(end - queries.begin);
}

Collector::Collector(const CellFilter& filter, Range queries) : filter_(filter), queries_(queries) {
  threshold_.fill(filter.possible.lowest);
  tie_limit_ = threshold_;
  for (std::size_t lane = 0; filter.excluded.size() > 0 && lane < queries.size(); ++lane) {
    for (const std::uint32_t target : filter.excluded[queries.begin + lane])
      excluded_.emplace_back(target, lane);
  }
  std::sort(excluded_.begin(), excluded_.end());
}

void Collector::count_lost_ties(std::span<const LaneRow> rows) {
  vectorised([&] {
    std::array<std::uint32_t, kLanes> tied = tied_;
    for (const LaneRow& row : rows) {
      for (std::size_t i = 0; i < kLanes; ++i) {
        tied[i] += static_cast<std::uint32_t>(row.lane[i] >= threshold_.lane[i]) &
                   static_cast<std::uint32_t>(row.lane[i] < tie_limit_.lane[i]);
      }
    }
    tied_ = tied;
  });
}

void Collector::take(Range targets, const Tile& tile) {
  const std::lock_guard lock(mutex_);
  const std::span<const LaneRow> rows(tile.data(), targets.size());
  const auto first_excluded = [&](std::size_t target) {
    return std::lower_bound(excluded_.begin(), excluded_.end(), std::pair(target, std::size_t{0}));
  };
  const std::span excluded(first_excluded(targets.begin), first_excluded(targets.end));
  const bool ties_lose = filter_.top > 0 && targets.begin >= targets_seen_ && excluded.empty() &&
                         !filter_.above_diagonal;
  targets_seen_ = std::max(targets_seen_, targets.end);

  std::uint64_t reached[kLanes];
  lanes_at_least(rows, threshold_, reached);
  // Some measures tie for thousands of targets. If most rows have a cell to look at, it is quicker
  // to count the ties with vectors first.
  if (ties_lose && std::count(reached, reached + rows.size(), 0) < std::ssize(rows) / 2) {
    count_lost_ties(rows);
    lanes_at_least(rows, tie_limit_, reached);
  }
  for (const auto& [target, lane] : excluded)
    reached[target - targets.begin] &= ~(std::uint64_t{1} << lane);
  for (std::size_t row = 0; row < targets.size(); ++row) {
    if (reached[row] == 0) continue;
    const auto target = static_cast<std::uint32_t>(targets.begin + row);
    for (std::uint64_t bits = reached[row] & filter_.lanes_for(queries_, target); bits != 0;
         bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      offer(lane, {target, tile[row].lane[lane]});
    }
  }
}

void Collector::take(std::size_t query, std::span<const Candidate> cells,
                     const Rows<std::uint32_t>* copies) {
  const std::lock_guard lock(mutex_);
  const auto lane = static_cast<int>(query - queries_.begin);
  std::span<const std::uint32_t> excluded;
  if (filter_.excluded.size() > 0) excluded = filter_.excluded[query];
  for (const Candidate& cell : cells) {
    if (cell.value < threshold_.lane[lane]) continue;
    for (const std::uint32_t target :
         copies ? (*copies)[cell.target] : std::span(&cell.target, 1)) {
      if (std::ranges::count(excluded, target) == 0) offer(lane, {target, cell.value});
    }
  }
}

void Collector::offer(int lane, Candidate candidate) {
  // The threshold may have risen since the tile was compared with it.
  if (candidate.value < threshold_.lane[lane]) return;
  // A cell beyond a bound must be dropped here, or it would take the place of one within them.
  if (!filter_.certain.contains(candidate.value) &&
      (candidate.value > filter_.possible.highest ||
       !filter_.passes(queries_.begin + lane, candidate.target)))
    return;

  std::vector<Candidate>& kept = kept_[lane];
  if (filter_.top == 0) {
    kept.push_back(candidate);
  } else if (kept.size() == filter_.top && !kIsBetter(candidate, kept.front())) {
    ++tied_[lane];
  } else {
    keep_among_best(lane, candidate);
  }
}

void Collector::keep_among_best(int lane, Candidate candidate) {
  std::vector<Candidate>& kept = kept_[lane];
  const bool was_full = kept.size() == filter_.top;
  if (was_full) {
    std::pop_heap(kept.begin(), kept.end(), kIsBetter);
    kept.pop_back();
  }
  kept.push_back(candidate);
  std::push_heap(kept.begin(), kept.end(), kIsBetter);
  if (kept.size() < filter_.top) return;
  // The candidate that was pushed out had the value of the old threshold.
  const float worst = kept.front().value;
  tied_[lane] = was_full && worst == threshold_.lane[lane] ? tied_[lane] + 1 : 0;
  threshold_.lane[lane] = worst;
  tie_limit_.lane[lane] = filter_.certain.contains(worst) ? std::nextafter(worst, -kWorst) : worst;
}

}  // namespace onto::similarity
