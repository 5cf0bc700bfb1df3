#include "onto/prominence/katz.h"

#include <cmath>
#include <limits>
#include <memory>

#include "onto/base/buffer.h"
#include "onto/base/dictionary.h"
#include "onto/prominence/convergence.h"

namespace onto::prominence {
namespace {

// A neighbour, with the weight of the edge each way; one of the two may be 0.
struct Pair {
  std::uint32_t node;
  double in;
  double out;
};

// Each node's neighbours of higher degree. Such lists are short, even for hubs.
Rows<Pair> busier_neighbours(const SparseMatrix& incoming, const SparseMatrix& outgoing) {
  const auto rank = [&](std::uint32_t v) {
    return std::pair(std::uint64_t{incoming.degree(v)} + outgoing.degree(v), v);
  };
  RowsBuilder<Pair> rows;
  std::vector<Pair> row;
  std::vector<std::uint32_t> slot(incoming.size(), kNone);
  for (std::uint32_t v = 0; v < incoming.size(); ++v) {
    const auto note = [&](std::uint32_t u, double Pair::*way, double weight) {
      if (rank(u) < rank(v)) return;
      if (slot[u] == kNone) {
        slot[u] = row.size();
        row.push_back({u, 0, 0});
      }
      row[slot[u]].*way = weight;
    };
    incoming.for_each(v, [&](std::uint32_t u, double weight) { note(u, &Pair::in, weight); });
    outgoing.for_each(v, [&](std::uint32_t u, double weight) { note(u, &Pair::out, weight); });
    rows.add_row(row);
    for (const Pair& pair : row) slot[pair.node] = kNone;
    row.clear();
  }
  return std::move(rows).finish();
}

// For each node, the weight of its closed walks of three edges. Each triangle is met once.
std::vector<double> closed_triples(const Rows<Pair>& busier) {
  std::vector<double> walks(busier.size());
  std::vector<const Pair*> from_u(busier.size());
  for (std::uint32_t u = 0; u < busier.size(); ++u) {
    for (const Pair& pair : busier[u]) from_u[pair.node] = &pair;
    for (const Pair& uv : busier[u]) {
      for (const Pair& vw : busier[uv.node]) {
        const Pair* const uw = from_u[vw.node];
        if (uw == nullptr) continue;
        const double both_ways = uv.out * vw.out * uw->in + uw->out * vw.in * uv.in;
        for (const std::uint32_t corner : {u, uv.node, vw.node}) walks[corner] += both_ways;
      }
    }
    for (const Pair& pair : busier[u]) from_u[pair.node] = nullptr;
  }
  return walks;
}

class Katz {
 public:
  Katz(const SparseMatrix& incoming, const SparseMatrix& outgoing)
      : incoming_(incoming), doubles_(size()), one_(size()), two_(size()) {
    const Rows<Pair> busier = busier_neighbours(incoming, outgoing);
    triples_ = closed_triples(busier);
    const auto each_mutual = [&](const auto& visit) {
      for (std::uint32_t v = 0; v < size(); ++v) {
        for (const Pair& pair : busier[v]) {
          if (pair.in == 0 || pair.out == 0) continue;
          visit(v, pair.node, pair.in, pair.out);
          visit(pair.node, v, pair.out, pair.in);
        }
      }
    };
    std::size_t mutual = 0;
    each_mutual([&](auto v, auto /*u*/, double in, double out) {
      doubles_[v] += in * out;
      ++mutual;
    });
    if (mutual == incoming.entry_count() && incoming.weights().empty()) return;
    zigzags_ = SparseMatrix::gather(size(), !incoming.weights().empty(), [&](const auto& put) {
      each_mutual([&](auto v, auto u, double in, double out) { put(v, u, in * in * out); });
    });
    zigzag_ = Buffer<double>(size());
  }

  // For a bipartite graph without weights.
  explicit Katz(const SparseMatrix& links)
      : incoming_(links),
        doubles_(row_sums(links)),
        triples_(large_vector<double>(size())),
        one_(size()),
        two_(size()) {}

  void apply(std::span<const double> x, std::span<double> y) {
    const double* const doubles = doubles_.data();
    const double* const triples = triples_.data();
    const double* const one = one_.data();
    double* const two = two_.data();
    multiply(incoming_, x, one_);
    multiply(incoming_, one_, two_);
    for_each_index(size(), [=](std::size_t v) { two[v] -= doubles[v] * x[v]; });
    multiply(incoming_, two_, y);
    if (zigzags_.size() > 0) multiply(zigzags_, x, zigzag_);
    const double* const zigzag = zigzags_.size() > 0 ? zigzag_.data() : one;
    for_each_index(size(), [=](std::size_t v) {
      const double three = y[v] - doubles[v] * one[v] + zigzag[v] - triples[v] * x[v];
      y[v] = one[v] + kKatzTwo * two[v] + kKatzThree * three;
    });
  }

  // Heavy edges make the walks that are taken off far outweigh the paths that remain, and rounding
  // then leaves nothing of those. Six digits, as many as are printed, must survive in each row.
  void require_accuracy() {
    constexpr double kLeastShareLeft = 1e6 * std::numeric_limits<double>::epsilon();
    std::vector<double> sums(size());
    apply(std::vector<double>(size(), 1), sums);
    for (std::size_t v = 0; v < size(); ++v) {
      const double taken_off = kKatzThree * (doubles_[v] * one_[v] + triples_[v]);
      if (!std::isfinite(sums[v]) || sums[v] < kLeastShareLeft * taken_off) throw_out_of_range();
    }
  }

 private:
  std::size_t size() const { return incoming_.size(); }

  SparseMatrix incoming_;
  std::vector<double> doubles_;  // The closed walks of two edges,
  std::vector<double> triples_;  // and of three.
  SparseMatrix zigzags_;  // The walks u, v, u, v, which are taken off twice. Empty if as incoming_.
  Buffer<double> one_, two_, zigzag_;
};

}  // namespace

Operator katz_operator(const SparseMatrix& incoming, const SparseMatrix& outgoing) {
  const auto katz = std::make_shared<Katz>(incoming, outgoing);
  if (!incoming.weights().empty()) katz->require_accuracy();
  return [katz](auto x, auto y) { katz->apply(x, y); };
}

Operator bipartite_katz_operator(const SparseMatrix& links) {
  if (!links.weights().empty()) return katz_operator(links, links);
  return [katz = std::make_shared<Katz>(links)](auto x, auto y) { katz->apply(x, y); };
}

}  // namespace onto::prominence
