#include "onto/base/equal_rows.h"

#include <algorithm>

#include "onto/base/buffer.h"
#include "onto/base/hash.h"
#include "onto/base/parallel.h"

namespace onto {
namespace {

constexpr std::uint64_t kHashed = std::uint64_t{1} << 63;

// A short row is its own key, so that its equals need not be read again.
std::uint64_t key_of_row(std::string_view bytes) {
  if (bytes.size() >= sizeof(std::uint64_t)) return hash_bytes(bytes) | kHashed;
  std::uint64_t key = 1;
  for (const unsigned char byte : bytes) key = key << 8 | byte;
  return key;
}

}  // namespace

// All keys are made first, so that their slots can be fetched ahead.
EqualRows::EqualRows(std::size_t rows, const BytesOf& bytes)
    : group_of(large_vector<std::uint32_t>(rows)) {
  constexpr std::size_t kRowsPerJob = 8192;
  constexpr std::size_t kAhead = 16;
  Buffer<std::uint64_t> keys(rows);
  parallel_for(rows, kRowsPerJob, [&](std::size_t begin, std::size_t end) {
    std::string room;
    for (std::size_t row = begin; row < end; ++row) keys[row] = key_of_row(bytes(row, room));
  });

  Buffer<std::uint32_t> slots(2 * rows);  // One more than the first row of a group, or 0.
  const auto place_of = [&](std::size_t row) {
    constexpr std::uint64_t kGolden = 0x9E3779B97F4A7C15;
    return (keys[std::min(row, rows - 1)] * kGolden >> 33) * slots.size() >> 31;
  };
  std::string room;
  std::string other_room;
  for (std::size_t row = 0; row < rows; ++row) {
    __builtin_prefetch(&slots[place_of(row + 2 * kAhead)]);
    const std::size_t soon = std::max(slots[place_of(row + kAhead)], 1U) - 1;
    __builtin_prefetch(&keys[soon]);
    __builtin_prefetch(&group_of[soon]);
    const auto is_equal = [&](std::size_t other) {
      return keys[other] == keys[row] &&
             ((keys[row] & kHashed) == 0 || bytes(other, other_room) == bytes(row, room));
    };
    std::size_t place = place_of(row);
    while (slots[place] != 0 && !is_equal(slots[place] - 1)) {
      place = place + 1 < slots.size() ? place + 1 : 0;
    }
    if (slots[place] == 0) {
      slots[place] = row + 1;
      group_of[row] = count();
      first.push_back(row);
    } else {
      group_of[row] = group_of[slots[place] - 1];
    }
  }
  sizes.resize(count());
  for (const std::uint32_t group : group_of) ++sizes[group];
}

}  // namespace onto
