#include "onto/similarity/terms/term_scorer.h"

namespace onto::similarity {
namespace {

double floor_of(const TermMeasure& measure, const Context& context) {
  return measure.traits.floor == nullptr ? 0 : measure.traits.floor(context);
}

double score_of_unrelated(const TermMeasure& measure, const Context& context) {
  if (measure.traits.kind == MeasureKind::kSimilarity) return floor_of(measure, context);
  return measure.traits.kind == MeasureKind::kDissimilarity ? 1 : kNoScore;
}

}  // namespace

TermScorer::TermScorer(const Context& context, const TermMeasure& measure)
    : context_(context),
      measure_(measure),
      unrelated_score_(score_of_unrelated(measure, context)) {}

void TermScorer::score(std::span<const Node> a, std::span<const Node> b, std::span<double> out,
                       Workspace& work) const {
  compute(a, b, out, work);
  for (std::size_t i = 0; has_gaps() && i < a.size(); ++i) {
    if (undefined_[a[i]] || undefined_[b[i]]) out[i] = kNoScore;
  }
}

double TermScorer::score(Node a, Node b, Workspace& work) const {
  double value = 0;
  score({&a, 1}, {&b, 1}, {&value, 1}, work);
  return value;
}

void TermScorer::score_crossed(std::span<const Node> a, std::span<const Node> b,
                               Workspace& work) const {
  for (std::size_t i = 0; i < a.size(); ++i) {
    work.repeated.assign(b.size(), a[i]);
    compute(work.repeated, b, {work.cells.data() + i * b.size(), b.size()}, work);
  }
}

Node TermScorer::key_ancestor(Node a, Node b) const {
  return (measure_.traits.uses_ic ? context_.information() : context_.depth()).best_ancestor(a, b);
}

void TermScorer::leave_undefined(const std::function<bool(Node)>& is_undefined) {
  undefined_.resize(context_.dag().size());
  for (Node v = 0; v < undefined_.size(); ++v) undefined_[v] = undefined_[v] || is_undefined(v);
}

Orientation TermScorer::as_similarity() const {
  const double floor = floor_of(measure_, context_);
  if (measure_.traits.kind == MeasureKind::kSimilarity) return {1, 0, floor};
  return {measure_.traits.kind == MeasureKind::kDistance ? -0.5 : -1, 1, floor};
}

Orientation TermScorer::as_ranking() const {
  return {measure_.traits.kind == MeasureKind::kSimilarity ? 1.0 : -1.0, 0, kWorst};
}

}  // namespace onto::similarity
