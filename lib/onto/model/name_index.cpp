#include "onto/model/name_index.h"

#include <bit>

#include "onto/base/hash.h"
#include "onto/base/sorted.h"
#include "onto/base/text.h"

namespace onto {

NameIndex::Entry NameIndex::entry(std::string_view name, std::uint32_t item, unsigned rank) {
  constexpr std::uint32_t kExactMask = (1U << 28) - 1;
  return {hash_bytes(fold(name)), item, static_cast<std::uint32_t>(hash_bytes(name)) & kExactMask,
          rank & 0xFU};
}

NameIndex::NameIndex(const std::vector<Entry>& entries) {
  const std::size_t count = std::bit_ceil(entries.size() / 2 + 1);
  buckets_ = group_rows<Entry>(count, [&](const auto& put) {
    for (const Entry& each : entries) put(each.folded_hash & (count - 1), each);
  });
}

void BestMatch::offer(std::uint32_t item, unsigned cost) {
  if (cost < cost_) {
    cost_ = cost;
    best_ = item;
    tied_.clear();
  } else if (cost == cost_ && item != best_) {
    tied_.push_back(item);
  }
}

Resolution BestMatch::resolution() && {
  if (cost_ == ~0U) return {.problem = "unknown"};
  if (tied_.empty()) return {.id = best_};
  tied_.push_back(best_);
  sort_unique(tied_);
  return {.problem = "ambiguous", .candidates = std::move(tied_)};
}

}  // namespace onto
