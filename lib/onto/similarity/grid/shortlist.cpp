#include "onto/similarity/grid/shortlist.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace onto::similarity {

namespace {

// Does what a pop and a push would, but without a branch that depends on the values.
void replace_least(std::span<float> heap, float value) {
  std::size_t at = 0;
  for (std::size_t child = 1; child < heap.size(); child = 2 * at + 1) {
    child += heap[std::min(child + 1, heap.size() - 1)] < heap[child] ? 1 : 0;
    heap[at] = std::min(value, heap[child]);
    value = std::max(value, heap[child]);
    at = child;
  }
  heap[at] = value;
}

}  // namespace

void Shortlist::add(Candidate estimate, bool takes_a_place) {
  waiting_.push_back(estimate);
  if (takes_a_place && top_ > 0 && (best_.size() < top_ || estimate.value > best_.front())) {
    if (best_.size() == top_) {
      replace_least(best_, estimate.value);
    } else {
      best_.push_back(estimate.value);
      if (best_.size() == top_) std::ranges::make_heap(best_, std::greater());
    }
    // The worst of the best may be overrated, and a rival underrated.
    if (best_.size() == top_) bar_ = std::max(bar_, best_.front() - 2 * error_);
  }
  if (waiting_.size() >= next_pruning_) prune();
}

void Shortlist::prune() {
  std::erase_if(waiting_, [&](const Candidate& estimate) { return estimate.value < bar_; });
  next_pruning_ = 2 * std::max(waiting_.size(), top_) + kSpare;
}

std::vector<Candidate> Shortlist::take() {
  prune();
  next_pruning_ = 2 * top_ + kSpare;
  return std::exchange(waiting_, {});
}

}  // namespace onto::similarity
