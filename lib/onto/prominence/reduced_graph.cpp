#include "onto/prominence/reduced_graph.h"

namespace onto::prominence {
namespace {

// The numbers of `nodes` by falling degree, and then by their last neighbour in the core. That is
// the rarest one, and so the least likely to be in the cache.
std::vector<std::uint32_t> reading_order(const SparseMatrix& links,
                                         std::span<const std::uint32_t> nodes,
                                         std::span<const std::uint32_t> place, std::size_t core) {
  std::vector<std::uint32_t> last(nodes.size());
  std::vector<std::uint8_t> degrees(nodes.size());
  parallel_for(nodes.size(), kPiece, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      for (const std::uint32_t u : links[nodes[i]]) last[i] = std::max(last[i], place[u]);
      degrees[i] = std::min<std::uint32_t>(links.degree(nodes[i]), UINT8_MAX);
    }
  });
  const auto by_last = group_rows<std::uint32_t>(core + 1, [&](const auto& put) {
    for (std::uint32_t i = 0; i < nodes.size(); ++i) put(last[i], i);
  });
  const auto by_degree = group_rows<std::uint32_t>(UINT8_MAX + 1, [&](const auto& put) {
    for (const std::uint32_t i : by_last.items()) put(UINT8_MAX - degrees[i], i);
  });
  return {by_degree.items().begin(), by_degree.items().end()};
}

}  // namespace

ReducedGraph::ReducedGraph(const SparseMatrix& links, std::vector<std::uint32_t> core_nodes,
                           std::vector<std::uint32_t> outer_nodes, std::span<std::uint32_t> place)
    : outer(std::move(outer_nodes)) {
  sort_by_degree(links, core_nodes);
  core = std::move(core_nodes);
  for (std::uint32_t i = 0; i < core.size(); ++i) place[core[i]] = i;

  EqualRows sets = find_twins(links, outer);
  std::vector<std::uint32_t> nodes(sets.count());
  for (std::size_t set = 0; set < nodes.size(); ++set) nodes[set] = outer[sets.first[set]];
  const std::vector<std::uint32_t> order = reading_order(links, nodes, place, core.size());
  std::vector<std::uint32_t> sizes(order.size());
  for (std::size_t row = 0; row < order.size(); ++row) {
    nodes[row] = outer[sets.first[order[row]]];
    sizes[row] = sets.sizes[order[row]];
  }
  rows = links.select_whole(nodes, place);
  twins = std::move(sizes);
  const std::vector<std::uint32_t> row_of_set = places_in(order, order.size());
  for (std::uint32_t& set : sets.group_of) set = row_of_set[set];
  row_of = std::move(sets.group_of);
}

ReducedGraph::ReducedGraph(const ArrayStore& store)
    : core(store.get<std::uint32_t>("core")),
      outer(store.get<std::uint32_t>("outer")),
      rows(store, "rows"),
      row_of(store.get<std::uint32_t>("row of")),
      twins(store.get<std::uint32_t>("twins")) {}

void ReducedGraph::save(MemoryStore& arrays) const {
  arrays.put("core", core);
  arrays.put("outer", outer);
  rows.save(arrays, "rows");
  arrays.put("row of", row_of);
  arrays.put("twins", twins);
}

std::uint32_t ReducedGraph::bridge_count() const {
  const std::uint32_t* const starts = rows.starts().data();
  const auto is_bridge = [&](const std::uint32_t& start) {
    return rows.degree(&start - starts) > 1;
  };
  return std::partition_point(starts, starts + rows.size(), is_bridge) - starts;
}

Bridges ReducedGraph::bridges(std::span<const double> factors) const {
  std::vector<double> products(bridge_count());
  for (std::size_t row = 0; row < products.size(); ++row) products[row] = twins[row] * factors[row];
  return {rows, std::move(products), core.size()};
}

}  // namespace onto::prominence
