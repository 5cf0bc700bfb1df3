#include "onto/similarity/sets/combined.h"

#include <cmath>

#include "onto/similarity/grid/best_match_grid.h"
#include "onto/similarity/grid/byte_grid.h"
#include "onto/similarity/grid/term_grid.h"
#include "onto/similarity/sets/best_cells.h"

namespace onto::similarity {
namespace {

// Calls `use(start, step)` with the reduction as inlined code.
template <class Use>
void with_reduction(Reduce how, const Use& use) {
  if (how == Reduce::kSum) return use(0.0, [](double x, double y) { return x + y; });
  if (how == Reduce::kMax)
    return use(double{kWorst}, [](double x, double y) { return std::max(x, y); });
  use(double{-kWorst}, [](double x, double y) { return std::min(x, y); });
}

void reduce_cells(Reduce how, const double* cell, Orientation orient, std::span<double> of_rows,
                  std::span<double> of_columns) {
  with_reduction(how, [&](double start, const auto& step) {
    std::ranges::fill(of_columns, start);
    for (double& row_value : of_rows) {
      double so_far = start;
      for (double& column_value : of_columns) {
        const double value = orient(*cell++);
        so_far = step(so_far, value);
        column_value = step(column_value, value);
      }
      row_value = so_far;
    }
  });
}

double total_of(std::span<double> values, const Combiner& combiner) {
  if (combiner.transform != nullptr)
    std::transform(values.begin(), values.end(), values.begin(), combiner.transform);
  double total = 0;
  with_reduction(combiner.per_set, [&](double start, const auto& step) {
    total = start;
    for (const double value : values) total = step(total, value);
  });
  return total;
}

NodeSet defined_part(const TermScorer& terms, NodeSet set, std::vector<Node>& buffer) {
  if (!terms.has_gaps()) return set;
  buffer.clear();
  std::copy_if(set.begin(), set.end(), std::back_inserter(buffer),
               [&](Node v) { return terms.is_defined(v); });
  return buffer;
}

bool has_single_nodes(const Rows<Node>& sets) {
  for (std::size_t i = 0; i < sets.size(); ++i) {
    if (sets[i].size() > 1) return false;
  }
  return true;
}

}  // namespace

Combined::Combined(std::unique_ptr<TermScorer> terms, const Combiner& combiner)
    : Combined(std::move(terms), combiner, &TermScorer::as_similarity) {}

Combined::Combined(std::unique_ptr<TermScorer> terms, const Combiner& combiner,
                   Orientation (TermScorer::*orient)() const)
    : terms_(std::move(terms)), combiner_(combiner), orientation_((*terms_.*orient)()) {}

void Combined::cross(NodeSet& x, NodeSet& y, Workspace& work) const {
  x = defined_part(*terms_, x, work.defined[0]);
  y = defined_part(*terms_, y, work.defined[1]);
  work.cells.resize(x.size() * y.size());
  if (!work.cells.empty()) terms_->score_crossed(x, y, work);
}

double Combined::score(NodeSet x, NodeSet y, Workspace& work) const {
  cross(x, y, work);
  if (work.cells.empty()) return kNoScore;
  work.numbers.resize(x.size() + y.size());
  const std::span<double> of_x(work.numbers.data(), x.size());
  const std::span<double> of_y(work.numbers.data() + x.size(), y.size());
  if (combiner_.per_term == Reduce::kMax) {
    best_cells(work.cells, x.size(), y.size(), orientation_, work.numbers);
  } else {
    reduce_cells(combiner_.per_term, work.cells.data(), orientation_, of_x, of_y);
  }
  return combiner_.formula.one({total_of(of_x, combiner_), total_of(of_y, combiner_),
                                static_cast<double>(x.size()), static_cast<double>(y.size())});
}

std::vector<Combined::Match> Combined::best_matches(NodeSet x, NodeSet y, Workspace& work) const {
  cross(x, y, work);
  if (work.cells.empty()) return {};
  const Hierarchy& hierarchy = terms_->context().hierarchy();
  const auto rank = [&](const Match& m) {
    return std::tuple(-m.score, hierarchy.term(m.x), hierarchy.term(m.y));
  };
  const auto is_better = [&](const Match& p, const Match& q) { return rank(p) < rank(q); };
  std::vector<Match> best(x.size() + y.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    for (std::size_t j = 0; j < y.size(); ++j) {
      const Match match{orientation_(work.cells[i * y.size() + j]), x[i], y[j]};
      if (j == 0 || is_better(match, best[i])) best[i] = match;
      if (i == 0 || is_better(match, best[x.size() + j])) best[x.size() + j] = match;
    }
  }
  std::stable_sort(best.begin(), best.end(), is_better);
  const auto is_same = [&](const Match& p, const Match& q) { return rank(p) == rank(q); };
  best.erase(std::unique(best.begin(), best.end(), is_same), best.end());
  return best;
}

std::vector<Reason> Combined::explain(NodeSet x, NodeSet y, Workspace& work) const {
  const Hierarchy& hierarchy = terms_->context().hierarchy();
  std::vector<Reason> reasons;
  for (const Match& match : best_matches(x, y, work)) {
    if (hierarchy.root_of(match.x) == hierarchy.root_of(match.y))
      reasons.push_back({match.x, match.y});
  }
  return reasons;
}

Rows<Node> Combined::usable(const Rows<Node>& sets) const {
  if (!terms_->has_gaps()) return sets;
  return only_terms(sets, [&](Node v) { return terms_->is_defined(v); });
}

std::unique_ptr<Grid> Combined::grid(const Rows<Node>& queries, const Rows<Node>& targets) const {
  return make_best_match_grid({*terms_, orientation_, combiner_}, queries, targets);
}

std::unique_ptr<Grid> Combined::estimating_grid(const Rows<Node>& queries,
                                                const Rows<Node>& targets, std::size_t top,
                                                std::size_t memory) const {
  // Scoring one cell again costs about as much as the bytes save on so many.
  constexpr std::size_t kCellsPerRescoring = 200;
  if (top == 0 || top > targets.size() / kCellsPerRescoring) return nullptr;
  if (!are_equal(queries, targets)) return nullptr;
  return make_byte_grid({*terms_, orientation_, combiner_}, targets, memory);
}

BestSense::BestSense(std::string_view measure, const Context& context)
    : Combined(make_term_scorer(measure, context), find_combiner("max", context.settings()),
               &TermScorer::as_ranking) {}

double BestSense::score(NodeSet x, NodeSet y, Workspace& work) const {
  if (x.size() == 1 && y.size() == 1) return terms().score(x[0], y[0], work);
  const double best = Combined::score(x, y, work);
  return best == kWorst ? kNoScore : best * orientation().scale;
}

std::vector<Reason> BestSense::explain(NodeSet x, NodeSet y, Workspace& work) const {
  const auto matches = best_matches(x, y, work);
  if (matches.empty()) return {};
  const Node ancestor = terms().key_ancestor(matches[0].x, matches[0].y);
  if (ancestor == kNone) return {};
  return {{ancestor}};
}

std::unique_ptr<Grid> BestSense::grid(const Rows<Node>& queries, const Rows<Node>& targets) const {
  if (!has_single_nodes(queries) || !has_single_nodes(targets))
    return Combined::grid(queries, targets);
  return make_term_grid(terms(), orientation(), queries, targets);
}

}  // namespace onto::similarity
