#pragma once
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <type_traits>
#include <vector>

#include "onto/graph/dag.h"

namespace onto::paths {

/// A length is a number of edges, Hops, or a sum of weights, double.
using Hops = std::uint32_t;

/// The length where there is no path; two can be added without overflow.
template <class Length>
inline constexpr Length kUnreachable = std::numeric_limits<Length>::infinity();
template <>
inline constexpr Hops kUnreachable<Hops> = Hops{1} << 30;

template <class Length>
double as_number(Length length) {
  return length >= kUnreachable<Length> ? kUnreachable<double> : static_cast<double>(length);
}

/// A Dag with a length on each edge, walked in either direction.
template <class Length>
class Network {
 public:
  static constexpr bool kWeighted = std::is_floating_point_v<Length>;

  Network(const Dag& dag, std::vector<double> weights) : dag_(dag), up_(std::move(weights)) {
    if constexpr (kWeighted) {
      make_sums_exact();
      down_ = group_rows<double>(dag.size(), [&](const auto& put) {
        for (Node v = 0; v < dag.size(); ++v) for_each_parent(v, put);
      });
    }
  }

  const Dag& dag() const { return dag_; }

  /// Each calls `visit(node, length of the edge)`.
  template <class Visit>
  void for_each_parent(Node v, const Visit& visit) const {
    const auto above = dag_.parents(v);
    for (std::size_t i = 0; i < above.size(); ++i) {
      visit(above[i], kWeighted ? static_cast<Length>(up_[dag_.first_edge(v) + i]) : 1);
    }
  }
  template <class Visit>
  void for_each_neighbour(Node v, const Visit& visit) const {
    for_each_parent(v, visit);
    const auto below = dag_.children(v);
    for (std::size_t i = 0; i < below.size(); ++i) {
      visit(below[i], kWeighted ? static_cast<Length>(down_[v][i]) : 1);
    }
  }

 private:
  // Rounds the weights, by about 1e-15 of the longest path, to multiples of a power of two. Sums
  // then have no rounding error, so every method and every order of adding gives the same bits.
  void make_sums_exact() {
    std::vector<double> to_root(dag_.size());
    double longest = 1;
    for (Node v = 0; v < dag_.size(); ++v) {
      for_each_parent(v,
                      [&](Node p, double w) { to_root[v] = std::max(to_root[v], to_root[p] + w); });
      longest = std::max(longest, to_root[v]);
    }
    const double unit =
        std::ldexp(1.0, std::ilogb(longest) + 3 - std::numeric_limits<double>::digits);
    for (double& weight : up_) weight = std::round(weight / unit) * unit;
  }

  const Dag& dag_;
  std::vector<double> up_;
  Rows<double> down_;
};

/// Shortest paths from one source, a node at a time, nearest first: breadth-first for Hops, else
/// Dijkstra's method. Starting again costs only what the last search touched.
template <class Length>
class NearestFirst {
 public:
  explicit NearestFirst(const Network<Length>& network)
      : network_(network),
        distance_(network.dag().size(), kUnreachable<Length>),
        previous_(network.dag().size()) {}

  void start(Node source) {
    for (const Node v : touched_) distance_[v] = kUnreachable<Length>;
    touched_.clear();
    heap_.clear();
    taken_ = 0;
    reach(source, source, 0);
  }

  /// The distance of the node that take() would return; kUnreachable when there is none.
  Length radius() {
    if constexpr (Network<Length>::kWeighted) {
      while (!heap_.empty() && heap_.front().first > distance_[heap_.front().second]) pop();
      return heap_.empty() ? kUnreachable<Length> : heap_.front().first;
    } else {
      return taken_ == touched_.size() ? kUnreachable<Length> : distance_[touched_[taken_]];
    }
  }
  /// Requires that radius() was just found to be below kUnreachable.
  Node take() { return Network<Length>::kWeighted ? pop() : touched_[taken_++]; }

  /// Goes on from `v`, calling `on_closer(u)` for each neighbour that this brings closer.
  template <class OnCloser>
  void expand(Node v, const OnCloser& on_closer) {
    steps_ += 1 + network_.dag().parents(v).size() + network_.dag().children(v).size();
    network_.for_each_neighbour(v, [&](Node u, Length edge) {
      if (distance_[v] + edge >= distance_[u]) return;
      reach(u, v, distance_[v] + edge);
      on_closer(u);
    });
  }

  Length distance(Node v) const { return distance_[v]; }
  /// The node before `v` on its way from the source; the source is its own.
  Node previous(Node v) const { return previous_[v]; }
  std::size_t touched() const { return touched_.size(); }
  /// The nodes expanded and the edges followed by all searches so far, as a measure of their cost.
  std::size_t steps() const { return steps_; }

  /// The way from `v` back to the source, both included.
  std::vector<Node> trace(Node v) const {
    std::vector<Node> way{v};
    while (previous_[way.back()] != way.back()) way.push_back(previous_[way.back()]);
    return way;
  }

 private:
  // Without a branch, since the outcome cannot be predicted.
  static constexpr auto kIsFurther = [](const auto& a, const auto& b) {
    return int{a.first > b.first} + int{a.first >= b.first} + int{a.second > b.second} >= 2;
  };

  void reach(Node v, Node from, Length distance) {
    if (distance_[v] == kUnreachable<Length>) touched_.push_back(v);
    distance_[v] = distance;
    previous_[v] = from;
    if constexpr (Network<Length>::kWeighted) {
      heap_.emplace_back(distance, v);
      std::push_heap(heap_.begin(), heap_.end(), kIsFurther);
    }
  }

  Node pop() {
    std::pop_heap(heap_.begin(), heap_.end(), kIsFurther);
    const Node v = heap_.back().second;
    heap_.pop_back();
    return v;
  }

  const Network<Length>& network_;
  std::vector<Length> distance_;
  std::vector<Node> previous_;
  std::vector<Node> touched_;
  std::size_t taken_ = 0;
  std::size_t steps_ = 0;
  std::vector<std::pair<Length, Node>> heap_;
};

}  // namespace onto::paths
