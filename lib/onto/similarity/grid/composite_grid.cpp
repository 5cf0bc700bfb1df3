#include "onto/similarity/grid/composite_grid.h"

#include <deque>

#include "onto/similarity/grid/best_match_grid.h"

namespace onto::similarity {
namespace {

class CompositeGrid final : public Grid {
 public:
  CompositeGrid(const SetScorer& whole, const Rows<Node>& queries, const Rows<Node>& targets,
                const std::vector<GridPart>& parts, PartFormula formula, float error)
      : whole_(whole),
        queries_(queries),
        targets_(targets),
        formula_(std::move(formula)),
        error_(error) {
    for (const GridPart& given : parts) {
      Part& part = parts_.emplace_back(
          Part{given.scorer.usable(given.queries), given.scorer.usable(given.targets), nullptr});
      if (!part.queries.items().empty() && !part.targets.items().empty()) {
        part.grid = given.scorer.grid(part.queries, part.targets);
      }
      if (given.second_combiner == nullptr) continue;
      parts_.push_back(
          {part.queries, part.targets,
           part.grid ? with_second_combiner(*part.grid, *given.second_combiner) : nullptr});
    }
  }

  float error() const override { return error_; }
  std::size_t strip() const override { return 2; }

  // An earlier part may be left holding more than a later one can.
  Range hold_queries(Range offered, GridLimits limits) override {
    for (const Part& part : parts_) {
      if (!part.grid) continue;
      offered =
          part.grid->hold_queries(offered, {limits.memory / parts_.size(), limits.waiting_blocks});
    }
    return offered;
  }

  Range hold_targets(Range offered) override {
    for (const Part& part : parts_) {
      if (part.grid) offered = part.grid->hold_targets(offered);
    }
    return offered;
  }

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    std::vector<Tile> tiles(parts_.size() + 1);
    for (std::size_t t = target_blocks.begin; t < target_blocks.end; ++t) {
      for (std::size_t q = query_blocks.begin; q < query_blocks.end; ++q) {
        for (std::size_t p = 0; p < parts_.size(); ++p) {
          if (!parts_[p].grid) continue;
          parts_[p].grid->scan({q, q + 1}, {t, t + 1},
                               [&](std::size_t, std::size_t, Tile& tile) { tiles[p] = tile; });
        }
        combine(block_items(q, queries_.size()), block_items(t, targets_.size()), tiles);
        visit(q, t, tiles.back());
      }
    }
  }

  void rescore(std::size_t query, std::span<Candidate> cells, Workspace& work) const override {
    for (Candidate& cell : cells) {
      cell.value = as_cell(whole_.score(queries_[query], targets_[cell.target], work));
    }
  }

 private:
  struct Part {
    Rows<Node> queries;
    Rows<Node> targets;
    std::unique_ptr<Grid> grid;  // Null if one side has no term.
  };

  // Fills the last tile from those of the parts.
  void combine(Range queries, Range targets, std::vector<Tile>& tiles) const {
    std::vector<double> scores(parts_.size());
    for (std::size_t row = 0; row < targets.size(); ++row) {
      for (std::size_t lane = 0; lane < queries.size(); ++lane) {
        const std::size_t query = queries.begin + lane;
        const std::size_t target = targets.begin + row;
        std::size_t p = 0;
        for (const Part& part : parts_) {
          const bool is_empty = part.queries[query].empty() || part.targets[target].empty();
          scores[p] = is_empty ? kNoScore : tiles[p][row].lane[lane];
          ++p;
        }
        tiles.back()[row].lane[lane] = as_cell(formula_(query, target, scores));
      }
    }
  }

  const SetScorer& whole_;
  const Rows<Node>& queries_;
  const Rows<Node>& targets_;
  std::deque<Part> parts_;  // Their grids refer to their sets, which must not move.
  PartFormula formula_;
  float error_;
};

}  // namespace

std::unique_ptr<Grid> make_composite_grid(const SetScorer& whole, const Rows<Node>& queries,
                                          const Rows<Node>& targets,
                                          const std::vector<GridPart>& parts, PartFormula formula,
                                          float error) {
  return std::make_unique<CompositeGrid>(whole, queries, targets, parts, std::move(formula), error);
}

}  // namespace onto::similarity
