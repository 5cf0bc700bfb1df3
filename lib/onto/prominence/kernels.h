#pragma once
#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "onto/base/equal_rows.h"
#include "onto/base/parallel.h"
#include "onto/base/shard.h"
#include "onto/base/vectors.h"
#include "onto/graph/sparse_matrix.h"

// The loops of the solvers, on threads and vector instructions. Each sum is taken in an order
// that depends on neither.
namespace onto::prominence {

/// y = Bx for some matrix B. It may hold scratch space, so it serves one caller at a time.
using Operator = std::function<void(std::span<const double> x, std::span<double> y)>;

/// y[r] = (matrix x)[r] for the rows r in `rows`. Those parts of y must not be read as x.
void multiply(const SparseMatrix& matrix, Range rows, std::span<const double> x,
              std::span<double> y);
inline void multiply(const SparseMatrix& matrix, std::span<const double> x, std::span<double> y) {
  multiply(matrix, {0, matrix.size()}, x, y);
}
Operator product_with(SparseMatrix matrix);

/// A sum is kept as this many partial sums, which fill the widest vector of doubles.
inline constexpr std::size_t kLanes = 8;
/// A thread takes this many entries at a time: enough work to outweigh handing it over.
inline constexpr std::size_t kPiece = 8192;

/// Calls `body(i)` for each i below `count`. No call may depend on another.
template <class Body>
void for_each_index(std::size_t count, const Body& body) {
  parallel_for(count, kPiece, [&](std::size_t begin, std::size_t end) {
    vectorised([body, begin, end] {
#pragma omp simd
      for (std::size_t i = begin; i < end; ++i) body(i);
    });
  });
}

/// Folds `term(i)`, for each i below `count`, into 0 with `join`.
template <class Term, class Join>
double reduce(std::size_t count, const Term& term, const Join& join) {
  std::vector<double> pieces((count + kPiece - 1) / kPiece);
  parallel_for(count, kPiece, [&](std::size_t begin, std::size_t end) {
    vectorised([&] {
      std::array<double, kLanes> lanes{};
      std::size_t i = begin;
      for (; i + kLanes <= end; i += kLanes) {
#pragma omp simd
        for (std::size_t k = 0; k < kLanes; ++k) lanes[k] = join(lanes[k], term(i + k));
      }
      double total = 0;
      for (; i < end; ++i) total = join(total, term(i));
      for (const double lane : lanes) total = join(total, lane);
      pieces[begin / kPiece] = total;
    });
  });
  double total = 0;
  for (const double piece : pieces) total = join(total, piece);
  return total;
}

template <class Term>
double sum_over(std::size_t count, const Term& term) {
  return reduce(count, term, std::plus<>());
}

/// The greatest term, or 0 if none is positive.
template <class Term>
double max_over(std::size_t count, const Term& term) {
  return reduce(count, term, [](double a, double b) { return a > b ? a : b; });
}

double dot(std::span<const double> a, std::span<const double> b);
/// y += factor x.
void add_multiple(std::span<double> y, double factor, std::span<const double> x);
/// Scales x to length 1, unless it is 0, and returns the length that it had.
double make_unit(std::span<double> x);
std::vector<double> row_sums(const SparseMatrix& matrix);
/// The matrix must be square.
std::vector<double> column_sums(const SparseMatrix& matrix);

/// Groups the twins among some nodes. Twins have the same neighbours by the same weights, like all
/// the papers that mention just one gene. They are most of a typical graph.
EqualRows find_twins(const SparseMatrix& links, std::span<const std::uint32_t> nodes);

/// Sorts rows by falling degree, as far as 255 and otherwise keeping their order. In a matrix so
/// ordered the busiest columns share cache lines, and the length of a row is easy to predict.
void sort_by_degree(const SparseMatrix& matrix, std::span<std::uint32_t> rows);

}  // namespace onto::prominence
