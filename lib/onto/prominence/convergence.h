#pragma once
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "onto/base/error.h"

namespace onto::prominence {

/// How many products of a matrix with a vector one solution may take.
class StepLimit {
 public:
  /// With 0 steps, the limit follows from the size of the problem: small ones may take more.
  StepLimit(std::uint64_t steps, std::size_t entries)
      : steps_(steps > 0 ? steps
                         : std::clamp<std::uint64_t>(kWork / (entries + 1), 5000, 1000000)) {}

  std::uint64_t steps() const { return steps_; }

  [[noreturn]] void fail(std::string_view solver) const {
    throw Error("{} did not converge in {} steps, so there are no scores; --max-steps allows more",
                solver, steps_);
  }

 private:
  static constexpr std::uint64_t kWork = 4'000'000'000;
  std::uint64_t steps_;
};

}  // namespace onto::prominence
