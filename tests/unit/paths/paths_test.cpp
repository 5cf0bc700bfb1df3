#include "onto/paths/paths.h"

#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <numeric>

#include "onto/graph/ancestry.h"
#include "support/random_dag.h"

namespace onto::paths {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

class PathsTest : public testing::TestWithParam<bool> {
 protected:
  void draw(unsigned seed) {
    std::mt19937 random(seed);
    dag_ = test::random_dag(random, 45, 1 + seed % 3, 1 + seed % 4);
    ancestors_ = ancestor_sets(dag_);
    weights_.clear();
    lengths_.clear();
    for (Node v = 0; v < dag_.size(); ++v) {
      for (const Node parent : dag_.parents(v)) {
        const double length = GetParam() ? static_cast<double>(random() % 7) / 3 : 1;
        lengths_[{v, parent}] = lengths_[{parent, v}] = length;
        if (GetParam()) weights_.push_back(length);
      }
    }
  }

  PathGraph graph() const { return {dag_, weights_, cache_, ""}; }

  // Bellman and Ford's method on the nodes that are allowed.
  double plain_length(Node a, Node b, bool among_ancestors) const {
    std::vector<bool> allowed(dag_.size());
    for (Node v = 0; v < dag_.size(); ++v) {
      allowed[v] = !among_ancestors || test::reaches(dag_, a, v) || test::reaches(dag_, b, v);
    }
    std::vector<double> distance(dag_.size(), kInfinity);
    distance[a] = 0;
    for (bool changed = true; std::exchange(changed, false);) {
      for (const auto& [ends, length] : lengths_) {
        if (!allowed[ends.second] || distance[ends.first] + length >= distance[ends.second])
          continue;
        distance[ends.second] = distance[ends.first] + length;
        changed = true;
      }
    }
    return distance[b];
  }

  void expect_right(const Paths& paths, bool among_ancestors) const {
    const auto probe = paths.probe();
    std::vector<Node> all(dag_.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<double> row(all.size());
    for (Node a = 0; a < dag_.size(); ++a) {
      const bool has_row = probe->lengths_to(a, all, row.data());
      ASSERT_TRUE(has_row || !among_ancestors);
      for (Node b = a % 2; b < dag_.size(); b += 2) {
        ASSERT_TRUE(!has_row || row[b] == probe->length(a, b)) << a << " " << b;
        const double expected = plain_length(a, b, among_ancestors);
        const std::vector<Node> way = probe->path(a, b);
        if (std::isinf(expected)) {
          ASSERT_TRUE(way.empty() && std::isinf(probe->length(a, b))) << a << " " << b;
          continue;
        }
        ASSERT_NEAR(probe->length(a, b), expected, 1e-12) << a << " " << b;
        ASSERT_EQ(std::pair(way.front(), way.back()), std::pair(a, b));
        double walked = 0;
        for (std::size_t i = 1; i < way.size(); ++i) walked += lengths_.at({way[i - 1], way[i]});
        ASSERT_NEAR(walked, expected, 1e-12);
      }
    }
  }

  Dag dag_;
  Rows<Node> ancestors_;
  std::vector<double> weights_;
  std::map<std::pair<Node, Node>, double> lengths_;
  Cache cache_;
};

TEST_P(PathsTest, LabelsGiveShortestPaths) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    draw(seed);
    expect_right(*exact_paths(graph(), {.at_once = true}), false);
  }
}

TEST_P(PathsTest, ASearchTakesOverFromLabelsThatGrowTooLargeAndGivesTheSameBits) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    draw(seed);
    const auto searched = exact_paths(graph(), {.at_once = true, .most_per_node = 1});
    const auto labelled = exact_paths(graph(), {.at_once = true});
    expect_right(*searched, false);
    for (Node v = 0; v < dag_.size(); ++v) {
      EXPECT_EQ(searched->probe()->length(v, 44), labelled->probe()->length(v, 44));
    }
  }
}

// Counts how often labels are handed over to be stored.
struct CountingCache final : Cache {
  std::shared_ptr<const ArrayStore> get(std::string_view key,
                                        const std::function<MemoryStore()>& make) const override {
    ++stored;
    return Cache::get(key, make);
  }
  mutable int stored = 0;
};

TEST_P(PathsTest, LabelsAreMadeOnlyWhenTheSearchesHavePaidForThem) {
  draw(2);
  const CountingCache cache;
  const auto paths = exact_paths({dag_, weights_, cache, ""});
  const auto probe = paths->probe();
  // These searches end at once, however many there are.
  for (int i = 0; i < 10'000; ++i) ASSERT_EQ(probe->length(7, 7), 0);
  EXPECT_EQ(cache.stored, 0);
  expect_right(*paths, false);
  EXPECT_EQ(cache.stored, 1);
}

TEST_P(PathsTest, SearchesThatAreExpectedPayInAdvance) {
  draw(2);
  for (const int stored : {0, 1}) {
    const CountingCache cache;
    const auto paths = exact_paths({dag_, weights_, cache, ""});
    const auto probe = paths->probe();
    if (stored == 1) probe->expect(100'000'000);
    for (Node v = 0; v < 5; ++v) probe->length(v, 44);
    EXPECT_EQ(cache.stored, stored);
  }
}

TEST_P(PathsTest, AncSplStaysAmongTheAncestors) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    draw(seed);
    expect_right(*ancestor_paths(graph(), ancestors_), true);
  }
}

INSTANTIATE_TEST_SUITE_P(Weighted, PathsTest, testing::Bool());

// Two chains of common ancestors are bridged in turn by an ancestor of b alone and one of a alone.
TEST(AncSpl, FindsAPathThatPassesBackAndForth) {
  constexpr Node kChain = 8;
  const Node bridge_of_b = 3;  // Joins the roots 0 and 1.
  const Node bridge_of_a = 4;  // Joins the roots 1 and 2.
  const Node a = 5 + 2 * kChain;
  const Node b = a + 1;
  std::vector<Edge> edges{{3, 0}, {3, 1}, {4, 1},           {4, 2},
                          {a, 0}, {b, 2}, {5, bridge_of_a}, {6, bridge_of_b}};
  for (Node v = 7; v <= b; ++v) edges.push_back({v, v - 2});
  const Dag dag(b + 1, edges);
  const Rows<Node> ancestors = ancestor_sets(dag);
  const Cache cache;
  const auto paths = ancestor_paths({dag, {}, cache, ""}, ancestors);
  EXPECT_EQ(paths->probe()->length(a, b), 6);
  double length = 0;
  paths->probe()->lengths_to(a, {&b, 1}, &length);
  EXPECT_EQ(length, 6);
  EXPECT_EQ(paths->probe()->path(a, b), (std::vector<Node>{a, 0, 3, 1, 4, 2, b}));
}

}  // namespace
}  // namespace onto::paths
