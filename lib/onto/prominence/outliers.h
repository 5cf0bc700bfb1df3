#pragma once
#include <vector>

namespace onto::prominence {

/// A normal distribution fitted to the bulk of some scores.
struct OutlierFit {
  double mean = 0;
  double deviation = 0;

  /// Drops the values more than 3 deviations from the mean and fits again, at most 10 times.
  static OutlierFit of(std::vector<double> values);

  /// If the deviation is 0, any value but the mean is infinitely far.
  double z(double value) const { return value == mean ? 0 : (value - mean) / deviation; }
  /// The upper tail at z(value).
  double p(double value) const;
};

}  // namespace onto::prominence
