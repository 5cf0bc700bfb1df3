#include "onto/closure/link_graph.h"

#include <algorithm>
#include <numeric>

namespace onto::closure {
namespace {

Rows<Arc> arcs_of(const Ontology& ontology, const Axioms& axioms, Direction direction) {
  return group_rows<Arc>(ontology.size(), [&](const auto& put) {
    for (const Link& link : ontology.links()) {
      const RelationId relation = axioms.reading[link.relation];
      if (relation == kNone) continue;
      if (direction == Direction::kUp) {
        put(link.child, Arc{link.parent, relation, &link});
      } else {
        put(link.parent, Arc{link.child, relation, &link});
      }
    }
  });
}

std::vector<bool> stated_relations(const Rows<Arc>& arcs, const Axioms& axioms) {
  std::vector<bool> stated(axioms.names.size());
  for (const Arc& arc : arcs.items()) {
    if (!stated[arc.relation]) stated[arc.relation] = true;
  }
  return stated;
}

std::vector<std::uint32_t> ranks_of(std::span<const std::string> names) {
  std::vector<std::uint32_t> order(names.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](auto a, auto b) { return names[a] < names[b]; });
  std::vector<std::uint32_t> ranks(names.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) ranks[order[i]] = i;
  return ranks;
}

}  // namespace

LinkGraph::LinkGraph(const Ontology& ontology, const Axioms& axioms, Direction direction)
    : ontology_(ontology),
      axioms_(axioms),
      arcs_(arcs_of(ontology, axioms, direction)),
      rules_(axioms, stated_relations(arcs_, axioms), direction),
      ranks_(ranks_of(axioms.names)) {}

Buffer<FirstEnds> LinkGraph::list_first_ends() const {
  Buffer<FirstEnds> all(arcs_.size());
  const std::span<const Arc> arcs = arcs_.items();
  for (Term term = 0; term < all.size() && !arcs.empty(); ++term) {
    all[term].count = arcs_[term].size();
    // Ends past the count are never used. Filling them too takes no branch.
    for (std::size_t i = 0; i < all[term].ends.size(); ++i) {
      all[term].ends[i] = arcs[std::min(arcs_.starts()[term] + i, arcs.size() - 1)].to;
    }
  }
  return all;
}

}  // namespace onto::closure
