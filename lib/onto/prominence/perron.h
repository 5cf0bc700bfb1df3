#pragma once
#include <vector>

#include "onto/prominence/convergence.h"
#include "onto/prominence/kernels.h"

namespace onto::prominence {

struct PerronVector {
  double value;
  std::vector<double> vector;  ///< Of length 1.
};

/// The principal eigenvector, as reached from a uniform start, of a matrix that has no negative
/// entry, need not be symmetric, and has a cycle. Throws Error if the iteration does not converge.
PerronVector perron_vector(std::size_t size, const Operator& matrix, const StepLimit& limit);

}  // namespace onto::prominence
