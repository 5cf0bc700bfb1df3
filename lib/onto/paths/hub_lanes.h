#pragma once
#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "onto/base/vectors.h"
#include "onto/paths/labels.h"
#include "onto/paths/paths.h"

namespace onto::paths {

/// The labels of some nodes, the ends, spread out with a row for each hub and a lane for each end.
/// The distances from any node to all ends then take one vector operation for each of its hubs.
template <class Length>
class HubLanes {
 public:
  explicit HubLanes(const Labels<Length>& labels) : labels_(labels), row_of_(labels.hubs.size()) {}

  using Row = std::array<Length, PathProbe::kMostEnds>;

  static Row unreachable() {
    Row row;
    row.fill(kUnreachable<Length>);
    return row;
  }

  /// Calls `visit(lane, a's length, the end's length)` for each hub of `a` that some end has, and
  /// for every lane. It is quick only if `ends` are the same as at the last call.
  template <class Visit>
  void join(Node a, std::span<const Node> ends, const Visit& visit) {
    if (!std::ranges::equal(ends, ends_)) spread(ends);
    vectorised([&] {
      const Length* from_a = labels_.lengths_of(a);
      for (const Node hub : labels_.hubs[a]) {
        const Length first = *from_a++;
        if (row_of_[hub] == 0) continue;
        const Row& row = rows_[row_of_[hub]];
#pragma omp simd
        for (std::size_t i = 0; i < row.size(); ++i) visit(i, first, Length{row[i]});
      }
    });
  }

  void lengths(Node a, std::span<const Node> ends, double* out) {
    Row best = unreachable();
    join(a, ends, [lanes = best.data()](std::size_t i, Length x, Length y) {
      lanes[i] = x + y < lanes[i] ? x + y : lanes[i];
    });
    std::transform(best.begin(), best.begin() + ends.size(), out, as_number<Length>);
  }

 private:
  void spread(std::span<const Node> ends) {
    for (const Node end : ends_) {
      for (const Node hub : labels_.hubs[end]) row_of_[hub] = 0;
    }
    ends_.assign(ends.begin(), ends.end());
    rows_.resize(1);
    for (std::size_t lane = 0; lane < ends.size(); ++lane) {
      const Length* length = labels_.lengths_of(ends[lane]);
      for (const Node hub : labels_.hubs[ends[lane]]) {
        if (row_of_[hub] == 0) {
          row_of_[hub] = rows_.size();
          rows_.push_back(unreachable());
        }
        rows_[row_of_[hub]][lane] = *length++;
      }
    }
  }

  const Labels<Length>& labels_;
  std::vector<Node> ends_;
  std::vector<std::uint32_t> row_of_;  // 0 for a hub that no end has.
  std::vector<Row> rows_;
};

}  // namespace onto::paths
