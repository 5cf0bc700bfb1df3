#include "onto/counting/levels.h"

#include <algorithm>

#include "onto/cli/table.h"
#include "onto/commands/cdag_count/calls.h"
#include "onto/commands/cdag_count/level_row.h"
#include "onto/commands/cdag_count/logarithms.h"
#include "onto/commands/cdag_count/method.h"
#include "onto/commands/cdag_count/named_graph.h"
#include "onto/counting/forest_bounds.h"
#include "onto/counting/subgraph.h"

namespace onto::cdag_count {
namespace {

// Levels are counted, from the top, until one fails. The rest share a part of the budget for
// bounds.
class LevelCounter {
 public:
  LevelCounter(const Dag& dag, const Options& options)
      : dag_(dag),
        options_(options),
        levels_(levels_of(dag)),
        budget_(options.budget()),
        for_counts_(budget_.ending_in(kCountsShare * options.seconds)) {}

  std::span<const std::uint32_t> levels() const { return levels_; }
  std::uint32_t depth() const { return levels_.empty() ? 0 : std::ranges::max(levels_); }

  LevelRow row(std::uint32_t level) {
    const Dag cut = induced(dag_, nodes_where(dag_, [&](Node v) { return levels_[v] <= level; }));
    LevelRow row{level, cut.size(), cut.edge_count()};
    if (!options_.svg.empty()) row.forest_bounds = forest_bounds(cut, options_.seed);
    if (bounded_levels_ == 0 && try_count(cut, row)) return row;
    const std::uint32_t levels_left = depth() - level + 1;
    bounded_levels_ = std::max(bounded_levels_, levels_left);
    const Budget share = budget_.scaled((1 - kCountsShare) / bounded_levels_);
    row.bounds = bounds_of(cut, options_, share.ending_in(budget_.seconds_left() / levels_left));
    return row;
  }

 private:
  static constexpr double kCountsShare = 0.6;

  bool try_count(const Dag& cut, LevelRow& row) const try {
    for_counts_.check();
    const Budget left(for_counts_.seconds_left(), budget_.bytes());
    if (!options_.log10) row.count = count_of(cut, options_, left);
    const double log = row.count ? row.count->log() : log_count_of(cut, options_, left);
    row.bounds = {log, log};
    return true;
  } catch (const BudgetError&) {
    return false;
  }

  const Dag& dag_;
  const Options& options_;
  std::vector<std::uint32_t> levels_;
  Budget budget_;
  Budget for_counts_;
  std::uint32_t bounded_levels_ = 0;
};

void print_row(const LevelRow& row, const Options& options, RowWriter& out) {
  const auto [lower, upper] = log10_texts(row.bounds, options.precision);
  out.integer(row.level).integer(row.nodes).integer(row.edges).verbatim(lower).verbatim(upper);
  if (options.log10) {
    out.text(row.is_exact() ? lower : "");
  } else {
    out.text(row.count ? row.count->decimal() : "");
  }
  if (options.entropy) out.number(row.entropy).number(row.ratio_low()).number(row.ratio_high());
  out.end_row();
}

}  // namespace

void print_levels(const Options& options) {
  const NamedGraph graph = load_graph(options);
  std::optional<Output> picture;
  if (!options.svg.empty()) picture.emplace(options.svg);
  std::vector<std::string> columns{"level", "nodes", "edges", "lower", "upper", "count"};
  if (options.entropy) columns.insert(columns.end(), {"entropy", "ratio_low", "ratio_high"});
  Table table(options, columns);

  LevelCounter counter(graph.dag, options);
  std::vector<double> entropies;
  if (options.entropy) entropies = entropy_by_level(counter.levels(), graph.gene_sets);
  // Even the roughest bounds take time, which adds up in a graph of very many levels.
  const Budget overdue(options.seconds + 10, 0);
  const std::uint32_t depth = counter.depth();
  std::vector<LevelRow> rows;
  while (rows.size() < depth && !overdue.expired()) {
    LevelRow& row = rows.emplace_back(counter.row(rows.size() + 1));
    if (options.entropy) row.entropy = entropies[row.level - 1];
    print_row(row, options, table.row());
  }
  table.close();
  if (rows.size() < depth)
    throw BudgetError("out of budget after {} of {} levels", rows.size(), depth);
  if (!picture) return;
  picture->write(draw_levels(rows, options.entropy));
  picture->close();
}

}  // namespace onto::cdag_count
