#include "onto/prominence/graph_view.h"

#include <cmath>
#include <limits>
#include <numeric>

#include "onto/base/buffer.h"

namespace onto::prominence {
namespace {

double significance(double evalue) {
  return -std::log(std::max(-std::expm1(-evalue), std::numeric_limits<double>::min()));
}

}  // namespace

// An edge, taken in one direction.
struct GraphView::Arc {
  Vertex from;
  Vertex to;
  std::size_t rule;  // A number into weights_.
  double weight;     // As it came.
  double claim;      // On a weight that is shared.
};

GraphView::GraphView(const TypedGraph& graph, const ViewChoice& choice, MatrixCache cache)
    : graph_(graph),
      choice_(choice),
      cache_(std::move(cache)),
      left_out_(graph.types().size()),
      weights_(2 * graph.relations().size()),
      runs_back_(graph.relations().size()) {
  for (const std::string& type : choice.without_types) left_out_[graph.find_type(type)] = true;
  for (const WeightRule& rule : choice.weights) {
    const std::size_t relation = graph.find_relation(rule.relation);
    weights_[2 * relation] = rule.forward;
    weights_[2 * relation + 1] = rule.reverse.value_or(rule.forward);
    runs_back_[relation] = rule.reverse.has_value();
  }
}

std::string GraphView::key() const {
  std::string key =
      fmt::format("{} evalue {} least {} unweighted {} without ",
                  kDirectionNames[static_cast<int>(direction())], choice_.max_evalue.value_or(-1),
                  choice_.min_weight, choice_.unweighted);
  for (const bool out : left_out_) key += out ? '1' : '0';
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    key += fmt::format(" {}/{}{}", weights_[i].factor, static_cast<int>(weights_[i].share),
                       runs_back_[i / 2] ? "<" : "");
  }
  return key;
}

std::vector<Vertex> GraphView::nodes(std::uint32_t type) const {
  const auto types = graph_.node_types();
  auto nodes = large_vector<Vertex>(types.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  if (type == kNone && choice_.without_types.empty()) return nodes;
  std::erase_if(
      nodes, [&](Vertex v) { return (type != kNone && types[v] != type) || !has_type(types[v]); });
  return nodes;
}

WeightRange GraphView::weight_range() const {
  std::vector<double> factors;
  factors.reserve(weights_.size());
  for (const EdgeWeight& weight : weights_) factors.push_back(weight.factor);
  const WeightRange chosen = WeightRange::of(factors);
  const WeightRange given = choice_.unweighted ? WeightRange() : WeightRange::of(graph_.weights());
  return {chosen.least * given.least, chosen.greatest * given.greatest};
}

std::vector<Vertex> GraphView::kept(std::vector<Vertex> nodes) const {
  std::erase_if(nodes, [&](Vertex v) { return !has_type(graph_.node_types()[v]); });
  return nodes;
}

bool GraphView::has_usual_edges() const {
  return !choice_.max_evalue && choice_.weights.empty() && choice_.without_types.empty() &&
         choice_.min_weight <= 0;
}

const SparseMatrix& GraphView::neighbours() const {
  if (has_usual_edges()) return graph_.neighbours();
  return neighbours_.get([&] {
    return SparseMatrix::gather(graph_.size(), false, [&](const auto& put) {
      for_each_arc(Direction::kUndirected, kNone, [&](const Arc& arc) {
        put(arc.to, arc.from, 1);
        put(arc.from, arc.to, 1);
      });
    });
  });
}

Network GraphView::network(std::uint32_t towards) const {
  const bool plain = direction() == Direction::kUndirected && choice_.weights.empty();
  const bool has_no_weights = graph_.weights().empty();
  if (plain && has_usual_edges() && (has_no_weights || !choice_.unweighted)) {
    return {graph_.neighbours(), true, cache_};
  }
  if (plain && has_no_weights) return {neighbours()};
  const SparseMatrix links = incoming(direction(), towards);
  return {links, plain || links == links.transposed()};
}

template <class Visit>
void GraphView::for_each_arc(Direction direction, std::uint32_t towards, const Visit& visit) const {
  const auto edges = graph_.edges();
  const auto types = graph_.node_types();
  const auto evalues = graph_.evalues();
  const auto weights = graph_.weights();
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const TypedEdge& edge = edges[i];
    const double weight = weights.empty() ? 1 : weights[i];
    if (edge.source == edge.target || weight == 0 || weight < choice_.min_weight) continue;
    if (!has_type(types[edge.source]) || !has_type(types[edge.target])) continue;
    if (edge.is_similarity() && evalues[i] > choice_.max_evalue.value_or(-1)) continue;

    const auto offer = [&](Vertex from, Vertex to, std::size_t rule) {
      if (weights_[rule].factor == 0) return;
      if (direction == Direction::kForced && types[from] == towards && types[to] != towards) return;
      const bool graded =
          edge.is_similarity() && weights_[rule].share == EdgeWeight::Share::kEvalue;
      visit(Arc{from, to, rule, choice_.unweighted ? 1 : weight,
                graded ? significance(evalues[i]) : 1});
    };
    const std::size_t forward = 2 * std::size_t{edge.relation};
    offer(edge.source, edge.target, forward);
    if (edge.both_ways()) {
      offer(edge.target, edge.source, forward);
    } else if (direction != Direction::kDirected || runs_back_[edge.relation]) {
      offer(edge.target, edge.source, forward + 1);
    }
  }
}

SparseMatrix GraphView::incoming(Direction direction, std::uint32_t towards) const {
  std::vector<std::vector<double>> claims(weights_.size());
  const auto total_of = [&](const Arc& arc) -> double* {
    const EdgeWeight::Share share = weights_[arc.rule].share;
    if (share == EdgeWeight::Share::kWhole) return nullptr;
    claims[arc.rule].resize(graph_.size());
    return &claims[arc.rule][share == EdgeWeight::Share::kOut ? arc.from : arc.to];
  };
  bool weighted = false;
  for_each_arc(direction, towards, [&](const Arc& arc) {
    double* const total = total_of(arc);
    if (total != nullptr) *total += arc.claim;
    const double product = arc.weight * weights_[arc.rule].factor;
    if (product == 0 || std::isinf(product)) {
      throw Error("--weight: {} times {}, the weight of the edge from {} to {}, is out of range",
                  weights_[arc.rule].factor, arc.weight, graph_.id(arc.from), graph_.id(arc.to));
    }
    weighted = weighted || total != nullptr || product != 1;
  });
  return SparseMatrix::gather(graph_.size(), weighted, [&](const auto& put) {
    for_each_arc(direction, towards, [&](const Arc& arc) {
      const double* const total = total_of(arc);
      const double share = total == nullptr ? 1 : arc.claim / *total;
      const double weight = arc.weight * weights_[arc.rule].factor * share;
      if (weight > 0) put(arc.to, arc.from, weight);
    });
  });
}

SparseMatrix induced(const SparseMatrix& links, std::span<const Vertex> nodes) {
  return nodes.size() == links.size() ? links : links.select(nodes, places_in(nodes, links.size()));
}

}  // namespace onto::prominence
