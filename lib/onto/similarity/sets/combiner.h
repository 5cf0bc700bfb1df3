// A combiner, such as the best-match average, turns the table of scores between the terms of two
// sets into one score. It works in three steps: a value for each term, a total for each set, and a
// formula on the two totals.
#pragma once
#include <array>
#include <span>
#include <string_view>

#include "onto/similarity/grid/map_lanes.h"
#include "onto/similarity/settings.h"

namespace onto::similarity {

/// Two sets, after each term was scored against the other set: a total for each, and their sizes.
template <class Real>
struct BasicSetTotals {
  Real x_total;
  Real y_total;
  Real x_size;
  Real y_size;

  Real x_mean() const { return x_total / x_size; }
  Real y_mean() const { return y_total / y_size; }
};
using SetTotals = BasicSetTotals<double>;

/// A formula on SetTotals, for one pair and for a tile.
struct CombinerFormula {
  /// The lanes are the sets x, with their sizes as weights. The scores replace `x_totals`.
  using OnTile = void(std::span<LaneRow> x_totals, const LaneRow* y_totals, const LaneFacts& x,
                      const double* y_sizes);

  double (*one)(const SetTotals&);
  OnTile* tile;
  /// The same in single precision. Only a mean of the two totals has it.
  OnTile* rough_tile = nullptr;
};

template <auto Formula>
void apply_to_tile(std::span<LaneRow> x_totals, const LaneRow* y_totals, const LaneFacts& x,
                   const double* y_sizes) {
  using Real = decltype(Formula({}));
  std::array<Real, kLanes> x_sizes;
  std::ranges::copy(x.weight, x_sizes.begin());
  map_lanes(x_totals, [&](std::size_t i) {
    return [=, &x_sizes, size = static_cast<Real>(y_sizes[i])](std::size_t lane) {
      return Formula({x_totals[i].lane[lane], y_totals[i].lane[lane], x_sizes[lane], size});
    };
  });
}

template <double (*Formula)(const SetTotals&)>
inline constexpr CombinerFormula kFormula{Formula, apply_to_tile<Formula>};

/// To add a combiner, write its formula and a line in the table in combiner.cpp.
struct Combiner {
  std::string_view name;
  CombinerFormula formula;
  std::string_view description;
  Reduce per_set = Reduce::kSum;   ///< Makes a set's total of its terms' values.
  Reduce per_term = Reduce::kMax;  ///< Makes a term's value of its scores against the other set.
  double (*transform)(double) = nullptr;  ///< Applied to each term's value.
};

/// Whether the two sets may change places.
bool is_symmetric(const Combiner& combiner);
/// Whether the score is some mean of the best matches, so that it moves no further than they do.
bool is_mean_of_best_matches(const Combiner& combiner);

std::span<const Combiner> combiners();
/// Throws UsageError, with the nearest names.
const Combiner& find_combiner(std::string_view name, const Settings& settings);

}  // namespace onto::similarity
