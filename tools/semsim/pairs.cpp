#include "columns.h"
#include "modes.h"
#include "onto/similarity/sets/combined.h"
#include "onto/similarity_cli/term_pairs.h"

namespace onto::similarity::tool {
namespace {

// Measures of terms take a whole batch at once, which is what makes them fast.
class TermHandler {
 public:
  TermHandler(const Options& options, const Hierarchy& hierarchy,
              std::vector<const BestSense*> measures)
      : options_(options),
        pairs_(hierarchy),
        measures_(std::move(measures)),
        values_(measures_.size()) {}

  void operator()(Batch& batch, RowWriter& out) {
    pairs_.read(batch);
    for (std::size_t m = 0; m < measures_.size(); ++m) {
      std::vector<double>& values = values_[m];
      of_pairs_.resize(pairs_.first().size());
      measures_[m]->terms().score(pairs_.first(), pairs_.second(), of_pairs_, work_);
      if (pairs_.is_one_to_one()) {
        values.swap(of_pairs_);
        continue;
      }
      values.resize(batch.size());
      const double sign = measures_[m]->is_distance() ? -1 : 1;
      for (std::size_t row = 0; row < batch.size(); ++row) {
        const std::uint32_t best = pairs_.best_of_row(row, of_pairs_, sign);
        values[row] = best == kNone ? kNoScore : of_pairs_[best];
      }
    }
    for (std::size_t row = 0; row < batch.size(); ++row) {
      if (!options_.keeps(values_[0][row])) continue;
      out.verbatim(batch.row(row));
      for (const std::vector<double>& values : values_) out.number(values[row]);
      out.end_row();
    }
  }

 private:
  const Options& options_;
  TermPairs pairs_;
  std::vector<const BestSense*> measures_;
  Workspace work_;
  std::vector<double> of_pairs_;
  std::vector<std::vector<double>> values_;
};

class ItemHandler {
 public:
  ItemHandler(const Options& options, const ItemReader& first_reader,
              const ItemReader& second_reader, const Columns& columns)
      : options_(options),
        first_reader_(first_reader),
        second_reader_(second_reader),
        columns_(columns) {}

  void operator()(Batch& batch, RowWriter& out) {
    constexpr std::size_t kAhead = 3;
    first_reader_.read(batch, 0, first_);
    second_reader_.read(batch, 1, second_);
    for (std::size_t row = 0; row < batch.size(); ++row) {
      if (row + kAhead < batch.size()) {
        __builtin_prefetch(first_[row + kAhead].nodes.data());
        __builtin_prefetch(second_[row + kAhead].nodes.data());
      }
      if (row + 1 < batch.size()) {
        columns_.first().prefetch(first_[row + 1].nodes);
        columns_.first().prefetch(second_[row + 1].nodes);
      }
      const NodeSet x = first_[row].nodes;
      const NodeSet y = second_[row].nodes;
      const double score = columns_.first().score(x, y, work_);
      if (!options_.keeps(score)) continue;
      columns_.write(score, x, y, work_, out.verbatim(batch.row(row)));
      out.end_row();
    }
  }

 private:
  const Options& options_;
  const ItemReader& first_reader_;
  const ItemReader& second_reader_;
  const Columns& columns_;
  Workspace work_;
  std::vector<Item> first_;
  std::vector<Item> second_;
};

}  // namespace

void score_pairs(const Options& options) {
  const Model model = options.open();
  const ItemReader either(item_kind(options), model);
  const ItemReader first(item_kind(options), model, Organism::kFirst);
  const ItemReader second(item_kind(options), model, Organism::kSecond);
  const Columns columns(options, model);
  std::vector<const BestSense*> of_terms;
  for (const auto& scorer : columns.scorers()) {
    if (const auto* measure = dynamic_cast<const BestSense*>(scorer.get()))
      of_terms.push_back(measure);
  }
  const bool in_batches = of_terms.size() == columns.scorers().size() && !options.explain;
  run_filter(options, either.spec(2, columns.names()), [&] {
    return in_batches ? make_handler<TermHandler>(options, model.hierarchy(), of_terms)
                      : make_handler<ItemHandler>(options, first, second, columns);
  });
  warn_of_unannotated(first.unannotated() + second.unannotated());
}

}  // namespace onto::similarity::tool
