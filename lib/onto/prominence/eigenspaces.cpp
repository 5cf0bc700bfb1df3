#include "onto/prominence/eigenspaces.h"

#include <cmath>
#include <memory>
#include <numeric>

#include "onto/prominence/twins.h"

namespace onto::prominence {
namespace {

// An eigenvector of one block, which stands for two if the block is paired.
struct BlockVector {
  double magnitude;
  std::shared_ptr<const Block> block;
  std::vector<double> vector;
};

std::size_t dimension_of(const Block& block) { return block.is_paired() ? 2 : 1; }

// Sorts the vectors, drops those beyond the `count`th eigenvalue, and returns its magnitude or 0.
double keep_leading(std::vector<BlockVector>& vectors, std::size_t count) {
  std::stable_sort(vectors.begin(), vectors.end(), [](const BlockVector& a, const BlockVector& b) {
    return a.magnitude > b.magnitude;
  });
  std::size_t seen = 0;
  for (const BlockVector& each : vectors) {
    if ((seen += dimension_of(*each.block)) < count) continue;
    const double cut = each.magnitude;
    std::erase_if(vectors,
                  [&](const BlockVector& other) { return !reaches(other.magnitude, cut); });
    return cut;
  }
  return 0;
}

std::vector<BlockVector> leading_vectors(const SparseMatrix& links,
                                         const EigenspaceProblem& problem, const StepLimit& limit) {
  Blocks blocks(links, problem.connectivity, problem.normalised, problem.cache);
  // Each normalised block has the eigenvalue 1, so enough of them leave room for no other.
  const bool only_ones = problem.normalised && blocks.size() >= problem.count;
  std::vector<BlockVector> vectors;
  double cut = 0;
  std::size_t trimmed = 0;
  for (std::size_t i = 0; i < blocks.size() && reaches(blocks.bound(i), cut); ++i) {
    const auto block = std::make_shared<const Block>(blocks[i]);
    if (only_ones && block->nodes.size() > 2) {  // The Katz matrix of a lone edge has -1 too.
      vectors.push_back({1, block, block->roots});
      continue;
    }
    const bool paired = block->is_paired();
    const std::size_t count = paired ? (problem.count + 1) / 2 : problem.count;
    for (Eigenpair& pair :
         eigenpairs_with_twins_joined(links, *block, count, paired ? cut * cut : cut, limit)) {
      vectors.push_back(
          {paired ? std::sqrt(pair.magnitude) : pair.magnitude, block, std::move(pair.vector)});
    }
    if (vectors.size() < 2 * trimmed) continue;  // Many equal blocks must not mean many sorts.
    cut = keep_leading(vectors, problem.count);
    trimmed = vectors.size();
  }
  keep_leading(vectors, problem.count);
  return vectors;
}

// The squared lengths of the nodes' projections on a space, which is given vector by vector.
class Projection {
 public:
  Projection(std::size_t size, bool zero_sum) : squares_(size), ones_(zero_sum ? size : 0) {}

  // The vectors are all those of one block.
  void add(std::span<const BlockVector> vectors) {
    const Block& block = *vectors[0].block;
    std::vector<Buffer<double>> near;
    std::vector<Buffer<double>> far;
    for (const BlockVector& each : vectors) {
      std::vector<double> divided = each.vector;
      Buffer<double> multiplied(divided.size());
      std::ranges::copy(divided, multiplied.begin());
      for (std::size_t i = 0; i < block.roots.size(); ++i) {
        divided[i] /= block.roots[i];
        multiplied[i] *= block.roots[i];
      }
      add_vector(block.nodes, std::move(multiplied), near);
      if (!block.is_paired()) continue;
      Buffer<double> reflected(block.mirror.size());
      block.reflect(divided, reflected);
      add_vector(block.mirror, std::move(reflected), far);
    }
  }

  // Visits the space, and then starts the next one.
  void finish(double magnitude, const EigenspaceVisitor& visit) {
    if (!ones_.empty()) {
      const double size = dot(ones_, ones_);
      for (std::size_t v = 0; v < ones_.size(); ++v) squares_[v] -= ones_[v] * ones_[v] / size;
      --dimension_;
    }
    double* const x = squares_.data();
    for_each_index(squares_.size(), [x](std::size_t v) { x[v] = std::sqrt(x[v] < 0 ? 0 : x[v]); });
    if (dimension_ > 0) visit({magnitude, dimension_}, squares_);
    for_each_index(squares_.size(), [x](std::size_t v) { x[v] = 0; });
    ones_.clear();
    dimension_ = 0;
  }

 private:
  void add_vector(std::span<const std::uint32_t> nodes, Buffer<double> x,
                  std::vector<Buffer<double>>& basis) {
    for (const Buffer<double>& unit : basis) remove_part(x, unit);
    make_unit(x);
    for_each_index(x.size(), [nodes, squares = squares_.data(), e = x.data()](std::size_t i) {
      squares[nodes[i]] += e[i] * e[i];
    });
    if (!ones_.empty()) {
      const double sum = std::accumulate(x.begin(), x.end(), 0.0);
      for (std::size_t i = 0; i < x.size(); ++i) ones_[nodes[i]] += sum * x[i];
    }
    basis.push_back(std::move(x));
    ++dimension_;
  }

  Buffer<double> squares_;
  std::vector<double> ones_;  // The projection of (1, ..., 1), if that is to be taken out.
  std::size_t dimension_ = 0;
};

}  // namespace

void for_each_eigenspace(const SparseMatrix& links, const EigenspaceProblem& problem,
                         const StepLimit& limit, const EigenspaceVisitor& visit) {
  std::vector<BlockVector> vectors = leading_vectors(links, problem, limit);
  Projection projection(links.size(), problem.zero_sum);
  for (auto first = vectors.begin(); first != vectors.end();) {
    const double magnitude = first->magnitude;
    const auto end = std::find_if(first, vectors.end(), [&](const BlockVector& each) {
      return !reaches(each.magnitude, magnitude);
    });
    std::stable_sort(first, end, [](const BlockVector& a, const BlockVector& b) {
      return a.block->nodes[0] < b.block->nodes[0];
    });
    while (first != end) {
      const auto next = std::find_if(
          first, end, [&](const BlockVector& each) { return each.block != first->block; });
      projection.add({first, next});
      first = next;
    }
    projection.finish(magnitude, visit);
  }
}

std::vector<double> stationary_vector(const SparseMatrix& links, Connectivity connectivity,
                                      const MatrixCache& cache) {
  Blocks blocks(links, connectivity, true, cache);
  std::vector<double> x(links.size());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const Block block = blocks[i];
    const double total = dot(block.roots, block.roots) * dimension_of(block);
    const double scale = static_cast<double>(block.nodes.size() + block.mirror.size()) / total;
    if (!std::isnormal(scale)) throw_out_of_range();
    for (std::size_t k = 0; k < block.nodes.size(); ++k) {
      x[block.nodes[k]] = scale * block.roots[k] * block.roots[k];
    }
    for (const std::uint32_t v : block.mirror) x[v] = scale * links.row_sum(v);
  }
  return x;
}

}  // namespace onto::prominence
