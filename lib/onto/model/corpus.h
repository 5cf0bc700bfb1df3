#pragma once
#include <string>

#include "onto/model/evidence.h"
#include "onto/model/hierarchy.h"

namespace onto {

/// The annotations that count, laid on a hierarchy. Rows are indexed by Gene and hold ascending
/// nodes; a gene with nothing that counts has an empty row. Thread-safe.
class Corpus {
 public:
  /// Throws Error, saying what to load, if the data set has no annotations.
  Corpus(const Hierarchy& hierarchy, const EvidenceChoice& choice);

  const Hierarchy& hierarchy() const { return hierarchy_; }
  const EvidenceFilter& filter() const { return filter_; }
  /// Spells out the hierarchy and the evidence, for cache keys.
  std::string key() const { return hierarchy_.key() + " " + filter_.key(); }

  /// The terms of each gene as annotated.
  const Rows<Node>& direct() const;
  /// Those and all their ancestors.
  const Rows<Node>& propagated() const;
  /// For each node, how many genes it has after propagation.
  std::vector<std::uint32_t> gene_counts() const;

 private:
  const Hierarchy& hierarchy_;
  EvidenceFilter filter_;
  Lazy<Rows<Node>> direct_;
  Lazy<Rows<Node>> propagated_;
};

}  // namespace onto
