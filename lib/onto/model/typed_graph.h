// A typed graph links things of many kinds, such as genes, pathways and papers. Each node has a
// type and may have a text, its definition; each edge has a relation and may have a weight. This is
// the graph that prominence ranks and that uroc judges a ranking on.
#pragma once
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "onto/base/cache.h"
#include "onto/graph/sparse_matrix.h"
#include "onto/model/resolution.h"

namespace onto {

/// A node of a typed graph. They are numbered in the byte order of their ids.
using Vertex = std::uint32_t;

struct TypedEdge {
  Vertex source;
  Vertex target;
  std::uint16_t relation;  ///< A number into TypedGraph::relations().
  std::uint16_t flags;

  static constexpr std::uint16_t kBothWays = 1;    ///< It has no direction; source <= target.
  static constexpr std::uint16_t kSimilarity = 2;  ///< It has an e-value, and runs both ways.
  bool both_ways() const { return (flags & kBothWays) != 0; }
  bool is_similarity() const { return (flags & kSimilarity) != 0; }
};

/// Each part of the graph is fetched from the store when it is first asked for. The class is
/// thread-safe, and the views that it returns live as long as the object.
class TypedGraph {
 public:
  struct Counts {
    std::uint64_t nodes;
    std::uint64_t edges;
    std::uint64_t placeholders;  ///< Nodes that only an edge names.
    std::uint64_t definitions;
  };

  static bool is_on(const ArrayStore& store);
  /// Requires is_on(*store). A cache must outlive the graph. It keeps the tables of resolve(),
  /// under a key that tells this graph from others.
  explicit TypedGraph(std::shared_ptr<const ArrayStore> store, const Cache& cache = Cache::none(),
                      std::string key = {});
  ~TypedGraph();

  const Counts& counts() const;
  Vertex size() const { return static_cast<Vertex>(counts().nodes); }

  std::string_view id(Vertex v) const;
  /// The name and the definition are empty if the node has none.
  std::string_view name(Vertex v) const;
  std::string_view definition(Vertex v) const;
  /// This test is cheaper than fetching the definition.
  bool has_definition(Vertex v) const;
  bool is_placeholder(Vertex v) const;

  /// The names of the types and of the relations. Number 0 is empty, for files that give none.
  std::span<const std::string> types() const;
  std::span<const std::string> relations() const;
  std::span<const std::uint16_t> node_types() const;
  /// Finds a name in any case, with or without a prefix such as biolink:. Throws UsageError.
  std::uint32_t find_type(std::string_view name) const;
  std::uint32_t find_relation(std::string_view name) const;

  /// The edges are distinct, and sorted by source and target. Loops are among them.
  std::span<const TypedEdge> edges() const;
  /// These arrays have a value for each of edges(), or are empty if no edge has one.
  std::span<const double> weights() const;
  std::span<const double> evalues() const;
  /// The usual view: undirected, with no loop, no similarity edge and none of weight 0. Parallel
  /// edges are one, of the greatest weight.
  const SparseMatrix& neighbours() const;

  /// The ascending nodes whose definitions contain `text`, in any case.
  std::vector<Vertex> matching(std::string_view text) const;
  /// Tries the key as an id, as an id in another case, as a name, and as an id without its prefix.
  Resolution resolve(std::string_view key) const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace onto
