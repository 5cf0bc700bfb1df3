#include "onto/grank/bitmap_sums.h"

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/grank/bitmap_sums.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Eight vectors of sums stay in registers while all the bitmaps pass by.
void AddBitmapsAndScale(std::span<const WeightedBitmap> bitmaps, std::span<const double> factors,
                        std::span<double> sums) {
  constexpr std::size_t kVectors = 8;
  const hn::CappedTag<double, 8> reals;
  const hn::RebindToUnsigned<decltype(reals)> words;
  constexpr std::size_t kLanes = hn::MaxLanes(reals);
  for (std::size_t first = 0; first < sums.size(); first += kVectors * kLanes) {
    hn::Vec<decltype(reals)> sum[kVectors];
    hn::Vec<decltype(words)> bit[kVectors];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kVectors; ++i) {
      sum[i] = hn::LoadU(reals, &sums[first + i * kLanes]);
      bit[i] = hn::Shl(hn::Set(words, 1), hn::Iota(words, first % 64 + i * kLanes));
    }
    for (const WeightedBitmap& bitmap : bitmaps) {
      const auto word = hn::Set(words, bitmap.words[first / 64]);
      const auto weight = hn::Set(reals, bitmap.weight);
#pragma GCC unroll 8
      for (std::size_t i = 0; i < kVectors; ++i) {
        if constexpr (kLanes == 8) {  // A byte of the bitmap is a mask as it stands.
          const auto* bytes = reinterpret_cast<const std::uint8_t*>(bitmap.words + first / 64);
          sum[i] = hn::IfThenElse(hn::LoadMaskBits(reals, bytes + i), sum[i] + weight, sum[i]);
        } else {
          sum[i] += hn::IfThenElseZero(hn::RebindMask(reals, hn::TestBit(word, bit[i])), weight);
        }
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kVectors; ++i) {
      const std::size_t at = first + i * kLanes;
      hn::StoreU(hn::Mul(sum[i], hn::LoadU(reals, &factors[at])), reals, &sums[at]);
    }
  }
}

}  // namespace onto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto {

void add_bitmaps_and_scale(std::span<const WeightedBitmap> bitmaps, std::span<const double> factors,
                           std::span<double> sums) {
  ONTO_DISPATCH(AddBitmapsAndScale)(bitmaps, factors, sums);
}

}  // namespace onto
#endif
