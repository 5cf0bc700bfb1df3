#include "onto/formats/graphs/edge_batch.h"

#include <array>

namespace onto {
namespace {

constexpr std::size_t kEdges = 512;

}  // namespace

void EdgeBatch::add(std::string_view source, std::string_view target,
                    const GraphBuilder::EdgeFacts& facts, Place place) {
  ends_.add(source);
  ends_.add(target);
  relations_.add(facts.relation);
  edges_.push_back({facts, place});
  if (edges_.size() == kEdges) flush();
}

void EdgeBatch::flush() {
  std::array<std::string_view, 2 * kEdges> ids;
  std::array<GraphBuilder::Handle, 2 * kEdges> nodes;
  for (std::size_t i = 0; i < ends_.size(); ++i) ids[i] = ends_[i];
  graph_.ids().find(std::span(ids).first(ends_.size()), nodes);
  for (std::size_t i = 0; i < ends_.size(); ++i) {
    if (nodes[i] == kNone) nodes[i] = graph_.end_of_edge(ids[i], edges_[i / 2].place);
  }
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    edges_[i].facts.relation = relations_[i];
    graph_.add_edge(nodes[2 * i], nodes[2 * i + 1], edges_[i].facts);
  }
  edges_.clear();
  ends_ = {};
  relations_ = {};
}

}  // namespace onto
