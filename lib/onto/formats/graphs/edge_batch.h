#pragma once
#include "onto/formats/graphs/graph_builder.h"

namespace onto {

/// Edges on their way into a graph. The ids of a large graph do not fit the cache, so their ends
/// are looked up many at a time.
class EdgeBatch {
 public:
  explicit EdgeBatch(GraphBuilder& graph) : graph_(graph) {}

  void add(std::string_view source, std::string_view target, const GraphBuilder::EdgeFacts& facts,
           Place place);
  /// Hands over the edges that still wait.
  void flush();

 private:
  struct Edge {
    GraphBuilder::EdgeFacts facts;
    Place place;
  };

  GraphBuilder& graph_;
  std::vector<Edge> edges_;
  StringsBuilder ends_;  // The source and the target of each.
  StringsBuilder relations_;
};

}  // namespace onto
