// The all-against-all kernels, against scoring each pair in turn.
#include "onto/similarity/search.h"

#include <gtest/gtest.h>

#include <cmath>

#include "onto/base/parallel.h"
#include "onto/similarity/grid/distinct_sets.h"
#include "onto/similarity/sets/combined.h"
#include "onto/similarity/sets/set_measure.h"
#include "similarity/random_model.h"

namespace onto::similarity {
namespace {

using Table = std::vector<std::vector<Match>>;

Table run(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets,
          const Selection& selection = {}) {
  Table table(queries.size());
  Workspace work;
  SetSearch(scorer, queries, targets, selection)
      .run({0, queries.size()}, [&](const SetSearch::Results& results) {
        for (auto [q, end] = results.queries(); q < end; ++q) results.matches(q, work, table[q]);
      });
  return table;
}

void expect_plain_scores(const SetScorer& scorer, const Rows<Node>& queries,
                         const Rows<Node>& targets) {
  const Table table = run(scorer, queries, targets);
  Workspace work;
  for (std::size_t q = 0; q < queries.size(); q += 3) {
    ASSERT_EQ(table[q].size(), targets.size());
    for (const Match& match : table[q]) {
      const double expected = scorer.score(queries[q], targets[match.target], work);
      ASSERT_EQ(std::isnan(match.score), std::isnan(expected)) << q << " " << match.target;
      ASSERT_FALSE(std::abs(match.score - expected) > 1e-5 * std::max(1.0, std::abs(expected)))
          << q << " " << match.target << ": " << match.score << " for " << expected;
    }
  }
}

std::string as_text(const Table& table) {
  std::string text;
  for (const auto& row : table) {
    for (const Match& match : row) text += fmt::format("{}={} ", match.target, match.score);
    text += '\n';
  }
  return text;
}

Rows<Node> single_terms(Node count) {
  RowsBuilder<Node> rows;
  for (Node v = 0; v < count; ++v) rows.add_row({&v, 1});
  return std::move(rows).finish();
}

TEST(Search, EveryMeasureOfTermsEqualsItsPlainForm) {
  // With this model some terms have no IC, and so no score.
  const test::RandomModel model(1, 70, 20, "annotation");
  const Rows<Node> terms = single_terms(model.size());
  const Rows<Node>& genes = model.context().corpus().direct();
  for (const TermMeasure& measure : term_measures()) {
    SCOPED_TRACE(measure.name);
    const BestSense of_terms(measure.name, model.context());
    expect_plain_scores(of_terms, terms, terms);
    expect_plain_scores(of_terms, genes, genes);
    expect_plain_scores(*make_set_scorer(measure.name, "bma", model.context()), genes, terms);
  }
}

TEST(Search, EveryCombinerAndMeasureOfSetsEqualsItsPlainForm) {
  const test::RandomModel model(2, 140, 135);
  const Rows<Node>& genes = model.context().corpus().direct();
  for (const Combiner& combiner : combiners()) {
    SCOPED_TRACE(combiner.name);
    expect_plain_scores(*make_set_scorer("lin", combiner.name, model.context()), genes, genes);
  }
  for (const SetMeasure& measure : set_measures()) {
    SCOPED_TRACE(measure.name);
    expect_plain_scores(*measure.make(model.context()), genes, genes);
  }
}

TEST(Search, GivesTheSameBitsAtAnyWidthAndThreadCount) {
  const test::RandomModel model(3, 200, 300);
  const Rows<Node>& genes = model.context().corpus().direct();
  for (const char* measure : {"lin", "wang", "sim-gic"}) {
    const auto scorer = make_set_scorer(measure, "bma", model.context());
    const std::string expected = as_text(run(*scorer, genes, genes));
    for (const VectorLevel level :
         {VectorLevel::kBaseline, VectorLevel::kAvx2, VectorLevel::kAvx512}) {
      limit_vector_level(level);
      for (const unsigned threads : {1, 3}) {
        set_thread_count(threads);
        EXPECT_TRUE(as_text(run(*scorer, genes, genes)) == expected) << measure;
      }
    }
  }
}

// From one block at a time, through targets that come in parts, to everything at once.
TEST(Search, GivesTheSameBitsInAnyMemory) {
  const test::RandomModel model(5, 130, 900);
  const Rows<Node>& genes = model.context().corpus().direct();
  const Rows<Node> some = slice(genes, {70, 600});
  for (const char* measure : {"lin", "sim-gic"}) {
    const auto scorer = make_set_scorer(measure, "bma", model.context());
    for (Selection selection : {Selection{.top = 1}, Selection{.least = 0.9},
                                Selection{.least = 0.9, .above_diagonal = true}}) {
      for (const Rows<Node>* queries : {&genes, &some}) {
        selection.memory = Selection().memory;
        const std::string expected = as_text(run(*scorer, *queries, genes, selection));
        ASSERT_NE(expected.find('='), std::string::npos);
        for (selection.memory = 1000; selection.memory < 4'000'000; selection.memory *= 2) {
          EXPECT_TRUE(as_text(run(*scorer, *queries, genes, selection)) == expected)
              << measure << " in " << selection.memory;
        }
      }
    }
  }
}

TEST(Search, SelectsWhatSortingAllWould) {
  const test::RandomModel model(4, 100, 150);
  const Rows<Node>& genes = model.context().corpus().direct();
  for (const char* measure : {"lin", "sim-lp", "semantic-distance"}) {
    const auto scorer = make_set_scorer(measure, "bma", model.context());
    const double sign = scorer->is_distance() ? -1 : 1;
    Table best = run(*scorer, genes, genes);
    Table middling = run(*scorer, genes, genes, {.exact = true});
    for (std::size_t q = 0; q < genes.size(); ++q) {
      std::erase_if(best[q], [](const Match& m) { return std::isnan(m.score); });
      std::stable_sort(best[q].begin(), best[q].end(),
                       [&](auto a, auto b) { return sign * a.score > sign * b.score; });
      best[q].resize(std::min<std::size_t>(best[q].size(), 5));
      std::erase_if(middling[q], [&](const Match& m) {
        return m.target <= q || !(m.score >= 0.5 && m.score <= 4);
      });
    }
    EXPECT_EQ(as_text(run(*scorer, genes, genes, {.top = 5})), as_text(best));
    EXPECT_EQ(as_text(run(*scorer, genes, genes,
                          {.least = 0.5, .most = 4, .above_diagonal = true, .exact = true})),
              as_text(middling));
  }
}

// What sorting the scores of all pairs gives for one query: the best within the bounds, and the
// tie.
std::pair<std::vector<Match>, LastPlace> best_by_sorting(std::vector<Match> all,
                                                         const std::vector<Match>& exact,
                                                         std::size_t query, double sign,
                                                         const Selection& selection) {
  std::erase_if(all, [&](const Match& m) {
    const double score = exact[m.target].score;
    return m.target == query ||
           !(score >= selection.least.value_or(score) && score <= selection.most.value_or(score));
  });
  std::stable_sort(all.begin(), all.end(),
                   [&](auto a, auto b) { return sign * a.score > sign * b.score; });
  const std::size_t count = std::min(all.size(), selection.top);
  LastPlace last;
  for (std::size_t i = 0; i < all.size(); ++i)
    (i < count ? last.kept : last.left_out) += all[i].score == all[count - 1].score;
  all.resize(count);
  return {all, last};
}

void expect_best_within_bounds(const SetScorer& scorer, const Rows<Node>& sets) {
  const Table rough = run(scorer, sets, sets);
  const Table exact = run(scorer, sets, sets, {.exact = true});
  const double sign = scorer.is_distance() ? -1 : 1;
  // Bounds that lie on scores, or so near them that single precision cannot tell.
  std::vector<std::optional<double>> bounds{std::nullopt, 0, 0.99999, 1, 1.00001, 2};
  bounds.emplace_back(exact[1][2].score);
  bounds.emplace_back(std::nextafter(exact[1][2].score, 0.0));
  Workspace work;
  std::vector<Match> found;
  for (std::size_t i = 0; i < 2 * bounds.size(); ++i) {
    Selection selection{.top = 1 + i % 3, .excluded = single_terms(sets.size())};
    (i % 2 == 0 ? selection.least : selection.most) = bounds[i / 2];
    if (i % 4 == 3) selection.least = 0.1;
    SetSearch(scorer, sets, sets, selection)
        .run({0, sets.size()}, [&](const SetSearch::Results& results) {
          for (auto [q, end] = results.queries(); q < end; ++q) {
            const LastPlace last = results.matches(q, work, found);
            const auto [best, tie] = best_by_sorting(rough[q], exact[q], q, sign, selection);
            ASSERT_EQ(as_text({found}), as_text({best})) << "bounds " << i << ", query " << q;
            ASSERT_EQ(std::pair(last.kept, last.left_out), std::pair(tie.kept, tie.left_out));
          }
        });
  }
}

TEST(Search, TopWithinBoundsAndItsTiesEqualBruteForce) {
  // With so few terms, many genes are the same and many scores tie.
  const test::RandomModel small(6, 12, 140);
  for (const char* measure : {"lin", "sim-ui", "semantic-distance"}) {
    SCOPED_TRACE(measure);
    expect_best_within_bounds(*make_set_scorer(measure, "bma", small.context()),
                              small.context().corpus().direct());
  }
  const test::RandomModel large(7, 90, 1);
  for (const char* measure : {"resnik", "rada"}) {
    SCOPED_TRACE(measure);
    expect_best_within_bounds(BestSense(measure, large.context()), single_terms(large.size()));
  }
}

// A grid of estimates is tried only on enough sets for its `top`, so these models are larger.
TEST(Search, EstimatesInBytesKeepTheSameBitsAndTies) {
  const test::RandomModel model(8, 60, 740, "annotation");
  const Rows<Node>& genes = model.context().corpus().direct();
  ASSERT_LT(DistinctSets(genes).sets.size(), genes.size() - 50);
  const auto lin = make_set_scorer("lin", "bma", model.context());
  expect_best_within_bounds(*lin, genes);
  for (const auto& [measure, combiner] : {std::pair{"resnik", "rcmax"},
                                          {"garla", "best-match"},
                                          {"jiang-conrath", "funsim-avg"},
                                          {"lin", "hausdorff-modified"}}) {
    const auto scorer = make_set_scorer(measure, combiner, model.context());
    const Rows<Node> sets = scorer->usable(genes);
    const Rows<Node> distinct = DistinctSets(sets).sets;
    ASSERT_TRUE(scorer->estimating_grid(distinct, distinct, 3, SIZE_MAX)) << measure;
    ASSERT_FALSE(scorer->estimating_grid(distinct, distinct, 3, 20'000)) << measure;
    const std::string expected = as_text(run(*scorer, sets, sets, {.top = 3, .memory = 20'000}));
    for (const VectorLevel level :
         {VectorLevel::kBaseline, VectorLevel::kAvx2, VectorLevel::kAvx512}) {
      limit_vector_level(level);
      EXPECT_TRUE(as_text(run(*scorer, sets, sets, {.top = 3})) == expected) << measure;
    }
  }
}

TEST(Search, EstimatesOfCompositeMeasuresKeepTheSameBitsAndTies) {
  const test::RandomModel model(9, 40, 70, "annotation");
  for (const char* measure : {"phenodigm-score", "funsim", "sim-aln"}) {
    SCOPED_TRACE(measure);
    const auto scorer = make_set_scorer(measure, "bma", model.context());
    const Rows<Node>& genes = model.context().corpus().direct();
    ASSERT_TRUE(scorer->estimating_grid(genes, genes, 1, SIZE_MAX));
    expect_best_within_bounds(*scorer, genes);
    EXPECT_EQ(as_text(run(*scorer, genes, genes, {.top = 2, .memory = 1000})),
              as_text(run(*scorer, genes, genes, {.top = 2})));
  }
}

// On one thread, a wave of this grid is 2048 sets, and later ones have copies in earlier blocks.
TEST(Search, CopiesOfSetsGetTheirMatchesAcrossWaves) {
  const test::RandomModel model(11, 50, 2800, "annotation");
  const Rows<Node>& genes = model.context().corpus().direct();
  ASSERT_GT(DistinctSets(genes).sets.size(), 2048);
  set_thread_count(1);
  const auto scorer = make_set_scorer("funsim", "bma", model.context());
  const Table all = run(*scorer, genes, genes, {.top = 4});
  for (const Range some : {Range{0, 100}, Range{2500, 2800}}) {
    EXPECT_EQ(as_text({all.begin() + some.begin, all.begin() + some.end}),
              as_text(run(*scorer, slice(genes, some), genes, {.top = 4})));
  }
}

}  // namespace
}  // namespace onto::similarity
