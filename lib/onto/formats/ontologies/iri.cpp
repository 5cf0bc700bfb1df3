#include "onto/formats/ontologies/iri.h"

#include <algorithm>

namespace onto {

IriShortener::IriShortener(Builder& builder)
    : ontology_(builder.ontology),
      // SNOMED CT and MeSH have no prefix in their own files, so they get none here.
      rules_{{"http://www.orpha.net/ORDO/Orphanet_", "Orphanet:"},
             {"http://www.ebi.ac.uk/efo/EFO_", "EFO:"},
             {"http://id.nlm.nih.gov/mesh/", ""},
             {"http://snomed.info/id/", ""}} {
  for (const std::string_view option : builder.options.prefixes) {
    const std::size_t equals = option.find('=');
    if (equals == 0 || equals == std::string_view::npos || equals + 1 == option.size()) {
      throw UsageError("--prefix: '{}' is not PREFIX=IRI", option);
    }
    add_prefix(option.substr(0, equals), option.substr(equals + 1));
  }
}

void IriShortener::add_prefix(std::string_view prefix, std::string_view iri) {
  constexpr std::size_t kMostRules = 1000;  // Each IRI is tried against all.
  if (prefix.ends_with(':')) prefix.remove_suffix(1);
  if (prefix.empty() || iri.empty() || rules_.size() == kMostRules) return;
  const auto place = std::find_if(rules_.begin(), rules_.end(),
                                  [&](const Rule& rule) { return rule.iri.size() <= iri.size(); });
  const auto rule = rules_.insert(place, {std::string(iri), std::string(prefix) + ':', true});
  ontology_.add_spelling(rule->iri, rule->start);
}

std::string_view IriShortener::shorten(std::string_view iri) {
  for (Rule& rule : rules_) {
    if (iri.size() <= rule.iri.size() || !iri.starts_with(rule.iri)) continue;
    if (!std::exchange(rule.used, true)) ontology_.add_spelling(rule.iri, rule.start);
    id_ = rule.start;
    id_ += iri.substr(rule.iri.size());
    return id_;
  }
  constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";
  if (!iri.starts_with(kObo)) return iri;
  const std::string_view rest = iri.substr(kObo.size());
  if (const std::size_t hash = rest.find('#'); hash != std::string_view::npos) {
    return hash + 1 < rest.size() ? rest.substr(hash + 1) : iri;
  }
  const std::size_t mark = rest.rfind('_');
  if (mark == std::string_view::npos || rest.find('/') != std::string_view::npos) return iri;
  id_ = rest;
  id_[mark] = ':';
  return id_;
}

}  // namespace onto
