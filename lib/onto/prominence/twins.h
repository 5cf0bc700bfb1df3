#pragma once
#include <vector>

#include "onto/prominence/blocks.h"
#include "onto/prominence/eigenpairs.h"

namespace onto::prominence {

/// Does what leading_eigenpairs() does, for a block of `links`, with each set of twins as one node.
/// An eigenvector either gives twins equal values or is 0 on all other nodes.
std::vector<Eigenpair> eigenpairs_with_twins_joined(const SparseMatrix& links, const Block& block,
                                                    std::size_t count, double floor,
                                                    const StepLimit& limit);

}  // namespace onto::prominence
