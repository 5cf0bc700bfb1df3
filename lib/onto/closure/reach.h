#pragma once
#include <cstdint>
#include <span>

#include "onto/base/buffer.h"
#include "onto/closure/link_graph.h"

namespace onto::closure {

/// Finds the terms that links lead to, whatever their relations. Keep one for each thread.
class Reach {
 public:
  /// A distance in the upper half, and a term in the lower.
  using Step = std::uint64_t;
  static std::uint32_t distance_of(Step step) { return step >> 32; }
  static Term term_of(Step step) { return static_cast<Term>(step); }

  Reach(const LinkGraph& graph, std::uint32_t max_distance);

  /// `term` and all that it reaches, ascending. Valid until the next call.
  std::span<const Step> from(Term term);

 private:
  const LinkGraph& graph_;
  std::span<const FirstEnds> first_ends_;
  std::uint32_t max_distance_;
  Buffer<Step> queue_;
  Buffer<std::uint8_t> is_reached_;  // Zero between calls.
};

}  // namespace onto::closure
