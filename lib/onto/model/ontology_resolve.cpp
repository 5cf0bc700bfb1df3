// How an Ontology finds the term that a key stands for.
#include "onto/base/sorted.h"
#include "onto/base/text.h"
#include "onto/model/name_index.h"
#include "onto/model/ontology.h"
#include "onto/model/redirects.h"

namespace onto {
namespace {

bool is_unknown(const Resolution& resolution) { return resolution.problem == "unknown"; }

// The ids that stand in for one that is not live: its owners, or else its replacements.
std::vector<std::string_view> successors(const Ontology& ontology, std::string_view id) {
  auto found = ontology.redirects().targets(id, Redirect::Kind::kAlias);
  return found.empty() ? ontology.redirects().targets(id, Redirect::Kind::kReplacedBy) : found;
}

// Follows sole successors, and returns the id where that ends.
std::string_view last_successor(const Ontology& ontology, std::string_view id) {
  constexpr int kLongestChain = 100;  // Replacements may go round in a circle.
  for (int step = 0; step < kLongestChain; ++step) {
    const Term term = ontology.ids().find(id);
    if (term != kNone && ontology.state(term) != TermState::kObsolete) break;
    const auto next = successors(ontology, id);
    if (next.size() != 1) break;
    id = next[0];
  }
  return id;
}

Term usable_term(const Ontology& ontology, std::string_view id) {
  const Term term = ontology.ids().find(last_successor(ontology, id));
  return term != kNone && ontology.state(term) != TermState::kObsolete ? term : kNone;
}

Resolution follow(const Ontology& ontology, std::string_view id) {
  if (const Term term = usable_term(ontology, id); term != kNone) return {.id = term};
  const std::string_view last = last_successor(ontology, id);
  const bool obsolete = ontology.ids().find(id) != kNone || ontology.ids().find(last) != kNone;
  Resolution miss;
  for (const auto& offered : {successors(ontology, last),
                              ontology.redirects().targets(last, Redirect::Kind::kConsider)}) {
    for (const std::string_view other : offered) {
      if (const Term term = usable_term(ontology, other); term != kNone) {
        miss.candidates.push_back(term);
      }
    }
  }
  sort_unique(miss.candidates);
  miss.problem = obsolete ? "obsolete" : miss.candidates.empty() ? "unknown" : "ambiguous";
  return miss;
}

}  // namespace

Resolution Ontology::resolve_id(std::string_view key) const {
  if (const Term term = ids().find(key); term != kNone && state(term) != TermState::kObsolete) {
    return {.id = term};
  }
  if (Resolution found = follow(*this, key); !is_unknown(found)) return found;
  for (const std::string& id : redirects().respell(trim(key))) {
    if (id == key) continue;
    if (Resolution found = follow(*this, id); !is_unknown(found)) return found;
  }
  return {.problem = "unknown"};
}

Resolution Ontology::resolve(std::string_view key) const {
  if (Resolution found = resolve_id(key); !is_unknown(found)) return found;
  constexpr unsigned kMappedCost = 10;
  constexpr unsigned kObsoleteCost = 100;
  BestMatch match;
  name_index().find(key, [&](Term term, unsigned closeness, bool same_case) {
    // A concept that is only mapped mostly shares its name with what it maps to.
    const bool is_mapped = !senses(term).empty() && owner(senses(term)[0]) != term;
    match.offer(term, 2 * closeness + (same_case ? 0 : 1) + (is_mapped ? kMappedCost : 0) +
                          (state(term) == TermState::kObsolete ? kObsoleteCost : 0));
  });
  Resolution found = std::move(match).resolution();
  if (found) return follow(*this, id(found.id));
  if (!found.candidates.empty() && state(found.candidates[0]) == TermState::kObsolete) {
    return {.problem = "obsolete"};
  }
  return found;
}

std::vector<Term> Ontology::named(std::string_view text, bool match_case) const {
  std::vector<Term> found;
  name_index().find(text, [&](Term term, unsigned /*closeness*/, bool same_case) {
    if ((same_case || !match_case) && state(term) == TermState::kLive) found.push_back(term);
  });
  sort_unique(found);
  return found;
}

}  // namespace onto
