// Shortest paths between the nodes of a Dag, whose edges may be walked in both directions. There
// are two kinds: true shortest paths, and those of AncSPL, which stay among the ancestors of their
// ends.
#pragma once
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "onto/base/cache.h"
#include "onto/graph/dag.h"

namespace onto::paths {

/// Finds paths for one thread, and holds its scratch space.
class PathProbe {
 public:
  virtual ~PathProbe() = default;

  /// The length of a shortest path, or infinity if there is none.
  virtual double length(Node a, Node b) = 0;
  /// The nodes of a path of that length, from a to b; empty where there is none.
  virtual std::vector<Node> path(Node a, Node b) = 0;
  /// Says that length() will soon be asked about `v`.
  virtual void prefetch(Node v) const = 0;
  /// Says that length() is about to be asked for so many pairs.
  virtual void expect(std::size_t /*pairs*/) {}

  static constexpr std::size_t kMostEnds = 64;
  /// out[i] = length(a, ends[i]), for a caller that asks about the same ends again and again. It
  /// returns false, having done nothing, if it would be no quicker than length().
  virtual bool lengths_to(Node /*a*/, std::span<const Node> /*ends*/, double* /*out*/) {
    return false;
  }

  /// out[i] = length(a[i], b[i]), with the cache misses overlapped.
  void lengths(std::span<const Node> a, std::span<const Node> b, std::span<double> out);
};

/// One notion of the length of a path in a Dag. Thread-safe.
class Paths {
 public:
  virtual ~Paths() = default;
  virtual std::unique_ptr<PathProbe> probe() const = 0;
};

/// The graph in which paths are sought. The references must outlive the Paths.
struct PathGraph {
  const Dag& dag;
  std::vector<double> weights;  ///< By edge number, none negative; empty to count edges.
  const Cache& cache;
  std::string key;  ///< Spells out the Dag and the weights.
};

/// When exact paths change from a search for each pair to distance labels, and when they give up.
struct LabelPolicy {
  /// Make the labels before the first pair, and not bit by bit as the searches pay for them.
  bool at_once = false;
  /// Labels with more entries than either of these are given up: they would be slow to read, or
  /// take more than about half a gigabyte.
  std::size_t most_per_node = 256;
  std::size_t most_in_all = std::size_t{1} << 26;
};

/// True shortest paths.
std::unique_ptr<Paths> exact_paths(PathGraph graph, LabelPolicy policy = {});

/// AncSPL (Lastra-Díaz, Lara-Clares and García-Serrano 2022): shortest paths that stay among the
/// ancestors of their two ends. `ancestors` is ancestor_sets(dag).
std::unique_ptr<Paths> ancestor_paths(PathGraph graph, const Rows<Node>& ancestors);

}  // namespace onto::paths
