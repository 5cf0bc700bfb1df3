#include "onto/prominence/twins.h"

#include <cmath>

#include "onto/base/buffer.h"

namespace onto::prominence {
namespace {

// A matrix on some nodes, as it acts on their sets of twins.
class Twins {
 public:
  Twins(const SparseMatrix& links, const Block& block)
      : matrix_(block.matrix),
        sets_(find_twins(links, block.nodes)),
        in_(block.nodes.size()),
        out_(block.nodes.size()) {
    for (const std::uint32_t size : sets_.sizes) roots_.push_back(std::sqrt(size));
  }

  std::size_t size() const { return sets_.count(); }

  // Keeps the length of `joined`.
  void spread(std::span<const double> joined, std::span<double> x) const {
    for_each_index(x.size(), [=, set_of = sets_.group_of.data(), roots = roots_.data()](
                                 std::size_t i) { x[i] = joined[set_of[i]] / roots[set_of[i]]; });
  }

  void apply(std::span<const double> x, std::span<double> y) {
    spread(x, in_);
    matrix_(in_, out_);
    for_each_index(y.size(),
                   [this, y](std::size_t set) { y[set] = roots_[set] * out_[sets_.first[set]]; });
  }

  // The largest magnitude among the eigenvalues that joining hides. The difference of two twins is
  // an eigenvector, and one product tries that for all sets at once.
  double largest_hidden() {
    std::fill(in_.begin(), in_.end(), 0);
    for (std::size_t i = 0; i < sets_.group_of.size(); ++i) {
      const std::uint32_t first = sets_.first[sets_.group_of[i]];
      if (first == i || in_[first] != 0) continue;
      in_[first] = 1;
      in_[i] = -1;
    }
    matrix_(in_, out_);
    return max_over(out_.size(), [this](std::size_t i) { return std::abs(out_[i]); });
  }

 private:
  const Operator& matrix_;
  EqualRows sets_;
  std::vector<double> roots_;  // Of the sizes of the sets.
  Buffer<double> in_, out_;
};

}  // namespace

std::vector<Eigenpair> eigenpairs_with_twins_joined(const SparseMatrix& links, const Block& block,
                                                    std::size_t count, double floor,
                                                    const StepLimit& limit) {
  const std::size_t size = block.nodes.size();
  const auto plain = [&] { return leading_eigenpairs(size, block.matrix, count, floor, limit); };
  // A paired block has left most twins out already, with its larger side.
  if (block.is_paired()) return plain();
  Twins twins(links, block);
  // Joining costs a pass in each product, which pays only if it removes a quarter of the nodes.
  if (4 * twins.size() > 3 * size) return plain();

  std::vector<Eigenpair> pairs = leading_eigenpairs(
      twins.size(), [&](auto x, auto y) { twins.apply(x, y); }, count, floor, limit);
  if (reaches(twins.largest_hidden(), least_wanted(pairs, count, floor))) return plain();
  for (Eigenpair& pair : pairs) {
    std::vector<double> x(size);
    twins.spread(pair.vector, x);
    pair.vector = std::move(x);
  }
  return pairs;
}

}  // namespace onto::prominence
