#include "onto/closure/reach.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "onto/base/vectors.h"

namespace onto::closure {
namespace {

constexpr std::size_t kAlways = FirstEnds().ends.size();

// A few steps are placed by counting the smaller ones, which takes no branch that depends on them.
// There a step fits 31 bits, as its distance is below their number.
void sort_steps(std::span<Reach::Step> steps, std::size_t terms) {
  constexpr std::size_t kFew = 128;
  constexpr int kTermBits = 24;
  constexpr std::size_t kChunk = 16;
  using Half [[gnu::vector_size(kChunk / 2 * sizeof(std::int32_t))]] = std::int32_t;
  if (steps.size() > kFew || terms > std::size_t{1} << kTermBits) {
    return std::sort(steps.begin(), steps.end());
  }
  std::array<std::int32_t, kFew + kChunk> keys;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    keys[i] = Reach::distance_of(steps[i]) << kTermBits | Reach::term_of(steps[i]);
  }
  std::fill_n(&keys[steps.size()], kChunk, 0);
  std::array<std::int32_t, kFew> places;
  vectorised([&, count = steps.size()] {
    for (std::size_t first = 0; first < count; first += kChunk) {
      Half own_low;
      Half own_high;
      std::memcpy(&own_low, &keys[first], sizeof(Half));
      std::memcpy(&own_high, &keys[first + kChunk / 2], sizeof(Half));
      Half low{};
      Half high{};
      for (std::size_t i = 0; i < count; ++i) {  // A comparison that holds gives -1.
        low -= keys[i] < own_low;
        high -= keys[i] < own_high;
      }
      std::memcpy(&places[first], &low, sizeof low);
      std::memcpy(&places[first + kChunk / 2], &high, sizeof high);
    }
  });
  for (std::size_t i = 0; i < steps.size(); ++i) {
    steps[places[i]] = Reach::Step(keys[i] >> kTermBits) << 32 | (keys[i] & ((1 << kTermBits) - 1));
  }
}

}  // namespace

Reach::Reach(const LinkGraph& graph, std::uint32_t max_distance)
    : graph_(graph),
      first_ends_(graph.first_ends()),
      max_distance_(max_distance),
      queue_(graph.arc_count() + 1 + kAlways),
      is_reached_(first_ends_.size()) {}

// Neither whether a term is new nor how many links it has can be predicted. So the loop always
// writes a few ends to the queue, and only counts them if the term is new.
std::span<const Reach::Step> Reach::from(Term term) {
  Step* const queue = queue_.data();
  std::uint8_t* const is_reached = is_reached_.data();
  const FirstEnds* const first_ends = first_ends_.data();
  const std::uint32_t max_distance = max_distance_;
  queue[0] = term;
  std::size_t found = 0;
  for (std::size_t next = 0, end = 1; next < end; ++next) {
    const Step step = queue[found] = queue[next];
    const Term v = term_of(step);
    const std::uint32_t is_new = 1 - std::exchange(is_reached[v], 1);
    found += is_new;
    const std::size_t count =
        first_ends[v].count * (is_new & (distance_of(step) < max_distance ? 1 : 0));
    const Step further = step - v + (Step{1} << 32);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kAlways; ++i) queue[end + i] = further | first_ends[v].ends[i];
    for (std::size_t i = kAlways; i < count; ++i) queue[end + i] = further | graph_.arcs(v)[i].to;
    end += count;
  }
  const std::span steps(queue, found);
  for (const Step step : steps) is_reached[term_of(step)] = 0;
  sort_steps(steps, first_ends_.size());
  return steps;
}

}  // namespace onto::closure
