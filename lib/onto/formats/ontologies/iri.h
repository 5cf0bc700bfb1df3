#pragma once
#include <string>
#include <string_view>
#include <vector>

#include "onto/formats/builder.h"

namespace onto {

/// Turns IRIs into the ids that an OBO file would have for them.
class IriShortener {
 public:
  /// Knows the usual prefixes and those of the options; throws UsageError for a malformed one.
  explicit IriShortener(Builder& builder);

  /// Ids that begin with `iri` will begin with "`prefix`:".
  void add_prefix(std::string_view prefix, std::string_view iri);

  /// The id, or `iri` itself if no prefix fits it. Valid until the next call.
  std::string_view shorten(std::string_view iri);

 private:
  struct Rule {
    std::string iri;
    std::string start;
    bool used = false;
  };

  OntologyBuilder& ontology_;
  std::vector<Rule> rules_;  // The longest IRI first.
  std::string id_;
};

}  // namespace onto
