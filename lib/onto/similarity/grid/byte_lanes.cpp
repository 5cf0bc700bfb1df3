#include "onto/similarity/grid/byte_lanes.h"

#include <cstring>

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/grid/byte_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// The rows that some lists name lie scattered, so each is fetched long before its turn.
class RowsAhead {
 public:
  RowsAhead(const ByteRow* table, const Rows<std::uint32_t>& lists, Range which)
      : table_(table), items_(lists.items().data()), end_(lists.starts()[which.end]) {
    const std::size_t first = lists.starts()[which.begin];
    for (std::size_t at = first; at < std::min(first + kAhead, end_); ++at) {
      __builtin_prefetch(&table_[items_[at]]);
    }
  }

  const std::uint8_t* operator[](std::size_t at) const {
    if (at + kAhead < end_) __builtin_prefetch(&table_[items_[at + kAhead]]);
    return table_[items_[at]].lane;
  }

 private:
  static constexpr std::size_t kAhead = 64;

  const ByteRow* table_;
  const std::uint32_t* items_;
  std::size_t end_;
};

bool ToBytes(std::span<const LaneRow> rows, ByteScale scale, ByteRow* out) {
  const hn::CappedTag<float, kLanes / 4> d;
  const hn::RebindToSigned<decltype(d)> whole;
  const auto lowest = hn::Set(d, scale.lowest);
  const auto per_step = hn::Set(d, 1 / scale.step);
  // In a sum with this number, a value is rounded, and shows in the lowest bits.
  const auto shifter = hn::Set(d, 0x1p23F);
  auto all_bits = hn::Zero(whole);
  for (const LaneRow& row : rows) {
#pragma GCC unroll 2
    for (std::size_t first = 0; first < kLanes / 4; first += hn::Lanes(d)) {
      const auto bytes = [&](std::size_t quarter) HWY_ATTR {
        const auto value = hn::Load(d, row.lane + quarter * kLanes / 4 + first);
        const auto shifted = hn::Add(hn::Mul(hn::Sub(value, lowest), per_step), shifter);
        const auto steps = hn::BitCast(whole, hn::Xor(shifted, shifter));
        all_bits = hn::Or(all_bits, steps);
        return steps;
      };
      const auto packed = hn::Or(hn::Or(bytes(0), hn::ShiftLeft<8>(bytes(1))),
                                 hn::Or(hn::ShiftLeft<16>(bytes(2)), hn::ShiftLeft<24>(bytes(3))));
      hn::Store(packed, whole, reinterpret_cast<std::int32_t*>(out->lane) + first);
    }
    ++out;
  }
  return hn::AllTrue(whole, hn::Eq(hn::ShiftRight<8>(all_bits), hn::Zero(whole)));
}

void MaxByteRows(const ByteRow* table, const Rows<std::uint32_t>& lists, Range which,
                 ByteRow* out) {
  using Bytes = hn::CappedTag<std::uint8_t, kLanes>;
  constexpr std::size_t kWidth = hn::MaxLanes(Bytes());
  const Bytes d;
  const std::uint32_t* const starts = lists.starts().data();
  const RowsAhead rows(table, lists, which);
  for (std::size_t i = which.begin; i < which.end; ++i, ++out) {
    hn::Vec<Bytes> most[kLanes / kWidth];
#pragma GCC unroll 4
    for (auto& part : most) part = hn::Zero(d);
    for (std::size_t at = starts[i], end = starts[i + 1]; at < end; ++at) {
      const std::uint8_t* const row = rows[at];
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
HWY_INLINE void SumShortList(const RowsAhead& rows, Range some, std::uint16_t* sums) {
  using Words = hn::CappedTag<std::uint16_t, kLanes>;
  constexpr std::size_t kWidth = hn::MaxLanes(Words());
  const Words d;
  const hn::Rebind<std::uint8_t, Words> bytes;
  hn::Vec<Words> total[kLanes / kWidth];
#pragma GCC unroll 8
  for (auto& part : total) part = hn::Zero(d);
  for (std::size_t at = some.begin; at < some.end; ++at) {
    const std::uint8_t* const row = rows[at];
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
  const RowsAhead rows(table, lists, which);
  HWY_ALIGN_MAX std::uint16_t sums[kLanes];
  const auto part = [&](std::size_t lane) HWY_ATTR {
    return hn::Mul(step, hn::ConvertTo(d, hn::PromoteTo(whole, hn::Load(words, sums + lane))));
  };
  for (std::size_t i = which.begin; i < which.end; ++i, ++out) {
    const std::size_t end = starts[i + 1];
    Range some{starts[i], std::min(end, starts[i] + kShort)};
    const auto base = hn::Set(d, scale.lowest * static_cast<float>(end - some.begin));
    SumShortList(rows, some, sums);
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
      hn::Store(hn::Add(base, part(lane)), d, out->lane + lane);
    }
    while (some.end < end) {
      some = {some.end, std::min(end, some.end + kShort)};
      SumShortList(rows, some, sums);
      for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
        hn::Store(hn::Add(hn::Load(d, out->lane + lane), part(lane)), d, out->lane + lane);
      }
    }
  }
}

// Interleaving the first half of the rows with the second, four times, transposes a square of 16.
// A vector holds several such squares side by side.
void TransposeByteRows(const ByteRow* in, ByteRow* out) {
#if HWY_TARGET == HWY_SCALAR
  for (std::size_t row = 0; row < kLanes; ++row) {
    for (std::size_t lane = 0; lane < kLanes; ++lane) out[lane].lane[row] = in[row].lane[lane];
  }
#else
  constexpr std::size_t kSide = 16;
  const hn::CappedTag<std::uint8_t, kLanes> d;
  for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(d)) {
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
      ByteRow part;
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kSide; ++i) {
        hn::Store(square[i], d, part.lane);
#pragma GCC unroll 4
        for (std::size_t first = 0; first < hn::Lanes(d); first += kSide) {
          std::memcpy(out[lane + first + i].lane + row, part.lane + first, kSide);
        }
      }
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
