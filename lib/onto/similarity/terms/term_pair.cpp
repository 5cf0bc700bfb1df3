#include "onto/similarity/terms/term_pair.h"

#include <bit>

namespace onto {

Shared TermPair::information() const {
  double common = 0;
  context_.information().best_values({&a, 1}, {&b, 1}, {&common, 1});
  return information(common);
}

double TermPair::meeting_depth() const {
  double depth = 0;
  context_.depth().best_values({&a, 1}, {&b, 1}, {&depth, 1});
  return depth;
}

std::uint32_t TermPair::stamp_a() {
  // Sets are scored a row at a time, so the first term is often the one from before.
  if (work_.stamps.term() == a) return work_.stamps.latest();
  const auto of_a = taxonomy().ancestors()[a];
  const std::uint32_t base = work_.stamps.fresh(taxonomy().size(), of_a.size(), a);
  for (std::uint32_t i = 0; i < of_a.size(); ++i) work_.stamps.data()[of_a[i]] = base + i;
  return base;
}

std::pair<double, double> TermPair::common_count_and_ic() {
  const std::uint32_t base = stamp_a();
  const std::uint32_t* const stamps = work_.stamps.data();
  const std::span<const double> ic = context_.information().values();
  // Doubles of one sign are in the order of their bits, which can be masked without a branch.
  std::int64_t count = 0;
  std::int64_t best = 0;
  for (const Node v : taxonomy().ancestors()[b]) {
    const std::int64_t is_common = stamps[v] >= base ? 1 : 0;
    count += is_common;
    best = std::max(best, std::bit_cast<std::int64_t>(ic[v] > 0 ? ic[v] : 0) & -is_common);
  }
  return {count, std::bit_cast<double>(best)};
}

std::span<const CommonAncestor> TermPair::common() {
  if (!common_.empty()) return common_;
  const Rows<Node>& ancestors = taxonomy().ancestors();
  const auto of_b = ancestors[b];
  const std::uint32_t first_a = ancestors.starts()[a];
  const std::uint32_t first_b = ancestors.starts()[b];
  if (work_.common.size() < of_b.size()) work_.common.resize(of_b.size());
  const std::uint32_t base = stamp_a();
  const std::uint32_t* const stamps = work_.stamps.data();
  CommonAncestor* next = work_.common.data();
  for (std::uint32_t j = 0; j < of_b.size(); ++j) {
    const std::uint32_t stamp = stamps[of_b[j]];
    *next = {of_b[j], first_a + (stamp - base), first_b + j};
    next += stamp >= base;
  }
  return common_ = {work_.common.data(), next};
}

}  // namespace onto
