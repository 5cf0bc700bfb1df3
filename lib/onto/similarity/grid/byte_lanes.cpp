#include "onto/similarity/grid/byte_lanes.h"

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/grid/byte_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t kAhead = 32;  // How many rows ahead they are fetched.

bool ToBytes(std::span<const LaneRow> rows, ByteScale scale, ByteRow* out) {
  const hn::CappedTag<float, kLanes> d;
  const hn::Rebind<std::uint8_t, decltype(d)> bytes;
  const auto lowest = hn::Set(d, scale.lowest);
  const auto per_step = hn::Set(d, 1 / scale.step);
  const auto middle = hn::Set(d, 127.5F);
  auto furthest = hn::Zero(d);
  for (const LaneRow& row : rows) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
      const auto steps = hn::Mul(hn::Sub(hn::Load(d, row.lane + lane), lowest), per_step);
      furthest = hn::Max(furthest, hn::Abs(hn::Sub(steps, middle)));
      hn::Store(hn::DemoteTo(bytes, hn::NearestInt(steps)), bytes, out->lane + lane);
    }
    ++out;
  }
  return hn::AllTrue(d, hn::Le(furthest, hn::Set(d, 128)));
}

void MaxByteRows(const ByteRow* table, const Rows<std::uint32_t>& lists, Range which,
                 ByteRow* out) {
  using Bytes = hn::CappedTag<std::uint8_t, kLanes>;
  constexpr std::size_t kWidth = hn::MaxLanes(Bytes());
  const Bytes d;
  const std::uint32_t* const starts = lists.starts().data();
  const std::uint32_t* const items = lists.items().data();
  const std::size_t last = lists.items().size() - 1;
  for (std::size_t i = which.begin; i < which.end; ++i, ++out) {
    hn::Vec<Bytes> most[kLanes / kWidth];
#pragma GCC unroll 4
    for (auto& part : most) part = hn::Zero(d);
    for (std::size_t at = starts[i], end = starts[i + 1]; at < end; ++at) {
      __builtin_prefetch(&table[items[std::min(at + kAhead, last)]]);
      const std::uint8_t* const row = table[items[at]].lane;
#pragma GCC unroll 4
      for (std::size_t v = 0; v < kLanes / kWidth; ++v) {
        most[v] = hn::Max(most[v], hn::Load(d, row + v * kWidth));
      }
    }
#pragma GCC unroll 4
    for (std::size_t v = 0; v < kLanes / kWidth; ++v) hn::Store(most[v], d, out->lane + v * kWidth);
  }
}

// Adds up to 257 rows, which is as many as 16 bits can take.
HWY_INLINE void SumShortList(const ByteRow* table, const std::uint32_t* items, Range some,
                             std::size_t last, std::uint16_t* sums) {
  using Words = hn::CappedTag<std::uint16_t, kLanes>;
  constexpr std::size_t kWidth = hn::MaxLanes(Words());
  const Words d;
  const hn::Rebind<std::uint8_t, Words> bytes;
  hn::Vec<Words> total[kLanes / kWidth];
#pragma GCC unroll 8
  for (auto& part : total) part = hn::Zero(d);
  for (std::size_t at = some.begin; at < some.end; ++at) {
    __builtin_prefetch(&table[items[std::min(at + kAhead, last)]]);
    const std::uint8_t* const row = table[items[at]].lane;
#pragma GCC unroll 8
    for (std::size_t v = 0; v < kLanes / kWidth; ++v) {
      total[v] = hn::Add(total[v], hn::PromoteTo(d, hn::Load(bytes, row + v * kWidth)));
    }
  }
#pragma GCC unroll 8
  for (std::size_t v = 0; v < kLanes / kWidth; ++v) hn::Store(total[v], d, sums + v * kWidth);
}

void SumByteRows(const ByteRow* table, ByteScale scale, const Rows<std::uint32_t>& lists,
                 Range which, LaneRow* out) {
  constexpr std::size_t kShort = 256;
  const hn::CappedTag<float, kLanes> d;
  const hn::Rebind<std::int32_t, decltype(d)> whole;
  const hn::Rebind<std::uint16_t, decltype(d)> words;
  const auto step = hn::Set(d, scale.step);
  const std::uint32_t* const starts = lists.starts().data();
  const std::uint32_t* const items = lists.items().data();
  const std::size_t last = lists.items().size() - 1;
  HWY_ALIGN_MAX std::uint16_t sums[kLanes];
  const auto part = [&](std::size_t lane) HWY_ATTR {
    return hn::Mul(step, hn::ConvertTo(d, hn::PromoteTo(whole, hn::Load(words, sums + lane))));
  };
  for (std::size_t i = which.begin; i < which.end; ++i, ++out) {
    const std::size_t end = starts[i + 1];
    Range some{starts[i], std::min(end, starts[i] + kShort)};
    const auto base = hn::Set(d, scale.lowest * static_cast<float>(end - some.begin));
    SumShortList(table, items, some, last, sums);
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
      hn::Store(hn::Add(base, part(lane)), d, out->lane + lane);
    }
    while (some.end < end) {
      some = {some.end, std::min(end, some.end + kShort)};
      SumShortList(table, items, some, last, sums);
      for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
        hn::Store(hn::Add(hn::Load(d, out->lane + lane), part(lane)), d, out->lane + lane);
      }
    }
  }
}

// Interleaving the first half of the rows with the second, four times, transposes a square of 16.
void TransposeByteRows(const ByteRow* in, ByteRow* out) {
#if HWY_TARGET == HWY_SCALAR
  for (std::size_t row = 0; row < kLanes; ++row) {
    for (std::size_t lane = 0; lane < kLanes; ++lane) out[lane].lane[row] = in[row].lane[lane];
  }
#else
  constexpr std::size_t kSide = 16;
  const hn::Full128<std::uint8_t> d;
  for (std::size_t lane = 0; lane < kLanes; lane += kSide) {
    for (std::size_t row = 0; row < kLanes; row += kSide) {
      hn::Vec<decltype(d)> square[kSide];
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kSide; ++i) square[i] = hn::Load(d, in[row + i].lane + lane);
#pragma GCC unroll 4
      for (std::size_t round = 1; round < kSide; round *= 2) {
        hn::Vec<decltype(d)> mixed[kSide];
#pragma GCC unroll 8
        for (std::size_t i = 0; i < kSide / 2; ++i) {
          mixed[2 * i] = hn::InterleaveLower(d, square[i], square[i + kSide / 2]);
          mixed[2 * i + 1] = hn::InterleaveUpper(d, square[i], square[i + kSide / 2]);
        }
#pragma GCC unroll 16
        for (std::size_t i = 0; i < kSide; ++i) square[i] = mixed[i];
      }
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kSide; ++i) hn::Store(square[i], d, out[lane + i].lane + row);
    }
  }
#endif
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto::similarity {

bool to_bytes(std::span<const LaneRow> rows, ByteScale scale, ByteRow* out) {
  return ONTO_DISPATCH(ToBytes)(rows, scale, out);
}

void max_byte_rows(const ByteRow* table, const Rows<std::uint32_t>& lists, Range which,
                   ByteRow* out) {
  ONTO_DISPATCH(MaxByteRows)(table, lists, which, out);
}

void sum_byte_rows(const ByteRow* table, ByteScale scale, const Rows<std::uint32_t>& lists,
                   Range which, LaneRow* out) {
  ONTO_DISPATCH(SumByteRows)(table, scale, lists, which, out);
}

void transpose_byte_rows(const ByteRow* in, ByteRow* out) {
  ONTO_DISPATCH(TransposeByteRows)(in, out);
}

}  // namespace onto::similarity
#endif
