#include "onto/similarity/terms/pair_scorer.h"

namespace onto::similarity {

class PairScorer::RowBlockScorer final : public BlockScorer {
 public:
  RowBlockScorer(const PairScorer& scorer, std::span<const Node> rows, Orientation orientation)
      : scorer_(scorer),
        rows_(rows),
        orientation_(orientation),
        ancestors_(scorer.context().taxonomy()) {}

  void load(std::span<const Node> lanes) override {
    lanes_.assign(lanes.begin(), lanes.end());
    ancestors_.load(lanes_);
    for (std::size_t i = 0; i < lanes.size(); ++i) roots_[i] = root_of(lanes[i]);
  }

  void fill(Range rows, LaneRow* out) override {
    static_assert(kLanes <= paths::PathProbe::kMostEnds);
    const Context& context = scorer_.context();
    const bool among_ancestors = scorer_.measure().among_ancestors;
    for (std::size_t r = rows.begin; r < rows.end; ++r) {
      const Node a = rows_[r];
      PairRow row(context, work_, among_ancestors, a, ancestors_, rows_.size() - r);
      const Node root = root_of(a);
      for (std::size_t i = 0; i < lanes_.size(); ++i) {
        TermPair pair(context, work_, among_ancestors, a, lanes_[i]);
        pair.belong_to(row, i);
        const bool has_value = root == roots_[i] && root != kNone;
        out->lane[i] = static_cast<float>(
            orientation_(has_value ? scorer_.value(pair) : scorer_.unrelated_score()));
      }
      ++out;
    }
  }

 private:
  // kNone for a term that is not defined.
  Node root_of(Node v) const {
    return scorer_.is_defined(v) ? scorer_.context().hierarchy().root_of(v) : kNone;
  }

  const PairScorer& scorer_;
  std::span<const Node> rows_;
  Orientation orientation_;
  std::vector<Node> lanes_;
  LaneAncestors ancestors_;
  std::array<Node, kLanes> roots_{};
  Workspace work_;
};

std::unique_ptr<BlockScorer> PairScorer::block_scorer(std::span<const Node> rows,
                                                      Orientation orientation) const {
  return std::make_unique<RowBlockScorer>(*this, rows, orientation);
}

void PairScorer::compute(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
                         Workspace& work) const {
  constexpr std::size_t kAhead = 3;  // How many pairs ahead the ancestors are prefetched.
  const Hierarchy& hierarchy = context().hierarchy();
  const Rows<Node>& ancestors = context().taxonomy().ancestors();
  const auto prefetch = [&](Node v) __attribute__((always_inline)) {
    __builtin_prefetch(&ancestors[v].front());
    __builtin_prefetch(&ancestors[v].back());
    for (const auto& probe : work.probes) {
      if (probe) probe->prefetch(v);
    }
  };
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (i + kAhead < a.size()) {
      prefetch(a[i + kAhead]);
      prefetch(b[i + kAhead]);
    }
    const bool related =
        hierarchy.subontology_count() == 1 || ancestors[a[i]][0] == ancestors[b[i]][0];
    TermPair pair(context(), work, measure().among_ancestors, a[i], b[i]);
    out[i] = related && is_defined(a[i]) && is_defined(b[i]) ? value(pair) : unrelated_score();
  }
}

}  // namespace onto::similarity
