#include "onto/prominence/search.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

#include "onto/base/sorted.h"

namespace onto::prominence {
namespace {

// Scores are good to ten digits, so closer ones are ties.
constexpr double kTie = 1 - 1e-10;

// The `top`th greatest score.
double threshold(std::span<const Vertex> nodes, std::span<const double> scores, std::size_t top) {
  std::priority_queue<double, std::vector<double>, std::greater<>> best;
  for (const Vertex v : nodes) {
    if (best.size() == top && scores[v] <= best.top()) continue;
    best.push(scores[v]);
    if (best.size() > top) best.pop();
  }
  return best.top();
}

bool has_type(const TypedGraph& graph, Vertex v, std::uint32_t type) {
  return type == kNone || graph.node_types()[v] == type;
}

void add_neighbours(const GraphView& view, Vertex v, std::uint32_t type, std::vector<Vertex>& to) {
  for (const Vertex u : view.neighbours()[v]) {
    if (has_type(view.graph(), u, type)) to.push_back(u);
  }
}

std::vector<double> prior_on(std::span<const Vertex> nodes, std::span<const double> prior) {
  if (prior.empty()) return {};
  std::vector<double> shares;
  for (const Vertex v : nodes) shares.push_back(prior[v]);
  double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  if (std::isinf(total)) {
    const double greatest = std::ranges::max(shares);
    for (double& share : shares) share /= greatest;
    total = std::accumulate(shares.begin(), shares.end(), 0.0);
  }
  if (total == 0) throw Error("the prior gives no weight to any of the nodes that are ranked");
  for (double& share : shares) share /= total;
  return shares;
}

}  // namespace

std::vector<Hit> best_with_ties(std::span<const Vertex> nodes, std::span<const double> scores,
                                std::size_t top) {
  if (top == 0 || top > nodes.size()) top = nodes.size();
  const double least = top < nodes.size() ? threshold(nodes, scores, top) * kTie : 0;
  std::vector<Hit> hits;
  for (const Vertex v : nodes) {
    if (scores[v] >= least) hits.push_back({v, scores[v]});
  }
  std::stable_sort(hits.begin(), hits.end(), [](Hit a, Hit b) { return a.score > b.score; });
  for (auto first = hits.begin(); first != hits.end();) {
    const double score = first->score;
    const auto end = std::find_if(first, hits.end(), [&](Hit h) { return h.score < score * kTie; });
    if (end[-1].score != score) std::sort(first, end, [](Hit a, Hit b) { return a.node < b.node; });
    for (; first != end; ++first) first->score = score;
  }
  while (hits.size() > top && hits.back().score != hits[top - 1].score) hits.pop_back();
  return hits;
}

std::vector<Hit> best_first(std::span<const Vertex> nodes, std::span<const double> scores,
                            std::size_t top) {
  std::vector<Hit> hits = best_with_ties(nodes, scores, top);
  if (top > 0 && hits.size() > top) hits.resize(top);
  return hits;
}

std::vector<Vertex> of_type(const TypedGraph& graph, std::vector<Vertex> nodes,
                            std::uint32_t type) {
  std::erase_if(nodes, [&](Vertex v) { return !has_type(graph, v, type); });
  return nodes;
}

std::vector<Vertex> focused_nodes(const GraphView& view, std::span<const Vertex> matches,
                                  std::uint32_t type) {
  std::vector<Vertex> nodes(matches.begin(), matches.end());
  for (const Vertex v : matches) {
    add_neighbours(view, v, has_type(view.graph(), v, type) ? kNone : type, nodes);
  }
  sort_unique(nodes);
  return nodes;
}

std::vector<Vertex> extended_nodes(const GraphView& view, std::span<const Vertex> matches,
                                   std::uint32_t type, std::span<const double> scores,
                                   std::size_t enough, std::uint32_t answer_type) {
  std::vector<Vertex> nodes;
  std::size_t seen = 0;
  for (const Hit& hit : best_first(matches, scores, 0)) {
    const bool counts = has_type(view.graph(), hit.node, type);
    if (has_type(view.graph(), hit.node, answer_type)) {
      nodes.push_back(hit.node);
      // Answers of all types include the ones that the search for `type` would give.
      if (!counts && answer_type == kNone) add_neighbours(view, hit.node, type, nodes);
    } else {
      add_neighbours(view, hit.node, answer_type, nodes);
    }
    if (counts && ++seen == enough) break;
  }
  sort_unique(nodes);
  return nodes;
}

std::vector<Vertex> linking_nodes(const GraphView& view, std::span<const Vertex> results,
                                  std::span<const Vertex> allowed) {
  const SparseMatrix& neighbours = view.neighbours();
  std::vector<std::uint32_t> results_near(neighbours.size());
  for (const Vertex v : results) {
    for (const Vertex u : neighbours[v]) ++results_near[u];
  }
  std::vector<Vertex> nodes;
  for (const Vertex v : results) {
    if (results_near[v] > 0) continue;
    Hit best{kNone, 0};
    for (const Vertex u : neighbours[v]) {
      // The number of other results that it leads to, times the share of its links that do.
      const double others = results_near[u] - 1.0;
      const double merit = others * others / neighbours.degree(u);
      if (merit > best.score && std::ranges::binary_search(allowed, u)) best = {u, merit};
    }
    if (best.node != kNone) nodes.push_back(best.node);
  }
  sort_unique(nodes);
  return nodes;
}

Prominence score_nodes(const GraphView& view, std::span<const Vertex> nodes,
                       const ProminenceMethod& method, std::span<const double> prior,
                       std::span<const std::uint32_t> towards, const SpaceVisitor& visit) {
  const TypedGraph& graph = view.graph();
  const std::vector<double> shares = prior_on(nodes, prior);
  const auto score = [&](std::uint32_t type, const SpaceVisitor& visit_part) {
    const Network whole = view.network(type);
    if (nodes.size() == graph.size()) return score_network(whole, method, shares, visit_part);
    return score_network({induced(whole.incoming, nodes), whole.symmetric}, method, shares,
                         visit_part);
  };
  const bool forced = view.direction() == Direction::kForced;
  if (!forced && nodes.size() == graph.size()) return score(kNone, visit);

  Prominence result{std::vector<double>(graph.size())};
  for (const std::uint32_t type : forced ? towards : std::span(&kNone, 1)) {
    const std::uint32_t kept = forced && towards.size() > 1 ? type : kNone;
    const auto renumber = [&](std::span<const double> part, std::vector<double>& whole) {
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (has_type(graph, nodes[i], kept)) whole[nodes[i]] = part[i];
      }
    };
    std::vector<double> lengths(visit ? graph.size() : 0);
    const SpaceVisitor visit_part = [&](std::size_t number, const Eigenspace& space, auto part) {
      renumber(part, lengths);
      visit(number, space, lengths);
    };
    Prominence part = score(type, visit ? visit_part : visit);
    renumber(part.scores, result.scores);
    result.spaces = std::move(part.spaces);
  }
  return result;
}

}  // namespace onto::prominence
