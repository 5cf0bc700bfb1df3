// The walk without branches, against relaxing every link until nothing changes.
#include "onto/closure/reach.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "support/dataset.h"

namespace onto::closure {
namespace {

std::vector<Reach::Step> reach_by_relaxing(const LinkGraph& graph, Term term, std::uint32_t limit) {
  std::vector<std::uint64_t> distances(graph.ontology().size(), kNone);
  distances[term] = 0;
  for (bool changed = true; std::exchange(changed, false);) {
    for (Term v = 0; v < distances.size(); ++v) {
      for (const Arc& arc : graph.arcs(v)) {
        if (distances[v] + 1 >= distances[arc.to]) continue;
        distances[arc.to] = distances[v] + 1;
        changed = true;
      }
    }
  }
  std::vector<Reach::Step> steps;
  for (Term v = 0; v < distances.size(); ++v) {
    if (distances[v] <= limit) steps.push_back(distances[v] << 32 | v);
  }
  std::ranges::sort(steps);
  return steps;
}

// The chain makes reaches of every size and length, and a few terms have many links, with cycles.
TEST(Reach, FindsEachTermAtItsLeastDistanceInOrder) {
  constexpr unsigned kTerms = 300;
  std::mt19937 random(1);
  std::string obo = "format-version: 1.2\n";
  for (unsigned v = 0; v < kTerms; ++v) {
    obo += fmt::format("[Term]\nid: T:{}\n", v);
    if (v > 0) obo += fmt::format("is_a: T:{}\n", v - 1);
    for (auto count = v > 140 ? random() % 8 : 0; count > 0; --count) {
      obo += fmt::format("relationship: near T:{}\n", random() % kTerms);
    }
  }
  const auto data = test::dataset_from({obo});
  std::vector<RelationId> relations;
  for (const Link& link : data->ontology().links()) relations.push_back(link.relation);
  const Axioms axioms = blind_axioms(data->ontology(), relations);
  for (const Direction direction : {Direction::kUp, Direction::kDown}) {
    const LinkGraph graph(data->ontology(), axioms, direction);
    for (const std::uint32_t limit : {1U, 2U, 1000U}) {
      Reach reach(graph, limit);
      for (Term term = 0; term < kTerms; ++term) {
        ASSERT_TRUE(std::ranges::equal(reach.from(term), reach_by_relaxing(graph, term, limit)))
            << term << " within " << limit;
      }
    }
  }
}

}  // namespace
}  // namespace onto::closure
