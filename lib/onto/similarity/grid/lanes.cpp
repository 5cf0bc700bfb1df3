#include "onto/similarity/grid/lanes.h"

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/grid/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "onto/similarity/transpose-inl.h"

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Floats>;
constexpr std::size_t kWidth = hn::MaxLanes(Floats());
constexpr std::size_t kVectors = kLanes / kWidth;

template <Reduce kHow>
HWY_INLINE Vector Step(Vector so_far, Vector next) {
  if constexpr (kHow == Reduce::kSum) return hn::Add(so_far, next);
  return kHow == Reduce::kMax ? hn::Max(so_far, next) : hn::Min(so_far, next);
}

template <Reduce kHow>
void ReduceRowsBy(float start, const LaneRow* table, const Rows<std::uint32_t>& lists, Range which,
                  LaneRow* out) {
  // The rows are scattered over a table larger than the near caches, but known well in advance.
  constexpr std::size_t kAhead = 12;
  const Floats d;
  const std::uint32_t* const starts = lists.starts().data();
  const std::uint32_t* const items = lists.items().data();
  const std::size_t last = lists.items().size() - 1;
  for (std::size_t i = which.begin; i < which.end; ++i, ++out) {
    Vector total[kVectors];
#pragma GCC unroll 16
    for (Vector& part : total) part = hn::Set(d, start);
    for (std::size_t at = starts[i], end = starts[i + 1]; at < end; ++at) {
      const float* const soon = table[items[std::min(at + kAhead, last)]].lane;
#pragma GCC unroll 4
      for (std::size_t line = 0; line < kLanes; line += 16) __builtin_prefetch(soon + line);
      const float* const row = table[items[at]].lane;
#pragma GCC unroll 16
      for (std::size_t v = 0; v < kVectors; ++v) {
        total[v] = Step<kHow>(total[v], hn::Load(d, row + v * kWidth));
      }
    }
#pragma GCC unroll 16
    for (std::size_t v = 0; v < kVectors; ++v) hn::Store(total[v], d, out->lane + v * kWidth);
  }
}

void ReduceRows(Reduce how, const LaneRow* table, const Rows<std::uint32_t>& lists, Range which,
                LaneRow* out) {
  if (how == Reduce::kSum) return ReduceRowsBy<Reduce::kSum>(0, table, lists, which, out);
  if (how == Reduce::kMax) return ReduceRowsBy<Reduce::kMax>(kWorst, table, lists, which, out);
  ReduceRowsBy<Reduce::kMin>(-kWorst, table, lists, which, out);
}

void TransposeRows(const LaneRow* in, LaneRow* out) {
  const Floats d;
  for (std::size_t lane = 0; lane < kLanes; lane += kWidth) {
    for (std::size_t row = 0; row < kLanes; row += kWidth) {
      Vector square[kWidth];
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kWidth; ++i) square[i] = hn::Load(d, in[row + i].lane + lane);
      TransposeSquare(d, square);
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kWidth; ++i) hn::Store(square[i], d, out[lane + i].lane + row);
    }
  }
}

void LanesAtLeast(std::span<const LaneRow> rows, const LaneRow& bar, std::uint64_t* bits) {
  const Floats d;
  for (const LaneRow& row : rows) {
    std::uint64_t found = 0;
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < kLanes; lane += kWidth) {
      std::uint8_t bytes[8] = {};
      hn::StoreMaskBits(d, hn::Ge(hn::Load(d, row.lane + lane), hn::Load(d, bar.lane + lane)),
                        bytes);
      found |= (bytes[0] | std::uint64_t{bytes[1]} << 8) << lane;
    }
    *bits++ = found;
  }
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto::similarity {

void reduce_rows(Reduce how, const LaneRow* table, const Rows<std::uint32_t>& lists, Range which,
                 LaneRow* out) {
  ONTO_DISPATCH(ReduceRows)(how, table, lists, which, out);
}

void transpose_rows(const LaneRow* in, LaneRow* out) { ONTO_DISPATCH(TransposeRows)(in, out); }

void lanes_at_least(std::span<const LaneRow> rows, const LaneRow& bar, std::uint64_t* bits) {
  ONTO_DISPATCH(LanesAtLeast)(rows, bar, bits);
}

}  // namespace onto::similarity
#endif
