#include "onto/similarity_cli/known_ids.h"

#include <gtest/gtest.h>

#include "support/dataset.h"

namespace onto::similarity {
namespace {

TEST(KnownIds, FindsEveryIdOfAFittingLengthAndNoOther) {
  for (const int count : {0, 1, 3, 900, 3600}) {
    const auto id = [](int i) { return fmt::format("X:{:0{}}", i, 6 + i % 4); };
    std::string obo = "[Term]\nid: X:1\n[Term]\nid: X:0123456789\nis_a: X:1\n";
    for (int i = 0; i < count; ++i) obo += fmt::format("[Term]\nid: {}\nis_a: X:1\n", id(i));
    const auto data = test::dataset_from({obo});
    const Hierarchy hierarchy(*data, {});
    const KnownIds known(hierarchy);
    const auto find = [&](std::string_view text) {
      Node node = 0;
      return known.find({&text, 1}, &node) ? node : kNone;
    };
    for (int i = 0; i < count; ++i) {
      ASSERT_EQ(find(id(i)), hierarchy.node(data->ontology().ids().find(id(i)))) << id(i);
      ASSERT_EQ(find(id(i + count)), kNone) << id(i + count);
      ASSERT_EQ(find("Y" + id(i).substr(1)), kNone) << id(i);
    }
    // The last has the first eight and the last three bytes of X:000000.
    for (const char* other : {"", "X:1", "X:0123456789", "X:000000000"}) {
      EXPECT_EQ(find(other), kNone) << other;
    }
  }
}

}  // namespace
}  // namespace onto::similarity
