#include "onto/similarity/grid/distinct_sets.h"

#include "onto/base/equal_rows.h"

namespace onto::similarity {

DistinctSets::DistinctSets(const Rows<Node>& given) {
  const EqualRows groups(given.size(),
                         [&](std::size_t i, std::string& /*room*/) { return bytes_of(given[i]); });
  RowsBuilder<Node> firsts;
  for (const std::uint32_t first : groups.first) firsts.add_row(given[first]);
  sets = std::move(firsts).finish();
  copies = group_rows<std::uint32_t>(groups.count(), [&](const auto& put) {
    for (std::uint32_t i = 0; i < given.size(); ++i) put(groups.group_of[i], i);
  });
}

}  // namespace onto::similarity
