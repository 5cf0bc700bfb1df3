#pragma once
#include <span>
#include <vector>

#include "onto/graph/sparse_matrix.h"
#include "onto/prominence/convergence.h"
#include "onto/prominence/matrix_cache.h"

// PageRank (Page, Brin, Motwani and Winograd 1999). A walk follows an edge with probability
// `damping`, in [0, 1), and otherwise, or from a node without a way out, starts again from `prior`.
// That sums to 1, or is empty for the uniform one. The scores sum to 1, and each is good to about
// ten digits. Both functions throw Error if they do not converge.
namespace onto::prominence {

/// Solves by conjugate gradients. The matrix must be symmetric and have no loops.
std::vector<double> undirected_pagerank(const SparseMatrix& links, double damping,
                                        std::span<const double> prior, const StepLimit& limit,
                                        const MatrixCache& cache = {});

/// Row v of `links` holds the edges into v.
std::vector<double> directed_pagerank(const SparseMatrix& links, double damping,
                                      std::span<const double> prior, const StepLimit& limit);

}  // namespace onto::prominence
