// A TermPair is the argument of the general formulas. It stands for two terms of one subontology,
// and finds their common ancestors, depths and path lengths on request.
#pragma once
#include <algorithm>
#include <span>

#include "onto/similarity/formula.h"
#include "onto/similarity/terms/pair_row.h"
#include "onto/similarity/workspace.h"

namespace onto::similarity {

class TermPair {
 public:
  TermPair(const Context& context, Workspace& work, bool among_ancestors, Node first, Node second)
      : a(first), b(second), context_(context), work_(work), among_ancestors_(among_ancestors) {}

  const Node a;
  const Node b;

  /// Says that this is one of the pairs of a row.
  void belong_to(PairRow& row, std::size_t lane) {
    row_ = &row;
    lane_ = lane;
  }

  bool same() const { return a == b; }
  double ratio(double x, double y) const { return similarity::ratio(x, y, same()); }
  const Context& context() const { return context_; }
  const Taxonomy& taxonomy() const { return context_.taxonomy(); }
  const SubontologyShape& subontology() const { return taxonomy().subontology(a); }
  Workspace& workspace() const { return work_; }

  double ic(Node v) const { return context_.information()[v]; }
  /// The pair's information content, with `common` as what they share; by default the highest.
  PairValues information(double common) const {
    return {ic(a), ic(b), common, context_.information().maxima(a), same()};
  }
  PairValues information() const;

  /// The common ancestors, ascending, so the root is first.
  std::span<const CommonAncestor> common() {
    if (common_.empty()) common_ = row_ != nullptr ? row_->common(lane_) : find_common();
    return common_;
  }
  /// The highest `value(ancestor)` among the common ones.
  template <class Value>
  double highest(const Value& value) {
    double most = value(common().front());
    for (const CommonAncestor& c : common().subspan(1)) most = std::max<double>(most, value(c));
    return most;
  }
  /// Whether one term is an ancestor of the other, or the other itself.
  bool on_one_lineage() { return common().back().node == std::min(a, b); }

  /// The largest depth() of a common ancestor, and the largest long_depth().
  double common_depth() const;
  double common_long_depth() {
    return highest([&](const CommonAncestor& c) { return taxonomy().long_depth(c.node); });
  }

  /// The length of a shortest path: exact or by AncSPL, as the form of the measure says.
  double length() const {
    if (row_ != nullptr) return row_->length(false, lane_);
    return work_.probe(context_, {among_ancestors_}).length(a, b);
  }
  double weighted_length() const {
    if (row_ != nullptr) return row_->length(true, lane_);
    return work_.probe(context_, {among_ancestors_, true}).length(a, b);
  }
  /// The length by Workspace::own_probe.
  double own_length() const {
    return row_ != nullptr ? row_->own_length(lane_) : work_.own_probe->length(a, b);
  }
  /// The length of a shortest path from a term to one of its ancestors.
  double length_up(Node term, Node ancestor) const;
  /// The weighted length as a similarity, which is 0 at twice the highest IC.
  double weighted_closeness() const {
    return 1 -
           similarity::ratio(weighted_length(), 2 * context_.information().maxima(a).leaf, false);
  }

 private:
  std::span<const CommonAncestor> find_common() const;

  const Context& context_;
  Workspace& work_;
  bool among_ancestors_;
  std::span<const CommonAncestor> common_;
  PairRow* row_ = nullptr;
  std::size_t lane_ = 0;
};

}  // namespace onto::similarity
