#pragma once
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "modes.h"
#include "onto/cli/keys.h"
#include "onto/closure/reasoner.h"

namespace onto::closure::tool {

/// The axioms that --rules or --blind ask for.
Axioms choose_axioms(const Ontology& ontology, const Options& options);

/// The relations of `axioms` that have these names; all of them if there are no names.
std::vector<RelationId> find_relations(const Ontology& ontology, const Axioms& axioms,
                                       std::span<const std::string> names);

/// What the modes about links share: the index, the rules, and which facts to show. Thread-safe.
class Reasoning {
 public:
  Reasoning(const Options& options, Direction direction);

  const Ontology& ontology() const { return data_->ontology(); }
  const LinkGraph& graph() const { return graph_; }
  /// A reasoner that keeps to --max-distance, for one thread.
  Reasoner reasoner() const { return Reasoner(graph_, options_.max_distance); }

  /// Whether the term's links belong in the whole closure.
  bool is_subject(Term term) const;
  /// Whether a fact about `term` passes --relations, --namespace and --reflexive.
  bool shows(Term term, const Fact& fact) const {
    return shown_[fact.relation] != 0 && (fact.term != term || options_.reflexive) &&
           is_in_namespace(fact.term);
  }
  /// Whether a stated link is of a relation that --relations chooses.
  bool shows(const Link& link) const {
    const RelationId relation = axioms_.reading[link.relation];
    return relation != kNone && shown_[relation] != 0;
  }
  /// The facts about `term` that are shown; if `other` is given, only those that lead to it.
  std::vector<Fact> shown_facts(Reasoner& reasoner, Term term, Term other = kNone) const;

  /// As KeyResolver::resolve(), but a term outside the namespace is a miss.
  void resolve(Batch& batch, std::size_t key, std::vector<Term>& terms) const;
  FilterSpec filter_spec(std::size_t keys, std::vector<std::string> columns) const;

  /// NA for the blind closure.
  std::string_view relation_name(const Fact& fact) const {
    return options_.blind ? std::string_view("NA") : axioms_.names[fact.relation];
  }
  static std::string_view provenance(const Fact& fact) {
    return fact.asserted() ? "asserted" : "implied";
  }
  /// Writes distance and relation_distance.
  void write_length(const Fact& fact, RowWriter& out) const {
    out.integer(fact.length.distance);
    options_.blind ? out.missing() : out.integer(fact.length.relation_distance);
  }
  /// Writes a row for each fact that is shown: subject, relation, object, provenance, the lengths
  /// and any names.
  void write_links(Term term, std::span<const Fact> facts, RowWriter& out) const;
  /// Under --names, writes the label of each term.
  void write_names(std::initializer_list<Term> terms, RowWriter& out) const {
    if (!options_.names) return;
    for (const Term term : terms) out.text(ontology().label(term));
  }
  /// A chain as "A is_a B part_of C", always from subject to object; or "A" if it has no links.
  std::string spell_out(Term term, Chain chain) const;

 private:
  // The relation and the last three fields of a short link are written once, and then copied.
  static constexpr std::uint32_t kShort = 16;
  static std::size_t number_of_end(const Fact& fact) {
    return (fact.length.distance * kShort + fact.length.relation_distance) * 2 +
           (fact.asserted() ? 1 : 0);
  }
  std::vector<ShortText> write_short_ends() const;
  std::vector<std::optional<ShortText>> write_short_relations() const;

  bool is_in_namespace(Term term) const { return groups_.empty() || groups_[term] != kNone; }

  const Options& options_;
  Direction direction_;
  std::unique_ptr<const Dataset> data_;
  KeyResolver keys_;
  std::vector<std::uint32_t> groups_;  // See TermGroups; empty without --namespace.
  Axioms axioms_;
  std::vector<std::uint8_t> shown_;  // For each relation.
  LinkGraph graph_;
  std::vector<ShortText> short_ends_ = write_short_ends();
  std::vector<std::optional<ShortText>> short_relations_ = write_short_relations();
};

}  // namespace onto::closure::tool
