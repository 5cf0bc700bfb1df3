#include <gtest/gtest.h>

#include "onto/graph/ancestor_count.h"
#include "onto/graph/ancestry.h"
#include "onto/graph/condense.h"
#include "support/random_dag.h"

namespace onto {
namespace {

std::vector<Node> listed(std::span<const Node> nodes) { return {nodes.begin(), nodes.end()}; }

TEST(Dag, MergesRepeatedEdgesAndNumbersThem) {
  const Dag dag(3, std::vector<Edge>{{2, 1}, {2, 0}, {1, 0}, {2, 1}});
  EXPECT_EQ(dag.edge_count(), 3U);
  EXPECT_EQ(listed(dag.parents(2)), (std::vector<Node>{0, 1}));
  EXPECT_EQ(listed(dag.children(0)), (std::vector<Node>{1, 2}));
  EXPECT_EQ(dag.edge_number({2, 1}), 2U);
}

TEST(Dag, RefusesAChildBeforeItsParent) { EXPECT_THROW(Dag(2, std::vector<Edge>{{0, 1}}), Error); }

TEST(Ancestry, AgreesWithPlainSearch) {
  std::mt19937 random(1);
  const Dag dag = test::random_dag(random, 80, 3, 2);
  const auto sets = ancestor_sets(dag);
  RowsBuilder<Node> single;  // Enough rows for several pieces.
  for (Node row = 0; row < 30 * dag.size(); ++row) single.add_row(std::vector{row % dag.size()});
  const auto closed = close_upward(dag, std::move(single).finish());
  Walker walker(dag);
  for (Node v = 0; v < dag.size(); ++v) {
    std::vector<Node> expected;
    walker.down({&v, 1});
    for (Node u = 0; u < dag.size(); ++u) {
      if (test::reaches(dag, v, u)) expected.push_back(u);
      EXPECT_EQ(walker.reached(u), test::reaches(dag, u, v));
    }
    EXPECT_EQ(listed(sets[v]), expected);
    for (Node row = v; row < 30 * dag.size(); row += dag.size())
      EXPECT_EQ(listed(closed[row]), expected);
  }
}

TEST(Ancestry, DepthsTakeTheShortAndTheLongWay) {
  const Dag dag(4, std::vector<Edge>{{1, 0}, {2, 1}, {3, 2}, {3, 0}});
  EXPECT_EQ(shortest_depths(dag), (std::vector<std::uint32_t>{0, 1, 2, 1}));
  EXPECT_EQ(longest_depths(dag), (std::vector<std::uint32_t>{0, 1, 2, 3}));
}

// Layers of `width` nodes, each a child of all the nodes in the layer above.
Dag layers(Node count, Node width) {
  std::vector<Edge> edges;
  for (Node v = width; v < count * width; ++v) {
    for (Node i = 0; i < width; ++i) edges.push_back({v, (v / width - 1) * width + i});
  }
  return {count * width, edges};
}

TEST(AncestorCount, IsCloseToTheTrueCount) {
  std::mt19937 random(3);
  for (const Dag& dag : {test::random_dag(random, 3000, 3, 2), layers(300, 4), layers(20, 1)}) {
    const auto count = static_cast<double>(ancestor_sets(dag).items().size());
    EXPECT_NEAR(estimate_ancestor_count(dag), count, count / 10);
  }
}

TEST(AncestorCount, ALongChainIsRefusedByItsDepth) {
  const Dag chain = layers(50'000, 1);
  try {
    ancestor_sets(chain);
    FAIL();
  } catch (const BudgetError& error) {
    EXPECT_NE(std::string(error.what()).find("49999 links deep"), std::string::npos);
  }
  RowsBuilder<Node> sets;
  for (int i = 0; i < 30'000; ++i) sets.add_row(std::vector<Node>{49'999});
  EXPECT_THROW(close_upward(chain, std::move(sets).finish()), BudgetError);
}

TEST(AncestorCount, CountsAncestorsAndNeitherPathsNorDepth) {
  EXPECT_NO_THROW(require_room_for_ancestors(layers(100, 3), 16, "a table"));
  EXPECT_THROW(require_room_for_ancestors(layers(15'000, 4), 16, "a table"), BudgetError);
}

TEST(Condense, JoinsExactlyTheVerticesThatReachEachOther) {
  constexpr Node kSize = 20;
  std::mt19937 random(2);
  for (int round = 0; round < 50; ++round) {
    std::vector<Edge> edges(28);
    bool reach[kSize][kSize] = {};
    for (Edge& edge : edges) {
      edge = {static_cast<Node>(random() % kSize), static_cast<Node>(random() % kSize)};
      reach[edge.child][edge.parent] = true;
    }
    for (Node via = 0; via < kSize; ++via) {
      for (auto& from : reach) {
        for (Node to = 0; to < kSize; ++to) from[to] |= from[via] && reach[via][to];
      }
    }
    const auto condensed = condense(kSize, edges);
    const Dag dag = condensed.dag(edges);
    for (Node a = 0; a < kSize; ++a) {
      for (Node b = 0; b < kSize; ++b) {
        EXPECT_EQ(test::reaches(dag, condensed.node_of[a], condensed.node_of[b]),
                  a == b || reach[a][b]);
      }
    }
  }
}

TEST(Condense, SurvivesAChainOfAMillion) {
  constexpr Node kSize = 1'000'000;
  std::vector<Edge> edges;
  for (Node v = 0; v + 1 < kSize; ++v) edges.push_back({v, v + 1});
  EXPECT_EQ(condense(kSize, edges).node_of[0], kSize - 1);
}

}  // namespace
}  // namespace onto
