#include "onto/similarity/search.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>

#include "onto/similarity/grid/distinct_sets.h"
#include "onto/similarity/grid/screen.h"

namespace onto::similarity {
namespace {

// The share of the memory for the candidates that wait to be delivered, and for the grid. The rest
// is left for the index, the sets and the output.
constexpr double kWaitingShare = 0.1;
constexpr double kGridShare = 0.65;
// A table of estimates is all or nothing, and serves only searches that keep few candidates.
constexpr double kEstimatesShare = 0.8;

double margin(double score) { return kRoundingOfSums * std::max(1.0, std::abs(score)); }

constexpr float kLargestFloat = std::numeric_limits<float>::max();

float to_float(double value) {
  return static_cast<float>(std::clamp<double>(value, -kLargestFloat, kLargestFloat));
}

std::size_t share_of(std::size_t memory, double share) {
  return static_cast<std::size_t>(static_cast<double>(memory) * share);
}

bool has_empty_row(const Rows<Node>& rows) {
  return std::adjacent_find(rows.starts().begin(), rows.starts().end()) != rows.starts().end();
}

std::size_t longest_row(const Rows<std::uint32_t>& rows) {
  std::size_t longest = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) longest = std::max(longest, rows[i].size());
  return longest;
}

}  // namespace

LastPlace SetSearch::Results::matches(std::size_t query, Workspace& work,
                                      std::vector<Match>& out) const {
  const Selection& selection = search_.selection_;
  const double sign = search_.scorer_.is_distance() ? -1 : 1;
  const Collector& collector = collectors_[(query - queries_.begin) / kLanes];
  const std::vector<Candidate>& kept = collector.kept(query);
  out.clear();
  for (const auto [target, value] : kept) {
    const double rough = value == kWorst ? kNoScore : sign * value;
    out.push_back({target, selection.exact ? search_.scorer_.score(search_.queries_[query],
                                                                   search_.targets_[target], work)
                                           : rough});
  }
  if (selection.top == 0) return {};
  std::sort(out.begin(), out.end(), [&](const Match& a, const Match& b) {
    return std::pair(-sign * a.score, a.target) < std::pair(-sign * b.score, b.target);
  });
  const auto is_last = [&](const Candidate& other) { return other.value == kept.front().value; };
  return {static_cast<std::size_t>(std::count_if(kept.begin(), kept.end(), is_last)),
          collector.tied_left_out(query)};
}

SetSearch::SetSearch(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets,
                     const Selection& selection)
    : scorer_(scorer),
      queries_(scorer.usable(queries)),
      targets_(scorer.usable(targets)),
      has_empty_sets_(has_empty_row(queries_) || has_empty_row(targets_)),
      selection_(selection),
      filter_(make_filter()) {}

CellFilter SetSearch::make_filter() const {
  CellFilter filter{.top = selection_.top,
                    .above_diagonal = selection_.above_diagonal,
                    .excluded = selection_.excluded,
                    .passes = std::bind_front(&SetSearch::is_within_bounds, this)};
  const double sign = scorer_.is_distance() ? -1 : 1;
  const auto worst = scorer_.is_distance() ? selection_.most : selection_.least;
  const auto best = scorer_.is_distance() ? selection_.least : selection_.most;
  if (selection_.top > 0 || worst || best) filter.possible.lowest = -kLargestFloat;
  if (worst) {
    filter.possible.lowest = to_float(sign * *worst - margin(*worst));
    filter.certain.lowest = to_float(sign * *worst + margin(*worst));
  }
  if (best) {
    filter.possible.highest = to_float(sign * *best + margin(*best));
    filter.certain.highest = to_float(sign * *best - margin(*best));
  }
  return filter;
}

bool SetSearch::is_within_bounds(std::size_t query, std::uint32_t target) const {
  double score = kNoScore;
  workspaces_.with(
      [&](Workspace& work) { score = scorer_.score(queries_[query], targets_[target], work); });
  return score >= selection_.least.value_or(score) && score <= selection_.most.value_or(score);
}

std::size_t SetSearch::most_waiting_blocks() const {
  const std::size_t most_kept =
      std::min<std::size_t>(targets_.size(), filter_.top == 0 ? SIZE_MAX : filter_.top);
  // A growing vector may take twice its size.
  const std::size_t block_bytes = sizeof(Collector) + 2 * kLanes * most_kept * sizeof(Candidate);
  return std::max<std::size_t>(1, share_of(selection_.memory, kWaitingShare) / block_bytes);
}

// The queries go through the grid in waves. A wave is a run of queries that is scored against all
// targets and then delivered. All ranges here count blocks of kLanes sets. They are the grid's
// sets, which may lack repeats, except in what concerns the collectors.
class SetSearch::Run {
 public:
  Run(const SetSearch& search, Range queries)
      : search_(search),
        filter_(search.filter_),
        asked_(queries),
        limits_{share_of(search.selection_.memory, kGridShare), search.most_waiting_blocks()},
        queries_(slice(search.queries_, queries)),
        targets_(search.targets_),
        grid_(make_grid()),
        query_blocks_(blocks_for(queries_.size())),
        target_blocks_(blocks_for(targets_.size())),
        screened_top_(filter_.top == 0 ? 0 : filter_.top + longest_row(filter_.excluded)),
        mirrors_(can_hold_all() && grid_->is_mirrored()) {}

  void deliver_all(const Deliver& deliver) {
    while (wave_.end < query_blocks_) {
      begin_wave();
      scan();
      while (held_targets_.end < target_blocks_) {
        held_targets_ = grid_->hold_targets({held_targets_.end, target_blocks_});
        scan();
      }
      if (is_screened()) {
        parallel_for(wave_.size(), 1, [&](std::size_t i, std::size_t) { screens_[i].finish(); });
        for (std::size_t i = 0; i < wave_.size(); ++i) screens_.pop_front();
      }
      const Range done{delivered_, finished_blocks()};
      if (done.size() > 0) deliver({search_, collectors_, asked_in(done)});
      for (; delivered_ < done.end; ++delivered_) collectors_.pop_front();
    }
  }

 private:
  // Whether every query can have a collector from the start.
  bool can_hold_all() const {
    return filter_.top > 0 && asked_.begin == 0 &&
           blocks_for(asked_.size()) <= limits_.waiting_blocks;
  }
  bool is_screened() const { return distinct_ || grid_->error() > 0; }

  std::unique_ptr<Grid> make_grid() {
    const Selection& selection = search_.selection_;
    const SetScorer& scorer = search_.scorer_;
    if (selection.top > 0 || selection.least || selection.most) {
      const Rows<Node> given = queries_;
      if (can_hold_all() && !filter_.above_diagonal && are_equal(queries_, targets_)) {
        queries_ = targets_ = distinct_.emplace(given).sets;
      }
      auto grid = scorer.estimating_grid(queries_, targets_, selection.top,
                                         share_of(selection.memory, kEstimatesShare));
      if (grid) return grid;
      distinct_.reset();
      queries_ = given;
      targets_ = search_.targets_;
    }
    return scorer.grid(queries_, targets_);
  }

  Range numbered_from_first(Range own) const {
    return {asked_.begin + own.begin, asked_.begin + own.end};
  }
  Range asked_in(Range blocks) const {
    return numbered_from_first(block_items(blocks, asked_.size()));
  }

  // How many blocks of collectors are complete after the wave.
  std::size_t finished_blocks() const {
    if (wave_.end == query_blocks_) return blocks_for(asked_.size());
    return distinct_ ? distinct_->copies[wave_.end * kLanes][0] / kLanes : wave_.end;
  }

  std::size_t first_target_for(std::size_t block) const {
    if (!mirrors_ && !filter_.above_diagonal) return 0;
    return std::min(target_blocks_, asked_.begin / kLanes + block);
  }

  void begin_wave() {
    const std::size_t first = wave_.end;
    const Range targets{first_target_for(first), target_blocks_};
    const bool are_new = first == held_queries_.end;
    if (are_new) held_queries_ = grid_->hold_queries({first, query_blocks_}, limits_);
    if (are_new || held_targets_.begin > targets.begin)
      held_targets_ = grid_->hold_targets(targets);

    // If the targets come in parts, they are prepared again for each wave, so waves should be
    // large. Otherwise small waves keep output and progress coming, and a few jobs for each thread
    // are enough to balance the load.
    constexpr std::size_t kJobsPerThread = 16;
    std::size_t count = std::min(limits_.waiting_blocks, held_queries_.end - first);
    if (held_targets_.end == target_blocks_)
      count = std::min(count, kJobsPerThread * grid_->strip() * thread_count());
    wave_ = {first, first + count};
    const std::size_t needed = mirrors_ ? query_blocks_ : wave_.end;
    for (std::size_t b = first + screens_.size(); is_screened() && b < needed; ++b) {
      screens_.emplace_back(filter_, numbered_from_first(block_items(b, queries_.size())),
                            screened_top_, grid_->error(), pass_);
    }
    const std::size_t collected = distinct_ ? blocks_for(asked_.size()) : needed;
    for (std::size_t b = delivered_ + collectors_.size(); b < collected; ++b) {
      collectors_.emplace_back(filter_, asked_in({b, b + 1}));
    }
  }

  void scan() {
    const TileVisitor visit = [this](std::size_t q, std::size_t t, Tile& tile) {
      collect(q, t, tile);
    };
    const auto strip = std::clamp<std::size_t>(wave_.size() / thread_count(), 1, grid_->strip());
    parallel_for(wave_.size(), strip, [&](std::size_t begin, std::size_t end) {
      const Range queries{wave_.begin + begin, wave_.begin + end};
      const std::size_t first =
          std::clamp(first_target_for(queries.begin), held_targets_.begin, held_targets_.end);
      grid_->scan(queries, {first, held_targets_.end}, visit);
    });
  }

  void blank_empty_sets(Range queries, Range targets, Tile& tile) const {
    for (std::size_t row = 0; row < targets.size(); ++row) {
      if (targets_[targets.begin + row].empty()) tile[row].fill(kWorst);
    }
    for (std::size_t lane = 0; lane < queries.size(); ++lane) {
      if (!queries_[queries.begin + lane].empty()) continue;
      for (LaneRow& row : tile) row.lane[lane] = kWorst;
    }
  }

  void collect(std::size_t q, std::size_t t, Tile& tile) {
    if (mirrors_ && t < q) return;
    const Range queries = block_items(q, queries_.size());
    const Range targets = block_items(t, targets_.size());
    if (search_.has_empty_sets_) blank_empty_sets(queries, targets, tile);
    give(q, targets, tile);
    if (!mirrors_ || t == q) return;
    Tile turned;
    transpose_rows(tile.data(), turned.data());
    give(t, queries, turned);
  }

  void give(std::size_t block, Range targets, const Tile& tile) {
    if (is_screened()) return screens_[block - wave_.begin].take(targets, tile);
    collectors_[block - delivered_].take(targets, tile);
  }

  void rescore_and_collect(std::size_t query, std::span<Candidate> cells) {
    search_.workspaces_.with(
        [&](Workspace& work) { grid_->rescore(query - asked_.begin, cells, work); });
    const auto collector_of = [&](std::size_t asked) -> Collector& {
      return collectors_[(asked - asked_.begin) / kLanes - delivered_];
    };
    if (!distinct_) return collector_of(query).take(query, cells, nullptr);
    // With the best first, most copies of the others are never looked at.
    std::ranges::sort(cells, std::greater(), &Candidate::value);
    for (const std::uint32_t copy : distinct_->copies[query]) {
      collector_of(copy).take(copy, cells, &distinct_->copies);
    }
  }

  const SetSearch& search_;
  const CellFilter& filter_;
  Range asked_;  // Of the search's queries, one by one.
  GridLimits limits_;
  std::optional<DistinctSets> distinct_;
  Rows<Node> queries_;
  Rows<Node> targets_;
  std::unique_ptr<Grid> grid_;
  std::size_t query_blocks_;
  std::size_t target_blocks_;
  std::size_t screened_top_;
  // Whether each tile above the diagonal is also used, transposed, for the one below it. That
  // halves the work, but needs a collector for every query from the start.
  bool mirrors_;
  Screen::Pass pass_ = std::bind_front(&Run::rescore_and_collect, this);

  Range held_queries_;
  Range held_targets_;
  Range wave_;
  std::deque<Screen> screens_;  // For the blocks from the wave's first on, if cells are estimates.
  std::size_t delivered_ = 0;
  std::deque<Collector> collectors_;  // For the blocks from the first undelivered one on.
};

void SetSearch::run(Range queries, const Deliver& deliver) const {
  Run(*this, queries).deliver_all(deliver);
}

}  // namespace onto::similarity
