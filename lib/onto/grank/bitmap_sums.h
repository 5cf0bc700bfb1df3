#pragma once
#include <cstdint>
#include <span>

namespace onto {

struct WeightedBitmap {
  const std::uint64_t* words;
  double weight;
};

/// Adds to sums[i] the weight of each bitmap whose bit i is set, in order, and then multiplies it
/// by factors[i]. The length is a multiple of 64.
void add_bitmaps_and_scale(std::span<const WeightedBitmap> bitmaps, std::span<const double> factors,
                           std::span<double> sums);

}  // namespace onto
