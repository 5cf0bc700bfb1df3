#include <atomic>
#include <mutex>
#include <optional>

#include "onto/base/derived_versions.h"
#include "onto/base/dictionary.h"
#include "onto/paths/hub_lanes.h"
#include "onto/paths/landmarks.h"
#include "onto/paths/paths.h"

namespace onto::paths {
namespace {

template <class Length>
class BidirectionalSearch {
 public:
  explicit BidirectionalSearch(const Network<Length>& network)
      : from_a_(network), from_b_(network) {}

  Length length(Node a, Node b) {
    from_a_.start(a);
    from_b_.start(b);
    meeting_ = a == b ? a : kNone;
    Length best = a == b ? 0 : kUnreachable<Length>;
    while (from_a_.radius() + from_b_.radius() < best) {
      NearestFirst<Length>& search = from_a_.touched() <= from_b_.touched() ? from_a_ : from_b_;
      search.expand(search.take(), [&](Node v) {
        if (const Length via = from_a_.distance(v) + from_b_.distance(v); via < best) {
          best = via;
          meeting_ = v;
        }
      });
    }
    return best;
  }

  std::size_t steps() const { return from_a_.steps() + from_b_.steps(); }

  std::vector<Node> path(Node a, Node b) {
    if (length(a, b) >= kUnreachable<Length>) return {};
    std::vector<Node> way = from_a_.trace(meeting_);
    std::reverse(way.begin(), way.end());
    const std::vector<Node> rest = from_b_.trace(meeting_);
    way.insert(way.end(), rest.begin() + 1, rest.end());
    return way;
  }

 private:
  NearestFirst<Length> from_a_;
  NearestFirst<Length> from_b_;
  Node meeting_ = kNone;
};

// Labels answer a pair far faster than a search does, but making them costs as much as thousands of
// searches, or on some graphs millions. Neither that cost nor the number of pairs is known ahead.
// So unless labels are stored, pairs are searched for, and the labels are given as many steps as
// the searches have taken, or are sure to take. A run then takes about twice as long as the better
// way, at most. Both ways give the same bits.
template <class Length>
class ExactPaths final : public Paths {
 public:
  ExactPaths(PathGraph graph, LabelPolicy policy)
      : network_(graph.dag, std::move(graph.weights)),
        cache_(graph.cache),
        key_(derived::kDistanceLabels.key(graph.key)),
        policy_(policy),
        stored_(cache_.find(key_)) {}

  std::unique_ptr<PathProbe> probe() const override { return std::make_unique<Probe>(*this); }

 private:
  class Probe final : public PathProbe {
   public:
    explicit Probe(const ExactPaths& paths) : paths_(paths) {}

    double length(Node a, Node b) override {
      if (labels_ == nullptr) {
        labels_ = paths_.labels();
        if (labels_ == nullptr) return searched_length(a, b);
        table_.emplace(labels_->hubs.size());
      }
      Length best = kUnreachable<Length>;
      table_->join(*labels_, a, b, [&](Length x, Length y) { best = std::min(best, x + y); });
      return as_number(best);
    }

    bool lengths_to(Node a, std::span<const Node> ends, double* out) override {
      if (labels_ == nullptr) return false;
      if (!lanes_) lanes_.emplace(*labels_);
      lanes_->lengths(a, ends, out);
      return true;
    }

    std::vector<Node> path(Node a, Node b) override { return search().path(a, b); }

    void expect(std::size_t pairs) override {
      if (asked_ < expected_ || pairs <= kSample) return;
      expected_ = pairs;
      asked_ = 0;
    }

    void prefetch(Node v) const override {
      if (labels_ != nullptr) labels_->prefetch(v);
    }

   private:
    // Of the searches that are expected, the first so many pay for all.
    static constexpr std::size_t kSample = 256;

    BidirectionalSearch<Length>& search() {
      return search_ ? *search_ : search_.emplace(paths_.network_);
    }

    double searched_length(Node a, Node b) {
      const std::size_t before = search().steps();
      const Length length = search().length(a, b);
      const std::size_t times = asked_ >= expected_ ? 1
                                : asked_ < kSample  ? expected_ / kSample
                                                    : 0;
      paths_.searched_steps_ += times * (search().steps() - before);
      ++asked_;
      return as_number(length);
    }

    const ExactPaths& paths_;
    std::size_t expected_ = 0;
    std::size_t asked_ = 0;  // Since expected_ was set.
    const Labels<Length>* labels_ = nullptr;
    std::optional<HubTable<Length>> table_;
    std::optional<HubLanes<Length>> lanes_;
    std::optional<BidirectionalSearch<Length>> search_;
  };

  // Null until the labels are finished, and for good if they grew too large. One thread at a time
  // works on them, while the others go on searching.
  const Labels<Length>* labels() const {
    if (!is_settled_) {
      const bool must_wait = stored_ || policy_.at_once;
      if (!must_wait && searched_steps_ < next_steps_) return nullptr;
      std::unique_lock lock(mutex_, std::defer_lock);
      if (must_wait) lock.lock();
      if (!must_wait && !lock.try_lock()) return nullptr;
      if (!is_settled_ && !settle()) return nullptr;
    }
    return labels_.hubs.size() == 0 ? nullptr : &labels_;
  }

  // Works on the labels for as long as the searches have paid for. Returns whether that ended it.
  bool settle() const {
    std::shared_ptr<const ArrayStore> store = stored_;
    if (!store) {
      if (!labeller_) labeller_.emplace(network_);
      const std::size_t most =
          std::min(policy_.most_in_all, policy_.most_per_node * network_.dag().size());
      while (!labeller_->is_done() && labeller_->entries() <= most) {
        if (!policy_.at_once && labeller_->steps() >= searched_steps_) {
          // Taking turns too often would keep the two out of each other's caches.
          next_steps_ = labeller_->steps() + labeller_->steps() / 8;
          return false;
        }
        labeller_->add_hub();
      }
      store = cache_.get(key_, [&] {
        return as_arrays(labeller_->entries() <= most ? std::move(*labeller_).finish()
                                                      : Labels<Length>());
      });
      labeller_.reset();
    }
    labels_ = {{*store, "hubs"}, store->template get<Length>("lengths")};
    is_settled_ = true;
    return true;
  }

  static MemoryStore as_arrays(const Labels<Length>& labels) {
    MemoryStore arrays;
    labels.hubs.save(arrays, "hubs");
    arrays.put("lengths", labels.lengths);
    return arrays;
  }

  Network<Length> network_;
  const Cache& cache_;
  std::string key_;
  LabelPolicy policy_;
  std::shared_ptr<const ArrayStore> stored_;

  mutable std::atomic<std::size_t> searched_steps_ = 0;
  // When the searches have taken so many steps, the labels get their next turn.
  mutable std::atomic<std::size_t> next_steps_ = LandmarkLabeller<Length>::steps_to_start(network_);
  mutable std::atomic<bool> is_settled_ = false;  // From then on, labels_ does not change.
  mutable std::mutex mutex_;
  mutable std::optional<LandmarkLabeller<Length>> labeller_;
  mutable Labels<Length> labels_;
};

}  // namespace

std::unique_ptr<Paths> exact_paths(PathGraph graph, LabelPolicy policy) {
  if (graph.weights.empty()) return std::make_unique<ExactPaths<Hops>>(std::move(graph), policy);
  return std::make_unique<ExactPaths<double>>(std::move(graph), policy);
}

}  // namespace onto::paths
