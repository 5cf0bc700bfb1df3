// For files of Highway kernels, which include it once for each instruction set.
#if defined(ONTO_TRANSPOSE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef ONTO_TRANSPOSE_INL
#undef ONTO_TRANSPOSE_INL
#else
#define ONTO_TRANSPOSE_INL
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {

/// Transposes as many vectors as each has lanes, by parting the even lanes from the odd ones
/// log2(lanes) times.
template <class Tag>
HWY_INLINE void TransposeSquare([[maybe_unused]] Tag d,
                                [[maybe_unused]] hwy::HWY_NAMESPACE::Vec<Tag>* square) {
#if HWY_TARGET != HWY_SCALAR
  namespace hn = hwy::HWY_NAMESPACE;
  constexpr std::size_t kSide = hn::MaxLanes(Tag());
#pragma GCC unroll 4
  for (std::size_t round = 1; round < kSide; round *= 2) {
    hn::Vec<Tag> parted[kSide];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kSide / 2; ++i) {
      parted[i] = hn::ConcatEven(d, square[2 * i + 1], square[2 * i]);
      parted[i + kSide / 2] = hn::ConcatOdd(d, square[2 * i + 1], square[2 * i]);
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < kSide; ++i) square[i] = parted[i];
  }
#endif
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
