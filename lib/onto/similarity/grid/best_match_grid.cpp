#include "onto/similarity/grid/best_match_grid.h"

#include "onto/base/buffer.h"
#include "onto/similarity/grid/match_table.h"

namespace onto::similarity {
namespace {

class BestMatchGrid final : public Grid {
 public:
  BestMatchGrid(const Matching& matching, const Rows<Node>& queries, const Rows<Node>& targets)
      : matching_(matching),
        nodes_(matching.terms.context().dag().size()),
        all_queries_(queries),
        is_square_(are_equal(queries, targets)),
        targets_(nodes_, targets),
        target_blocks_(blocks_for(targets.size())),
        query_stride_(MatchTable::stride(targets_.slots.terms().size())) {}

  // The targets' table is read from memory once for each strip, which favours wide strips. But the
  // strip's own table must stay in the last-level cache, and a block takes 3 MB on GO.
  std::size_t strip() const override { return 4; }

  bool is_mirrored() const override { return is_square_ && is_symmetric(matching_.combiner); }

  Range hold_queries(Range offered, GridLimits limits) override {
    const std::size_t rows = limits.memory / sizeof(LaneRow);
    shares_table_ =
        is_square_ && offered.size() == target_blocks_ && target_blocks_ * query_stride_ <= rows;
    const std::size_t blocks =
        shares_table_ ? offered.size() : cheapest_count(offered, rows, limits.waiting_blocks);
    held_ = {offered.begin, offered.begin + blocks};
    queries_ = {nodes_, slice(all_queries_, block_items(held_, all_queries_.size()))};

    const std::size_t terms = queries_.slots.terms().size();
    part_blocks_ =
        shares_table_ ? 0 : std::max<std::size_t>(1, targets_beside(blocks, terms, rows));
    const std::size_t tables = blocks * query_stride_ + part_blocks_ * MatchTable::stride(terms);
    // Both tables are made of the same scores of terms, which may be worth keeping.
    const std::size_t scores = query_stride_ / kLanes * MatchTable::stride(terms);
    const bool keeps =
        !shares_table_ && matching_.terms.is_slow_in_blocks() && tables + scores <= rows;
    const std::size_t needed = tables + (keeps ? scores : 0);
    if (buffer_.size() < needed) {
      buffer_ = {};  // The old buffer goes first, so that the two never add up.
      buffer_ = Buffer<LaneRow>(needed);
    }
    kept_scores_ = keeps ? buffer_.data() + tables : nullptr;
    by_query_ = {matching_,      queries_,    {0, blocks}, targets_.slots.terms(),
                 buffer_.data(), kept_scores_};
    by_target_ = by_query_;
    return held_;
  }

  Range hold_targets(Range offered) override {
    if (shares_table_) return offered;
    const Range part{offered.begin, std::min(offered.end, offered.begin + part_blocks_)};
    LaneRow* const rows = buffer_.data() + held_.size() * query_stride_;
    const std::span<const Node> terms = queries_.slots.terms();
    by_target_ = kept_scores_ != nullptr ? MatchTable(matching_.combiner, targets_, part,
                                                      terms.size(), rows, kept_scores_)
                                         : MatchTable(matching_, targets_, part, terms, rows);
    return part;
  }

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    scan_by(matching_.combiner, query_blocks, target_blocks, visit);
  }

  void scan_by(const Combiner& combiner, Range query_blocks, Range target_blocks,
               const TileVisitor& visit) const {
    const auto of_queries = [&](std::size_t block, const auto& sets, Range which, LaneRow* out) {
      reduce_rows(combiner.per_set, by_query_.block(block - held_.begin), sets, which, out);
    };
    const auto of_targets = [&](std::size_t block, const auto& sets, Range which, LaneRow* out) {
      reduce_rows(combiner.per_set, by_target_.block(block), sets, which, out);
    };
    scan_best_matches({queries_.sets, held_.begin, query_blocks, of_queries},
                      {targets_.sets, 0, target_blocks, of_targets}, combiner.formula.tile, visit);
  }

 private:
  // How many blocks of targets fit in `rows`, beside `blocks` of queries that have `terms` in all.
  std::size_t targets_beside(std::size_t blocks, std::size_t terms, std::size_t rows) const {
    const std::size_t left = rows - std::min(rows, blocks * query_stride_);
    return std::min(target_blocks_, left / std::max<std::size_t>(1, MatchTable::stride(terms)));
  }

  // How many blocks of queries to hold at once. The targets' table is built anew for each such
  // group. A larger group shares that cost, but leaves room for fewer targets, and each part of the
  // targets has to score all pairs of terms again.
  std::size_t cheapest_count(Range offered, std::size_t rows, std::size_t waiting_blocks) const {
    // The rough costs of finishing one set and of scoring one pair of terms, where reading one term
    // of a target costs 1.
    constexpr std::size_t kCostOfSet = 4;
    constexpr std::size_t kCostOfScore = 6;
    const std::size_t reading = targets_.sets.items().size() + kCostOfSet * targets_.sets.size();
    std::vector<bool> seen(nodes_);
    std::size_t terms = 0;
    std::pair<double, std::size_t> best{std::numeric_limits<double>::infinity(), 1};
    for (std::size_t blocks = 1; blocks <= offered.size(); ++blocks) {
      const Range added = block_items(offered.begin + blocks - 1, all_queries_.size());
      for (std::size_t i = added.begin; i < added.end; ++i) {
        for (const Node v : all_queries_[i]) {
          terms += !seen[v];
          seen[v] = true;
        }
      }
      const std::size_t part = targets_beside(blocks, terms, rows);
      if (part == 0 || (part < target_blocks_ && blocks > waiting_blocks)) break;
      const std::size_t parts = (target_blocks_ + part - 1) / part;
      const std::size_t groups = (offered.size() + blocks - 1) / blocks;
      const std::size_t cost = terms * (reading + parts * kCostOfScore * query_stride_);
      best = std::min(best, {static_cast<double>(cost) * static_cast<double>(groups), blocks});
    }
    return best.second;
  }

  Matching matching_;
  Node nodes_;
  const Rows<Node>& all_queries_;
  bool is_square_;
  SlottedSets targets_;
  std::size_t target_blocks_;
  std::size_t query_stride_;

  Range held_;
  SlottedSets queries_;  // Those held, numbered from 0.
  bool shares_table_ = false;
  std::size_t part_blocks_ = 0;
  Buffer<LaneRow> buffer_;          // Holds both tables. It is reused, as fresh pages are slow.
  LaneRow* kept_scores_ = nullptr;  // In the buffer, if there is room.
  MatchTable by_query_;
  MatchTable by_target_;
};

class SecondCombiner final : public Grid {
 public:
  SecondCombiner(const BestMatchGrid& first, const Combiner& combiner)
      : first_(first), combiner_(combiner) {}

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    first_.scan_by(combiner_, query_blocks, target_blocks, visit);
  }

 private:
  const BestMatchGrid& first_;
  const Combiner& combiner_;
};

}  // namespace

std::unique_ptr<Grid> with_second_combiner(const Grid& best_match_grid, const Combiner& combiner) {
  return std::make_unique<SecondCombiner>(dynamic_cast<const BestMatchGrid&>(best_match_grid),
                                          combiner);
}

std::unique_ptr<Grid> make_best_match_grid(const Matching& matching, const Rows<Node>& queries,
                                           const Rows<Node>& targets) {
  return std::make_unique<BestMatchGrid>(matching, queries, targets);
}

}  // namespace onto::similarity
