// NodeValues holds a number for each node, such as its information content or its depth, and finds
// the common ancestor of two nodes that has the highest. Nodes are ranked by falling value, and
// each keeps the sorted ranks of its ancestors, so the first rank that two nodes share is the
// answer.
#pragma once
#include <atomic>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "onto/similarity/signatures.h"
#include "onto/similarity/taxonomy.h"

namespace onto::similarity {

/// The largest values in a subontology.
struct Maxima {
  double any;
  double leaf;
};

/// The values need not rise from parent to child, and may be kNoScore. Thread-safe.
class NodeValues {
 public:
  /// `name` spells out what `compute` gives, for the cache; if it is empty nothing is stored.
  NodeValues(const Taxonomy& taxonomy, const std::string& name,
             const std::function<std::vector<double>()>& compute);

  double operator[](Node v) const { return values_[v]; }
  std::span<const double> values() const { return values_; }
  /// Whether some node has no value.
  bool has_gaps() const { return has_gaps_; }
  /// The maxima of the subontology of `v`. It is marked pure so that the compiler drops the call
  /// where a formula does not use the result.
  [[gnu::pure]] Maxima maxima(Node v) const;
  /// The largest value in any subontology.
  double highest() const;

  /// The common ancestor of highest value, ties going to the smallest id; kNone across
  /// subontologies.
  Node best_ancestor(Node a, Node b) const;
  /// out[i] is the value of best_ancestor(a[i], b[i]), or minus infinity.
  void best_values(std::span<const Node> a, std::span<const Node> b, std::span<double> out) const;
  /// Does best_values() for each of `a` with each of `b`, row by row. `marks` is scratch space.
  /// `are_alike` is a hint that the two share many specific ancestors.
  void best_values_crossed(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
                           std::vector<std::uint32_t>& marks, bool are_alike = false) const;
  /// Starts to fetch what best_values_crossed() will read about these nodes.
  void prefetch(std::span<const Node> nodes) const;

 private:
  struct Ranking {
    Rows<std::uint32_t> ancestors;
    Array<Node> nodes;     // By rank, and one more for "none".
    Array<double> values;  // By rank, and minus infinity for "none".
  };
  const Ranking& ranking() const;
  /// Null until so many pairs were asked about that making the signatures pays.
  const Signatures* signatures_for(std::size_t pairs) const;

  const Hierarchy& hierarchy_;
  std::shared_ptr<const ArrayStore> store_;
  Array<double> values_;
  Array<Maxima> maxima_;
  bool has_gaps_;
  Lazy<Ranking> ranking_;
  mutable std::atomic<std::size_t> pairs_asked_ = 0;
  Lazy<Signatures> signatures_;
};

}  // namespace onto::similarity
