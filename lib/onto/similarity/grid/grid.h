// A grid scores many sets against many. It cuts both into blocks of kLanes sets, and yields one
// tile of scores for each pair of blocks. Every kind of measure has a grid of its own, and
// lib/README.md explains how they work.
#pragma once
#include <array>
#include <cmath>
#include <functional>
#include <vector>

#include "onto/base/dictionary.h"
#include "onto/graph/dag.h"
#include "onto/similarity/grid/lanes.h"

namespace onto::similarity {

/// A block of targets, one to a row, against a block of queries, one to a lane. Higher is better: a
/// distance is negated. The cells of an empty set, and those past the last set, hold anything.
using Tile = std::array<LaneRow, kLanes>;
using TileVisitor = std::function<void(std::size_t query_block, std::size_t target_block, Tile&)>;

inline float as_cell(double score) {
  return std::isnan(score) ? kWorst : static_cast<float>(score);
}

struct Candidate {
  std::uint32_t target;
  float value;  ///< As in a Tile: higher is better.
};

/// A generous bound on the error of a score in single precision, which sums up to thousands of
/// terms, as a share of the score.
inline constexpr float kRoundingOfSums = 1e-4;

struct Workspace;

/// The limits within which a Grid has to work.
struct GridLimits {
  std::size_t memory;          ///< In bytes, for its tables.
  std::size_t waiting_blocks;  ///< How many blocks of queries may have unfinished results.
};

/// Scores some sets, the queries, against others, the targets, a tile at a time, in single
/// precision. A cell's value depends on its two sets alone. All ranges count blocks.
class Grid {
 public:
  virtual ~Grid() = default;

  /// How many blocks of queries are best scanned together.
  virtual std::size_t strip() const { return 1; }
  /// Whether a caller should score only half of the pairs: the queries are the targets, a pair
  /// gives the same bits in both orders, and scoring a tile costs more than transposing it.
  virtual bool is_mirrored() const { return false; }

  /// Prepares as many of the offered queries as the limits allow, from the first on and at least
  /// one block, and returns their range. All earlier queries and targets are released.
  virtual Range hold_queries(Range offered, GridLimits /*limits*/) { return offered; }
  /// Prepares as many of the offered targets as fit in the memory that the queries have left, and
  /// returns their range. The queries stay prepared.
  virtual Range hold_targets(Range offered) { return offered; }
  /// Visits the tiles of some prepared queries and targets. The tiles of one block of queries come
  /// in the order of the targets. Several threads may scan at once.
  virtual void scan(Range queries, Range targets, const TileVisitor& visit) = 0;

  /// If this is positive, the cells are only estimates, and no further than this from their values.
  virtual float error() const { return 0; }
  /// Replaces some estimates of one query by their values. Thread-safe.
  virtual void rescore(std::size_t /*query*/, std::span<Candidate> /*cells*/,
                       Workspace& /*work*/) const {}
};

bool are_equal(const Rows<Node>& a, const Rows<Node>& b);
/// A copy of some of the sets.
Rows<Node> slice(const Rows<Node>& sets, Range which);

template <class Test>
Rows<Node> only_terms(const Rows<Node>& sets, const Test& test) {
  RowsBuilder<Node> kept;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const Node v : sets[i]) {
      if (test(v)) kept.push(v);
    }
    kept.end_row();
  }
  return std::move(kept).finish();
}

/// Numbers the distinct terms of some sets, for tables with a row for each.
class TermSlots {
 public:
  TermSlots() = default;
  TermSlots(Node nodes, const Rows<Node>& sets);

  std::span<const Node> terms() const { return terms_; }
  /// The slot of a term, or kNone if no set has it.
  std::uint32_t operator[](Node v) const { return slots_[v]; }
  /// The sets with each term replaced by its slot; the order within a set is kept.
  Rows<std::uint32_t> renumber(const Rows<Node>& sets) const;

 private:
  std::vector<Node> terms_;
  std::vector<std::uint32_t> slots_;
};

}  // namespace onto::similarity
