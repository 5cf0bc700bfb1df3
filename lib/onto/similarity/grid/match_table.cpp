#include "onto/similarity/grid/match_table.h"

#include "onto/base/parallel.h"

namespace onto::similarity {
namespace {

void transform(std::span<LaneRow> rows, double (*function)(double)) {
  for (LaneRow& row : rows) {
    for (float& value : row.lane) value = static_cast<float>(function(value));
  }
}

LaneFacts sizes_in(const Rows<std::uint32_t>& sets, Range block) {
  LaneFacts sizes{};
  for (std::size_t i = block.begin; i < block.end; ++i) {
    sizes.weight[i - block.begin] = static_cast<double>(sets[i].size());
  }
  return sizes;
}

}  // namespace

void scan_best_matches(const MatchedSide& queries, const MatchedSide& targets,
                       CombinerFormula::OnTile* formula, const TileVisitor& visit) {
  Tile by_rows{};
  Tile query_totals{};
  Tile target_totals{};
  for (std::size_t t = targets.blocks.begin; t < targets.blocks.end; ++t) {
    const Range rows = block_items(t - targets.first_block, targets.sets.size());
    const LaneFacts target_sizes = sizes_in(targets.sets, rows);
    for (std::size_t q = queries.blocks.begin; q < queries.blocks.end; ++q) {
      const Range lanes = block_items(q - queries.first_block, queries.sets.size());
      targets.total(t, queries.sets, lanes, by_rows.data());
      transpose_rows(by_rows.data(), query_totals.data());
      queries.total(q, targets.sets, rows, target_totals.data());
      formula(query_totals, target_totals.data(), sizes_in(queries.sets, lanes),
              target_sizes.weight);
      visit(q, t, query_totals);
    }
  }
}

MatchTable::MatchTable(const Matching& matching, const SlottedSets& own, Range blocks,
                       std::span<const Node> terms, LaneRow* buffer, LaneRow* kept_scores)
    : rows_(buffer), first_(blocks.begin), stride_(stride(terms.size())) {
  struct Scratch {
    std::unique_ptr<BlockScorer> scorer;
    Buffer<LaneRow> scores;
  };
  const std::span<const Node> own_terms = own.slots.terms();
  Pool<Scratch> scratches([&] {
    return Scratch{matching.terms.block_scorer(own_terms, matching.orientation),
                   Buffer<LaneRow>(kept_scores != nullptr ? 0 : own_terms.size())};
  });
  parallel_for(terms.size(), kLanes, [&](std::size_t first, std::size_t end) {
    scratches.with([&](Scratch& scratch) {
      LaneRow* const scores = kept_scores != nullptr
                                  ? kept_scores + first / kLanes * stride(own_terms.size())
                                  : scratch.scores.data();
      scratch.scorer->load(terms.subspan(first, end - first));
      for (std::size_t b = 0; b < blocks_for(own_terms.size()); ++b) {
        scratch.scorer->fill(block_items(b, own_terms.size()), scores + b * kLanes);
      }
      fill_terms(matching.combiner, own, blocks, scores, first);
    });
  });
}

MatchTable::MatchTable(const Combiner& combiner, const SlottedSets& own, Range blocks,
                       std::size_t terms, LaneRow* buffer, const LaneRow* kept_scores)
    : rows_(buffer), first_(blocks.begin), stride_(stride(terms)) {
  const std::size_t own_terms = own.slots.terms().size();
  Pool<Buffer<LaneRow>> scratches([&] { return Buffer<LaneRow>(stride(own_terms)); });
  parallel_for(terms, kLanes, [&](std::size_t first, std::size_t /*end*/) {
    scratches.with([&](Buffer<LaneRow>& scores) {
      for (std::size_t b = 0; b < blocks_for(own_terms); ++b) {
        transpose_rows(kept_scores + b * stride_ + first, &scores[b * kLanes]);
      }
      fill_terms(combiner, own, blocks, scores.data(), first);
    });
  });
}

void MatchTable::fill_terms(const Combiner& combiner, const SlottedSets& own, Range blocks,
                            const LaneRow* scores, std::size_t first_term) {
  Tile tile{};
  for (std::size_t b = blocks.begin; b < blocks.end; ++b) {
    const Range sets = block_items(b, own.sets.size());
    reduce_rows(combiner.per_term, scores, own.sets, sets, tile.data());
    if (combiner.transform != nullptr) transform({tile.data(), sets.size()}, combiner.transform);
    transpose_rows(tile.data(), rows_ + (b - first_) * stride_ + first_term);
  }
}

}  // namespace onto::similarity
