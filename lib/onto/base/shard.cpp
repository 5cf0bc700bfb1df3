#include "onto/base/shard.h"

#include <cstdint>

#include "onto/base/error.h"
#include "onto/base/text.h"

namespace onto {

Shard Shard::parse(std::string_view text) {
  if (const auto parts = split(text, '/'); parts.size() == 2) {
    const std::size_t i = parse_whole(parts[0]).value_or(0);
    const std::size_t n = parse_whole(parts[1]).value_or(0);
    if (i >= 1 && i <= n && n <= UINT32_MAX) return {i - 1, n};
  }
  throw UsageError("--shard {}: expected I/N with I from 1 to N, such as 2/8", text);
}

Range Shard::of(std::size_t items, const std::function<double(std::size_t)>& cost) const {
  if (count == 1) return {0, items};
  double total = 0;
  for (std::size_t i = 0; i < items; ++i) total += cost(i);
  const auto start_of = [&](std::size_t part) {
    if (part == count) return items;
    const double before = total * static_cast<double>(part) / static_cast<double>(count);
    std::size_t item = 0;
    for (double spent = 0; item < items && spent < before; ++item) spent += cost(item);
    return item;
  };
  return {start_of(index), start_of(index + 1)};
}

}  // namespace onto
