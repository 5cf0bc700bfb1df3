#include "onto/graph/ancestry.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "onto/base/parallel.h"
#include "onto/graph/ancestor_count.h"

namespace onto {
namespace {

// An entry takes 4 bytes, and three times that while its vector grows. Callers then keep tables of
// their own in step with it.
constexpr std::size_t kBytesPerAncestor = 16;

template <class Prefer>
std::vector<std::uint32_t> depths(const Dag& dag, Prefer prefer) {
  std::vector<std::uint32_t> depth(dag.size());
  for (Node v = 0; v < dag.size(); ++v) {
    for (const Node parent : dag.parents(v)) {
      if (depth[v] == 0 || prefer(depth[parent] + 1, depth[v])) depth[v] = depth[parent] + 1;
    }
  }
  return depth;
}

}  // namespace

Rows<Node> ancestor_sets(const Dag& dag) {
  require_room_for_ancestors(dag, kBytesPerAncestor, "the table of each term's ancestors");
  RowsBuilder<Node> sets;
  std::vector<Node> set;
  std::vector<Node> merged;
  for (Node v = 0; v < dag.size(); ++v) {
    set.clear();
    for (const Node parent : dag.parents(v)) {
      merged.clear();
      std::set_union(set.begin(), set.end(), sets[parent].begin(), sets[parent].end(),
                     std::back_inserter(merged));
      set.swap(merged);
    }
    set.push_back(v);
    sets.add_row(set);
  }
  return std::move(sets).finish();
}

std::vector<std::uint32_t> shortest_depths(const Dag& dag) { return depths(dag, std::less()); }
std::vector<std::uint32_t> longest_depths(const Dag& dag) { return depths(dag, std::greater()); }

template <std::span<const Node> (Dag::*kNext)(Node) const>
std::span<const Node> Walker::walk(std::span<const Node> from) {
  if (++walks_ == 0) {
    std::fill(seen_.begin(), seen_.end(), 0);
    walks_ = 1;
  }
  std::size_t count = 0;
  const auto visit = [&, seen = seen_.data(), walk = walks_](std::span<const Node> nodes) {
    if (found_.size() < count + nodes.size()) found_.resize(2 * (count + nodes.size()));
    Node* const found = found_.data();
    for (const Node v : nodes) {  // Whether a node is new is too hard to predict for a branch.
      found[count] = v;
      count += std::exchange(seen[v], walk) != walk ? 1 : 0;
    }
  };
  visit(from);
  for (std::size_t done = 0; done < count;) visit((dag_.*kNext)(found_[done++]));
  return {found_.data(), count};
}

std::span<const Node> Walker::up(std::span<const Node> from) { return walk<&Dag::parents>(from); }

std::span<const Node> Walker::down(std::span<const Node> from) {
  return walk<&Dag::children>(from);
}

Rows<Node> close_upward(const Dag& dag, const Rows<Node>& sets) {
  require_room_for_ancestors(dag, sets, kBytesPerAncestor, "the table of inherited annotations");
  // Each piece costs a pass over all nodes, so there are few.
  const std::size_t grain = std::max<std::size_t>({1024, sets.size() / 16, dag.size() / 16});
  std::vector<Rows<Node>> pieces((sets.size() + grain - 1) / grain);
  parallel_for(sets.size(), grain, [&](std::size_t begin, std::size_t end) {
    Walker walker(dag);
    RowsBuilder<Node> closed;
    for (std::size_t i = begin; i < end; ++i) closed.add_row(walker.up(sets[i]));
    // Transposing twice sorts all rows in linear time.
    pieces[begin / grain] =
        transpose(transpose(std::move(closed).finish(), dag.size()), end - begin);
  });
  if (pieces.size() == 1) return pieces[0];
  std::vector<std::uint32_t> starts{0};
  for (const Rows<Node>& piece : pieces) {
    for (std::size_t i = 0; i < piece.size(); ++i) {
      starts.push_back(row_offset(starts.back() + piece[i].size()));
    }
  }
  std::vector<Node> nodes;
  nodes.reserve(starts.back());
  for (Rows<Node>& piece : pieces) {
    nodes.insert(nodes.end(), piece.items().begin(), piece.items().end());
    piece = {};
  }
  return {std::move(starts), std::move(nodes)};
}

}  // namespace onto
