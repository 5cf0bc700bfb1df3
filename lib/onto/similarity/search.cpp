#include "onto/similarity/search.h"

#include <cmath>

#include "onto/base/parallel.h"

namespace onto {
namespace {

// The share of the memory for the candidates that wait to be delivered, and for the grid. The rest
// is left for the index, the sets and the output.
constexpr double kWaitingShare = 0.1;
constexpr double kGridShare = 0.65;

double margin(double score) { return 1e-4 * std::max(1.0, std::abs(score)); }

std::size_t share_of(std::size_t memory, double share) {
  return static_cast<std::size_t>(static_cast<double>(memory) * share);
}

bool has_empty_row(const Rows<Node>& rows) {
  return std::adjacent_find(rows.starts().begin(), rows.starts().end()) != rows.starts().end();
}

Rows<Node> slice(const Rows<Node>& rows, Range which) {
  RowsBuilder<Node> part;
  for (std::size_t i = which.begin; i < which.end; ++i) part.add_row(rows[i]);
  return std::move(part).finish();
}

}  // namespace

void SetSearch::Results::matches(std::size_t query, Workspace& work,
                                 std::vector<Match>& out) const {
  const Selection& selection = search_.selection_;
  const double sign = search_.scorer_.is_distance() ? -1 : 1;
  const auto is_near = [](double score, std::optional<double> bound) {
    return bound && std::abs(score - *bound) <= 2 * margin(*bound);
  };
  out.clear();
  for (const Candidate& candidate : collectors_[(query - queries_.begin) / kLanes].kept(query)) {
    double score = candidate.goodness == kWorst ? kNoScore : sign * candidate.goodness;
    double decisive = score;
    if (selection.exact || is_near(score, selection.least) || is_near(score, selection.most)) {
      decisive =
          search_.scorer_.score(search_.queries_[query], search_.targets_[candidate.target], work);
      if (selection.exact) score = decisive;
    }
    if ((selection.least && decisive < *selection.least) ||
        (selection.most && decisive > *selection.most))
      continue;
    out.push_back({candidate.target, score});
  }
  if (selection.top == 0) return;
  std::sort(out.begin(), out.end(), [&](const Match& a, const Match& b) {
    return std::pair(-sign * a.score, a.target) < std::pair(-sign * b.score, b.target);
  });
}

SetSearch::SetSearch(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets,
                     const Selection& selection)
    : scorer_(scorer),
      queries_(scorer.usable(queries)),
      targets_(scorer.usable(targets)),
      has_empty_sets_(has_empty_row(queries_) || has_empty_row(targets_)),
      selection_(selection),
      sieve_{.top = selection.top, .above_diagonal = selection.above_diagonal} {
  const double sign = scorer.is_distance() ? -1 : 1;
  const auto worst = scorer.is_distance() ? selection.most : selection.least;
  const auto best = scorer.is_distance() ? selection.least : selection.most;
  if (selection.top > 0 || worst || best) sieve_.lowest = std::numeric_limits<float>::lowest();
  if (worst)
    sieve_.lowest = std::max(sieve_.lowest, static_cast<float>(sign * *worst - margin(*worst)));
  if (best) sieve_.highest = static_cast<float>(sign * *best + margin(*best));
}

std::size_t SetSearch::most_waiting_blocks() const {
  const std::size_t most_kept =
      std::min<std::size_t>(targets_.size(), sieve_.top == 0 ? SIZE_MAX : sieve_.top);
  // A growing vector may take twice its size.
  const std::size_t block_bytes = sizeof(Collector) + 2 * kLanes * most_kept * sizeof(Candidate);
  return std::max<std::size_t>(1, share_of(selection_.memory, kWaitingShare) / block_bytes);
}

void SetSearch::blank_empty_sets(Range queries, Range targets, Tile& tile) const {
  for (std::size_t row = 0; row < targets.size(); ++row) {
    if (targets_[targets.begin + row].empty()) tile[row].fill(kWorst);
  }
  for (std::size_t lane = 0; lane < queries.size(); ++lane) {
    if (!queries_[queries.begin + lane].empty()) continue;
    for (LaneRow& row : tile) row.lane[lane] = kWorst;
  }
}

void SetSearch::run(Range queries, const Deliver& deliver) const {
  const std::size_t memory = share_of(selection_.memory, kGridShare);
  for (Range rest = queries; rest.size() > 0;) {
    const std::size_t end = rest.begin + scorer_.capacity(queries_, rest, targets_, memory);
    run_grid({rest.begin, end}, deliver);
    rest.begin = end;
  }
}

void SetSearch::run_grid(Range queries, const Deliver& deliver) const {
  const Rows<Node> taken = slice(queries_, queries);
  const std::unique_ptr<Grid> grid = scorer_.grid(taken, targets_);
  const std::size_t blocks = blocks_for(taken.size());
  // Then a tile above the diagonal also serves the queries of its targets, which must all wait.
  const bool mirror = sieve_.top > 0 && grid->is_mirrored() && queries.begin == 0 &&
                      are_equal(taken, targets_) && blocks <= most_waiting_blocks();
  // Enough for the threads to even out, and few enough that output and progress keep coming.
  const std::size_t wave = std::min(most_waiting_blocks(), 16 * grid->strip() * thread_count());

  std::deque<Collector> collectors;  // For the blocks from `first` on.
  for (std::size_t first = 0; first < blocks; first += wave) {
    const std::size_t count = std::min(wave, blocks - first);
    while (collectors.size() < (mirror ? blocks - first : count)) {
      const Range own = block_items(first + collectors.size(), taken.size());
      collectors.emplace_back(sieve_, Range{queries.begin + own.begin, queries.begin + own.end});
    }
    const TileVisitor collect = [&](std::size_t q, std::size_t t, Tile& tile) {
      if (mirror && t < q) return;
      Collector& collector = collectors[q - first];
      const Range targets = block_items(t, targets_.size());
      if (has_empty_sets_) blank_empty_sets(collector.queries(), targets, tile);
      collector.take(targets, tile);
      if (!mirror || t == q) return;
      Tile turned;
      transpose_rows(tile.data(), turned.data());
      collectors[t - first].take(collector.queries(), turned);
    };
    const std::size_t strip = std::clamp<std::size_t>(count / thread_count(), 1, grid->strip());
    parallel_for(count, strip, [&](std::size_t begin, std::size_t end) {
      const std::size_t diagonal = collectors[begin].queries().begin / kLanes;
      grid->scan({first + begin, first + end}, mirror || sieve_.above_diagonal ? diagonal : 0,
                 collect);
    });
    deliver(
        {*this, collectors, {collectors[0].queries().begin, collectors[count - 1].queries().end}});
    for (std::size_t i = 0; i < count; ++i) collectors.pop_front();
  }
}

}  // namespace onto
