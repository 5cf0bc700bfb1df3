// The kernels of lanes.h for values of one byte, of which a vector holds four times as many.
#pragma once
#include "onto/similarity/grid/lanes.h"

namespace onto::similarity {

struct alignas(64) ByteRow {
  std::uint8_t lane[kLanes];
};

/// The byte b stands for the value `lowest + b * step`.
struct ByteScale {
  float lowest;
  float step;
};

/// The lane whose value to_bytes() puts at a byte. This order takes no shuffle.
constexpr std::size_t lane_of_byte(std::size_t byte) { return byte % 4 * (kLanes / 4) + byte / 4; }

/// Rounds each value to the nearest byte. Returns false if one is beyond the scale.
bool to_bytes(std::span<const LaneRow> rows, ByteScale scale, ByteRow* out);

/// As reduce_rows() with Reduce::kMax.
void max_byte_rows(const ByteRow* table, const Rows<std::uint32_t>& lists, Range which,
                   ByteRow* out);
/// As reduce_rows() with Reduce::kSum, on the values that the bytes stand for.
void sum_byte_rows(const ByteRow* table, ByteScale scale, const Rows<std::uint32_t>& lists,
                   Range which, LaneRow* out);

/// Transposes kLanes rows; `in` and `out` do not overlap.
void transpose_byte_rows(const ByteRow* in, ByteRow* out);

}  // namespace onto::similarity
