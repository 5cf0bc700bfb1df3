#pragma once
#include "onto/base/buffer.h"
#include "onto/similarity/grid/grid.h"
#include "onto/similarity/sets/combiner.h"
#include "onto/similarity/terms/term_scorer.h"

namespace onto::similarity {

/// How a term is matched to a set.
struct Matching {
  const TermScorer& terms;
  Orientation orientation;
  const Combiner& combiner;
};

/// Sets whose terms have been replaced by their slots.
struct SlottedSets {
  SlottedSets() = default;
  SlottedSets(Node nodes, const Rows<Node>& given)
      : slots(nodes, given), sets(slots.renumber(given)) {}

  TermSlots slots;
  Rows<std::uint32_t> sets;
};

/// The queries or the targets of a scan.
struct MatchedSide {
  const Rows<std::uint32_t>& sets;
  std::size_t first_block;  ///< The number of the block with which `sets` begins.
  Range blocks;
  /// For each of some sets of the other side, writes a row of its totals against one of `blocks`.
  std::function<void(std::size_t block, const Rows<std::uint32_t>& sets, Range which, LaneRow*)>
      total;
};

/// Does Grid::scan() for a measure that combines best matches.
void scan_best_matches(const MatchedSide& queries, const MatchedSide& targets,
                       CombinerFormula::OnTile* formula, const TileVisitor& visit);

/// A table of how well sets match terms. Each block of sets has one row for each term, with one set
/// in each lane. The caller owns the memory.
class MatchTable {
 public:
  /// The rows that one block of sets takes.
  static std::size_t stride(std::size_t terms) { return blocks_for(terms) * kLanes; }

  MatchTable() = default;
  /// Fills `buffer`, on threads. The scores of the terms are left in `kept_scores`, unless that is
  /// null: for each block of `terms`, a stride of rows for the sets' own terms.
  MatchTable(const Matching& matching, const SlottedSets& own, Range blocks,
             std::span<const Node> terms, LaneRow* buffer, LaneRow* kept_scores = nullptr);
  /// Fills `buffer` from the scores that the table of the other side has kept.
  MatchTable(const Combiner& combiner, const SlottedSets& own, Range blocks, std::size_t terms,
             LaneRow* buffer, const LaneRow* kept_scores);

  const LaneRow* block(std::size_t number) const { return rows_ + (number - first_) * stride_; }

 private:
  void fill_terms(const Combiner& combiner, const SlottedSets& own, Range blocks,
                  const LaneRow* scores, std::size_t first_term);

  LaneRow* rows_ = nullptr;
  std::size_t first_ = 0;
  std::size_t stride_ = 0;
};

}  // namespace onto::similarity
