#pragma once
#include <string>
#include <vector>

namespace onto {

struct LoadOptions {
  std::string format;   ///< That of every file; empty to detect it from the content of each.
  bool strict = false;  ///< Whatever is left out is an Error, not a warning.
  std::string taxon;    ///< Keep only this organism's annotations: 9606 or taxon:9606.

  std::vector<std::string> prefixes;      ///< Each is PREFIX=IRI, to shorten IRIs by.
  std::string as_of;                      ///< SNOMED CT as it stood on this day: YYYYMMDD.
  bool mesh_joined = false;               ///< Link MeSH descriptors, not their positions.
  bool mesh_categories = false;           ///< Add a root for each category letter of MeSH.
  std::vector<std::string> umls_sources;  ///< The vocabularies (SAB) to read; empty for all.
  bool umls_broader = false;              ///< Take UMLS's broader and narrower links as is_a.
};

}  // namespace onto
