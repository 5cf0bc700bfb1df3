#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace onto {

/// Makes a set of `values`: ascending, without repeats.
template <class T>
void sort_unique(std::vector<T>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Calls `visit(i, j)` wherever a[i] == b[j], in order. Both must be ascending sets.
template <class T, class Visit>
void for_each_common(std::span<const T> a, std::span<const T> b, Visit&& visit) {
  for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
    const T x = a[i];
    const T y = b[j];
    if (x == y) visit(i, j);
    i += x <= y;
    j += y <= x;
  }
}

}  // namespace onto
