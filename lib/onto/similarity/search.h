// Scores many sets against many, and keeps the pairs that are wanted: all, those within bounds, or
// the best few of each query. It is the engine of `semsim --all` and `--top`. The measure's Grid
// does the scoring, and a Collector for each block of queries does the choosing.
#pragma once
#include <deque>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "onto/base/parallel.h"
#include "onto/similarity/grid/collector.h"
#include "onto/similarity/sets/set_scorer.h"

namespace onto::similarity {

/// Which pairs a SetSearch keeps. The bounds apply first, and `top` chooses among what they leave.
struct Selection {
  std::size_t top = 0;          ///< Only so many for each query, the best; 0 for all.
  std::optional<double> least;  ///< Only scores of at least this.
  std::optional<double> most;   ///< Only scores of at most this.
  bool above_diagonal = false;  ///< Only targets with a higher number than the query.
  /// For each query, the targets that it must not get, such as itself. No rows means none.
  Rows<std::uint32_t> excluded;
  bool exact = false;  ///< Work out each score that is kept again, in double precision.
  std::size_t memory = std::size_t{2} << 30;
};

struct Match {
  std::uint32_t target;
  double score;
};

/// The targets that tie for the last place of a query's `top`, in single precision.
struct LastPlace {
  std::size_t kept = 0;
  std::size_t left_out = 0;
};

/// A search runs on threads and within a bound on memory. Its results do not depend on the threads,
/// the memory or the vector width, nor on which other queries are asked.
class SetSearch {
 public:
  /// The results of a run of queries.
  class Results {
   public:
    Range queries() const { return queries_; }
    /// Replaces `out` with the matches of one query. With `top` the best come first, and ties go by
    /// target; without it, all go by target. Pairs that have no score are included only if there is
    /// neither `top` nor a bound.
    LastPlace matches(std::size_t query, Workspace& work, std::vector<Match>& out) const;

   private:
    friend class SetSearch;
    Results(const SetSearch& search, const std::deque<Collector>& collectors, Range queries)
        : search_(search), collectors_(collectors), queries_(queries) {}

    const SetSearch& search_;
    const std::deque<Collector>& collectors_;
    Range queries_;
  };

  SetSearch(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets,
            const Selection& selection);

  using Deliver = std::function<void(const Results&)>;
  /// Delivers the results for a range of the queries, in order.
  void run(Range queries, const Deliver& deliver) const;

 private:
  class Run;

  CellFilter make_filter() const;
  bool is_within_bounds(std::size_t query, std::uint32_t target) const;
  /// How many blocks of queries may wait to be delivered.
  std::size_t most_waiting_blocks() const;

  const SetScorer& scorer_;
  Rows<Node> queries_;
  Rows<Node> targets_;
  bool has_empty_sets_;
  Selection selection_;
  CellFilter filter_;
  mutable Pool<Workspace> workspaces_{[] { return Workspace(); }};
};

}  // namespace onto::similarity
