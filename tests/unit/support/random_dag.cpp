#include "support/random_dag.h"

#include <algorithm>

namespace onto::test {

Dag random_dag(std::mt19937& random, Node size, unsigned most_parents, Node roots) {
  std::vector<Edge> edges;
  for (Node v = roots; v < size; ++v) {
    for (auto count = 1 + random() % most_parents; count > 0; --count) {
      edges.push_back({v, static_cast<Node>(random() % v)});
    }
  }
  return {size, edges};
}

bool reaches(const Dag& dag, Node v, Node ancestor) {
  if (v <= ancestor) return v == ancestor;
  const auto above = dag.parents(v);
  return std::any_of(above.begin(), above.end(), [&](Node p) { return reaches(dag, p, ancestor); });
}

}  // namespace onto::test
