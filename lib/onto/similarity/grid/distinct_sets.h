#pragma once
#include "onto/base/rows.h"
#include "onto/graph/dag.h"

namespace onto::similarity {

/// Some sets without their repeats, in the order of their first copies. A quarter of all human
/// genes have the very terms of another, and a grid need not score them again.
struct DistinctSets {
  explicit DistinctSets(const Rows<Node>& given);

  Rows<Node> sets;
  Rows<std::uint32_t> copies;  ///< For each of `sets`, its ascending numbers among those given.
};

}  // namespace onto::similarity
