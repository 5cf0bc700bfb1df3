#include <gtest/gtest.h>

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
  const auto closed = close_upward(dag, sets);
  Walker walker(dag);
  for (Node v = 0; v < dag.size(); ++v) {
    std::vector<Node> expected;
    walker.down({&v, 1});
    for (Node u = 0; u < dag.size(); ++u) {
      if (test::reaches(dag, v, u)) expected.push_back(u);
      EXPECT_EQ(walker.reached(u), test::reaches(dag, u, v));
    }
    EXPECT_EQ(listed(sets[v]), expected);
    EXPECT_EQ(listed(closed[v]), expected);
  }
}

TEST(Ancestry, DepthsTakeTheShortAndTheLongWay) {
  const Dag dag(4, std::vector<Edge>{{1, 0}, {2, 1}, {3, 2}, {3, 0}});
  EXPECT_EQ(shortest_depths(dag), (std::vector<std::uint32_t>{0, 1, 2, 1}));
  EXPECT_EQ(longest_depths(dag), (std::vector<std::uint32_t>{0, 1, 2, 3}));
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
