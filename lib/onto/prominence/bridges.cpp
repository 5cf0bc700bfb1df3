#include "onto/prominence/bridges.h"

#include <bit>

namespace onto::prominence {
namespace {

// Rows of the same length lie together, so with `kDegree` fixed a run of them has no inner loop.
// 0 stands for any length. With `kFetches`, the values of later entries are fetched early.
template <bool kWeighted, bool kFetches, std::size_t kDegree>
std::size_t cross_run(const SparseMatrix& links, Range rows, const double* factors, const double* x,
                      double* y) {
  constexpr std::size_t kAhead = 96;
  const std::uint32_t* const starts = links.starts().data();
  const std::uint32_t* const all_columns = links.columns().data();
  const std::size_t last = links.entry_count() - 1;
  std::size_t row = rows.begin;
  do {
    const std::size_t degree = kDegree > 0 ? kDegree : starts[row + 1] - starts[row];
    const std::uint32_t* const columns = all_columns + starts[row];
    const double* const weights = kWeighted ? links.weights().data() + starts[row] : nullptr;
    const auto times_weight = [&](std::size_t i, double value) {
      return kWeighted ? weights[i] * value : value;
    };
    const auto read = [&](std::size_t i) {
      if constexpr (kFetches) {
        const std::uint32_t soon = all_columns[std::min(starts[row] + i + kAhead, last)];
        __builtin_prefetch(&x[soon]);
        __builtin_prefetch(&y[soon]);
      }
      return times_weight(i, x[columns[i]]);
    };
    std::array<double, 4> sums{-0.0, -0.0, -0.0, -0.0};  // Adding to -0 costs nothing.
    std::size_t i = 0;
    for (; i + sums.size() <= degree; i += sums.size()) {
#pragma GCC unroll 4
      for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += read(i + k);
    }
#pragma GCC unroll 3
    for (; i < degree; ++i) sums[0] += read(i);
    const double value = factors[row] * ((sums[0] + sums[1]) + (sums[2] + sums[3]));
#pragma GCC unroll 4
    for (i = 0; i < degree; ++i) y[columns[i]] += times_weight(i, value);
  } while (++row < rows.end && kDegree > 0 && starts[row + 1] - starts[row] == kDegree);
  return row;
}

template <bool kWeighted, bool kFetches>
void cross_bridges(const SparseMatrix& links, Range rows, const double* factors, const double* x,
                   double* y) {
  while (rows.begin < rows.end) {
    const std::uint32_t degree = links.degree(rows.begin);
    rows.begin = degree == 2   ? cross_run<kWeighted, kFetches, 2>(links, rows, factors, x, y)
                 : degree == 3 ? cross_run<kWeighted, kFetches, 3>(links, rows, factors, x, y)
                 : degree == 4 ? cross_run<kWeighted, kFetches, 4>(links, rows, factors, x, y)
                               : cross_run<kWeighted, kFetches, 0>(links, rows, factors, x, y);
  }
}

}  // namespace

Bridges::Bridges(SparseMatrix links, std::vector<double> factors, std::size_t nodes)
    : links_(std::move(links)), factors_(std::move(factors)) {
  // Adding up the parts must cost little beside making them, and a small part is not worth a
  // thread.
  constexpr std::size_t kMostParts = 16;
  const std::uint32_t* const starts = links_.starts().data();
  const std::size_t entries = starts[factors_.size()];
  const std::size_t count = std::bit_floor(
      std::clamp<std::size_t>(entries / (5 * std::max(nodes, kPiece)), 1, kMostParts));
  for (std::size_t begin = 0; parts_.size() < count; begin = parts_.back().end) {
    const std::size_t last_entry = entries * (parts_.size() + 1) / count;
    const std::size_t end = std::lower_bound(starts, starts + factors_.size(), last_entry) - starts;
    parts_.push_back({begin, end});
  }
  sums_ = Buffer<double>((count - 1) * nodes);
}

void Bridges::multiply(std::span<const double> x, std::span<double> y) {
  constexpr std::size_t kMostCached = 1 << 17;  // Up to here, fetching early only costs time.
  const std::size_t nodes = y.size();
  const bool is_weighted = !links_.weights().empty();
  const auto cross = nodes > kMostCached
                         ? (is_weighted ? cross_bridges<true, true> : cross_bridges<false, true>)
                         : (is_weighted ? cross_bridges<true, false> : cross_bridges<false, false>);
  parallel_for(parts_.size(), 1, [&](std::size_t part, std::size_t /*end*/) {
    double* const sums = part == 0 ? y.data() : &sums_[(part - 1) * nodes];
    std::fill_n(sums, nodes, 0);
    cross(links_, parts_[part], factors_.data(), x.data(), sums);
  });
  parallel_for(nodes, kPiece, [&](std::size_t begin, std::size_t end) {
    for (std::size_t first = begin; first < sums_.size(); first += nodes) {
      add_multiple(y.subspan(begin, end - begin), 1, {&sums_[first], end - begin});
    }
  });
}

}  // namespace onto::prominence
