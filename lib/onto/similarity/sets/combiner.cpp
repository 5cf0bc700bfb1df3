#include "onto/similarity/sets/combiner.h"

#include <cmath>

#include "onto/base/text.h"
#include "onto/similarity/compat.h"

namespace onto::similarity {
namespace {

template <class Real>
Real lower(Real x, Real y) {
  return x < y ? x : y;
}
template <class Real>
Real higher(Real x, Real y) {
  return x > y ? x : y;
}
double square(double x) { return x * x; }
double square_of_gap(double x) { return square(1 - x); }

// The means are written for both precisions.
constexpr auto kPooled = [](const auto& s) {
  return (s.x_total + s.y_total) / (s.x_size + s.y_size);
};
constexpr auto kMeanOfMeans = [](const auto& s) { return (s.x_mean() + s.y_mean()) / 2; };
constexpr auto kHigherMean = [](const auto& s) { return higher(s.x_mean(), s.y_mean()); };
constexpr auto kLowerMean = [](const auto& s) { return lower(s.x_mean(), s.y_mean()); };
constexpr auto kMeanOfX = [](const auto& s) { return s.x_mean(); };

template <const auto& Mean, class Real>
Real mean_in(const BasicSetTotals<Real>& s) {
  return Mean(s);
}
template <const auto& Mean>
constexpr CombinerFormula kMean{mean_in<Mean, double>, apply_to_tile<mean_in<Mean, double>>,
                                apply_to_tile<mean_in<Mean, float>>};

double higher_total(const SetTotals& s) { return higher(s.x_total, s.y_total); }
double lower_total(const SetTotals& s) { return lower(s.x_total, s.y_total); }
double average(const SetTotals& s) { return (s.x_total + s.y_total) / (2 * s.x_size * s.y_size); }
double froehlich(const SetTotals& s) { return std::exp(lower_total(s) - 1); }
double jeong(const SetTotals& s) { return (std::sqrt(s.x_mean()) + std::sqrt(s.y_mean())) / 2; }
double hausdorff_rms(const SetTotals& s) { return 1 - jeong(s); }

}  // namespace

bool is_symmetric(const Combiner& combiner) {
  // Four different numbers show whether the formula treats the two sides alike.
  return combiner.formula.one({1, 2, 3, 5}) == combiner.formula.one({2, 1, 5, 3});
}

bool is_mean_of_best_matches(const Combiner& combiner) {
  return combiner.formula.rough_tile != nullptr;
}

std::span<const Combiner> combiners() {
  static const std::vector<Combiner> all{
      {"bma", kMean<kPooled>, "the mean best match of the terms of both sets"},
      {"bma-pooled", kMean<kPooled>, "the same as bma"},
      {"max", kFormula<higher_total>, "the best pair of terms", Reduce::kMax},
      {"min", kFormula<lower_total>, "the worst pair of terms", Reduce::kMin, Reduce::kMin},
      {"average", kFormula<average>, "the mean of all pairs of terms", Reduce::kSum, Reduce::kSum},
      {"avg", kFormula<average>, "the same as average", Reduce::kSum, Reduce::kSum},
      {"funsim-avg", kMean<kMeanOfMeans>, "the mean of the two sets' mean best matches"},
      {"rcmax", kMean<kHigherMean>, "the higher of the two sets' mean best matches"},
      {"funsim-max", kMean<kHigherMean>, "the same as rcmax"},
      {"best-match", kMean<kMeanOfX>, "the mean best match of the first set's terms"},
      {"hausdorff", kFormula<lower_total>, "the worst best match", Reduce::kMin},
      {"hausdorff-modified", kMean<kLowerMean>, "the lower of the two sets' mean best matches"},
      {"hausdorff-rms", kFormula<hausdorff_rms>,
       "one less the mean root-mean-square gap of the best matches", Reduce::kSum, Reduce::kMax,
       square_of_gap},
      {"froehlich", kFormula<froehlich>, "hausdorff, exponentiated", Reduce::kMin},
      {"jeong", kFormula<jeong>, "the mean root-mean-square of the best matches", Reduce::kSum,
       Reduce::kMax, square},
      quirk_combiner(),
  };
  return all;
}

const Combiner& find_combiner(std::string_view name, const Settings& settings) {
  return find_named(combiners(), "combiner",
                    name_under(settings.compat, NameKind::kCombiner, name));
}

}  // namespace onto::similarity
