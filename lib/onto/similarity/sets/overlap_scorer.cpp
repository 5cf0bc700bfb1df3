#include "onto/similarity/sets/overlap_scorer.h"

#include "onto/base/buffer.h"
#include "onto/base/equal_rows.h"
#include "onto/base/hash.h"
#include "onto/base/parallel.h"
#include "onto/base/sorted.h"
#include "onto/graph/ancestry.h"

namespace onto::similarity {

// A block of queries is spread over a table with a row for each term; a target's overlap with all
// of them is then one reduction over its own terms' rows.
class OverlapScorer::SumGrid final : public Grid {
 public:
  SumGrid(const OverlapScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets)
      : scorer_(scorer), all_queries_(queries), all_targets_(targets) {}

  bool is_mirrored() const override { return are_equal(all_queries_, all_targets_); }

  Range hold_queries(Range offered, GridLimits limits) override {
    // A side is there three times while it is made, and the other side once.
    most_members_ = limits.memory / (4 * sizeof(Node));
    hold(all_queries_, offered, queries_);
    return queries_.blocks;
  }

  Range hold_targets(Range offered) override {
    if (offered.begin == queries_.blocks.begin && offered.end == queries_.blocks.end &&
        is_mirrored()) {
      targets_ = queries_;
    } else {
      hold(all_targets_, offered, targets_);
    }
    slots_ = TermSlots(scorer_.weights_.size(), targets_.members);
    targets_.members = slots_.renumber(targets_.members);
    return targets_.blocks;
  }

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    tables_.with([&](Buffer<LaneRow>& table) {
      if (table.size() < slots_.terms().size()) table = Buffer<LaneRow>(slots_.terms().size());
      Tile tile{};
      for (std::size_t q = query_blocks.begin; q < query_blocks.end; ++q) {
        spread(q, 1, table);
        for (std::size_t t = target_blocks.begin; t < target_blocks.end; ++t) {
          reduce_rows(scorer_.traits_.reduce, table.data(), targets_.members, targets_.sets_in(t),
                      tile.data());
          scorer_.finish(tile, queries_.facts_of(q), targets_.facts_of(t));
          visit(q, t, tile);
        }
        spread(q, 0, table);
      }
    });
  }

 private:
  // The queries or the targets that are held.
  struct HeldSets {
    Range sets_in(std::size_t block) const {
      return block_items(block - blocks.begin, members.size());
    }
    const LaneFacts& facts_of(std::size_t block) const { return facts[block - blocks.begin]; }

    Range blocks;
    Rows<Node> members;
    std::vector<LaneFacts> facts;
  };

  Range fitting(const Rows<Node>& sets, Range offered) const {
    const Range items = block_items(offered, sets.size());
    std::size_t members = 0;
    for (std::size_t i = items.begin; i < items.end; ++i) {
      for (const Node& v : sets[i]) members += scorer_.members_for(v).size();
      if (members > most_members_) return {offered.begin, std::max(offered.begin + 1, i / kLanes)};
    }
    return offered;
  }

  void hold(const Rows<Node>& all, Range offered, HeldSets& side) const {
    side = {};
    side.blocks = fitting(all, offered);
    const Rows<Node> sets = slice(all, block_items(side.blocks, all.size()));
    side.members =
        scorer_.traits_.with_ancestors ? close_upward(scorer_.context_.dag(), sets) : sets;
    side.facts = facts(sets, side.members);
  }

  // The sums are taken as the kernel takes them, so that a set overlaps itself exactly.
  std::vector<LaneFacts> facts(const Rows<Node>& sets, const Rows<Node>& members) const {
    constexpr int kBitsBeyondDouble = 11;
    std::vector<LaneFacts> blocks(blocks_for(sets.size()));
    for (std::size_t i = 0; i < sets.size(); ++i) {
      float total = 0;
      for (const Node v : members[i]) total += static_cast<float>(scorer_.weights_[v]);
      blocks[i / kLanes].weight[i % kLanes] = total;
      blocks[i / kLanes].identity[i % kLanes] =
          static_cast<double>(hash_bytes(bytes_of(sets[i])) >> kBitsBeyondDouble);
    }
    return blocks;
  }

  void spread(std::size_t block, float factor, Buffer<LaneRow>& table) const {
    const Range lanes = queries_.sets_in(block);
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      for (const Node v : queries_.members[lanes.begin + lane]) {
        if (slots_[v] != kNone)
          table[slots_[v]].lane[lane] = factor * static_cast<float>(scorer_.weights_[v]);
      }
    }
  }

  const OverlapScorer& scorer_;
  const Rows<Node>& all_queries_;
  const Rows<Node>& all_targets_;
  std::size_t most_members_ = 0;  // Of a side.
  HeldSets queries_;
  HeldSets targets_;  // Their members are slots.
  TermSlots slots_;
  Pool<Buffer<LaneRow>> tables_{[] { return Buffer<LaneRow>(); }};
};

NodeSet OverlapScorer::members_for(const Node& term) const {
  return traits_.with_ancestors ? ancestors_[term] : NodeSet(&term, 1);
}

// A member may be visited more than once.
template <class Visit>
void OverlapScorer::for_each_member(NodeSet set, const Visit& visit) const {
  for (const Node& v : set) {
    for (const Node member : members_for(v)) visit(member);
  }
}

double OverlapScorer::score(NodeSet x, NodeSet y, Workspace& work) const {
  if (x.empty() || y.empty()) return kNoScore;
  const std::uint32_t in_x = work.visited.fresh(weights_.size(), 2);
  const std::uint32_t in_y = in_x + 1;
  std::uint32_t* const visited = work.visited.data();
  Overlap overlap{0, 0, 0, universe(), std::equal(x.begin(), x.end(), y.begin(), y.end())};
  double heaviest_shared = 0;
  for_each_member(
      x, [&](Node v) { overlap.x += weights_[v] * (std::exchange(visited[v], in_x) != in_x); });
  for_each_member(y, [&](Node v) {
    const std::uint32_t before = std::exchange(visited[v], in_y);
    const double shared = weights_[v] * (before == in_x);
    overlap.y += weights_[v] * (before != in_y);
    overlap.shared += shared;
    heaviest_shared = std::max(heaviest_shared, shared);
  });
  if (traits_.reduce == Reduce::kMax) overlap.shared = heaviest_shared;
  return finish(overlap);
}

std::vector<Reason> OverlapScorer::explain(NodeSet x, NodeSet y, Workspace& /*work*/) const {
  const auto members = [&](NodeSet set) {
    std::vector<Node> all;
    for_each_member(set, [&](Node v) { all.push_back(v); });
    sort_unique(all);
    return all;
  };
  const std::vector<Node> of_x = members(x);
  std::vector<Node> shared;
  std::vector<Node> general;
  for_each_common<Node>(of_x, members(y), [&](std::size_t i, std::size_t /*j*/) {
    shared.push_back(of_x[i]);
    const auto above = context_.dag().parents(of_x[i]);
    if (traits_.with_ancestors) general.insert(general.end(), above.begin(), above.end());
  });
  sort_unique(general);
  std::vector<Reason> reasons;
  for (const Node v : shared) {
    if (!std::binary_search(general.begin(), general.end(), v)) reasons.push_back({v});
  }
  // A MeSH descriptor is named once, however many of its positions are shared.
  const auto id = [&](const Reason& reason) { return context_.hierarchy().id(reason.first); };
  std::sort(reasons.begin(), reasons.end(), [&](auto p, auto q) { return id(p) < id(q); });
  const auto is_same = [&](const Reason& p, const Reason& q) { return id(p) == id(q); };
  reasons.erase(std::unique(reasons.begin(), reasons.end(), is_same), reasons.end());
  return reasons;
}

std::unique_ptr<Grid> OverlapScorer::grid(const Rows<Node>& queries,
                                          const Rows<Node>& targets) const {
  return std::make_unique<SumGrid>(*this, queries, targets);
}

}  // namespace onto::similarity
