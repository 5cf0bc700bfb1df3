#pragma once
#include <span>
#include <vector>

#include "onto/graph/dag.h"

namespace onto {

/// A directed graph with each of its cycles drawn together into one node.
struct Condensation {
  std::vector<Node> node_of;  ///< For each vertex of the graph, its node; parents come first.
  Rows<Node> members;         ///< For each node, its vertices: several if they lie on a cycle.

  /// The graph's edges as a Dag on the nodes, without those inside a node.
  Dag dag(std::span<const Edge> edges) const;
};

/// Finds the strongly connected components of any graph on [0, size), by Tarjan's method (1972)
/// without recursion. O(V + E).
Condensation condense(Node size, std::span<const Edge> edges);

}  // namespace onto
