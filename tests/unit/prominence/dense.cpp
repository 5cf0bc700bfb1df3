#include "dense.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <algorithm>
#include <numeric>

namespace onto::prominence {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

MatrixXd matrix_of(const Dense& a) {
  MatrixXd m(a.size(), a.size());
  for (std::size_t u = 0; u < a.size(); ++u) {
    for (std::size_t v = 0; v < a.size(); ++v) m(u, v) = a[u][v];
  }
  return m;
}

std::vector<double> values_of(const VectorXd& x) { return {x.data(), x.data() + x.size()}; }

// Each column sums to 1, or is 0.
MatrixXd stochastic(MatrixXd b) {
  for (Eigen::Index u = 0; u < b.cols(); ++u) {
    if (b.col(u).sum() > 0) b.col(u) /= b.col(u).sum();
  }
  return b;
}

void add_paths(const Dense& a, std::vector<std::size_t>& path, double weight, Dense& b) {
  constexpr std::array<double, 3> kWeights{1, 1.0 / 16, 1.0 / 64};
  for (std::size_t v = 0; v < a.size(); ++v) {
    const double step = a[path.back()][v];
    if (step == 0 || std::find(path.begin(), path.end(), v) != path.end()) continue;
    b[v][path[0]] += kWeights[path.size() - 1] * weight * step;
    path.push_back(v);
    if (path.size() <= kWeights.size()) add_paths(a, path, weight * step, b);
    path.pop_back();
  }
}

// The lengths of the nodes' projections on the span of some independent columns.
VectorXd projection_lengths(MatrixXd basis) {
  for (Eigen::Index i = 0; i < basis.cols(); ++i) {
    for (Eigen::Index j = 0; j < i; ++j)
      basis.col(i) -= basis.col(i).dot(basis.col(j)) * basis.col(j);
    basis.col(i).normalize();
  }
  return basis.rowwise().norm();
}

// A basis of the combinations of the columns that sum to 0.
MatrixXd summing_to_zero(MatrixXd basis) {
  Eigen::Index pivot = 0;
  basis.colwise().sum().cwiseAbs().maxCoeff(&pivot);
  const VectorXd taken = basis.col(pivot) / basis.col(pivot).sum();
  basis.col(pivot) = basis.col(basis.cols() - 1).eval();
  for (Eigen::Index i = 0; i < basis.cols(); ++i) basis.col(i) -= basis.col(i).sum() * taken;
  return basis.leftCols(basis.cols() - 1);
}

using Space = std::pair<double, MatrixXd>;

std::vector<Space> leading_spaces(const MatrixXd& b, bool normalised, std::size_t count) {
  const VectorXd roots = normalised ? VectorXd(b.rowwise().sum().cwiseSqrt().cwiseMax(1e-9))
                                    : VectorXd::Ones(b.rows());
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(
      MatrixXd(b.cwiseQuotient(roots * roots.transpose())));
  const VectorXd sizes = solver.eigenvalues().cwiseAbs();
  std::vector<Eigen::Index> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](auto i, auto j) { return sizes[i] > sizes[j]; });
  std::vector<Space> spaces;
  for (std::size_t first = 0, end = 0; first < std::min(count, order.size()); first = end) {
    const double size = sizes[order[first]];
    if (size < 1e-10) break;
    while (end < order.size() && sizes[order[end]] > size * (1 - 1e-8)) ++end;
    MatrixXd basis(b.rows(), end - first);
    for (std::size_t i = first; i < end; ++i) {
      basis.col(i - first) = solver.eigenvectors().col(order[i]).cwiseProduct(roots);
    }
    spaces.emplace_back(size, basis);
  }
  return spaces;
}

}  // namespace

Dense random_graph(std::mt19937& random, const Shape& shape) {
  const std::size_t n = shape.size;
  Dense a(n * shape.copies, std::vector<double>(n * shape.copies));
  const auto edges = static_cast<std::size_t>(shape.mean_degree * static_cast<double>(n) / 2);
  for (std::size_t i = 0; i < std::max(edges, n); ++i) {
    std::size_t u = i % n;
    std::size_t v = random() % n;
    while (u == v || (shape.bipartite && (u % 3 == 0) == (v % 3 == 0))) v = random() % n;
    if (random() % 2 == 0) std::swap(u, v);
    const double weight = shape.weighted ? 0.25 + static_cast<double>(random() % 1000) / 400 : 1;
    for (std::size_t first = 0; first < a.size(); first += n) {
      a[first + u][first + v] = weight;
      if (!shape.directed) a[first + v][first + u] = weight;
    }
  }
  return a;
}

Dense undirected_graph(std::size_t size, const std::vector<std::pair<int, int>>& edges) {
  Dense a(size, std::vector<double>(size));
  for (const auto& [u, v] : edges) a[u][v] = a[v][u] = 1;
  return a;
}

Network network_of(const Dense& a) {
  const MatrixXd m = matrix_of(a);
  const bool weighted = (m.array() != 0 && m.array() != 1).any();
  const auto each = [&](const auto& put) {
    for (std::size_t u = 0; u < a.size(); ++u) {
      for (std::size_t v = 0; v < a.size(); ++v) {
        if (a[u][v] > 0) put(v, u, a[u][v]);
      }
    }
  };
  return {SparseMatrix::gather(a.size(), weighted, each), m == m.transpose()};
}

Dense connectivity(const Dense& a, Model model) {
  const std::size_t n = a.size();
  Dense b(n, std::vector<double>(n));
  for (std::size_t u = 0; u < n; ++u) {
    std::vector<std::size_t> path{u};
    if (model == Model::kKatz) add_paths(a, path, 1, b);
    for (std::size_t v = 0; v < n; ++v) {
      if (model == Model::kCentrality || model == Model::kPagerank) b[v][u] = a[u][v];
      for (std::size_t k = 0; model == Model::kHubs && k < n; ++k) b[u][v] += a[u][k] * a[v][k];
      for (std::size_t k = 0; model == Model::kAuthorities && k < n; ++k)
        b[u][v] += a[k][u] * a[k][v];
    }
  }
  return b;
}

std::vector<double> dense_pagerank(const Dense& a, double damping, std::vector<double> prior) {
  const auto n = static_cast<Eigen::Index>(a.size());
  if (prior.empty()) prior.assign(n, 1.0 / static_cast<double>(n));
  const VectorXd start = VectorXd::Map(prior.data(), n);
  MatrixXd walk = stochastic(matrix_of(a).transpose());
  for (Eigen::Index u = 0; u < n; ++u) {
    if (walk.col(u).sum() == 0) walk.col(u) = start;
  }
  const MatrixXd system = MatrixXd::Identity(n, n) - damping * walk;
  return values_of((1 - damping) * system.partialPivLu().solve(start));
}

std::vector<double> dense_scores(const Dense& a, const ProminenceMethod& method) {
  const bool pagerank = method.model == Model::kPagerank;
  const bool principal = method.weighting == Weighting::kPrincipal;
  if (principal && pagerank) return dense_pagerank(a, method.damping);
  if (principal && method.normalised) return dense_principal(a, method);
  std::vector<Space> spaces =
      leading_spaces(matrix_of(connectivity(a, method.model)), pagerank || method.normalised,
                     principal ? 1 : method.eigenvalues);
  if (pagerank) {
    for (Space& space : spaces) space.first *= method.damping;
    spaces[0].second = summing_to_zero(spaces[0].second);
    const std::vector<double> first = dense_pagerank(a, method.damping);
    spaces.emplace_back(1, VectorXd::Map(first.data(), static_cast<Eigen::Index>(first.size())));
  }
  VectorXd scores = VectorXd::Zero(static_cast<Eigen::Index>(a.size()));
  for (const auto& [size, basis] : spaces) {
    const VectorXd lengths = projection_lengths(basis);
    if (principal) scores = lengths.normalized();
    if (method.weighting == Weighting::kMax) scores = scores.cwiseMax(lengths);
    if (method.weighting == Weighting::kWeightedMax) scores = scores.cwiseMax(size * lengths);
    if (method.weighting == Weighting::kWeightedSum) scores += size * lengths;
  }
  return values_of(scores);
}

std::vector<double> dense_principal(const Dense& a, const ProminenceMethod& method) {
  MatrixXd b = matrix_of(connectivity(a, method.model));
  if (method.normalised) b = stochastic(b);
  b += MatrixXd::Identity(b.rows(), b.cols());
  for (int i = 0; i < 18; ++i) b = MatrixXd(b * b).normalized();
  return values_of(b.rowwise().sum().normalized());
}

}  // namespace onto::prominence
