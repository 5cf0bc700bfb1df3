#pragma once
#include <cstdint>
#include <span>
#include <vector>

#include "onto/prominence/bridges.h"

namespace onto::prominence {

/// A graph as its "core" sees it. No two of the other, "outer" nodes are neighbours, so a solver
/// needs values only for the core, and the outer ones follow from them. Outer twins share one row.
struct ReducedGraph {
  /// `place` is scratch space, a number for each node, and gets the places in `core`.
  ReducedGraph(const SparseMatrix& links, std::vector<std::uint32_t> core_nodes,
               std::vector<std::uint32_t> outer_nodes, std::span<std::uint32_t> place);
  explicit ReducedGraph(const ArrayStore& store);
  void save(MemoryStore& arrays) const;

  /// How many rows have several entries. They come first, and the rest are leaves or empty.
  std::uint32_t bridge_count() const;
  /// Two steps by way of those rows, each taken once for each of its twins and times its factor.
  Bridges bridges(std::span<const double> factors) const;

  Array<std::uint32_t> core;  ///< By falling degree.
  Array<std::uint32_t> outer;
  SparseMatrix rows;            ///< The distinct rows of the outer nodes, with places in `core`.
  Array<std::uint32_t> row_of;  ///< Runs beside `outer`.
  Array<std::uint32_t> twins;   ///< How many outer nodes each row stands for.
};

}  // namespace onto::prominence
