#pragma once

namespace onto {

/// The vector instructions in use. The baseline is what every processor of the family has: NEON on
/// ARM, SSE2 on x86. Results never depend on the level.
enum class VectorLevel { kBaseline, kAvx2, kAvx512 };

/// The widest level that the processor has, at most $ONTO_VECTORS (baseline, avx2 or avx512).
VectorLevel vector_level();
/// Lowers the level, or raises it again as far as the processor allows. Not thread-safe.
void limit_vector_level(VectorLevel most);

#if defined(__x86_64__)
namespace detail {
template <class Loop>
[[gnu::target("avx2,bmi2,popcnt"), gnu::flatten]] void with_avx2(const Loop& loop) {
  loop();
}
template <class Loop>
[[gnu::target("avx512f,avx512bw,avx512dq,avx512vl,bmi2,popcnt"), gnu::flatten]] void with_avx512(
    const Loop& loop) {
  loop();
}
}  // namespace detail
#endif

/// Runs a plain loop that the compiler can vectorise by itself, compiled for the level in use.
/// Kernels that need particular instructions use Highway instead: see highway.h.
template <class Loop>
void vectorised(const Loop& loop) {
#if defined(__x86_64__)
  if (vector_level() == VectorLevel::kAvx512) return detail::with_avx512(loop);
  if (vector_level() == VectorLevel::kAvx2) return detail::with_avx2(loop);
#endif
  loop();
}

}  // namespace onto
