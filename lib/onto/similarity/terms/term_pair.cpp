#include "onto/similarity/terms/term_pair.h"

namespace onto::similarity {

PairValues TermPair::information() const {
  if (row_ != nullptr) return information(row_->common_information(lane_));
  double common = 0;
  context_.information().best_values({&a, 1}, {&b, 1}, {&common, 1});
  return information(common);
}

double TermPair::common_depth() const {
  if (row_ != nullptr) return row_->common_depth(lane_);
  double depth = 0;
  context_.depth().best_values({&a, 1}, {&b, 1}, {&depth, 1});
  return depth;
}

double TermPair::length_up(Node term, Node ancestor) const {
  paths::PathProbe& probe = work_.probe(context_, {among_ancestors_});
  if (row_ == nullptr) return probe.length(term, ancestor);
  // Row after row asks about the same terms, and mostly about the same few ancestors.
  constexpr std::size_t kPlaces = 4093;
  std::vector<KnownLength>& known = work_.known_lengths[among_ancestors_ ? 1 : 0];
  known.resize(kPlaces);
  KnownLength& place = known[(std::uint64_t{term} << 32 | ancestor) % kPlaces];
  if (place.term != term || place.ancestor != ancestor) {
    place = {term, ancestor, probe.length(term, ancestor)};
  }
  return place.length;
}

std::span<const CommonAncestor> TermPair::find_common() const {
  const Rows<Node>& ancestors = taxonomy().ancestors();
  const auto of_a = ancestors[a];
  const auto of_b = ancestors[b];
  const std::uint32_t first_a = ancestors.starts()[a];
  const std::uint32_t first_b = ancestors.starts()[b];
  if (work_.common.size() < of_b.size()) work_.common.resize(of_b.size());

  // Sets are scored a row at a time, so the first term is often the one from before.
  if (work_.visited.term() != a) {
    const std::uint32_t first = work_.visited.fresh(ancestors.size(), of_a.size(), a);
    for (std::uint32_t i = 0; i < of_a.size(); ++i) work_.visited.data()[of_a[i]] = first + i;
  }
  const std::uint32_t base = work_.visited.latest();
  const std::uint32_t* const visited = work_.visited.data();
  CommonAncestor* next = work_.common.data();
  for (std::uint32_t j = 0; j < of_b.size(); ++j) {
    const std::uint32_t mark = visited[of_b[j]];
    *next = {of_b[j], first_a + (mark - base), first_b + j};
    next += mark >= base;
  }
  return {work_.common.data(), next};
}

}  // namespace onto::similarity
