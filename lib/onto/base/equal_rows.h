#pragma once
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace onto {

template <class T>
std::string_view bytes_of(std::span<const T> values) {
  return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

/// Sorts rows into groups that have the same bytes, numbered in the order of their first rows.
struct EqualRows {
  /// Gives the bytes of a row, which it may put together in `room`. It is called on threads.
  using BytesOf = std::function<std::string_view(std::size_t row, std::string& room)>;

  EqualRows(std::size_t rows, const BytesOf& bytes);

  std::size_t count() const { return first.size(); }

  std::vector<std::uint32_t> group_of;
  std::vector<std::uint32_t> first;
  std::vector<std::uint32_t> sizes;
};

}  // namespace onto
