#pragma once
#include <cstddef>
#include <functional>
#include <string_view>

namespace onto {

/// The numbers [begin, end).
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::size_t size() const { return end - begin; }
  bool operator==(const Range&) const = default;
};

/// One of `count` consecutive parts of a job; their outputs, joined in order, are the whole.
struct Shard {
  std::size_t index = 0;  ///< From 0, though users count from 1.
  std::size_t count = 1;

  /// Reads "I/N"; throws UsageError.
  static Shard parse(std::string_view text);

  /// Whether this part prints the header.
  bool is_first() const { return index == 0; }

  /// This part of `items` items of equal cost.
  Range of(std::size_t items) const { return {items * index / count, items * (index + 1) / count}; }
  /// This part of items of unequal cost, such that all parts cost about the same.
  Range of(std::size_t items, const std::function<double(std::size_t)>& cost) const;
};

}  // namespace onto
