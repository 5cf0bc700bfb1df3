#pragma once
#include <cstdint>
#include <vector>

#include "onto/base/buffer.h"
#include "onto/prominence/kernels.h"
#include "onto/prominence/matrix_cache.h"

namespace onto::prominence {

/// What a model makes of a symmetric matrix A.
enum class Connectivity {
  kLinks,     ///< A itself.
  kKatz,      ///< See katz.h.
  kTwoSteps,  ///< A squared, on the side of each component that has its least node. A is bipartite.
};

/// The part of a connectivity matrix on one component, as a symmetric eigenproblem.
struct Block {
  Array<std::uint32_t> nodes;
  Operator matrix;
  /// If the rows are normalised, the square roots of their sums before. An eigenvector of `matrix`
  /// times these is one of the normalised matrix, and `roots` itself has the eigenvalue 1.
  std::vector<double> roots;

  /// A bipartite component has its eigenvalues in pairs of opposite sign. There `nodes` is the
  /// smaller side only, `matrix` takes two steps, and its eigenvalues are the squares of the pairs.
  Array<std::uint32_t> mirror;
  /// Takes an eigenvector, divided by any `roots`, to a multiple of its part on `mirror`.
  Operator reflect;

  bool is_paired() const { return !mirror.empty(); }
};

struct ReducedGraph;

/// Splits a connectivity matrix into blocks: one for each component that has an edge.
class Blocks {
 public:
  Blocks(const SparseMatrix& links, Connectivity connectivity, bool normalised,
         const MatrixCache& cache = {});

  std::size_t size() const { return order_.size(); }
  /// No eigenvalue of block i, or of a later one, has a greater magnitude.
  double bound(std::size_t i) const;
  Block operator[](std::size_t i);

 private:
  MemoryStore arrange();
  std::span<const std::uint32_t> side(std::size_t block, std::size_t which) const {
    return sides_[2 * std::size_t{order_[block]} + which];
  }
  ReducedGraph reduce(std::size_t i);
  Block whole_block(std::size_t i);
  Block two_step_block(const ReducedGraph& graph) const;

  const SparseMatrix& links_;
  Connectivity connectivity_;
  bool normalised_;
  Buffer<std::uint32_t> place_;  // Of each node in the block last made.
  Rows<std::uint32_t> sides_;    // Two rows for each component; the second may be empty.
  Array<double> greatest_sums_;
  Array<std::uint32_t> order_;
  std::vector<bool> is_bipartite_;  // For each component; not kept in a cache, as only Katz asks.
  std::shared_ptr<const ArrayStore> store_;  // It also has the first block, if that has two sides.
};

}  // namespace onto::prominence
