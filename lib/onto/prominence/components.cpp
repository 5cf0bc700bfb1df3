#include "onto/prominence/components.h"

namespace onto::prominence {
namespace {

constexpr std::uint8_t kUnseen = 2;

// The rows of the nodes in the queue lie all over the matrix.
[[gnu::always_inline]] inline void prefetch_rows(const SparseMatrix& links,
                                                 std::span<const std::uint32_t> waiting) {
  constexpr std::size_t kAhead = 16;
  if (waiting.size() <= 2 * kAhead) return;
  __builtin_prefetch(&links.starts()[waiting[2 * kAhead]]);
  __builtin_prefetch(links[waiting[kAhead]].data());
}

}  // namespace

Components::Components(const SparseMatrix& links)
    : of_node(links.size()), side(links.size(), kUnseen) {
  std::vector<std::uint32_t> queue;
  for (std::uint32_t root = 0; root < links.size(); ++root) {
    if (side[root] != kUnseen) continue;
    bool two_sided = true;
    side[root] = 0;
    queue.assign(1, root);
    for (std::size_t next = 0; next < queue.size(); ++next) {
      prefetch_rows(links, std::span(queue).subspan(next));
      const std::uint8_t other_side = side[queue[next]] ^ 1;
      for (const std::uint32_t u : links[queue[next]]) {
        if (side[u] == kUnseen) {
          side[u] = other_side;
          queue.push_back(u);
        }
        two_sided &= side[u] == other_side;
      }
    }
    for (const std::uint32_t v : queue) of_node[v] = count();
    sizes.push_back(static_cast<std::uint32_t>(queue.size()));
    bipartite.push_back(two_sided);
  }
}

bool has_cycle(const SparseMatrix& links) {
  std::vector<std::uint32_t> waiting(links.size());
  for (const std::uint32_t v : links.columns()) ++waiting[v];
  std::vector<std::uint32_t> freed;
  for (std::uint32_t v = 0; v < links.size(); ++v) {
    if (waiting[v] == 0) freed.push_back(v);
  }
  for (std::size_t next = 0; next < freed.size(); ++next) {
    for (const std::uint32_t v : links[freed[next]]) {
      if (--waiting[v] == 0) freed.push_back(v);
    }
  }
  return freed.size() < links.size();
}

}  // namespace onto::prominence
