#pragma once
#include "onto/prominence/kernels.h"

namespace onto::prominence {

/// The weights of the paths of two and of three edges, beside 1 for an edge.
inline constexpr double kKatzTwo = 1.0 / 16;
inline constexpr double kKatzThree = 1.0 / 64;

/// The hybrid Katz matrix of Shafer, Isganitis and Yona (2006): entry (v, u) adds up the simple
/// paths of at most three edges from u to v. It is never formed. Walks are counted by three sparse
/// products and those that repeat a node are taken off, so memory is linear in the edges.
/// `outgoing` is the transpose of `incoming`, which has no loops. Throws Error if the weights are
/// so large that rounding would spoil the result.
Operator katz_operator(const SparseMatrix& incoming, const SparseMatrix& outgoing);
/// The same for a symmetric matrix of a bipartite graph, in which no triangle need be looked for.
Operator bipartite_katz_operator(const SparseMatrix& links);

}  // namespace onto::prominence
