// A view is a typed graph as the options see it: some types and edges left out, and the others
// given a direction and a weight. It turns the stored edges into the sparse matrix that a model
// takes.
#pragma once
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "onto/base/dictionary.h"
#include "onto/base/lazy.h"
#include "onto/model/typed_graph.h"
#include "onto/prominence/scores.h"
#include "onto/prominence/weight_range.h"
#include "onto/prominence/weight_rule.h"

namespace onto::prominence {

enum class Direction {
  kUndirected,
  kDirected,
  kForced,  ///< An edge with just one end of a given type points at it; the others run both ways.
};
inline constexpr std::array<std::string_view, 3> kDirectionNames{"undirected", "directed",
                                                                 "forced"};

struct ViewChoice {
  Direction direction = Direction::kUndirected;
  std::optional<double> max_evalue;  ///< Without one, similarity edges are left out.
  std::vector<WeightRule> weights;
  double min_weight = 0;    ///< Edges that came with less are left out.
  bool unweighted = false;  ///< Ignore the weights that the edges came with.
  std::vector<std::string> without_types;
};

/// The nodes and edges of a typed graph that count, and their directions and weights.
class GraphView {
 public:
  /// Throws UsageError for an unknown type or relation. `cache` is for TypedGraph::neighbours(). No
  /// other matrix has one, or each choice of weights would add a copy of the graph to the index.
  GraphView(const TypedGraph& graph, const ViewChoice& choice, MatrixCache cache = {});

  const TypedGraph& graph() const { return graph_; }
  Direction direction() const { return choice_.direction; }
  /// Spells out the choice, for cache keys.
  std::string key() const;

  bool has_type(std::uint32_t type) const { return !left_out_[type]; }
  /// The ascending nodes of a type, or of all types for kNone.
  std::vector<Vertex> nodes(std::uint32_t type = kNone) const;
  /// Those of `nodes` whose types are not left out.
  std::vector<Vertex> kept(std::vector<Vertex> nodes) const;
  /// A range that holds the weight of every edge, before any weight is shared among edges.
  WeightRange weight_range() const;

  /// Each node's neighbours, whatever the direction. This matrix and the network are numbered as
  /// the graph is, and a node that is left out has no edges in them.
  const SparseMatrix& neighbours() const;
  /// `towards` is the type at which a forced graph points.
  Network network(std::uint32_t towards = kNone) const;

 private:
  struct Arc;
  /// Whether the edges are those of TypedGraph::neighbours().
  bool has_usual_edges() const;
  template <class Visit>
  void for_each_arc(Direction direction, std::uint32_t towards, const Visit& visit) const;
  SparseMatrix incoming(Direction direction, std::uint32_t towards) const;

  const TypedGraph& graph_;
  ViewChoice choice_;
  MatrixCache cache_;
  std::vector<bool> left_out_;
  std::vector<EdgeWeight> weights_;  // Forward and reverse, for each relation.
  std::vector<bool> runs_back_;      // Whether a relation was given a reverse weight.
  Lazy<SparseMatrix> neighbours_;
};

/// The part of a square matrix on some ascending nodes, which are numbered anew.
SparseMatrix induced(const SparseMatrix& links, std::span<const Vertex> nodes);

}  // namespace onto::prominence
