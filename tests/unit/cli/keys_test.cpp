#include "onto/cli/keys.h"

#include <gtest/gtest.h>

#include "onto/base/error.h"
#include "support/dataset.h"

namespace onto {
namespace {

using Ids = std::vector<std::uint32_t>;

constexpr const char* kTerms = R"(
[Term]
id: T:0
name: salt, coarse

[Term]
id: T:1
name: pepper
alt_id: T:7

[Term]
id: T:2
is_obsolete: true
consider: T:1
)";

std::string failure(const KeyResolver& keys, std::string_view list) {
  try {
    keys.parse_list(list, {.strict = true});
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(KeyResolver, ReadsListsWithoutRepeats) {
  const auto data = test::dataset_from({kTerms});
  const KeyResolver terms = KeyResolver::terms(data->ontology());
  EXPECT_EQ(terms.parse_list("T:1, T:0;T:7|Pepper,", {}), Ids({1, 0}));
  EXPECT_EQ(terms.parse_list("salt, coarse", {}), Ids({0}));
  EXPECT_EQ(terms.parse_list("T:9,T:1", {}), Ids({1}));
  EXPECT_THROW(terms.parse_list("T:9", {}), Error);
}

TEST(KeyResolver, SaysWhyAKeyMisses) {
  const auto data = test::dataset_from(
      {kTerms, test::gaf_row("G:1", "twin", "T:0") + test::gaf_row("G:2", "twin", "T:1")});
  const KeyResolver terms = KeyResolver::terms(data->ontology());
  EXPECT_EQ(failure(terms, "T:0,T:2"), "obsolete term 'T:2': candidates: T:1 (pepper)");
  EXPECT_EQ(failure(terms, "\x1B[31m"), "unknown term '?[31m'");
  EXPECT_EQ(failure(KeyResolver::genes(data->annotations()), "twin"),
            "ambiguous gene 'twin': candidates: G:1 (twin), G:2 (twin)");
}

}  // namespace
}  // namespace onto
