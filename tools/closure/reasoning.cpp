#include "reasoning.h"

#include <algorithm>
#include <numeric>

#include "onto/base/log.h"
#include "onto/base/text.h"
#include "onto/model/hierarchy_namespaces.h"
#include "onto/store/index.h"

namespace onto::closure::tool {
namespace {

// The terms of a namespace are those that the other tools would use.
std::vector<std::uint32_t> group_by_namespace(const Ontology& ontology, const std::string& name) {
  if (name.empty()) return {};
  std::vector<RelationId> usual{kIsA};
  if (const RelationId part_of = ontology.find_relation("part_of"); part_of != kNone) {
    usual.push_back(part_of);
  }
  return group_terms(ontology, usual, ontology.find_namespace(name)).of_term;
}

Axioms choose_blind_axioms(const Ontology& ontology, std::span<const std::string> names) {
  std::vector<RelationId> followed = find_relations(ontology, declared_axioms(ontology), names);
  std::erase_if(followed, [&](RelationId r) { return r >= ontology.relations().size(); });
  const RelationId has_part = ontology.find_relation("has_part");
  const auto is_has_part = [&](const Link& link) { return link.relation == has_part; };
  if (names.empty() && std::any_of(ontology.links().begin(), ontology.links().end(), is_has_part)) {
    warn("--blind follows has_part too, which leads from wholes to parts; choose links with -r");
  }
  return blind_axioms(ontology, followed);
}

}  // namespace

std::vector<RelationId> find_relations(const Ontology& ontology, const Axioms& axioms,
                                       std::span<const std::string> names) {
  std::vector<RelationId> found(names.empty() ? axioms.names.size() : 0);
  std::iota(found.begin(), found.end(), 0);
  for (const std::string& name : names) {
    if (const RelationId relation = axioms.find(ontology, name); relation != kNone) {
      found.push_back(relation);
    } else if (name != "part_of") {  // The usual "is_a,part_of" suits any ontology.
      std::vector<std::string_view> valid(axioms.names.begin(), axioms.names.end());
      std::erase(valid, "");
      throw_unknown("relation", name, valid);
    }
  }
  return found;
}

Axioms choose_axioms(const Ontology& ontology, const Options& options) {
  if (options.blind) return choose_blind_axioms(ontology, options.hierarchy.relations);
  const bool go = options.rules.empty() ? has_regulation(ontology) : options.rules == "go";
  return go ? go_axioms(ontology) : declared_axioms(ontology);
}

Reasoning::Reasoning(const Options& options, Direction direction)
    : options_(options),
      direction_(direction),
      data_(open_index(options.db)),
      keys_(KeyResolver::terms(ontology())),
      groups_(group_by_namespace(ontology(), options.hierarchy.name_space)),
      axioms_(choose_axioms(ontology(), options)),
      shown_(axioms_.names.size(), options.blind ? 1 : 0),
      graph_(ontology(), axioms_, direction) {
  if (options.blind) return;
  for (const RelationId r : find_relations(ontology(), axioms_, options.hierarchy.relations)) {
    shown_[r] = 1;
  }
}

std::vector<ShortText> Reasoning::write_short_ends() const {
  std::vector<ShortText> ends(std::size_t{2} * kShort * kShort);
  RowWriter out;
  for (std::uint32_t i = 0; i < ends.size(); ++i) {
    Fact fact{.flags = i % 2 * Link::kAsserted};
    fact.length.distance = i / 2 / kShort;
    fact.length.relation_distance = i / 2 % kShort;
    out.clear();
    write_length(fact, out.verbatim("").verbatim(provenance(fact)));
    out.end_row();
    ends[number_of_end(fact)] = ShortText(out.bytes());
  }
  return ends;
}

std::vector<std::optional<ShortText>> Reasoning::write_short_relations() const {
  std::vector<std::optional<ShortText>> relations(axioms_.names.size());
  for (RelationId relation = 0; relation < relations.size(); ++relation) {
    const std::string field = fmt::format("\t{}\t", relation_name({.relation = relation}));
    if (field.size() <= ShortText::kRoom) relations[relation].emplace(field);
  }
  return relations;
}

[[gnu::flatten]] void Reasoning::write_links(Term term, std::span<const Fact> facts,
                                             RowWriter& out) const {
  const Dictionary& ids = ontology().ids();
  const bool is_short = !options_.names && ids[term].size() <= ShortText::kRoom;
  const ShortText subject(is_short ? ids[term] : "");
  for (const Fact& fact : facts) {
    if (!shows(term, fact)) continue;
    const std::optional<ShortText>& relation = short_relations_[fact.relation];
    if (is_short && relation &&
        std::max(fact.length.distance, fact.length.relation_distance) < kShort) [[likely]] {
      out.whole_row(subject, *relation, ids[fact.term], short_ends_[number_of_end(fact)]);
      continue;
    }
    out.verbatim(ids[term]).verbatim(relation_name(fact)).verbatim(ids[fact.term]);
    write_length(fact, out.verbatim(provenance(fact)));
    write_names({term, fact.term}, out);
    out.end_row();
  }
}

bool Reasoning::is_subject(Term term) const {
  const TermState state = ontology().state(term);
  return state != TermState::kObsolete && state != TermState::kPosition && is_in_namespace(term);
}

std::vector<Fact> Reasoning::shown_facts(Reasoner& reasoner, Term term, Term other) const {
  std::vector<Term> ends;
  if (other != kNone) append_senses(ontology(), other, ends);
  for (Term& end : ends) end = ontology().owner(end);
  const Term self = ontology().owner(term);
  std::vector<Fact> shown;
  for (const Fact& fact : reasoner.facts(term)) {
    if (other != kNone && std::find(ends.begin(), ends.end(), fact.term) == ends.end()) continue;
    if (shows(self, fact)) shown.push_back(fact);
  }
  return shown;
}

void Reasoning::resolve(Batch& batch, std::size_t key, std::vector<Term>& terms) const {
  keys_.resolve(batch, key, terms);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (terms[i] == kNone || is_in_namespace(ontology().owner(terms[i]))) continue;
    batch.miss(i, batch.keys(key)[i], "term outside the namespace");
    terms[i] = kNone;
  }
}

FilterSpec Reasoning::filter_spec(std::size_t keys, std::vector<std::string> columns) const {
  return keys_.spec(keys, std::move(columns));
}

std::string Reasoning::spell_out(Term term, Chain chain) const {
  if (direction_ == Direction::kDown) std::reverse(chain.begin(), chain.end());
  const auto text_of = [&](Term end) {
    const Term owner = ontology().owner(end);
    return options_.names ? ontology().label(owner) : ontology().id(owner);
  };
  std::string text(text_of(chain.empty() ? term : chain[0]->child));
  for (const Link* link : chain) {
    text.append(" ").append(ontology().relations()[link->relation].name);
    text.append(" ").append(text_of(link->parent));
  }
  return text;
}

}  // namespace onto::closure::tool
