#include "onto/prominence/scores.h"

#include <algorithm>
#include <cmath>

#include "onto/base/buffer.h"
#include "onto/prominence/components.h"
#include "onto/prominence/katz.h"
#include "onto/prominence/pagerank.h"
#include "onto/prominence/perron.h"
#include "onto/prominence/weight_range.h"

namespace onto::prominence {
namespace {

// The bipartite graph with each node once as `near` sees it and once, after all those, as `far`,
// the transpose, does. Two steps in it from the first half are `near` times `far`.
SparseMatrix double_cover(const SparseMatrix& near, const SparseMatrix& far) {
  const std::uint32_t size = near.size();
  return SparseMatrix::gather(2 * std::size_t{size}, !near.weights().empty(), [&](const auto& put) {
    for (std::uint32_t v = 0; v < size; ++v) {
      near.for_each(v, [&](std::uint32_t u, double weight) { put(v, size + u, weight); });
      far.for_each(v, [&](std::uint32_t u, double weight) { put(size + v, u, weight); });
    }
  });
}

// What to divide the weights by, so that their squares and the squares of those fit a double. It
// changes no eigenvector. Katz's matrix mixes powers of the weights, and so cannot be rescaled.
double unit_of_weight(const SparseMatrix& links, Model model) {
  if (model == Model::kDegree || model == Model::kKatz || model == Model::kPagerank) return 1;
  const double greatest = WeightRange::of(links.weights()).greatest;
  return greatest > 1e30 || greatest < 1e-30 ? greatest : 1;
}

class Scorer {
 public:
  Scorer(const Network& network, const ProminenceMethod& method, const SpaceVisitor& visit)
      : unit_(unit_of_weight(network.incoming, method.model)),
        links_(unit_ == 1 ? network.incoming : in_units_of(network.incoming, unit_)),
        cache_(unit_ == 1 ? network.cache : MatrixCache()),
        symmetric_(network.symmetric),
        method_(method),
        limit_(method.max_steps, links_.size() + links_.entry_count()),
        visit_(visit) {}

  Prominence score(std::span<const double> prior) && {
    const Model model = method_.model;
    if (model == Model::kDegree) return {row_sums(links_)};
    if (model != Model::kPagerank && links_.entry_count() == 0) {
      throw Error("the graph has no edge, so all its eigenvalues are 0; try --model pagerank");
    }
    if (model == Model::kHubs || model == Model::kAuthorities) {
      score_hubs_or_authorities();
    } else if (!symmetric_ && !principal()) {
      throw UsageError(
          "with directions or one-sided weights, {} may have complex eigenvalues: "
          "use --weighting principal, or hubs or authorities",
          model_name());
    } else if (model == Model::kPagerank) {
      score_pagerank(prior);
    } else if (symmetric_) {
      score_symmetric(links_, model == Model::kKatz ? Connectivity::kKatz : Connectivity::kLinks,
                      cache_);
    } else {
      score_directed();
    }
    return std::move(result_);
  }

 private:
  bool principal() const { return method_.weighting == Weighting::kPrincipal; }
  std::size_t count() const { return principal() ? 1 : method_.eigenvalues; }
  std::string_view model_name() const { return kModelNames[static_cast<int>(method_.model)]; }

  // `lengths` may run on past the network's own nodes.
  void add(const Eigenspace& space, std::span<double> lengths) {
    constexpr double kNoise = 1e-11;  // The accuracy of an entry of a unit eigenvector.
    lengths = lengths.first(links_.size());
    if (principal()) make_unit(lengths);
    // A magnitude that is no normal number has overflowed or underflowed.
    if (!std::isnormal(space.magnitude) || !std::isfinite(dot(lengths, lengths))) {
      throw_out_of_range();
    }
    if (result_.scores.empty()) result_.scores = large_vector<double>(links_.size());
    const bool sums = method_.weighting == Weighting::kWeightedSum;
    const double weight = weight_of(space, method_.weighting);
    for_each_index(lengths.size(), [=, scores = result_.scores.data()](std::size_t v) {
      lengths[v] = lengths[v] < kNoise ? 0 : lengths[v];
      const double score = weight * lengths[v];
      scores[v] = sums ? scores[v] + score : std::max(scores[v], score);
    });
    record(space, lengths);
  }

  void record(const Eigenspace& space, std::span<const double> lengths) {
    if (visit_) visit_(result_.spaces.size(), space, lengths);
    result_.spaces.push_back(space);
  }

  // An eigenvalue of the matrix before its weights were divided by the unit.
  double unscaled(double magnitude) const {
    return method_.normalised ? magnitude : magnitude * unit_;
  }

  // On an undirected graph, PageRank's other eigenvectors are the plain walk's that sum to 0.
  void score_pagerank(std::span<const double> prior) {
    std::vector<double> scores =
        symmetric_ ? undirected_pagerank(links_, method_.damping, prior, limit_, cache_)
                   : directed_pagerank(links_, method_.damping, prior, limit_);
    if (principal()) {
      result_.scores = std::move(scores);
      return record({1, 1}, result_.scores);
    }
    make_unit(scores);
    add({1, 1}, scores);
    if (method_.damping == 0 || count() == 1) return;
    for_each_eigenspace(links_, {Connectivity::kLinks, true, count(), true, cache_}, limit_,
                        [&](const Eigenspace& space, std::span<double> lengths) {
                          add({method_.damping * space.magnitude, space.dimension}, lengths);
                        });
  }

  void score_symmetric(const SparseMatrix& links, Connectivity connectivity,
                       const MatrixCache& cache) {
    if (method_.normalised && principal()) {
      std::vector<double> scores = stationary_vector(links, connectivity, cache);
      return add({1, 1}, scores);
    }
    for_each_eigenspace(links, {connectivity, method_.normalised, count(), false, cache}, limit_,
                        [&](const Eigenspace& space, std::span<double> lengths) {
                          add({unscaled(space.magnitude), space.dimension}, lengths);
                        });
  }

  // Their eigenvalues are the squares of the matrix's own or, if it is directed, of its cover's,
  // which has each of them with both signs.
  void score_hubs_or_authorities() {
    SparseMatrix links = links_;
    const std::size_t copies = symmetric_ && !method_.normalised ? 1 : 2;
    if (copies == 2) {
      const SparseMatrix outgoing = symmetric_ ? links_ : links_.transposed();
      links = method_.model == Model::kHubs ? double_cover(outgoing, links_)
                                            : double_cover(links_, outgoing);
    }
    if (method_.normalised) return score_symmetric(links, Connectivity::kTwoSteps, {});
    const MatrixCache cache = copies == 1 ? cache_ : MatrixCache();
    for_each_eigenspace(links, {Connectivity::kLinks, false, copies * count(), false, cache},
                        limit_, [&](const Eigenspace& space, std::span<double> lengths) {
                          const double root = unscaled(space.magnitude);
                          add({root * root, space.dimension / copies}, lengths);
                        });
  }

  void score_directed() {
    if (!has_cycle(links_)) {
      throw Error(
          "the directed graph has no cycle, so {} has only the eigenvalue 0; try --model "
          "pagerank or authorities, or --direction undirected",
          model_name());
    }
    Operator matrix = matrix_of(links_, links_.transposed());
    if (method_.normalised) {
      std::vector<double> given(links_.size());
      matrix_of(links_.transposed(), links_)(std::vector<double>(given.size(), 1), given);
      const auto is_in_range = [](double sum) { return sum == 0 || std::isnormal(sum); };
      if (!std::ranges::all_of(given, is_in_range)) throw_out_of_range();
      matrix = [plain = std::move(matrix), given, shares = given](auto x, auto y) mutable {
        for_each_index(x.size(), [x, s = shares.data(), g = given.data()](std::size_t v) {
          s[v] = g[v] > 0 ? x[v] / g[v] : 0;
        });
        plain(shares, y);
      };
    }
    PerronVector found = perron_vector(links_.size(), matrix, limit_);
    add({unscaled(found.value), 1}, found.vector);
  }

  Operator matrix_of(const SparseMatrix& incoming, const SparseMatrix& outgoing) const {
    return method_.model == Model::kKatz ? katz_operator(incoming, outgoing)
                                         : product_with(incoming);
  }

  double unit_;
  SparseMatrix links_;
  MatrixCache cache_;  // For links_.
  bool symmetric_;
  ProminenceMethod method_;
  StepLimit limit_;
  const SpaceVisitor& visit_;
  Prominence result_;
};

}  // namespace

std::string ProminenceMethod::key() const {
  return fmt::format("model {} weighting {} normalised {} damping {} eigenvalues {}",
                     kModelNames[static_cast<int>(model)],
                     kWeightingNames[static_cast<int>(weighting)], normalised, damping,
                     eigenvalues);
}

double weight_of(const Eigenspace& space, Weighting weighting) {
  const bool weighs = weighting == Weighting::kWeightedMax || weighting == Weighting::kWeightedSum;
  return weighs ? space.magnitude : 1;
}

Prominence score_network(const Network& network, const ProminenceMethod& method,
                         std::span<const double> prior, const SpaceVisitor& visit) {
  if (network.incoming.size() == 0) return {};
  Prominence result = Scorer(network, method, visit).score(prior);
  // Only weights can take a score out of range. Zero times any finite number is zero.
  const auto zero = [x = result.scores.data()](std::size_t v) { return 0 * x[v]; };
  if (!network.incoming.weights().empty() &&
      (result.scores.empty() || sum_over(result.scores.size(), zero) != 0)) {
    throw_out_of_range();
  }
  return result;
}

}  // namespace onto::prominence
