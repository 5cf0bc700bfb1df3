// What the readers of annotations keep that no table of obo-index shows.
#include <gtest/gtest.h>

#include "support/dataset.h"

namespace onto {
namespace {

TEST(Hpoa, MarksOtherAspectsAndZeroFrequencies) {
  const auto data = test::dataset_from({"[Term]\nid: HP:1\n[Term]\nid: HP:2\n[Term]\nid: HP:3\n",
                                        "D:1\tx\t\tHP:1\tD:1\tPCS\t\t10%\t\t\tP\tc\n"
                                        "D:1\tx\t\tHP:2\tD:1\tPCS\t\t\t\t\tI\tc\n"
                                        "D:1\tx\t\tHP:3\tD:1\tPCS\t\t0.0%\t\t\tP\tc\n"});
  const auto annotations = data->annotations().of(0);
  ASSERT_EQ(annotations.size(), 3);
  EXPECT_EQ(annotations[0].flags, 0);
  EXPECT_EQ(annotations[1].flags, Annotation::kSideAspect);
  EXPECT_EQ(annotations[2].flags, Annotation::kNegated);
}

TEST(Gpad, NamesRelationsAndKeepsEvidenceThatItDoesNotKnow) {
  const auto data = test::dataset_from(
      {"[Term]\nid: GO:1\n",
       "DB:1\t\tRO:0002326\tGO:1\tPMID:1\tECO:9999999\n"
       "DB\t2\tNOT|enables\tGO:1\tPMID:1\tECO:9999998\t\t\t\t\t\tgo_evidence=IMP\n"});
  const Annotations& genes = data->annotations();
  ASSERT_EQ(genes.size(), 2);
  EXPECT_EQ(genes.qualifiers()[genes.of(0)[0].qualifier], "contributes_to");
  EXPECT_EQ(genes.evidence_codes()[genes.of(0)[0].evidence], "ECO:9999999");
  EXPECT_EQ(genes.qualifiers()[genes.of(1)[0].qualifier], "enables");
  EXPECT_EQ(genes.evidence_codes()[genes.of(1)[0].evidence], "IMP");
  EXPECT_FALSE(genes.of(1)[0].positive());
}

}  // namespace
}  // namespace onto
