// The shortcuts of the scorers and the grids, each against its plain form.
#include <gtest/gtest.h>

#include <numeric>

#include "onto/base/vectors.h"
#include "onto/similarity/grid/byte_lanes.h"
#include "onto/similarity/grid/screen.h"
#include "similarity/random_model.h"

namespace onto::similarity {
namespace {

constexpr std::array kVectorLevels{VectorLevel::kBaseline, VectorLevel::kAvx2,
                                   VectorLevel::kAvx512};

TEST(ByteLanes, SumsOfLongListsDoNotOverflow) {
  std::vector<ByteRow> table(1);
  std::iota(std::begin(table[0].lane), std::end(table[0].lane), 192);
  const Rows<std::uint32_t> lists(std::vector<std::uint32_t>{0, 1000},
                                  std::vector<std::uint32_t>(1000));
  LaneRow sums{};
  sum_byte_rows(table.data(), {-1, 2}, lists, {0, 1}, &sums);
  for (int lane = 0; lane < 64; ++lane) EXPECT_EQ(sums.lane[lane], 1000 * (2 * (192 + lane) - 1));
}

TEST(ByteLanes, RoundToTheNearestStepAndRefuseValuesBeyondTheScale) {
  for (const VectorLevel level : kVectorLevels) {
    limit_vector_level(level);
    LaneRow row{};
    for (int lane = 0; lane < 64; ++lane) row.lane[lane] = 8 * lane + (lane % 2 == 0 ? 0.9 : 1.1);
    ByteRow bytes{};
    ASSERT_TRUE(to_bytes({&row, 1}, {-2, 2}, &bytes));
    for (std::size_t i = 0; i < kLanes; ++i) {
      EXPECT_EQ(bytes.lane[i], 4 * lane_of_byte(i) + 1 + lane_of_byte(i) % 2);
    }
    for (const float beyond : {-4.0F, 510.0F, 1e30F, kWorst}) {
      row.lane[37] = beyond;
      EXPECT_FALSE(to_bytes({&row, 1}, {-2, 2}, &bytes)) << beyond;
    }
  }
}

// With more terms than a signature has bits, some ancestors are not general.
TEST(Signatures, AgreeWithTheListsOfAncestors) {
  const test::RandomModel model(10, 700, 1);
  const NodeValues& ic = model.context().information();
  const auto plain = [&](Node a, Node b) {
    const Node best = ic.best_ancestor(a, b);
    return best == kNone ? kWorst : ic[best];
  };
  std::mt19937 random(1);
  const auto draw = [&](std::size_t count) {
    std::vector<Node> nodes(count);
    for (Node& v : nodes) v = random() % model.size();
    return nodes;
  };
  std::vector<std::uint32_t> marks;
  for (int round = 0; round < 300; ++round) {
    limit_vector_level(kVectorLevels[round % 3]);
    const std::vector<Node> a = draw(1 + random() % 20);
    const std::vector<Node> b = draw(1 + random() % 70);
    std::vector<double> values(a.size() * b.size());
    ic.best_values_crossed(a, b, values, marks, round % 4 == 0);
    for (std::size_t i = 0; i < values.size(); ++i) {
      ASSERT_EQ(values[i], plain(a[i / b.size()], b[i % b.size()])) << round << " " << i;
    }
    const std::vector<Node> first = draw(values.size());
    const std::vector<Node> second = draw(values.size());
    ic.best_values(first, second, values);
    for (std::size_t i = 0; i < values.size(); ++i) {
      ASSERT_EQ(values[i], plain(first[i], second[i])) << round << " " << i;
    }
  }
}

// Lane i has i + 1 different values, so the first lanes tie for hundreds of targets.
TEST(Screen, PassesOnceEachCellThatMayBeAmongTheBest) {
  constexpr float kError = 1.0F / 64;
  constexpr std::size_t kBlocks = 20;
  std::mt19937 random(2);
  std::vector<Tile> tiles(kBlocks);
  for (Tile& tile : tiles) {
    for (LaneRow& row : tile) {
      for (std::size_t i = 0; i < kLanes; ++i) row.lane[i] = random() % (i + 1) / 64.0;
    }
  }
  for (const std::size_t top : {1, 10, 64, 100}) {
    std::vector<std::vector<int>> passed(kLanes, std::vector<int>(kBlocks * kLanes));
    const CellFilter filter{.top = top};
    const Screen::Pass pass = [&](std::size_t query, std::span<Candidate> cells) {
      for (const Candidate& cell : cells) ++passed[query][cell.target];
    };
    Screen screen(filter, {0, kLanes}, top, kError, pass);
    for (std::size_t b = 0; b < kBlocks; ++b) screen.take({b * kLanes, (b + 1) * kLanes}, tiles[b]);
    screen.finish();
    for (std::size_t query = 0; query < kLanes; ++query) {
      const auto value = [&](std::size_t t) { return tiles[t / kLanes][t % kLanes].lane[query]; };
      std::vector<float> sorted(kBlocks * kLanes);
      for (std::size_t t = 0; t < sorted.size(); ++t) sorted[t] = value(t);
      std::ranges::sort(sorted, std::greater());
      for (std::size_t t = 0; t < sorted.size(); ++t) {
        const int needed = value(t) >= sorted[top - 1] - 2 * kError ? 1 : 0;
        ASSERT_GE(passed[query][t], needed) << top << " " << query << " " << t;
        // Only a query with many ties is passed on before its bar is final.
        ASSERT_LE(passed[query][t], query > 40 ? needed : 1) << top << " " << query << " " << t;
      }
    }
  }
}

}  // namespace
}  // namespace onto::similarity
