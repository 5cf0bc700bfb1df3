#include "onto/similarity/sets/set_scorer.h"

#include "onto/base/text.h"
#include "onto/similarity/compat.h"
#include "onto/similarity/sets/combined.h"
#include "onto/similarity/sets/set_measure.h"

namespace onto::similarity {
namespace {

class PlainGrid final : public Grid {
 public:
  PlainGrid(const SetScorer& scorer, const Rows<Node>& queries, const Rows<Node>& targets)
      : scorer_(scorer), queries_(queries), targets_(targets) {}

  void scan(Range query_blocks, Range target_blocks, const TileVisitor& visit) override {
    const double sign = scorer_.is_distance() ? -1 : 1;
    Workspace work;
    Tile tile{};
    for (std::size_t q = query_blocks.begin; q < query_blocks.end; ++q) {
      for (std::size_t t = target_blocks.begin; t < target_blocks.end; ++t) {
        const Range lanes = block_items(q, queries_.size());
        const Range rows = block_items(t, targets_.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
          for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            const double value =
                scorer_.score(queries_[lanes.begin + lane], targets_[rows.begin + row], work);
            tile[row].lane[lane] = as_cell(sign * value);
          }
        }
        visit(q, t, tile);
      }
    }
  }

 private:
  const SetScorer& scorer_;
  const Rows<Node>& queries_;
  const Rows<Node>& targets_;
};

}  // namespace

std::unique_ptr<Grid> SetScorer::pair_by_pair(const Rows<Node>& queries,
                                              const Rows<Node>& targets) const {
  return std::make_unique<PlainGrid>(*this, queries, targets);
}

std::unique_ptr<SetScorer> make_set_scorer(std::string_view measure, std::string_view combiner,
                                           const Context& context) {
  const Combiner& combining = find_combiner(combiner, context.settings());
  if (const SetMeasure* const whole = find_set_measure(measure, context.settings())) {
    return whole->make(context);
  }
  return std::make_unique<Combined>(make_term_scorer(measure, context), combining);
}

}  // namespace onto::similarity
