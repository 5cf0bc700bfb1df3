// The parts of the solvers that read a graph in an order of their own, against plain loops.
#include "onto/prominence/bridges.h"

#include <gtest/gtest.h>

#include <random>

#include "onto/prominence/components.h"

namespace onto::prominence {
namespace {

TEST(Bridges, CrossAsTwoProductsDo) {
  constexpr std::uint32_t kBridges = 50000;  // Enough for several parts.
  for (unsigned kind = 0; kind < 4; ++kind) {
    const bool weighted = kind % 2 == 1;
    const std::uint32_t linked = kind < 2 ? 300 : 140000;  // So many are fetched ahead.
    const SparseMatrix links = SparseMatrix::gather(kBridges, weighted, [&](const auto& put) {
      std::mt19937 random(1);
      for (std::uint32_t row = 0; row < kBridges; ++row) {
        for (auto count = 1 + random() % 7; count > 0; --count) {
          put(row, random() % linked, 1 + row % 3);
        }
      }
    });
    // Small whole numbers make every sum exact.
    std::vector<double> factors(kBridges);
    std::vector<double> x(linked);
    for (std::uint32_t row = 0; row < kBridges; ++row) factors[row] = 1 + row % 5;
    for (std::uint32_t v = 0; v < linked; ++v) x[v] = v % 11;
    std::vector<double> expected(linked);
    for (std::uint32_t row = 0; row < kBridges; ++row) {
      double sum = 0;
      links.for_each(row, [&](std::uint32_t v, double w) { sum += w * x[v]; });
      links.for_each(row,
                     [&](std::uint32_t v, double w) { expected[v] += w * factors[row] * sum; });
    }
    std::vector<double> y(linked, 1);
    Bridges(links, factors, linked).multiply(x, y);
    EXPECT_EQ(y, expected);
  }
}

// For each node, bit 0 says that a walk of even length leads to it from `start`, and bit 1 of odd.
std::vector<int> parities_from(const SparseMatrix& links, std::uint32_t start) {
  std::vector<int> parities(links.size());
  parities[start] = 1;
  for (std::uint32_t round = 0; round < 2 * links.size(); ++round) {
    for (std::uint32_t v = 0; v < links.size(); ++v) {
      for (const std::uint32_t u : links[v])
        parities[u] |= parities[v] >> 1 | (parities[v] & 1) << 1;
    }
  }
  return parities;
}

TEST(Components, AndTheirSidesAreThoseThatWalksFind) {
  constexpr std::uint32_t kSize = 40;
  for (unsigned seed = 0; seed < 200; ++seed) {
    const SparseMatrix links = SparseMatrix::gather(kSize, false, [&](const auto& put) {
      std::mt19937 random(seed);
      for (unsigned edge = 0; edge < 10 + seed % 40; ++edge) {
        const std::uint32_t a = random() % kSize;
        const std::uint32_t b = (a + 1 + random() % (kSize - 1)) % kSize;
        put(a, b, 1);
        put(b, a, 1);
      }
    });
    const Components components(links);
    std::uint32_t seen = 0;
    for (std::uint32_t least = 0; least < kSize; ++least) {
      if (components.of_node[least] < seen) continue;
      const std::vector<int> parities = parities_from(links, least);
      ASSERT_EQ(components.sizes[seen], kSize - std::ranges::count(parities, 0));
      ASSERT_EQ(components.bipartite[seen], parities[least] == 1);
      for (std::uint32_t v = 0; v < kSize; ++v) {
        ASSERT_EQ(components.of_node[v] == seen, parities[v] != 0);
        ASSERT_TRUE(parities[v] % 3 == 0 || components.side[v] == parities[v] - 1);
      }
      ++seen;
    }
    ASSERT_EQ(components.count(), seen);
  }
}

}  // namespace
}  // namespace onto::prominence
