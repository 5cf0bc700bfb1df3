#pragma once
#include <array>
#include <span>
#include <vector>

#include "onto/similarity/grid/lanes.h"
#include "onto/similarity/workspace.h"

namespace onto::similarity {

/// The common ancestors of one term after another with each of up to kLanes fixed terms. It lists
/// the lanes below each node, so the work is that of the common ancestors alone. For one thread.
class LaneAncestors {
 public:
  explicit LaneAncestors(const Taxonomy& taxonomy) : taxonomy_(taxonomy) {}

  /// `lanes` must stay as they are until the next call.
  void load(std::span<const Node> lanes) {
    lanes_ = lanes;
    term_ = kNone;
  }
  std::span<const Node> lanes() const { return lanes_; }

  /// As TermPair::common(). Valid until another term is asked about.
  std::span<const CommonAncestor> common(Node term, std::size_t lane) {
    if (term != term_) find_common(term);
    return {starts_[lane], ends_[lane]};
  }

 private:
  struct Below {
    Node node;
    std::uint32_t lane;
    std::uint32_t place;  // In Taxonomy::ancestors().items().
    std::uint32_t next;   // Of the same node, or kNone.
  };

  void list_lanes();
  void find_common(Node term);

  const Taxonomy& taxonomy_;
  std::span<const Node> lanes_;
  Node term_ = kNone;  // kNone until the lanes are listed.
  std::vector<Below> below_;
  std::vector<std::uint32_t> first_below_;  // For each node.
  std::vector<CommonAncestor> common_;
  std::array<CommonAncestor*, kLanes> starts_{};
  std::array<CommonAncestor*, kLanes> ends_{};
};

}  // namespace onto::similarity
