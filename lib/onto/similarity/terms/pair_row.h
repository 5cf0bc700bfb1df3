#pragma once
#include <array>
#include <optional>
#include <span>

#include "onto/similarity/terms/lane_ancestors.h"

namespace onto::similarity {

/// The pairs of one term with up to kLanes others. When a formula first asks one of them for a
/// fact, it is worked out for all, which takes far less time than a pair at a time.
class PairRow {
 public:
  PairRow(const Context& context, Workspace& work, bool among_ancestors, Node a,
          LaneAncestors& others, std::size_t rows_left)
      : context_(context),
        work_(work),
        among_ancestors_(among_ancestors),
        a_(a),
        others_(others.lanes()),
        ancestors_(others),
        rows_left_(rows_left) {}

  std::span<const CommonAncestor> common(std::size_t lane) { return ancestors_.common(a_, lane); }

  /// The highest information content of a common ancestor, and the greatest depth.
  double common_information(std::size_t lane) {
    if (!information_) information_ = best_values(context_.information());
    return (*information_)[lane];
  }
  double common_depth(std::size_t lane) {
    if (!depths_) depths_ = best_values(context_.depth());
    return (*depths_)[lane];
  }

  double length(bool weighted, std::size_t lane) {
    paths::PathProbe& probe = work_.probe(context_, {among_ancestors_, weighted});
    return length(probe, lengths_[weighted ? 1 : 0], lane);
  }
  /// The length by Workspace::own_probe.
  double own_length(std::size_t lane) { return length(*work_.own_probe, lengths_[2], lane); }

 private:
  using Values = std::array<double, kLanes>;
  struct Lengths {
    std::optional<bool> are_known;
    Values values;
  };

  Values best_values(const NodeValues& on) const {
    std::array<Node, kLanes> repeated;
    repeated.fill(a_);
    Values values;
    on.best_values({repeated.data(), others_.size()}, others_, {values.data(), others_.size()});
    return values;
  }

  double length(paths::PathProbe& probe, Lengths& lengths, std::size_t lane) const {
    if (!lengths.are_known) {
      probe.expect(rows_left_ * others_.size());
      lengths.are_known = probe.lengths_to(a_, others_, lengths.values.data());
    }
    return *lengths.are_known ? lengths.values[lane] : probe.length(a_, others_[lane]);
  }

  const Context& context_;
  Workspace& work_;
  bool among_ancestors_;
  Node a_;
  std::span<const Node> others_;
  LaneAncestors& ancestors_;
  std::size_t rows_left_;  // This one and those that will follow it with the same others.
  std::optional<Values> information_;
  std::optional<Values> depths_;
  std::array<Lengths, 3> lengths_;
};

}  // namespace onto::similarity
