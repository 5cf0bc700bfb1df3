#include "onto/similarity/grid/screen.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "onto/base/vectors.h"

namespace onto::similarity {
namespace {

constexpr std::size_t kSpareCells = 8;       // For each query, between prunings.
constexpr std::size_t kMostTiedCells = 256;  // A query with so many beyond its top is passed on.

// Sorts each lane of `row` into that lane of `best`, whose worst drops out.
void sort_in(LaneRow row, std::span<LaneRow> best) {
  for (LaneRow& place : best) {
#pragma omp simd
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const float held = place.lane[lane];
      const float offered = row.lane[lane];
      place.lane[lane] = held > offered ? held : offered;
      row.lane[lane] = held < offered ? held : offered;
    }
  }
}

}  // namespace

Screen::Screen(const CellFilter& filter, Range queries, std::size_t top, float error,
               const Pass& pass)
    : best_(top <= kLanes && !filter.above_diagonal ? top : 0),
      filter_(filter),
      queries_(queries),
      top_(top),
      error_(error),
      surely_wanted_(filter.certain.highest - error),
      pass_(pass),
      next_pruning_(kLanes * (top + kSpareCells)) {
  // Cells without a score must stay below the bar.
  bars_.fill(std::max(filter.possible.lowest, std::numeric_limits<float>::lowest() / 2) - error);
  for (LaneRow& row : best_) row.fill(kWorst);
}

void Screen::take(Range targets, const Tile& tile) {
  const std::lock_guard lock(mutex_);
  std::uint64_t reached[kLanes];
  lanes_at_least({tile.data(), targets.size()}, bars_, reached);
  std::uint64_t rows = 0;
  for (std::size_t row = 0; row < targets.size(); ++row) {
    rows |= std::uint64_t{reached[row] != 0 ? 1U : 0U} << row;
  }
  if (!best_.empty() && rows != 0) raise_bars(tile, rows);
  rows_seen_ += targets.size();

  std::array<Cell, kLanes * kLanes> found;
  std::size_t count = 0;
  const float highest = filter_.possible.highest + error_;
  for (; rows != 0; rows &= rows - 1) {
    const int row = std::countr_zero(rows);
    const auto target = static_cast<std::uint32_t>(targets.begin + row);
    for (auto bits = reached[row] & filter_.lanes_for(queries_, target); bits != 0;
         bits &= bits - 1) {
      const std::uint32_t lane = std::countr_zero(bits);
      const float value = tile[row].lane[lane];
      found[count] = {{target, value}, lane};
      count += (value >= bars_.lane[lane] ? 1 : 0) & (value <= highest ? 1 : 0);
    }
  }
  waiting_.insert(waiting_.end(), found.begin(), found.begin() + count);
  if (waiting_.size() < next_pruning_) return;
  prune();
  if (waiting_.size() > kLanes * (2 * top_ + kSpareCells)) settle(top_ + kMostTiedCells);
  next_pruning_ = 2 * waiting_.size() + kLanes * kSpareCells;
}

// Only the best of each group of rows is sorted in. Once many rows were seen, a group seldom holds
// two of a query's best, so the groups can grow.
void Screen::raise_bars(const Tile& tile, std::uint64_t rows) {
  const std::size_t group = 1 + rows_seen_ / (4 * top_);
  vectorised([&, limit = surely_wanted_, margin = 2 * error_] {
    while (rows != 0) {
      LaneRow most;
      most.fill(kWorst);
      for (std::size_t i = 0; i < group && rows != 0; ++i, rows &= rows - 1) {
        const LaneRow& row = tile[std::countr_zero(rows)];
#pragma omp simd
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
          const float value = row.lane[lane] <= limit ? row.lane[lane] : kWorst;
          most.lane[lane] = value > most.lane[lane] ? value : most.lane[lane];
        }
      }
      sort_in(most, best_);
    }
    // The worst of the best may be overrated, and a rival underrated.
#pragma omp simd
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const float bar = best_.back().lane[lane] - margin;
      bars_.lane[lane] = bar > bars_.lane[lane] ? bar : bars_.lane[lane];
    }
  });
}

void Screen::prune() {
  std::size_t count = 0;
  for (const Cell cell : waiting_) {
    waiting_[count] = cell;
    count += cell.estimate.value >= bars_.lane[cell.lane] ? 1 : 0;
  }
  waiting_.resize(count);
}

float Screen::exact_bar(std::span<const Candidate> cells) const {
  if (top_ == 0 || cells.size() <= top_) return kWorst;
  std::vector<float> values(cells.size());
  std::ranges::transform(cells, values.begin(), [&](const Candidate& cell) {
    return cell.value <= surely_wanted_ ? cell.value : kWorst;
  });
  std::nth_element(values.begin(), values.begin() + top_ - 1, values.end(), std::greater());
  return values[top_ - 1] - 2 * error_;
}

// Raises the bars as far as the waiting cells allow, and passes on the queries that keep too many.
void Screen::settle(std::size_t most_kept) {
  prune();
  const auto by_lane = group_rows<Candidate>(kLanes, [&](const auto& put) {
    for (const Cell& cell : waiting_) put(cell.lane, cell.estimate);
  });
  waiting_.clear();
  std::vector<Candidate> kept;
  for (std::uint32_t lane = 0; lane < queries_.size(); ++lane) {
    const float bar = bars_.lane[lane] = std::max(bars_.lane[lane], exact_bar(by_lane[lane]));
    kept.assign(by_lane[lane].begin(), by_lane[lane].end());
    std::erase_if(kept, [&](const Candidate& cell) { return cell.value < bar; });
    if (kept.size() > most_kept) {
      pass_(queries_.begin + lane, kept);
    } else {
      for (const Candidate& cell : kept) waiting_.push_back({cell, lane});
    }
  }
}

}  // namespace onto::similarity
