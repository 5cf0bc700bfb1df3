#include "onto/similarity/grid/best_match_grid.h"

#include "onto/base/buffer.h"
#include "onto/base/parallel.h"

namespace onto {
namespace {

// The queries, or the targets.
struct Side {
  Side(Node nodes, const Rows<Node>& given)
      : slots(nodes, given), sets(slots.renumber(given)), sizes(blocks_for(given.size())) {
    for (std::size_t i = 0; i < sets.size(); ++i)
      sizes[i / kLanes].weight[i % kLanes] = static_cast<double>(sets[i].size());
  }

  Range block(std::size_t number) const { return block_items(number, sets.size()); }

  TermSlots slots;
  Rows<std::uint32_t> sets;
  std::vector<LaneFacts> sizes;  // For each block.
};

// For each block of one side's sets, a row for each term of the other side: how well the set in
// each lane matches that term.
class MatchTable {
 public:
  MatchTable(const TermScorer& terms, Goodness goodness, const Combiner& combiner, const Side& side,
             std::span<const Node> others)
      : stride_(blocks_for(others.size()) * kLanes), rows_(side.sizes.size() * stride_) {
    struct Worker {
      std::unique_ptr<Panel> panel;
      Buffer<LaneRow> scores;
    };
    const auto own = side.slots.terms();
    Pool<Worker> workers([&] {
      return Worker{terms.panel(own, goodness), Buffer<LaneRow>(own.size())};
    });
    parallel_for(others.size(), kLanes, [&](std::size_t first, std::size_t end) {
      workers.with([&](Worker& worker) {
        worker.panel->load(others.subspan(first, end - first));
        for (std::size_t b = 0; b < blocks_for(own.size()); ++b) {
          worker.panel->fill(block_items(b, own.size()), &worker.scores[b * kLanes]);
        }
        add_terms(side, combiner, worker.scores.data(), first);
      });
    });
  }

  const LaneRow* block(std::size_t number) const { return rows_.data() + number * stride_; }

 private:
  // `scores` has a row for each of the side's terms, and a lane for each other term from `first`.
  void add_terms(const Side& side, const Combiner& combiner, const LaneRow* scores,
                 std::size_t first) {
    Tile tile{};
    for (std::size_t b = 0; b < side.sizes.size(); ++b) {
      reduce_rows(combiner.per_term, scores, side.sets, side.block(b), tile.data());
      if (combiner.transform != nullptr) {
        for (std::size_t i = 0; i < side.block(b).size(); ++i) {
          for (float& value : tile[i].lane) value = static_cast<float>(combiner.transform(value));
        }
      }
      transpose_rows(tile.data(), &rows_[b * stride_ + first]);
    }
  }

  std::size_t stride_;
  Buffer<LaneRow> rows_;
};

class BestMatchGrid final : public Grid {
 public:
  BestMatchGrid(const TermScorer& terms, Goodness goodness, const Combiner& combiner,
                const Rows<Node>& queries, const Rows<Node>& targets)
      : combiner_(combiner),
        queries_(terms.context().dag().size(), queries),
        targets_(terms.context().dag().size(), targets),
        by_target_(std::make_shared<MatchTable>(terms, goodness, combiner, targets_,
                                                queries_.slots.terms())),
        by_query_(are_equal(queries, targets)
                      ? by_target_
                      : std::make_shared<MatchTable>(terms, goodness, combiner, queries_,
                                                     targets_.slots.terms())) {}

  // The targets' table is read from memory once for each strip, and the strip's own must stay in
  // the last cache.
  std::size_t strip() const override { return 4; }

  bool is_mirrored() const override {
    return combiner_.formula.one({1, 2, 3, 5}) == combiner_.formula.one({2, 1, 5, 3});
  }

  void scan(Range query_blocks, std::size_t first_target_block, const TileVisitor& visit) override {
    Tile by_rows{};
    Tile query_totals{};
    Tile target_totals{};
    for (std::size_t t = first_target_block; t < targets_.sizes.size(); ++t) {
      for (std::size_t q = query_blocks.begin; q < query_blocks.end; ++q) {
        reduce_rows(combiner_.per_set, by_target_->block(t), queries_.sets, queries_.block(q),
                    by_rows.data());
        transpose_rows(by_rows.data(), query_totals.data());
        reduce_rows(combiner_.per_set, by_query_->block(q), targets_.sets, targets_.block(t),
                    target_totals.data());
        combiner_.formula.tile(query_totals, target_totals.data(), queries_.sizes[q],
                               targets_.sizes[t].weight);
        visit(q, t, query_totals);
      }
    }
  }

 private:
  const Combiner& combiner_;
  Side queries_;
  Side targets_;
  std::shared_ptr<const MatchTable> by_target_;
  std::shared_ptr<const MatchTable> by_query_;
};

}  // namespace

std::unique_ptr<Grid> make_best_match_grid(const TermScorer& terms, Goodness goodness,
                                           const Combiner& combiner, const Rows<Node>& queries,
                                           const Rows<Node>& targets) {
  return std::make_unique<BestMatchGrid>(terms, goodness, combiner, queries, targets);
}

std::size_t best_match_capacity(Node nodes, const Rows<Node>& queries, Range offered,
                                const Rows<Node>& targets, std::size_t memory) {
  const auto table_bytes = [](std::size_t sets, std::size_t terms) {
    return blocks_for(sets) * blocks_for(terms) * sizeof(Tile);
  };
  const std::size_t target_terms = TermSlots(nodes, targets).terms().size();
  if (offered.size() == queries.size() && are_equal(queries, targets) &&
      table_bytes(targets.size(), target_terms) <= memory) {
    return offered.size();
  }
  std::vector<bool> seen(nodes);
  std::size_t query_terms = 0;
  for (std::size_t taken = 0; taken < offered.size(); ++taken) {
    for (const Node v : queries[offered.begin + taken]) {
      query_terms += !seen[v];
      seen[v] = true;
    }
    if (taken > 0 &&
        table_bytes(targets.size(), query_terms) + table_bytes(taken + 1, target_terms) > memory) {
      return taken < kLanes ? taken : taken - taken % kLanes;
    }
  }
  return offered.size();
}

}  // namespace onto
