#include "onto/base/vectors.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string_view>

#include "onto/base/text.h"

namespace onto {
namespace {

VectorLevel processor_level() {
#if defined(__x86_64__)
  // Highway's AVX2 target also counts on BMI2, FMA, AES and CLMUL.
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
      !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("aes") ||
      !__builtin_cpu_supports("pclmul")) {
    return VectorLevel::kBaseline;
  }
  const bool avx512 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
  return avx512 ? VectorLevel::kAvx512 : VectorLevel::kAvx2;
#else
  return VectorLevel::kBaseline;
#endif
}

VectorLevel requested_level() {
  struct Named {
    std::string_view name;
    VectorLevel level;
  };
  static constexpr std::array<Named, 3> kLevels{{{"baseline", VectorLevel::kBaseline},
                                                 {"avx2", VectorLevel::kAvx2},
                                                 {"avx512", VectorLevel::kAvx512}}};
  const char* const name = std::getenv("ONTO_VECTORS");
  if (name == nullptr || *name == '\0') return VectorLevel::kAvx512;
  return find_named(kLevels, "ONTO_VECTORS level", name).level;
}

VectorLevel& current_level() {
  static VectorLevel level = std::min(processor_level(), requested_level());
  return level;
}

}  // namespace

VectorLevel vector_level() { return current_level(); }

void limit_vector_level(VectorLevel most) { current_level() = std::min(processor_level(), most); }

}  // namespace onto
