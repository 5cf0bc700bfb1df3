// Real graphs have many repeated eigenvalues, and then no single eigenvector is well defined. Their
// eigenspace is, so a node is scored by the length of its projection on the whole space. The matrix
// is split into a block for each component (blocks.h), and each block is solved alone
// (eigenpairs.h).
#pragma once
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "onto/prominence/blocks.h"
#include "onto/prominence/convergence.h"

namespace onto::prominence {

/// All the eigenvectors whose eigenvalues have one magnitude.
struct Eigenspace {
  double magnitude;
  std::size_t dimension;
};

/// Takes a space and, for each node, the length of the node's projection on it: the greatest value
/// that any unit vector of the space gives to the node.
using EigenspaceVisitor = std::function<void(const Eigenspace& space, std::span<double> lengths)>;

struct EigenspaceProblem {
  Connectivity connectivity = Connectivity::kLinks;
  bool normalised = false;
  std::size_t count = 1;
  /// Of the first space, take only the vectors whose entries sum to 0.
  bool zero_sum = false;
  MatrixCache cache;
};

/// Visits, largest first, the spaces of the `count` eigenvalues of largest magnitude. The last
/// space is whole even if it holds more. The eigenvalue 0 ranks nothing and is left out.
/// `links` is symmetric. Throws Error if a solver does not converge.
void for_each_eigenspace(const SparseMatrix& links, const EigenspaceProblem& problem,
                         const StepLimit& limit, const EigenspaceVisitor& visit);

/// The vector that the normalised matrix reaches from a uniform start: each component keeps its
/// share, and spreads it as its row sums are spread.
std::vector<double> stationary_vector(const SparseMatrix& links, Connectivity connectivity,
                                      const MatrixCache& cache = {});

}  // namespace onto::prominence
