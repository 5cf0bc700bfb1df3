// The arguments of the formulas. Most measures are a one-line function of PairValues or of Overlap,
// and the scorers in terms/ and sets/ do the work of filling these in.
#pragma once
#include <cmath>
#include <numbers>
#include <type_traits>

#include "onto/similarity/node_values.h"

namespace onto::similarity {

/// Returns x / y, where 0/0 is 1 for identical inputs and 0 for others.
template <class Real = double>
Real ratio(std::type_identity_t<Real> x, std::type_identity_t<Real> y, bool same) {
  return y != 0 ? x / y : (same ? 1 : 0);
}

/// Rises from 0 to 1, slowly at first.
inline double cosine_curve(double x) { return 1 - std::cos(std::numbers::pi / 2 * x); }

/// Two terms and their best common ancestor, on one NodeValues: usually information content.
template <class Real>
struct BasicPairValues {
  Real a;
  Real b;
  Real common;
  Maxima maxima;
  bool same;

  Real ratio(Real x, Real y) const { return similarity::ratio<Real>(x, y, same); }
  Real lin() const { return ratio(2 * common, a + b); }
  Real jc() const { return a + b - 2 * common; }
};
using PairValues = BasicPairValues<double>;

/// The weights of two sets, and of what they share.
struct Overlap {
  double x;
  double y;
  double shared;
  double universe;  ///< The number of terms that there are.
  bool same;

  double ratio(double p, double q) const { return similarity::ratio(p, q, same); }
  double either() const { return x + y - shared; }
};

inline double jaccard(const Overlap& o) { return o.ratio(o.shared, o.either()); }
inline double dice(const Overlap& o) { return o.ratio(2 * o.shared, o.x + o.y); }
inline double share_of_smaller(const Overlap& o) {
  return o.ratio(o.shared, o.x < o.y ? o.x : o.y);
}
inline double kappa(const Overlap& o) {
  return o.ratio(2 * (o.shared * o.universe - o.x * o.y), o.universe * (o.x + o.y) - 2 * o.x * o.y);
}

/// Maps a measure's value linearly to one where higher is better. The result is never below
/// `floor`, which is also the result for a missing score.
struct Orientation {
  double scale;
  double offset;
  double floor;

  template <class Real>
  Real in(Real value) const {
    const Real oriented = static_cast<Real>(offset) + static_cast<Real>(scale) * value;
    return oriented >= static_cast<Real>(floor) ? oriented : static_cast<Real>(floor);
  }
  double operator()(double value) const { return in<double>(value); }
};

}  // namespace onto::similarity
