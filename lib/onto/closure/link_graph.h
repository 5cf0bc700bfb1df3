#pragma once
#include <array>
#include <span>
#include <vector>

#include "onto/base/buffer.h"
#include "onto/base/lazy.h"
#include "onto/closure/rule_table.h"

namespace onto::closure {

/// A stated link, as seen from one of its ends.
struct Arc {
  Term to;
  RelationId relation;  ///< As the axioms read it.
  const Link* link;
};

/// Where the first few arcs of a term lead, and how many it has in all.
struct FirstEnds {
  std::array<Term, 3> ends;
  std::uint32_t count;
};

/// An ontology's links in one direction, with the rules that join them. Immutable, and shared by
/// the reasoners of all threads. The ontology and the axioms must outlive it.
class LinkGraph {
 public:
  LinkGraph(const Ontology& ontology, const Axioms& axioms, Direction direction);

  const Ontology& ontology() const { return ontology_; }
  const Axioms& axioms() const { return axioms_; }
  const RuleTable& rules() const { return rules_; }
  std::span<const Arc> arcs(Term from) const { return arcs_[from]; }
  std::size_t arc_count() const { return arcs_.items().size(); }
  /// For each term. One read then serves most steps of a search.
  std::span<const FirstEnds> first_ends() const {
    return first_ends_.get([this] { return list_first_ends(); });
  }
  /// The place of a relation's name in byte order.
  std::uint32_t rank(RelationId relation) const { return ranks_[relation]; }

 private:
  Buffer<FirstEnds> list_first_ends() const;

  const Ontology& ontology_;
  const Axioms& axioms_;
  Rows<Arc> arcs_;
  Lazy<Buffer<FirstEnds>> first_ends_;
  RuleTable rules_;
  std::vector<std::uint32_t> ranks_;
};

}  // namespace onto::closure
