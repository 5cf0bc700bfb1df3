#include "onto/graph/condense.h"

#include <algorithm>

#include "onto/base/dictionary.h"

namespace onto {
namespace {

// The search goes upward, so a component is finished, and numbered, after all those above it.
class Tarjan {
 public:
  explicit Tarjan(const Rows<Node>& parents)
      : parents_(parents), low_(parents.size(), kNone), node_of_(parents.size(), kNone) {}

  Condensation run() && {
    for (Node v = 0; v < parents_.size(); ++v) {
      if (low_[v] == kNone) search_from(v);
    }
    auto members = group_rows<Node>(nodes_, [&](const auto& put) {
      for (Node v = 0; v < parents_.size(); ++v) put(node_of_[v], v);
    });
    return {std::move(node_of_), std::move(members)};
  }

 private:
  struct Frame {
    Node vertex;
    std::uint32_t arrival;
    std::uint32_t next_parent;
  };

  void enter(Node v) {
    path_.push_back({v, low_[v] = arrivals_++, 0});
    open_.push_back(v);
  }

  void search_from(Node start) {
    for (enter(start); !path_.empty();) {
      Frame& frame = path_.back();
      const auto above = parents_[frame.vertex];
      if (frame.next_parent == above.size()) {
        if (low_[frame.vertex] == frame.arrival) close_component(frame.vertex);
        path_.pop_back();
      } else if (const Node parent = above[frame.next_parent]; low_[parent] == kNone) {
        enter(parent);
      } else {
        if (node_of_[parent] == kNone) {
          low_[frame.vertex] = std::min(low_[frame.vertex], low_[parent]);
        }
        ++frame.next_parent;
      }
    }
  }

  void close_component(Node first) {
    while (node_of_[first] == kNone) {
      node_of_[open_.back()] = nodes_;
      open_.pop_back();
    }
    ++nodes_;
  }

  const Rows<Node>& parents_;
  std::vector<std::uint32_t> low_;
  std::vector<Node> node_of_;
  std::vector<Frame> path_;
  std::vector<Node> open_;
  std::uint32_t arrivals_ = 0;
  Node nodes_ = 0;
};

}  // namespace

Dag Condensation::dag(std::span<const Edge> edges) const {
  std::vector<Edge> between;
  between.reserve(edges.size());
  for (const Edge& edge : edges) {
    const Edge mapped{node_of[edge.child], node_of[edge.parent]};
    if (mapped.child != mapped.parent) between.push_back(mapped);
  }
  return {members.size(), between};
}

Condensation condense(Node size, std::span<const Edge> edges) {
  const auto parents = group_rows<Node>(size, [&](const auto& put) {
    for (const Edge& edge : edges) put(edge.child, edge.parent);
  });
  return Tarjan(parents).run();
}

}  // namespace onto
