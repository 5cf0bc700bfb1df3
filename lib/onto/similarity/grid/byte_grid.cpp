#include "onto/similarity/grid/byte_grid.h"

#include <atomic>
#include <cmath>

#include "onto/base/buffer.h"
#include "onto/base/parallel.h"
#include "onto/similarity/grid/byte_lanes.h"
#include "onto/similarity/terms/ancestor_scorer.h"

namespace onto::similarity {
namespace {

// The scores of one set's terms against some others, in the bits that a MatchTable would have.
class TermScores {
 public:
  TermScores(const AncestorScorer& scorer, Orientation orientation, std::span<const Node> own,
             std::span<const Node> others, Workspace& work)
      : own_(own.size()), scores_(blocks_for(others.size()) * (own_ + 1)) {
    for (std::size_t b = 0; b < blocks_for(others.size()); ++b) {
      const Range lanes = block_items(b, others.size());
      LaneRow* const rows = &scores_[b * (own_ + 1)];
      scorer.score_block(own, others.subspan(lanes.begin, lanes.size()), orientation, rows, work);
      vectorised([&] {
        LaneRow best = rows[0];
        for (std::size_t i = 1; i < own_; ++i) {
          for (std::size_t lane = 0; lane < kLanes; ++lane) {
            best.lane[lane] = std::max(best.lane[lane], rows[i].lane[lane]);
          }
        }
        rows[own_] = best;
      });
    }
  }

  // Against the set of those others whose numbers are given.
  SetTotals totals(std::span<const std::uint32_t> columns) const {
    const auto score = [&](std::size_t row, std::size_t column) {
      return scores_[column / kLanes * (own_ + 1) + row].lane[column % kLanes];
    };
    float other_total = 0;
    for (const std::uint32_t column : columns) other_total += score(own_, column);
    float own_total = 0;
    constexpr std::size_t kAtOnce = 4;
    for (std::size_t first = 0; first < own_; first += kAtOnce) {
      std::array<float, kAtOnce> best{kWorst, kWorst, kWorst, kWorst};
      for (const std::uint32_t column : columns) {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < kAtOnce; ++k) {
          best[k] = std::max(best[k], score(std::min(first + k, own_), column));
        }
      }
#pragma GCC unroll 4
      for (std::size_t k = 0; k < kAtOnce; ++k) own_total += first + k < own_ ? best[k] : 0;
    }
    return {own_total, other_total, static_cast<double>(own_), static_cast<double>(columns.size())};
  }

 private:
  std::size_t own_;
  // For each block of the others, a row for each own term, and then one with the best of those.
  std::vector<LaneRow> scores_;
};

class ByteGrid final : public Grid {
 public:
  ByteGrid(const Matching& matching, const AncestorScorer& scorer, const Rows<Node>& sets)
      : matching_(matching),
        scorer_(scorer),
        given_(sets),
        own_(scorer.context().dag().size(), sets),
        stride_(MatchTable::stride(own_.slots.terms().size())),
        blocks_(blocks_for(sets.size())) {}

  std::size_t bytes() const { return blocks_ * stride_ * sizeof(ByteRow); }

  // Returns false if the scores do not fit the scale, whose top is a term's best against itself.
  bool fill() {
    const std::span<const Node> terms = own_.slots.terms();
    Workspace work;
    std::vector<double> of_self(terms.size());
    scorer_.score(terms, terms, of_self, work);
    const double lowest = matching_.orientation.floor;
    double highest = lowest;
    for (const double score : of_self) highest = std::max(highest, matching_.orientation(score));
    scale_ = {static_cast<float>(lowest), static_cast<float>((highest - lowest) / UINT8_MAX)};
    if (!std::isnormal(scale_.step)) return false;

    table_ = Buffer<ByteRow>(blocks_ * stride_);
    Pool<Scratch> scratches([&] {
      return Scratch{scorer_.rough_block_scorer(terms, matching_.orientation),
                     Buffer<ByteRow>(stride_)};
    });
    std::atomic<bool> fits = true;
    parallel_for(terms.size(), kLanes, [&](std::size_t first, std::size_t end) {
      scratches.with([&](Scratch& scratch) {
        if (fits && !fill_terms({first, end}, scratch)) fits = false;
      });
    });
    return fits;
  }

  // A block of the table takes under a megabyte on GO, and a strip's must stay in the cache.
  std::size_t strip() const override { return 16; }
  bool is_mirrored() const override { return is_symmetric(matching_.combiner); }

  // A mean is off by no more than its terms, but for the rounding of long sums.
  float error() const override {
    const float largest = std::abs(scale_.lowest) + UINT8_MAX * scale_.step;
    return scale_.step / 2 + kRoundingOfSums * largest;
  }

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    const auto sum = [&](std::size_t block, const Rows<std::uint32_t>& sets, Range which,
                         LaneRow* out) {
      sum_byte_rows(&table_[block * stride_], scale_, sets, which, out);
    };
    scan_best_matches({own_.sets, 0, query_blocks, sum}, {own_.sets, 0, target_blocks, sum},
                      matching_.combiner.formula.rough_tile, visit);
  }

  // The targets have many terms in common, so each distinct term is scored once.
  void rescore(std::size_t query, std::span<Candidate> cells, Workspace& work) const override {
    const std::span<const Node> own = given_[query];
    std::size_t most = 0;
    for (const Candidate& cell : cells) most += given_[cell.target].size();
    const std::uint32_t first = work.visited.fresh(scorer_.context().dag().size(), most);
    std::uint32_t* const places = work.visited.data();
    std::vector<Node> others(most + 1);
    std::uint32_t count = 0;
    for (const Candidate& cell : cells) {
      for (const Node v : given_[cell.target]) {
        const bool is_new = places[v] < first;
        places[v] = is_new ? first + count : places[v];
        others[count] = v;
        count += is_new ? 1 : 0;
      }
    }
    if (own.empty()) return;
    const TermScores scores(scorer_, matching_.orientation, own, {others.data(), count}, work);
    std::vector<std::uint32_t>& columns = others;
    for (Candidate& cell : cells) {
      columns.clear();
      for (const Node v : given_[cell.target]) columns.push_back(places[v] - first);
      cell.value = static_cast<float>(matching_.combiner.formula.one(scores.totals(columns)));
    }
  }

 private:
  struct Scratch {
    std::unique_ptr<BlockScorer> scorer;
    Buffer<ByteRow> scores;  // A row for each term.
  };

  // Fills the rows of up to kLanes terms, in every block of the table.
  bool fill_terms(Range slots, Scratch& scratch) {
    const std::span<const Node> terms = own_.slots.terms();
    // Every lane must hold a real score, as all are checked against the scale.
    std::vector<Node> lanes(kLanes, terms[slots.begin]);
    for (std::size_t i = 0; i < slots.size(); ++i) lanes[lane_of_byte(i)] = terms[slots.begin + i];
    scratch.scorer->load(lanes);
    Tile tile;
    for (std::size_t b = 0; b < blocks_for(terms.size()); ++b) {
      const Range rows = block_items(b, terms.size());
      scratch.scorer->fill(rows, tile.data());
      if (!to_bytes({tile.data(), rows.size()}, scale_, &scratch.scores[rows.begin])) return false;
    }
    std::array<ByteRow, kLanes> best{};
    for (std::size_t b = 0; b < blocks_; ++b) {
      max_byte_rows(scratch.scores.data(), own_.sets, block_items(b, given_.size()), best.data());
      transpose_byte_rows(best.data(), &table_[b * stride_ + slots.begin]);
    }
    return true;
  }

  Matching matching_;
  const AncestorScorer& scorer_;
  const Rows<Node>& given_;
  SlottedSets own_;
  std::size_t stride_;
  std::size_t blocks_;
  ByteScale scale_{};
  Buffer<ByteRow> table_;  // Laid out as a MatchTable.
};

}  // namespace

std::unique_ptr<Grid> make_byte_grid(const Matching& matching, const Rows<Node>& sets,
                                     std::size_t memory) {
  const auto* const scorer = dynamic_cast<const AncestorScorer*>(&matching.terms);
  if (scorer == nullptr || !is_mean_of_best_matches(matching.combiner)) return nullptr;
  auto grid = std::make_unique<ByteGrid>(matching, *scorer, sets);
  if (grid->bytes() > memory || !grid->fill()) return nullptr;
  return grid;
}

}  // namespace onto::similarity
