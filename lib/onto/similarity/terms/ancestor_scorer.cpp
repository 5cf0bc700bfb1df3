#include "onto/similarity/terms/ancestor_scorer.h"

#include <cmath>

#include "onto/base/buffer.h"
#include "onto/graph/ancestry.h"

namespace onto::similarity {
namespace {
constexpr std::string_view kDepth = "depth";
}  // namespace

// Marks the ancestors of each lane's term with their values. One sweep downward, each node taking
// the highest of its own mark and its parents', then leaves at every node the value of its best
// common ancestor with each lane. Only the rows and their ancestors are swept.
class AncestorScorer::SweepBlockScorer final : public BlockScorer {
 public:
  SweepBlockScorer(const AncestorScorer& scorer, std::span<const Node> rows,
                   Orientation orientation, bool is_rough)
      : scorer_(scorer),
        is_rough_(is_rough),
        rows_(rows),
        orientation_(orientation),
        slot_(scorer.context().dag().size(), kNone) {
    const Dag& dag = scorer.context().dag();
    Walker walker(dag);
    walker.up(rows);
    RowsBuilder<std::uint32_t> sources;
    for (Node v = 0; v < dag.size(); ++v) {
      if (!walker.reached(v)) continue;
      slot_[v] = sources.size();
      for (const Node parent : dag.parents(v)) sources.push(slot_[parent]);
      sources.end_row();
    }
    for (const Node v : rows) row_slots_.push_back(slot_[v]);
    parents_ = std::move(sources).finish();
    best_ = Buffer<LaneRow>(parents_.size());
  }

  void load(std::span<const Node> lanes) override {
    const NodeValues& values = scorer_.values_;
    facts_ = scorer_.facts_of(lanes);
    marks_.clear();
    for (std::uint32_t lane = 0; lane < lanes.size(); ++lane) {
      for (const Node v : scorer_.context().taxonomy().ancestors()[lanes[lane]]) {
        if (slot_[v] == kNone || std::isnan(values[v])) continue;
        marks_.push_back({slot_[v], lane, static_cast<float>(values[v])});
      }
    }
    std::sort(marks_.begin(), marks_.end(),
              [](const Mark& x, const Mark& y) { return x.slot < y.slot; });
    std::size_t swept = 0;
    for (const Mark& mark : marks_) {
      sweep({swept, mark.slot + 1});
      swept = mark.slot + 1;
      float& best = best_[mark.slot].lane[mark.lane];
      best = std::max(best, mark.value);
    }
    sweep({swept, parents_.size()});
  }

  void fill(Range rows, LaneRow* out) override {
    constexpr std::size_t kAhead = 8;
    for (std::size_t i = rows.begin; i < rows.end; ++i) {
      const float* const soon = best_[row_slots_[std::min(i + kAhead, rows_.size() - 1)]].lane;
#pragma GCC unroll 4
      for (std::size_t line = 0; line < kLanes; line += 16) __builtin_prefetch(soon + line);
      out[i - rows.begin] = best_[row_slots_[i]];
    }
    const std::span<const Node> terms = rows_.subspan(rows.begin, rows.size());
    if (is_rough_) return scorer_.finish_roughly(terms, facts_, orientation_, out);
    scorer_.finish(terms, facts_, orientation_, out);
  }

 private:
  struct Mark {
    std::uint32_t slot;
    std::uint32_t lane;
    float value;
  };

  void sweep(Range slots) {
    if (slots.size() > 0)
      reduce_rows(Reduce::kMax, best_.data(), parents_, slots, &best_[slots.begin]);
  }

  const AncestorScorer& scorer_;
  bool is_rough_;
  std::span<const Node> rows_;
  Orientation orientation_;
  std::vector<std::uint32_t> slot_;  // For each node that is swept, its row of best_.
  std::vector<std::uint32_t> row_slots_;
  Rows<std::uint32_t> parents_;  // By slot.
  Buffer<LaneRow> best_;
  std::vector<Mark> marks_;
  LaneFacts facts_{};
};

AncestorScorer::AncestorScorer(const Context& context, const TermMeasure& measure)
    : TermScorer(context, measure),
      own_values_(measure.traits.node_values.empty() || measure.traits.node_values == kDepth
                      ? nullptr
                      : context.information_by(measure.traits.node_values)),
      values_(own_values_                            ? *own_values_
              : measure.traits.node_values == kDepth ? context.depth()
                                                     : context.information()) {}

void AncestorScorer::compute(std::span<const Node> a, std::span<const Node> b,
                             std::span<double> out, Workspace& /*work*/) const {
  values_.best_values(a, b, out);
  finish(a, b, out.data());
}

void AncestorScorer::score_crossed(std::span<const Node> a, std::span<const Node> b,
                                   Workspace& work) const {
  const std::size_t pairs = a.size() * b.size();
  work.numbers.resize(pairs + 2 * b.size());
  double* const values = work.numbers.data();
  for (std::size_t j = 0; j < b.size(); ++j) {
    values[pairs + j] = values_[b[j]];
    values[pairs + b.size() + j] = b[j];
  }
  values_.best_values_crossed(a, b, {values, pairs}, work.marks);
  finish_crossed(a, b.size(), work.numbers, work.cells);
}

LaneFacts AncestorScorer::facts_of(std::span<const Node> lanes) const {
  LaneFacts facts{};
  for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
    facts.weight[lane] = static_cast<float>(values_[lanes[lane]]);
    facts.identity[lane] = lanes[lane];
  }
  return facts;
}

void AncestorScorer::score_block(std::span<const Node> rows, std::span<const Node> lanes,
                                 Orientation orientation, LaneRow* out, Workspace& work) const {
  work.cells.resize(rows.size() * lanes.size());
  values_.best_values_crossed(rows, lanes, work.cells, work.marks, true);
  const double* common = work.cells.data();
  for (std::size_t row = 0; row < rows.size(); ++row, common += lanes.size()) {
#pragma omp simd
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      const auto value = static_cast<float>(common[lane]);
      out[row].lane[lane] = value > kWorst ? value : kWorst;  // The sweep skips missing values.
    }
  }
  finish(rows, facts_of(lanes), orientation, out);
}

std::unique_ptr<BlockScorer> AncestorScorer::block_scorer(std::span<const Node> rows,
                                                          Orientation orientation) const {
  return std::make_unique<SweepBlockScorer>(*this, rows, orientation, false);
}

std::unique_ptr<BlockScorer> AncestorScorer::rough_block_scorer(std::span<const Node> rows,
                                                                Orientation orientation) const {
  return std::make_unique<SweepBlockScorer>(*this, rows, orientation, true);
}

}  // namespace onto::similarity
