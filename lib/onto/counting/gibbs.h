#pragma once
#include <vector>

#include "onto/counting/core.h"

namespace onto {

/// Gibbs sampling of a core's consistent sets, along a path of distributions.
///
/// At 0 on the path is a guide that is easy to draw from: going down the graph, each node whose
/// parents are in comes in with odds of its own. At 1 the chance of a set follows its weight.
/// Between them it is the weighted geometric mean of the two. Thread-safe.
class Gibbs {
 public:
  Gibbs(const Core& core, std::span<const double> guide_log_odds);

  double seconds_per_sweep() const;

  /// One random walk through the consistent sets.
  class Chain {
   public:
    /// Starts at the empty set.
    Chain(const Gibbs& gibbs, Random& random);

    /// Goes on to the set of all nodes.
    void fill();
    /// Goes on from the empty set to one drawn from the guide.
    void draw_from_guide();
    /// Redraws each node that can change alone, at this place on the path.
    void sweep(double place);

    const Membership& set() const { return in_; }
    /// The logarithm of the set's weight, with the core's factor, over its chance under the guide.
    /// Its mean, integrated along the path, is the logarithm of the count.
    double log_ratio() const;

   private:
    void flip(Node v);

    const Gibbs& gibbs_;
    Random& random_;
    Membership in_;
    std::vector<std::uint32_t> parents_out_;
    std::vector<std::uint32_t> children_in_;
  };

 private:
  struct Vertex {
    double log_odds;  // Of its weights.
    double guide_log_odds;
    double guide_log_out;  // The logarithm of the chance that the guide passes it over.
  };

  Dag dag_;
  double log_full_;
  std::vector<Vertex> vertices_;
};

}  // namespace onto
