#include "onto/similarity/sets/overlap_scorer.h"

#include "onto/base/buffer.h"
#include "onto/base/hash.h"
#include "onto/base/parallel.h"
#include "onto/base/sorted.h"
#include "onto/base/text.h"
#include "onto/graph/ancestry.h"

namespace onto {

// A block of queries is spread over a table with a row for each term; a target's overlap with all
// of them is then one reduction over its own terms' rows.
class OverlapScorer::SumGrid final : public Grid {
 public:
  SumGrid(const OverlapScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets)
      : scorer_(scorer), queries_(members(queries)), query_facts_(facts(queries, queries_)) {
    const Rows<Node> all = members(targets);
    target_facts_ = facts(targets, all);
    slots_ = TermSlots(scorer.weights_.size(), all);
    targets_ = slots_.renumber(all);
  }

  bool is_mirrored() const override { return true; }

  void scan(Range query_blocks, std::size_t first_target_block, const TileVisitor& visit) override {
    tables_.with([&](Buffer<LaneRow>& table) {
      Tile tile{};
      for (std::size_t q = query_blocks.begin; q < query_blocks.end; ++q) {
        spread(q, 1, table);
        for (std::size_t t = first_target_block; t < target_facts_.size(); ++t) {
          reduce_rows(scorer_.traits_.reduce, table.data(), targets_,
                      block_items(t, targets_.size()), tile.data());
          scorer_.finish(tile, query_facts_[q], target_facts_[t]);
          visit(q, t, tile);
        }
        spread(q, 0, table);
      }
    });
  }

 private:
  Rows<Node> members(const Rows<Node>& sets) const {
    return scorer_.traits_.with_ancestors ? close_upward(scorer_.context_.dag(), sets) : sets;
  }

  // The sums are taken as the kernel takes them, so that a set overlaps itself exactly.
  std::vector<LaneFacts> facts(const Rows<Node>& sets, const Rows<Node>& all) const {
    constexpr int kBitsBeyondDouble = 11;
    std::vector<LaneFacts> blocks(blocks_for(sets.size()));
    for (std::size_t i = 0; i < sets.size(); ++i) {
      float total = 0;
      for (const Node v : all[i]) total += static_cast<float>(scorer_.weights_[v]);
      const std::string_view bytes(reinterpret_cast<const char*>(sets[i].data()),
                                   sets[i].size_bytes());
      blocks[i / kLanes].weight[i % kLanes] = total;
      blocks[i / kLanes].identity[i % kLanes] =
          static_cast<double>(hash_bytes(bytes) >> kBitsBeyondDouble);
    }
    return blocks;
  }

  void spread(std::size_t block, float factor, Buffer<LaneRow>& table) const {
    const Range lanes = block_items(block, queries_.size());
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      for (const Node v : queries_[lanes.begin + lane]) {
        if (slots_[v] != kNone)
          table[slots_[v]].lane[lane] = factor * static_cast<float>(scorer_.weights_[v]);
      }
    }
  }

  const OverlapScorer& scorer_;
  Rows<Node> queries_;
  std::vector<LaneFacts> query_facts_;
  std::vector<LaneFacts> target_facts_;
  TermSlots slots_;
  Rows<std::uint32_t> targets_;
  Pool<Buffer<LaneRow>> tables_{[this] { return Buffer<LaneRow>(slots_.terms().size()); }};
};

// Some come more than once.
template <class Visit>
void OverlapScorer::for_each_member(NodeSet set, const Visit& visit) const {
  const Rows<Node>& ancestors = context_.taxonomy().ancestors();
  for (const Node& v : set) {
    for (const Node member : traits_.with_ancestors ? ancestors[v] : NodeSet(&v, 1)) visit(member);
  }
}

double OverlapScorer::score(NodeSet x, NodeSet y, Workspace& work) const {
  if (x.empty() || y.empty()) return kNoScore;
  const std::uint32_t in_x = work.stamps.fresh(weights_.size(), 2);
  const std::uint32_t in_y = in_x + 1;
  std::uint32_t* const stamps = work.stamps.data();
  Overlap overlap{0, 0, 0, universe(), std::equal(x.begin(), x.end(), y.begin(), y.end())};
  double heaviest_shared = 0;
  for_each_member(
      x, [&](Node v) { overlap.x += weights_[v] * (std::exchange(stamps[v], in_x) != in_x); });
  for_each_member(y, [&](Node v) {
    const std::uint32_t before = std::exchange(stamps[v], in_y);
    const double shared = weights_[v] * (before == in_x);
    overlap.y += weights_[v] * (before != in_y);
    overlap.shared += shared;
    heaviest_shared = std::max(heaviest_shared, shared);
  });
  if (traits_.reduce == Reduce::kMax) overlap.shared = heaviest_shared;
  return finish(overlap);
}

std::string OverlapScorer::explain(NodeSet x, NodeSet y, Workspace& /*work*/) const {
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
  std::vector<std::string_view> ids;
  for (const Node v : shared) {
    if (!std::binary_search(general.begin(), general.end(), v))
      ids.push_back(context_.hierarchy().id(v));
  }
  sort_unique(ids);
  return join(ids, ",");
}

std::unique_ptr<Grid> OverlapScorer::grid(const Rows<Node>& queries,
                                          const Rows<Node>& targets) const {
  return std::make_unique<SumGrid>(*this, queries, targets);
}

}  // namespace onto
