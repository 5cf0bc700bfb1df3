// The versions of all results that are derived from an index and stored in it.
//
// A version is part of the key under which a result is stored. Raise it whenever the result's
// method or layout changes, or an old index will serve the old result. The test
// tests/cli/derived-versions.bats fails if a result changes while its key stays the same.
#pragma once
#include <string>
#include <string_view>

namespace onto {

struct DerivedVersion {
  std::string_view name;
  int number;

  /// The key of a result of this kind. `options` must spell out everything else that shaped it,
  /// including the key of any result that it was made from.
  std::string key(std::string_view options) const {
    return std::string(name) + ' ' + std::to_string(number) + ' ' + std::string(options);
  }
};

namespace derived {

constexpr DerivedVersion kHierarchy{"hierarchy", 2};
/// Version 1 cut the is_a links between namespaces. It is still right where there are none, as in
/// GO, so an index keeps the results that were stored on it. A new layout must raise both numbers.
constexpr DerivedVersion kHierarchyOfSeparateNamespaces{"hierarchy", 1};

constexpr DerivedVersion kAncestors{"ancestors", 1};
constexpr DerivedVersion kTaxonomyShape{"shape", 1};
constexpr DerivedVersion kNodeValues{"scale", 1};
constexpr DerivedVersion kDiseaseProfiles{"disease profiles", 1};

constexpr DerivedVersion kAncestorPaths{"ancspl", 1};
constexpr DerivedVersion kDistanceLabels{"labels", 2};

constexpr DerivedVersion kPartOfGraph{"part-of graph", 1};
constexpr DerivedVersion kTraits{"traits", 4};

constexpr DerivedVersion kGeneSets{"gene sets", 1};

constexpr DerivedVersion kGraphOfTerms{"typed graph", 2};
/// Version 1 also counted links that are not asserted. It is still right for an ontology that has
/// none, so an index keeps the scores that were stored on it.
constexpr DerivedVersion kGraphOfAssertedTerms{"typed graph", 1};
constexpr DerivedVersion kNodeSpellings{"node spellings", 1};
constexpr DerivedVersion kReducedGraph{"reduced graph", 1};
constexpr DerivedVersion kProminence{"prominence", 1};

}  // namespace derived
}  // namespace onto
