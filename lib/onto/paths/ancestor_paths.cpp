#include <iterator>
#include <optional>

#include "onto/base/derived_versions.h"
#include "onto/base/parallel.h"
#include "onto/graph/ancestor_count.h"
#include "onto/paths/hub_lanes.h"
#include "onto/paths/paths.h"

namespace onto::paths {
namespace {

// Shortest paths inside a small set of nodes that is closed upward.
template <class Length>
class Subgraph {
 public:
  explicit Subgraph(const Network<Length>& network)
      : network_(network), local_(network.dag().size()) {}

  // `nodes` must ascend. The edges are relaxed upwards and downwards in turn until nothing changes.
  // Each sweep settles one change of direction, and a shortest path has few of those.
  void search(std::span<const Node> nodes, Node source) {
    arcs_.clear();
    for (std::uint32_t i = 0; i < nodes.size(); ++i) {
      local_[nodes[i]] = i;
      network_.for_each_parent(nodes[i], [&](Node parent, Length edge) {
        arcs_.push_back({i, local_[parent], edge});
      });
    }
    distance_.assign(nodes.size(), kUnreachable<Length>);
    previous_.assign(nodes.size(), local_[source]);
    distance_[local_[source]] = 0;
    sweep_up();
    while (sweep_down() && sweep_up()) {
    }
  }

  Length distance(Node v) const { return distance_[local_[v]]; }
  std::span<const Length> distances() const { return distance_; }

  std::vector<Node> path_to_source(std::span<const Node> nodes, Node v) const {
    std::vector<Node> way{v};
    for (auto i = local_[v]; previous_[i] != i; i = previous_[i])
      way.push_back(nodes[previous_[i]]);
    return way;
  }

 private:
  struct Arc {
    std::uint32_t child;
    std::uint32_t parent;
    Length length;
  };

  bool relax(std::uint32_t from, std::uint32_t to, Length length) {
    const bool closer = distance_[from] + length < distance_[to];
    distance_[to] = closer ? distance_[from] + length : distance_[to];
    previous_[to] = closer ? from : previous_[to];
    return closer;
  }

  bool sweep_up() {
    bool changed = false;
    for (auto arc = arcs_.rbegin(); arc != arcs_.rend(); ++arc) {
      changed |= relax(arc->child, arc->parent, arc->length);
    }
    return changed;
  }

  bool sweep_down() {
    bool changed = false;
    for (const Arc& arc : arcs_) changed |= relax(arc.parent, arc.child, arc.length);
    return changed;
  }

  const Network<Length>& network_;
  std::vector<std::uint32_t> local_;
  std::vector<Arc> arcs_;
  std::vector<Length> distance_;
  std::vector<std::uint32_t> previous_;
};

// Each node is labelled with its distance to each ancestor, among its own ancestors. A path from a
// to b passes from a's ancestors to b's at a common one, so the labels give its length, unless it
// passes back and forth. That takes three common ancestors and four more edges between them; only
// where such a path could be shorter is the subgraph searched.
template <class Length>
class AncestorPaths final : public Paths {
 public:
  AncestorPaths(PathGraph graph, const Rows<Node>& ancestors)
      : network_(graph.dag, std::move(graph.weights)), labels_{ancestors, {}} {
    const auto store =
        graph.cache.get(derived::kAncestorPaths.key(graph.key), [&] { return make_labels(); });
    labels_.lengths = store->template get<Length>("lengths");
  }

  std::unique_ptr<PathProbe> probe() const override { return std::make_unique<Probe>(*this); }

 private:
  // The least that passing back and forth adds to a path.
  static constexpr Length kDetour = Network<Length>::kWeighted ? 0 : 4;

  class Probe final : public PathProbe {
   public:
    explicit Probe(const AncestorPaths& paths)
        : labels_(paths.labels_), table_(labels_.hubs.size()), subgraph_(paths.network_) {}

    double length(Node a, Node b) override {
      Length best = kUnreachable<Length>;
      Length nearest_a = kUnreachable<Length>;
      Length nearest_b = kUnreachable<Length>;
      Length common = 0;
      table_.join(labels_, a, b,
                  [&](Length x, Length y) { meet(x, y, best, nearest_a, nearest_b, common); });
      return settle(a, b, best, nearest_a + nearest_b, common);
    }

    bool lengths_to(Node a, std::span<const Node> ends, double* out) override {
      if (!lanes_) lanes_.emplace(labels_);
      auto best = HubLanes<Length>::unreachable();
      auto nearest_a = best;
      auto nearest_b = best;
      decltype(best) common{};
      lanes_->join(a, ends, [&](std::size_t i, Length x, Length y) {
        meet(y, x, best[i], nearest_b[i], nearest_a[i], common[i]);
      });
      for (std::size_t i = 0; i < ends.size(); ++i) {
        out[i] = settle(a, ends[i], best[i], nearest_a[i] + nearest_b[i], common[i]);
      }
      return true;
    }

    std::vector<Node> path(Node a, Node b) override {
      search(a, b);
      if (subgraph_.distance(a) >= kUnreachable<Length>) return {};
      return subgraph_.path_to_source(nodes_, a);
    }

    void prefetch(Node v) const override { labels_.prefetch(v); }

   private:
    // Takes in an ancestor of one term at the length `y`. It is at `x` from the other, if common.
    static void meet(Length x, Length y, Length& best, Length& nearest_x, Length& nearest_y,
                     Length& common) {
      const auto least = [](Length p, Length q) { return q < p ? q : p; };
      const bool is_common = x < kUnreachable<Length>;
      best = least(best, x + y);
      nearest_x = least(nearest_x, x);
      nearest_y = least(nearest_y, is_common ? y : x);
      common += is_common ? 1 : 0;
    }

    // `nearest` adds up the lengths from each term to the nearest common ancestor.
    double settle(Node a, Node b, Length best, Length nearest, Length common) {
      if (common < 3 || best <= nearest + kDetour) return as_number(best);
      search(a, b);
      return as_number(subgraph_.distance(a));
    }

    void search(Node a, Node b) {
      const auto of_a = labels_.hubs[a];
      const auto of_b = labels_.hubs[b];
      nodes_.clear();
      std::set_union(of_a.begin(), of_a.end(), of_b.begin(), of_b.end(),
                     std::back_inserter(nodes_));
      subgraph_.search(nodes_, b);
    }

    const Labels<Length>& labels_;
    HubTable<Length> table_;
    std::optional<HubLanes<Length>> lanes_;
    Subgraph<Length> subgraph_;
    std::vector<Node> nodes_;
  };

  MemoryStore make_labels() const {
    constexpr std::size_t kGrain = 4096;
    require_room_for_ancestors(network_.dag(), sizeof(Node) + sizeof(Length),
                               "the table of AncSPL");
    const Rows<Node>& ancestors = labels_.hubs;
    std::vector<Length> lengths(ancestors.items().size());
    Pool<Subgraph<Length>> subgraphs([&] { return Subgraph<Length>(network_); });
    parallel_for(ancestors.size(), kGrain, [&](std::size_t begin, std::size_t end) {
      subgraphs.with([&](Subgraph<Length>& subgraph) {
        for (Node v = begin; v < end; ++v) {
          subgraph.search(ancestors[v], v);
          const auto found = subgraph.distances();
          std::copy(found.begin(), found.end(), &lengths[ancestors.starts()[v]]);
        }
      });
    });
    MemoryStore arrays;
    arrays.put("lengths", std::move(lengths));
    return arrays;
  }

  Network<Length> network_;
  Labels<Length> labels_;
};

}  // namespace

std::unique_ptr<Paths> ancestor_paths(PathGraph graph, const Rows<Node>& ancestors) {
  if (graph.weights.empty()) {
    return std::make_unique<AncestorPaths<Hops>>(std::move(graph), ancestors);
  }
  return std::make_unique<AncestorPaths<double>>(std::move(graph), ancestors);
}

}  // namespace onto::paths
