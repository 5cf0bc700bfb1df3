#pragma once
#include <span>
#include <vector>

#include "onto/base/lazy.h"
#include "onto/closure/rule_table.h"

namespace onto::closure {

/// A stated link, as seen from one of its ends.
struct Arc {
  Term to;
  RelationId relation;  ///< As the axioms read it.
  const Link* link;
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
  /// Where the arcs lead. After the last row come kSpareEnds more terms, so that so many can be
  /// read from any row.
  const Rows<Term>& ends() const {
    return ends_.get([this] { return list_ends(); });
  }
  static constexpr std::size_t kSpareEnds = 4;
  /// The place of a relation's name in byte order.
  std::uint32_t rank(RelationId relation) const { return ranks_[relation]; }

 private:
  Rows<Term> list_ends() const;

  const Ontology& ontology_;
  const Axioms& axioms_;
  Rows<Arc> arcs_;
  Lazy<Rows<Term>> ends_;
  RuleTable rules_;
  std::vector<std::uint32_t> ranks_;
};

}  // namespace onto::closure
