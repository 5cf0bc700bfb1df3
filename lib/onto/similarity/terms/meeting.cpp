#include "onto/similarity/terms/meeting.h"

namespace onto {

Meeting meeting_at(const TermPair& pair, const CommonAncestor& ancestor) {
  const auto& ascents = pair.taxonomy().longest_ascents();
  return {ancestor, pair.taxonomy().long_depth(ancestor.node),
          static_cast<double>(ascents[ancestor.from_a]),
          static_cast<double>(ascents[ancestor.from_b])};
}

Meeting deepest_meeting(TermPair& pair) {
  const Taxonomy& t = pair.taxonomy();
  const auto rank = [&](Node v) { return std::pair(-t.long_depth(v), t.hierarchy().term(v)); };
  const auto common = pair.common();
  return meeting_at(pair, *std::min_element(common.begin(), common.end(), [&](auto x, auto y) {
                      return rank(x.node) < rank(y.node);
                    }));
}

}  // namespace onto
