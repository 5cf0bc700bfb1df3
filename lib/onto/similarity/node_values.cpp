#include "onto/similarity/node_values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "onto/base/derived_versions.h"
#include "onto/similarity/first_common.h"

namespace onto::similarity {
namespace {

constexpr double kLowest = -std::numeric_limits<double>::infinity();

std::vector<Maxima> find_maxima(const Hierarchy& hierarchy, std::span<const double> values) {
  std::vector<Maxima> maxima(hierarchy.subontology_count());
  for (Node v = 0; v < values.size(); ++v) {
    Maxima& most = maxima[hierarchy.subontology_of(v)];
    most.any = std::fmax(most.any, values[v]);
    if (hierarchy.dag().is_leaf(v)) most.leaf = std::fmax(most.leaf, values[v]);
  }
  return maxima;
}

std::vector<Node> by_falling_value(const Hierarchy& hierarchy, std::span<const double> values) {
  std::vector<Node> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](Node v) {
    return std::tuple(-std::fmax(values[v], kLowest), hierarchy.term(v), v);
  };
  std::sort(order.begin(), order.end(), [&](Node a, Node b) { return key(a) < key(b); });
  return order;
}

Rows<std::uint32_t> ranked_ancestors(const Rows<Node>& ancestors, std::span<const Node> order) {
  std::vector<std::uint32_t> rank(order.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) rank[order[i]] = i;
  RowsBuilder<std::uint32_t> rows;
  std::vector<std::uint32_t> row;
  for (Node v = 0; v < ancestors.size(); ++v) {
    row.clear();
    for (const Node above : ancestors[v]) row.push_back(rank[above]);
    std::sort(row.begin(), row.end());
    while (row.size() % kRankChunk != 0) row.push_back(row.back());
    rows.add_row(row);
  }
  return std::move(rows).finish();
}

constexpr std::size_t kPairsAtOnce = 256;

// The pairs that signatures cannot settle wait here, so that their cache misses overlap.
class UnsurePairs {
 public:
  explicit UnsurePairs(const Rows<std::uint32_t>& ancestors) : ancestors_(ancestors) {}

  void add(Node a, Node b) {
    __builtin_prefetch(ancestors_[a_[size_] = a].data());
    __builtin_prefetch(ancestors_[b_[size_] = b].data());
    ++size_;
  }

  // Puts the value of each pair's best ancestor at its place in `out`.
  void settle(const double* ranked_values, const std::uint32_t* places, double* out) const {
    if (size_ == 0) return;
    std::array<std::uint32_t, kPairsAtOnce> ranks;
    first_common(ancestors_, {a_.data(), size_}, {b_.data(), size_}, ranks.data());
    for (std::size_t i = 0; i < size_; ++i) out[places[i]] = ranked_values[ranks[i]];
  }

 private:
  const Rows<std::uint32_t>& ancestors_;
  std::size_t size_ = 0;
  std::array<Node, kPairsAtOnce> a_;
  std::array<Node, kPairsAtOnce> b_;
};

void best_values_of_pairs(const Signatures& signatures, const Rows<std::uint32_t>& ancestors,
                          const double* ranked_values, std::span<const Node> a,
                          std::span<const Node> b, double* out) {
  constexpr std::size_t kAhead = 16;
  const auto prefetch = [&](std::size_t i) {
    signatures.prefetch(a[std::min(i, a.size() - 1)]);
    signatures.prefetch(b[std::min(i, a.size() - 1)]);
  };
  std::array<std::uint32_t, kPairsAtOnce> places;
  std::size_t count = 0;
  for (std::size_t i = 0; i < kAhead; ++i) prefetch(i);
  for (std::size_t i = 0; i < a.size(); ++i) {
    prefetch(i + kAhead);
    const std::uint32_t bit = signatures.first_shared_bit(a[i], b[i]);
    out[i] = signatures.value_of(bit);
    places[count] = i;
    count += bit == Signatures::kUnsure ? 1 : 0;
  }
  UnsurePairs unsure(ancestors);
  for (const std::uint32_t i : std::span(places).first(count)) unsure.add(a[i], b[i]);
  unsure.settle(ranked_values, places.data(), out);
}

// Gives up on sets that are so large or so alike that first_common_crossed() is quicker.
bool best_values_if_unlike(const Signatures& signatures, const Rows<std::uint32_t>& ancestors,
                           const double* ranked_values, std::span<const Node> a,
                           std::span<const Node> b, std::span<double> out) {
  constexpr std::size_t kMostPairs = 4096;
  if (out.size() > kMostPairs) return false;
  std::array<std::uint32_t, kMostPairs + Signatures::kSpare> bits;
  std::array<std::uint32_t, kMostPairs> places;
  const std::size_t count = signatures.first_shared_bits(a, b, bits.data(), places.data());
  if (count > std::min(out.size() / 4, kPairsAtOnce)) return false;
  UnsurePairs unsure(ancestors);
  const std::uint32_t columns = b.size();
  for (const std::uint32_t place : std::span(places).first(count)) {
    unsure.add(a[place / columns], b[place % columns]);
  }
#pragma GCC unroll 4
  for (std::size_t i = 0; i < out.size(); ++i) out[i] = signatures.value_of(bits[i]);
  unsure.settle(ranked_values, places.data(), out.data());
  return true;
}

MemoryStore arrange(const Taxonomy& taxonomy, std::vector<double> values) {
  std::vector<Node> order = by_falling_value(taxonomy.hierarchy(), values);
  MemoryStore arrays;
  ranked_ancestors(taxonomy.ancestors(), order).save(arrays, "ancestors");
  std::vector<double> ranked_values;
  ranked_values.reserve(order.size() + 1);
  for (const Node v : order) ranked_values.push_back(values[v]);
  ranked_values.push_back(kLowest);
  order.push_back(kNone);
  arrays.put("ranked nodes", std::move(order));
  arrays.put("ranked values", std::move(ranked_values));
  arrays.put("peaks", find_maxima(taxonomy.hierarchy(), values));
  arrays.put_value<std::uint8_t>(
      "gaps", std::any_of(values.begin(), values.end(), [](double x) { return std::isnan(x); }));
  arrays.put("values", std::move(values));
  return arrays;
}

}  // namespace

NodeValues::NodeValues(const Taxonomy& taxonomy, const std::string& name,
                       const std::function<std::vector<double>()>& compute)
    : hierarchy_(taxonomy.hierarchy()) {
  const auto make = [&] { return arrange(taxonomy, compute()); };
  store_ = name.empty() ? std::make_shared<const MemoryStore>(make())
                        : hierarchy_.data().cache().get(
                              derived::kNodeValues.key(name + " " + hierarchy_.key()), make);
  values_ = store_->get<double>("values");
  maxima_ = store_->get<Maxima>("peaks");
  has_gaps_ = store_->value<std::uint8_t>("gaps") != 0;
}

const NodeValues::Ranking& NodeValues::ranking() const {
  return ranking_.get([&] {
    return Ranking{{*store_, "ancestors"},
                   store_->get<Node>("ranked nodes"),
                   store_->get<double>("ranked values")};
  });
}

const Signatures* NodeValues::signatures_for(std::size_t pairs) const {
  // In a larger hierarchy the signatures would not stay in the cache, and would often be unsure.
  constexpr std::size_t kMostNodes = 1 << 17;
  const std::size_t nodes = values_.size();
  if (nodes > kMostNodes || (pairs_asked_ < nodes && (pairs_asked_ += pairs) < nodes))
    return nullptr;
  return &signatures_.get([&] {
    return Signatures(hierarchy_.dag(), ranking().ancestors, ranking().nodes, ranking().values);
  });
}

void NodeValues::prefetch(std::span<const Node> nodes) const {
  const Signatures* const signatures = signatures_for(0);
  if (signatures == nullptr) return;
  for (const Node v : nodes) {
    signatures->prefetch(v);
    __builtin_prefetch(&values_[v]);
  }
}

Maxima NodeValues::maxima(Node v) const { return maxima_[hierarchy_.subontology_of(v)]; }

double NodeValues::highest() const {
  double most = 0;
  for (const Maxima& maxima : maxima_) most = std::max(most, maxima.any);
  return most;
}

Node NodeValues::best_ancestor(Node a, Node b) const {
  std::uint32_t rank = 0;
  first_common(ranking().ancestors, {&a, 1}, {&b, 1}, &rank);
  return ranking().nodes[rank];
}

void NodeValues::best_values(std::span<const Node> a, std::span<const Node> b,
                             std::span<double> out) const {
  const Ranking& ranked = ranking();
  const Signatures* const signatures = a.size() > 1 ? signatures_for(a.size()) : nullptr;
  std::array<std::uint32_t, kPairsAtOnce> ranks;
  for (std::size_t first = 0; first < a.size(); first += ranks.size()) {
    const std::size_t count = std::min(ranks.size(), a.size() - first);
    const auto some_a = a.subspan(first, count);
    const auto some_b = b.subspan(first, count);
    if (signatures != nullptr) {
      best_values_of_pairs(*signatures, ranked.ancestors, ranked.values.data(), some_a, some_b,
                           &out[first]);
      continue;
    }
    first_common(ranked.ancestors, some_a, some_b, ranks.data());
    for (std::size_t i = 0; i < count; ++i) out[first + i] = ranked.values[ranks[i]];
  }
}

void NodeValues::best_values_crossed(std::span<const Node> a, std::span<const Node> b,
                                     std::span<double> out, std::vector<std::uint32_t>& marks,
                                     bool are_alike) const {
  const Ranking& ranked = ranking();
  const Signatures* const signatures = are_alike ? nullptr : signatures_for(out.size());
  if (signatures != nullptr &&
      best_values_if_unlike(*signatures, ranked.ancestors, ranked.values.data(), a, b, out)) {
    return;
  }
  marks.resize(std::max(marks.size(), values_.size() + out.size() + kRankChunk));
  std::uint32_t* const ranks = marks.data() + values_.size();
  first_common_crossed(ranked.ancestors, a, b, marks.data(), ranks);
  for (std::size_t i = 0; i < out.size(); ++i) out[i] = ranked.values[ranks[i]];
}

}  // namespace onto::similarity
