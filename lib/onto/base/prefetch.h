#pragma once
#include <cstddef>
#include <span>

namespace onto {

/// Asks for up to the first five cache lines of a short run, with no branch on its length.
/// Always inlined: GCC takes a function that only prefetches for one that does nothing.
template <class T>
[[gnu::always_inline]] inline void prefetch_all(std::span<const T> values) {
  constexpr std::size_t kLine = 64;
  const char* const start = reinterpret_cast<const char*>(values.data());
  const std::size_t size = values.size_bytes();
#pragma GCC unroll 5
  for (std::size_t offset = 0; offset < 5 * kLine; offset += kLine) {
    __builtin_prefetch(start + (offset < size ? offset : size));
  }
}

}  // namespace onto
