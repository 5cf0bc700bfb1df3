#include "onto/prominence/components.h"

#include "onto/base/dictionary.h"

namespace onto::prominence {

Components::Components(const SparseMatrix& links)
    : of_node(links.size(), kNone), side(links.size()) {
  std::vector<std::uint32_t> queue;
  for (std::uint32_t root = 0; root < links.size(); ++root) {
    if (of_node[root] != kNone) continue;
    const std::uint32_t number = count();
    bool two_sided = true;
    of_node[root] = number;
    queue.assign(1, root);
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const std::uint8_t other_side = side[queue[next]] ^ 1;
      for (const std::uint32_t u : links[queue[next]]) {
        if (of_node[u] == kNone) {
          of_node[u] = number;
          side[u] = other_side;
          queue.push_back(u);
        }
        two_sided &= side[u] == other_side;
      }
    }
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
