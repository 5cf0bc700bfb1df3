#include "onto/prominence/pagerank.h"

#include <cmath>
#include <optional>

#include "onto/base/buffer.h"
#include "onto/base/dictionary.h"
#include "onto/prominence/components.h"
#include "onto/prominence/kernels.h"
#include "onto/prominence/reduced_graph.h"
#include "onto/prominence/weight_range.h"

namespace onto::prominence {
namespace {

// Each equation must hold to this share of its node's score plus kFloor times the mean score.
constexpr double kTolerance = 1e-11;
constexpr double kFloor = 1e-4;

// The prior, at the scale where the mean score is about 1.
struct Source {
  Source(std::span<const double> shares, std::size_t size, double damping)
      : prior(shares), scale((1 - damping) * (shares.empty() ? 1 : static_cast<double>(size))) {}
  double operator[](std::size_t v) const { return prior.empty() ? scale : scale * prior[v]; }

  std::span<const double> prior;
  double scale;
};

// What the dangling nodes lose goes to the prior, which only scales the solution.
void finish(std::span<double> x) {
  const double total = sum_over(x.size(), [=](std::size_t v) { return x[v]; });
  constexpr double kNoise = 1000 * kTolerance * kFloor;
  for_each_index(x.size(), [=](std::size_t v) { x[v] = x[v] < kNoise ? 0 : x[v] / total; });
}

// The larger side of a bipartite component is outer. Elsewhere a node is outer if it comes before
// all its neighbours by degree.
MemoryStore reduce_graph(const SparseMatrix& links) {
  const Components components(links);
  std::vector<std::uint32_t> on_side_one(components.count());
  for (std::uint32_t v = 0; v < links.size(); ++v) {
    on_side_one[components.of_node[v]] += components.side[v];
  }
  const auto is_outer = [&](std::uint32_t v) {
    if (const std::uint32_t own = components.of_node[v]; components.bipartite[own]) {
      return (components.side[v] == 1) == (on_side_one[own] > components.sizes[own] / 2);
    }
    return std::ranges::none_of(links[v], [&](std::uint32_t u) {
      return std::pair(links.degree(u), u) < std::pair(links.degree(v), v);
    });
  };
  std::vector<std::uint32_t> core;
  std::vector<std::uint32_t> outer;
  outer.reserve(links.size());
  for (std::uint32_t v = 0; v < links.size(); ++v) (is_outer(v) ? outer : core).push_back(v);

  std::vector<std::uint32_t> place(links.size(), kNone);
  const ReducedGraph graph(links, std::move(core), std::move(outer), place);
  MemoryStore arrays;
  graph.save(arrays);
  const bool is_bipartite = std::ranges::count(components.bipartite, false) == 0;
  (is_bipartite ? SparseMatrix() : links.select(graph.core, place)).save(arrays, "within core");
  return arrays;
}

// With D the row sums of A, the scores are Dz, where (D - damping A) z = source: a symmetric,
// positive definite system. The outer nodes are eliminated from it exactly. That leaves a much
// shorter system on the core, which also takes fewer steps. Outer nodes with one neighbour only
// change its diagonal, so the steps never visit them.
class ReducedSystem {
 public:
  ReducedSystem(const SparseMatrix& links, const ArrayStore& reduced, double damping,
                const Source& source)
      : graph_(reduced),
        within_core_(reduced, "within core"),
        damping_(damping),
        source_(source),
        core_(graph_.core.size()),
        from_core_(within_core_.size()),
        sums_(core_),
        diagonal_(core_),
        inverse_(core_),
        residual_(core_) {
    for (std::size_t i = 0; i < core_; ++i) sums_[i] = links.row_sum(graph_.core[i]);
    std::vector<double> factors = row_sums(graph_.rows);
    set_coefficients(factors);
    for (double& factor : factors) factor = damping_ / factor;
    bridges_.emplace(graph_.bridges(factors));
  }

  std::vector<double> solve(const StepLimit& limit) { return expand(solve_core(limit)); }

 private:
  // The source of all the twins of each row.
  std::vector<double> row_sources() const {
    auto sources = large_vector<double>(graph_.rows.size());
    if (source_.prior.empty()) {
      std::ranges::transform(graph_.twins, sources.begin(),
                             [&](std::uint32_t twins) { return twins * source_.scale; });
      return sources;
    }
    for (std::size_t i = 0; i < graph_.outer.size(); ++i) {
      sources[graph_.row_of[i]] += source_[graph_.outer[i]];
    }
    return sources;
  }

  void set_coefficients(std::span<const double> outer_sums) {
    struct Outside {
      double returning;
      double inflow;
    };
    Buffer<Outside> outside(core_);
    const std::vector<double> sources = row_sources();
    const auto add_rows = [&](Range rows) {
      for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const Outside own{graph_.twins[row] / outer_sums[row], sources[row] / outer_sums[row]};
        graph_.rows.for_each(row, [own, to = outside.data()](std::uint32_t i, double weight) {
          to[i].returning += weight * (weight * own.returning);
          to[i].inflow += weight * own.inflow;
        });
      }
    };
    const auto diagonal = [&](std::size_t i) {
      return sums_[i] - damping_ * damping_ * outside[i].returning;
    };
    add_rows({graph_.bridge_count(), graph_.rows.size()});
    for (std::size_t i = 0; i < core_; ++i) diagonal_[i] = diagonal(i);
    add_rows({0, graph_.bridge_count()});
    for (std::size_t i = 0; i < core_; ++i) {
      inverse_[i] = 1 / diagonal(i);
      residual_[i] = source_[graph_.core[i]] + damping_ * outside[i].inflow;
    }
  }

  // y = (the reduced matrix) x, and returns x'y.
  double apply(std::span<const double> x, std::span<double> y) {
    const double damping = damping_;
    const double* const diagonal = diagonal_.data();
    bridges_->multiply(x, y);
    if (within_core_.size() > 0) {
      multiply(within_core_, x, from_core_);
      add_multiple(y, 1, from_core_);
    }
    return sum_over(core_, [=](std::size_t i) {
      y[i] = diagonal[i] * x[i] - damping * y[i];
      return x[i] * y[i];
    });
  }

  // Conjugate gradients, preconditioned by the diagonal.
  Buffer<double> solve_core(const StepLimit& limit) {
    Buffer<double> solution(core_);
    Buffer<double> direction(core_);
    Buffer<double> product(core_);
    double* const z = solution.data();
    double* const r = residual_.data();
    double* const p = direction.data();
    const double* const q = product.data();
    const double* const inverse = inverse_.data();
    const double* const sums = sums_.data();
    const auto error = [=](std::size_t i) {
      return std::abs(r[i]) / (std::abs(sums[i] * z[i]) + kFloor);
    };
    double previous = 1;
    for (std::uint64_t step = 0; max_over(core_, error) > kTolerance * (1 - damping_); ++step) {
      if (step == limit.steps()) limit.fail("PageRank");
      const double size = sum_over(core_, [=](std::size_t i) { return r[i] * r[i] * inverse[i]; });
      const double kept = size / previous;
      for_each_index(core_, [=](std::size_t i) { p[i] = r[i] * inverse[i] + kept * p[i]; });
      const double length = size / apply(direction, product);
      if (!std::isfinite(length)) throw Error("PageRank overflowed: the weights are too far apart");
      for_each_index(core_, [=](std::size_t i) {
        z[i] += length * p[i];
        r[i] -= length * q[i];
      });
      previous = size;
    }
    return solution;
  }

  std::vector<double> expand(const Buffer<double>& z) const {
    Buffer<double> inflow(graph_.rows.size());
    multiply(graph_.rows, z, inflow);
    auto x = large_vector<double>(core_ + graph_.outer.size());
    for (std::size_t i = 0; i < core_; ++i) x[graph_.core[i]] = sums_[i] * z[i];
    parallel_for(graph_.outer.size(), kPiece, [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i) {
        x[graph_.outer[i]] = source_[graph_.outer[i]] + damping_ * inflow[graph_.row_of[i]];
      }
    });
    return x;
  }

  ReducedGraph graph_;
  SparseMatrix within_core_;  // It has no rows if the graph is bipartite.
  double damping_;
  Source source_;
  std::size_t core_;
  std::optional<Bridges> bridges_;
  Buffer<double> from_core_, sums_, diagonal_, inverse_, residual_;
};

}  // namespace

std::vector<double> undirected_pagerank(const SparseMatrix& links, double damping,
                                        std::span<const double> prior, const StepLimit& limit,
                                        const MatrixCache& cache) {
  // The power method is slower, but it never squares a weight.
  if (WeightRange::of(links.weights()).is_extreme()) {
    return directed_pagerank(links, damping, prior, limit);
  }
  const auto reduced = cache.get("core", [&] { return reduce_graph(links); });
  std::vector<double> x =
      ReducedSystem(links, *reduced, damping, {prior, links.size(), damping}).solve(limit);
  finish(x);
  return x;
}

std::vector<double> directed_pagerank(const SparseMatrix& links, double damping,
                                      std::span<const double> prior, const StepLimit& limit) {
  const SparseMatrix incoming =
      WeightRange::of(links.weights()).is_extreme() ? with_scaled_columns(links) : links;
  const std::size_t size = incoming.size();
  const Source source(prior, size, damping);
  std::vector<double> shares = column_sums(incoming);
  for (double& share : shares) share = share > 0 ? damping / share : 0;

  auto scores = large_vector<double>(size);
  Buffer<double> outflow(size);
  Buffer<double> inflow(size);
  const auto update = [&](std::size_t v) {
    const double score = source[v] + inflow[v];
    const double change = std::abs(score - scores[v]) / (score + kFloor);
    scores[v] = score;
    outflow[v] = score * shares[v];
    return change;
  };
  for (std::uint64_t step = 0; max_over(size, update) > kTolerance * (1 - damping); ++step) {
    if (step == limit.steps()) limit.fail("PageRank");
    multiply(incoming, outflow, inflow);
  }
  finish(scores);
  return scores;
}

}  // namespace onto::prominence
