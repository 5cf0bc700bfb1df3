// Answers the question "what follows about this term?". An ontology states few of its links, and
// the rest follow by its axioms. The Reasoner derives them for one term at a time, so a query costs
// only what that term can reach. Start here: Search does the work, on a LinkGraph and its
// RuleTable.
#pragma once
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "onto/closure/reach.h"
#include "onto/closure/search.h"

namespace onto::closure {

/// A link that holds between the term asked about and another.
struct Fact {
  Term term;  ///< The other term. For a MeSH position, it is the descriptor.
  RelationId relation;
  Length length;        ///< The length of the best derivation.
  std::uint32_t flags;  ///< The flags of the Link, if the fact is stated; else 0.

  bool asserted() const { return (flags & Link::kAsserted) != 0; }
};

/// The deductive closure, a term at a time, in memory that does not grow with the number of terms
/// asked about unless the rules need shortcuts. Keep one for each thread.
class Reasoner {
 public:
  /// It derives no fact whose distance is more than `max_distance`, which is at least 1.
  explicit Reasoner(const LinkGraph& graph, std::uint32_t max_distance = UINT32_MAX)
      : graph_(graph),
        max_distance_(max_distance),
        search_(graph, max_distance),
        prover_(graph, max_distance) {}

  /// One fact for each link of `term`, those to itself included: nearest first, then by term and
  /// by the name of the relation. A term with senses has the links of them all. Valid until the
  /// next call of this function.
  std::span<const Fact> facts(Term term);

  /// For each of some facts of `term`, the stated links of a best derivation, from `term` onwards.
  std::vector<Chain> explain(Term term, std::span<const Fact> facts);

  /// Calls `visit(i, chain)` for each fact in turn, and so holds only one chain at a time.
  void explain(Term term, std::span<const Fact> facts,
               const std::function<void(std::size_t, const Chain&)>& visit);

  /// The chains of some facts of `term`, merged, in time that does not grow with their length.
  struct Support {
    std::vector<const Link*> links;  ///< The links of the chains that are wholly allowed.
    std::vector<Fact> unsupported;   ///< The facts whose chain has a link that is not allowed.
  };
  Support support(Term term, std::span<const Fact> facts,
                  const std::function<bool(const Link&)>& is_allowed);

  /// Whether a fact of `term` that is stated would follow from the other links.
  bool is_redundant(Term term, const Fact& fact);

 private:
  std::span<const Term> start_of(Term term);
  void derive(Term term);
  std::span<const Fact> walk(Term term);
  void merge_positions();
  std::uint32_t proof_of(const Fact& fact);

  const LinkGraph& graph_;
  std::uint32_t max_distance_;
  Search search_;
  Search prover_;  // Starts afresh each time, which would cost search_ its shortcuts.
  std::vector<Term> start_;
  std::vector<Term> ends_;
  std::vector<Fact> facts_;
  std::optional<Reach> reach_;
};

/// Appends the term and all that it stands for: its senses, and theirs.
void append_senses(const Ontology& ontology, Term term, std::vector<Term>& terms);

}  // namespace onto::closure
