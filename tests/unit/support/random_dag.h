#pragma once
#include <random>

#include "onto/graph/dag.h"

namespace onto::test {

/// Each node after the first `roots` gets 1 to `most_parents` parents among the earlier nodes.
Dag random_dag(std::mt19937& random, Node size, unsigned most_parents = 3, Node roots = 1);

/// Whether `ancestor` is `v` or lies above it, by plain search.
bool reaches(const Dag& dag, Node v, Node ancestor);

}  // namespace onto::test
