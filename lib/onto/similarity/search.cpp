#include "onto/similarity/search.h"

#include <bit>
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

Rows<Node> slice(const Rows<Node>& rows, Range which) {
  RowsBuilder<Node> part;
  for (std::size_t i = which.begin; i < which.end; ++i) part.add_row(rows[i]);
  return std::move(part).finish();
}

}  // namespace

// Gathers the candidates of one block of queries from its tiles. Each lane has a bar that a cell
// must reach; with `top` it rises as better ones come, so that few cells are looked at singly.
class Search::Results::Collector {
 public:
  Collector(const Search& search, Range queries, std::vector<Candidate>* kept)
      : search_(search), selection_(search.selection_), queries_(queries), kept_(kept) {
    bar_.fill(search.lowest_);
    for (std::size_t lane = 0; lane < queries.size(); ++lane) {
      kept[lane].clear();
      lanes_ |= std::uint64_t{1} << lane;
      if (search.queries_[queries.begin + lane].empty()) empty_lanes_ |= std::uint64_t{1} << lane;
    }
  }

  void take(Range targets, Tile& tile) {
    blank_empty_sets(targets, tile);
    std::uint64_t reached[kLanes];
    lanes_at_least({tile.data(), targets.size()}, bar_, reached);
    for (std::size_t row = 0; row < targets.size(); ++row) {
      const auto target = static_cast<std::uint32_t>(targets.begin + row);
      for (std::uint64_t bits = reached[row] & lanes_for(target); bits != 0; bits &= bits - 1) {
        const int lane = std::countr_zero(bits);
        offer(lane, {target, tile[row].lane[lane]});
      }
    }
  }

 private:
  static bool is_better(const Candidate& a, const Candidate& b) {
    return a.goodness > b.goodness || (a.goodness == b.goodness && a.target < b.target);
  }

  std::uint64_t lanes_for(std::size_t target) const {
    if (!selection_.above_diagonal || target >= queries_.end) return lanes_;
    return target <= queries_.begin ? 0 : (std::uint64_t{1} << (target - queries_.begin)) - 1;
  }

  void blank_empty_sets(Range targets, Tile& tile) const {
    for (std::size_t row = 0; row < targets.size(); ++row) {
      if (search_.targets_[targets.begin + row].empty()) tile[row].fill(kWorst);
      for (std::uint64_t bits = empty_lanes_; bits != 0; bits &= bits - 1) {
        tile[row].lane[std::countr_zero(bits)] = kWorst;
      }
    }
  }

  void offer(int lane, Candidate candidate) {
    if (candidate.goodness < bar_.lane[lane] || candidate.goodness > search_.highest_) return;
    std::vector<Candidate>& kept = kept_[lane];
    if (selection_.top == 0) return kept.push_back(candidate);
    const auto better = [](const Candidate& a, const Candidate& b) { return is_better(a, b); };
    if (kept.size() == selection_.top) {
      std::pop_heap(kept.begin(), kept.end(), better);
      kept.pop_back();
    }
    kept.push_back(candidate);
    std::push_heap(kept.begin(), kept.end(), better);
    // Targets come in order, so one that only ties with the worst loses.
    if (kept.size() == selection_.top) bar_.lane[lane] = std::nextafter(kept[0].goodness, -kWorst);
  }

  LaneRow bar_;
  const Search& search_;
  const Selection& selection_;
  Range queries_;
  std::vector<Candidate>* kept_;
  std::uint64_t lanes_ = 0;
  std::uint64_t empty_lanes_ = 0;
};

void Search::Results::matches(std::size_t query, Workspace& work, std::vector<Match>& out) const {
  const Selection& selection = search_.selection_;
  const double sign = search_.scorer_.is_distance() ? -1 : 1;
  const auto is_near = [](double score, std::optional<double> bound) {
    return bound && std::abs(score - *bound) <= 2 * margin(*bound);
  };
  out.clear();
  for (const Candidate& candidate : candidates_[query - queries_.begin]) {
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

Search::Search(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets,
               const Selection& selection)
    : scorer_(scorer),
      queries_(scorer.usable(queries)),
      targets_(scorer.usable(targets)),
      selection_(selection) {
  const double sign = scorer.is_distance() ? -1 : 1;
  const auto worst = scorer.is_distance() ? selection.most : selection.least;
  const auto best = scorer.is_distance() ? selection.least : selection.most;
  if (selection.top > 0 || worst || best) lowest_ = std::numeric_limits<float>::lowest();
  if (worst) lowest_ = std::max(lowest_, static_cast<float>(sign * *worst - margin(*worst)));
  if (best) highest_ = static_cast<float>(sign * *best + margin(*best));
}

std::size_t Search::blocks_per_wave(std::size_t strip) const {
  // Enough for the threads to even out, and few enough that output and progress keep coming.
  const std::size_t wanted = 16 * strip * thread_count();
  const std::size_t most_kept = selection_.top == 0
                                    ? targets_.size()
                                    : std::min<std::size_t>(selection_.top, targets_.size());
  // A growing vector may take twice its size.
  const std::size_t block_bytes = 2 * kLanes * (most_kept + 1) * sizeof(Results::Candidate);
  return std::clamp<std::size_t>(share_of(selection_.memory, kWaitingShare) / block_bytes, 1,
                                 wanted);
}

void Search::run(Range queries, const std::function<void(const Results&)>& deliver) const {
  Results results(*this);
  for (std::size_t first = queries.begin, count = 0; first < queries.end; first += count) {
    count = scorer_.capacity(queries_, {first, queries.end}, targets_,
                             share_of(selection_.memory, kGridShare));
    const Rows<Node> taken = slice(queries_, {first, first + count});
    const std::unique_ptr<Grid> grid = scorer_.grid(taken, targets_);
    const auto queries_of = [&](std::size_t block) {
      const Range local = block_items(block, count);
      return Range{first + local.begin, first + local.end};
    };

    const auto scan = [&](Range blocks) {
      std::vector<Results::Collector> collectors;
      collectors.reserve(blocks.size());
      for (std::size_t b = blocks.begin; b < blocks.end; ++b) {
        collectors.emplace_back(*this, queries_of(b),
                                &results.candidates_[queries_of(b).begin - results.queries_.begin]);
      }
      grid->scan(blocks, selection_.above_diagonal ? queries_of(blocks.begin).begin / kLanes : 0,
                 [&](std::size_t q, std::size_t t, Tile& tile) {
                   collectors[q - blocks.begin].take(block_items(t, targets_.size()), tile);
                 });
    };

    const std::size_t wave = blocks_per_wave(grid->strip());
    for (std::size_t block = 0; block < blocks_for(count); block += wave) {
      const std::size_t blocks = std::min(wave, blocks_for(count) - block);
      results.queries_ = {queries_of(block).begin, queries_of(block + blocks - 1).end};
      results.candidates_.resize(results.queries_.size());
      parallel_for(blocks, std::clamp<std::size_t>(blocks / thread_count(), 1, grid->strip()),
                   [&](std::size_t begin, std::size_t end) {
                     scan({block + begin, block + end});
                   });
      deliver(results);
    }
  }
}

}  // namespace onto
