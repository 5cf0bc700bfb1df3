#include "onto/similarity/terms/lane_ancestors.h"

#include <utility>

namespace onto::similarity {

void LaneAncestors::list_lanes() {
  first_below_.resize(taxonomy_.size(), kNone);
  for (const Below& old : below_) first_below_[old.node] = kNone;
  below_.clear();
  std::array<std::size_t, kLanes> offsets{};
  for (std::uint32_t lane = 0; lane < lanes_.size(); ++lane) {
    offsets[lane] = below_.size();
    std::uint32_t place = taxonomy_.first_ancestor(lanes_[lane]);
    for (const Node v : taxonomy_.ancestors()[lanes_[lane]]) {
      below_.push_back({v, lane, place++, std::exchange(first_below_[v], below_.size())});
    }
  }
  common_.resize(below_.size());
  for (std::size_t lane = 0; lane < kLanes; ++lane) starts_[lane] = &common_[offsets[lane]];
}

void LaneAncestors::find_common(Node term) {
  if (term_ == kNone) list_lanes();
  term_ = term;
  ends_ = starts_;
  std::uint32_t place = taxonomy_.first_ancestor(term);
  for (const Node v : taxonomy_.ancestors()[term]) {
    for (std::uint32_t i = first_below_[v]; i != kNone; i = below_[i].next) {
      *ends_[below_[i].lane]++ = {v, place, below_[i].place};
    }
    ++place;
  }
}

}  // namespace onto::similarity
