#include "onto/closure/reasoner.h"

#include <algorithm>
#include <tuple>

namespace onto::closure {

void append_senses(const Ontology& ontology, Term term, std::vector<Term>& terms) {
  terms.push_back(term);
  for (const Term sense : ontology.senses(term)) {
    terms.push_back(sense);
    for (const Term position : ontology.senses(sense)) terms.push_back(position);
  }
}

std::span<const Term> Reasoner::start_of(Term term) {
  start_.clear();
  append_senses(graph_.ontology(), term, start_);
  return start_;
}

std::span<const Fact> Reasoner::facts(Term term) {
  const bool is_plain = graph_.axioms().names.size() == 1 && !graph_.ontology().has_senses();
  if (is_plain) return walk(term);
  derive(term);
  return facts_;
}

// Where all links are is_a, as in the blind closure, the facts are the terms that can be reached.
std::span<const Fact> Reasoner::walk(Term term) {
  if (!reach_) reach_.emplace(graph_, max_distance_);
  const std::span<const Reach::Step> steps = reach_->from(term);
  if (facts_.size() < steps.size()) facts_.resize(steps.size());
  std::ranges::transform(steps, facts_.begin(), [](Reach::Step step) {
    const std::uint32_t distance = Reach::distance_of(step);
    return Fact{Reach::term_of(step), kIsA, {distance, distance}, 0};
  });
  for (const Arc& arc : graph_.arcs(term)) {
    if (arc.to == term) continue;
    const auto stated = std::ranges::lower_bound(steps, Reach::Step{1} << 32 | arc.to);
    facts_[stated - steps.begin()].flags |= arc.link->flags;
  }
  return {facts_.data(), steps.size()};
}

void Reasoner::derive(Term term) {
  search_.run(start_of(term));
  facts_.clear();
  for (const Search::Finding& found : search_.findings()) {
    facts_.push_back({found.to, found.superseded ? kNone : found.relation, found.length, 0});
  }
  for (const Term from : start_) {
    for (const Arc& arc : graph_.arcs(from)) {
      facts_[search_.find(arc.relation, arc.to)].flags |= arc.link->flags;
    }
  }
  std::erase_if(facts_, [&](const Fact& fact) {
    return fact.relation == kNone || graph_.axioms().names[fact.relation].empty() ||
           (fact.relation == kIsA && fact.term == term);
  });
  facts_.insert(facts_.begin(), {graph_.ontology().owner(term), kIsA, {0, 0}, 0});
  if (graph_.ontology().has_senses()) merge_positions();
  std::sort(facts_.begin(), facts_.end(), [&](const Fact& a, const Fact& b) {
    const auto key = [](const Fact& f) { return std::uint64_t{f.length.distance} << 32 | f.term; };
    return key(a) != key(b) ? key(a) < key(b) : graph_.rank(a.relation) < graph_.rank(b.relation);
  });
}

// Leaves, for each descriptor and relation, the best of the facts about its positions.
void Reasoner::merge_positions() {
  for (Fact& fact : facts_) fact.term = graph_.ontology().owner(fact.term);
  std::sort(facts_.begin(), facts_.end(), [](const Fact& a, const Fact& b) {
    return std::tie(a.term, a.relation, a.length, b.flags) <
           std::tie(b.term, b.relation, b.length, a.flags);
  });
  const auto same_link = [](const Fact& a, const Fact& b) {
    return a.term == b.term && a.relation == b.relation;
  };
  facts_.erase(std::unique(facts_.begin(), facts_.end(), same_link), facts_.end());
}

// The prover's finding for a fact, or kNone for one that needs no link.
std::uint32_t Reasoner::proof_of(const Fact& fact) {
  ends_.clear();
  append_senses(graph_.ontology(), fact.term, ends_);
  for (const Term end : ends_) {
    const std::uint32_t found = prover_.find(fact.relation, end);
    if (found != kNone && prover_.findings()[found].length == fact.length) return found;
  }
  return kNone;
}

void Reasoner::explain(Term term, std::span<const Fact> facts,
                       const std::function<void(std::size_t, const Chain&)>& visit) {
  if (facts.empty()) return;
  prover_.run_afresh(start_of(term), nullptr);
  for (std::size_t i = 0; i < facts.size(); ++i) visit(i, prover_.chain(proof_of(facts[i])));
}

std::vector<Chain> Reasoner::explain(Term term, std::span<const Fact> facts) {
  std::vector<Chain> chains(facts.size());
  explain(term, facts, [&](std::size_t i, const Chain& chain) { chains[i] = chain; });
  return chains;
}

Reasoner::Support Reasoner::support(Term term, std::span<const Fact> facts,
                                    const std::function<bool(const Link&)>& is_allowed) {
  prover_.run_afresh(start_of(term), nullptr);
  const auto findings = prover_.findings();
  const auto last_step = [&](std::uint32_t i) -> std::span<const Link* const> {
    if (findings[i].shortcut != nullptr) return findings[i].shortcut->chain;
    return {&findings[i].link, findings[i].link != nullptr ? 1U : 0U};
  };
  std::vector<bool> allowed(findings.size());
  for (std::uint32_t i = 0; i < findings.size(); ++i) {
    allowed[i] = (findings[i].premise == kNone || allowed[findings[i].premise]) &&
                 std::ranges::all_of(last_step(i), [&](const Link* l) { return is_allowed(*l); });
  }
  Support support;
  std::vector<bool> taken(findings.size());
  for (const Fact& fact : facts) {
    std::uint32_t i = proof_of(fact);
    if (i != kNone && !allowed[i]) {
      support.unsupported.push_back(fact);
      continue;
    }
    for (; i != kNone && !taken[i]; i = findings[i].premise) {
      taken[i] = true;
      support.links.insert(support.links.end(), last_step(i).begin(), last_step(i).end());
    }
  }
  return support;
}

bool Reasoner::is_redundant(Term term, const Fact& fact) {
  for (const Term from : start_of(term)) {
    for (const Arc& arc : graph_.arcs(from)) {
      if (arc.relation != fact.relation || graph_.ontology().owner(arc.to) != fact.term) continue;
      prover_.run_afresh({&from, 1}, arc.link);
      if (prover_.find(arc.relation, arc.to) == kNone) return false;
    }
  }
  return true;
}

}  // namespace onto::closure
