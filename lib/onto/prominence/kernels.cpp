#include "onto/prominence/kernels.h"

#include <cmath>
#include <numeric>

#include "onto/base/buffer.h"

namespace onto::prominence {
namespace {

template <bool kWeighted>
void multiply_rows(const SparseMatrix& matrix, Range rows, const double* x, double* y) {
  const std::uint32_t* const starts = matrix.starts().data();
  const std::uint32_t* const columns = matrix.columns().data();
  const double* const weights = matrix.weights().data();
  const auto term = [&](std::size_t i) {
    return kWeighted ? weights[i] * x[columns[i]] : x[columns[i]];
  };
  for (std::size_t row = rows.begin; row < rows.end; ++row) {
    std::size_t i = starts[row];
    const std::size_t end = starts[row + 1];
    double total = 0;
    if (end - i >= kLanes) {
      std::array<double, kLanes> lanes{};
      for (; i + kLanes <= end; i += kLanes) {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < kLanes; ++k) lanes[k] += term(i + k);
      }
      total = ((lanes[0] + lanes[4]) + (lanes[2] + lanes[6])) +
              ((lanes[1] + lanes[5]) + (lanes[3] + lanes[7]));
    }
    for (; i < end; ++i) total += term(i);
    y[row] = total;
  }
}

}  // namespace

void multiply(const SparseMatrix& matrix, Range rows, std::span<const double> x,
              std::span<double> y) {
  // Rows differ much in length, so the jobs are cut by work: a step for each row and each entry.
  constexpr std::size_t kStepsPerJob = 1 << 15;
  const std::uint32_t* const starts = matrix.starts().data();
  const auto steps_before = [&](std::size_t row) {
    return row - rows.begin + starts[row] - starts[rows.begin];
  };
  const auto row_at = [&](std::size_t step) -> std::size_t {
    const auto is_before = [&](const std::uint32_t& start) {
      return steps_before(&start - starts) < step;
    };
    return std::partition_point(starts + rows.begin, starts + rows.end, is_before) - starts;
  };
  parallel_for(steps_before(rows.end), kStepsPerJob, [&](std::size_t begin, std::size_t end) {
    const Range part{row_at(begin), row_at(end)};
    vectorised([&] {
      if (matrix.weights().empty()) return multiply_rows<false>(matrix, part, x.data(), y.data());
      multiply_rows<true>(matrix, part, x.data(), y.data());
    });
  });
}

Operator product_with(SparseMatrix matrix) {
  return [matrix = std::move(matrix)](auto x, auto y) { multiply(matrix, x, y); };
}

double dot(std::span<const double> a, std::span<const double> b) {
  return sum_over(a.size(), [=](std::size_t i) { return a[i] * b[i]; });
}

void add_multiple(std::span<double> y, double factor, std::span<const double> x) {
  for_each_index(y.size(), [=](std::size_t i) { y[i] += factor * x[i]; });
}

double make_unit(std::span<double> x) {
  const auto divide = [x](double divisor) {
    if (divisor > 0) for_each_index(x.size(), [=](std::size_t i) { x[i] /= divisor; });
  };
  double unit = 1;
  double squares = dot(x, x);
  // Outside this range the squares of the entries have overflowed, or lost digits.
  if (squares < 1e-200 || std::isinf(squares)) {
    unit = max_over(x.size(), [x](std::size_t i) { return std::abs(x[i]); });
    divide(unit);
    squares = dot(x, x);
  }
  divide(std::sqrt(squares));
  return unit * std::sqrt(squares);
}

std::vector<double> row_sums(const SparseMatrix& matrix) {
  auto sums = large_vector<double>(matrix.size());
  parallel_for(sums.size(), kPiece, [&](std::size_t begin, std::size_t end) {
    for (std::size_t row = begin; row < end; ++row) sums[row] = matrix.row_sum(row);
  });
  return sums;
}

std::vector<double> column_sums(const SparseMatrix& matrix) {
  auto sums = large_vector<double>(matrix.size());
  for (std::uint32_t row = 0; row < matrix.size(); ++row) {
    matrix.for_each(row, [&](std::uint32_t column, double weight) { sums[column] += weight; });
  }
  return sums;
}

EqualRows find_twins(const SparseMatrix& links, std::span<const std::uint32_t> nodes) {
  return {nodes.size(), [&](std::size_t i, std::string& room) -> std::string_view {
            const std::uint32_t v = nodes[i];
            if (links.weights().empty()) return bytes_of(links[v]);
            const std::span weights(links.weights().data() + links.starts()[v], links.degree(v));
            return room.assign(bytes_of(links[v])).append(bytes_of(weights));
          }};
}

void sort_by_degree(const SparseMatrix& matrix, std::span<std::uint32_t> rows) {
  constexpr std::uint32_t kMost = 255;
  const auto sorted = group_rows<std::uint32_t>(kMost + 1, [&](const auto& put) {
    for (const std::uint32_t row : rows) put(kMost - std::min(kMost, matrix.degree(row)), row);
  });
  std::copy(sorted.items().begin(), sorted.items().end(), rows.begin());
}

}  // namespace onto::prominence
