#include "onto/paths/landmarks.h"

#include <numeric>

#include "onto/base/progress.h"

namespace onto {
namespace {

// Busy nodes first, as they lie on the most paths and so prune the most.
std::vector<Node> hub_order(const Dag& dag) {
  const auto degree = [&](Node v) { return dag.parents(v).size() + dag.children(v).size(); };
  std::vector<Node> order(dag.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Node a, Node b) { return degree(a) > degree(b); });
  return order;
}

template <class Length>
class Labeller {
 public:
  explicit Labeller(const Network<Length>& network)
      : wave_(network), labels_(network.dag().size()), from_source_(labels_.size(), kFar<Length>) {}

  // Makes `source` the next hub of all nodes whose distance to it the labels do not give yet.
  void add_hub(Node source) {
    for (const Entry& entry : labels_[source]) from_source_[entry.hub] = entry.length;
    wave_.start(source);
    for (Length radius = 0; (radius = wave_.radius()) < kFar<Length>;) {
      const Node v = wave_.take();
      if (is_known(v, radius)) continue;
      labels_[v].push_back({hubs_, radius});
      ++entries_;
      wave_.expand(v, [&](Node u) { __builtin_prefetch(labels_[u].data()); });
    }
    for (const Entry& entry : labels_[source]) from_source_[entry.hub] = kFar<Length>;
    ++hubs_;
  }

  std::size_t entries() const { return entries_; }

  Labels<Length> finish() && {
    std::vector<std::uint32_t> starts{0};
    std::vector<Node> hubs;
    std::vector<Length> lengths;
    hubs.reserve(entries_);
    lengths.reserve(entries_);
    for (auto& label : labels_) {
      for (const Entry& entry : std::exchange(label, {})) {
        hubs.push_back(entry.hub);
        lengths.push_back(entry.length);
      }
      starts.push_back(row_offset(hubs.size()));
    }
    return {{std::move(starts), std::move(hubs)}, std::move(lengths)};
  }

 private:
  struct Entry {
    Node hub;  // Numbered in the order of adding, which keeps the common ones close in memory.
    Length length;
  };

  bool is_known(Node v, Length distance) const {
    return std::any_of(labels_[v].begin(), labels_[v].end(), [&](const Entry& entry) {
      return from_source_[entry.hub] + entry.length <= distance;
    });
  }

  Wave<Length> wave_;
  std::vector<std::vector<Entry>> labels_;
  std::vector<Length> from_source_;
  Node hubs_ = 0;
  std::size_t entries_ = 0;
};

}  // namespace

template <class Length>
std::optional<Labels<Length>> landmark_labels(const Network<Length>& network,
                                              std::size_t most_entries) {
  Labeller<Length> labeller(network);
  Progress progress("labelling distances", network.dag().size());
  for (const Node source : hub_order(network.dag())) {
    labeller.add_hub(source);
    if (labeller.entries() > most_entries) return std::nullopt;
    progress.advance();
  }
  return std::move(labeller).finish();
}

template std::optional<Labels<Hops>> landmark_labels(const Network<Hops>&, std::size_t);
template std::optional<Labels<double>> landmark_labels(const Network<double>&, std::size_t);

}  // namespace onto
