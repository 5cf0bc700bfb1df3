#include "onto/similarity_cli/known_ids.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace onto::similarity {
namespace {
constexpr std::uint64_t kGolden = 0x9E3779B97F4A7C15;
}  // namespace

KnownIds::Entry KnownIds::entry_of(std::string_view id) {
  constexpr bool kIsLittle = std::endian::native == std::endian::little;
  Entry entry;
  std::memcpy(&entry.head, id.data(), sizeof entry.head);
  std::memcpy(&entry.tail, id.data() + id.size() - sizeof entry.tail, sizeof entry.tail);
  entry.tail = (kIsLittle ? entry.tail & ~0xFFU : entry.tail << 8) | id.size();
  return entry;
}

// Ids differ in few bits, which one product would not spread enough.
std::uint64_t KnownIds::hash_of(const Entry& entry) {
  return (std::rotr(entry.head, 32) + entry.tail * kGolden) * kGolden;
}

std::size_t KnownIds::place_of(std::uint64_t hash, std::uint16_t seed) const {
  return (hash ^ hash >> 32 ^ seed) * kGolden >> place_shift_;
}

KnownIds::KnownIds(const Hierarchy& hierarchy) {
  std::vector<Entry> given;
  const Dictionary& ids = hierarchy.data().ontology().ids();
  for (const Term term : hierarchy.terms()) {
    if (!fits(ids[term]) || hierarchy.nodes(term).size() != 1) continue;
    given.emplace_back(entry_of(ids[term])).node = hierarchy.nodes(term)[0];
  }
  entries_ = Buffer<Entry>(std::bit_ceil(given.size() * 9 / 8 + 4));
  seeds_.resize(entries_.size() / 2);
  place_shift_ = 64 - std::countr_zero(entries_.size());
  bucket_shift_ = 64 - std::countr_zero(seeds_.size());

  const auto buckets = group_rows<Entry>(seeds_.size(), [&](const auto& put) {
    for (const Entry& entry : given) put(bucket_of(hash_of(entry)), entry);
  });
  // The larger buckets go first, while there is room. One that finds none is left out.
  constexpr std::size_t kLarge = 5;
  for (std::size_t size = kLarge; size > 0; --size) {
    for (std::size_t b = 0; b < seeds_.size(); ++b) {
      if (std::min(buckets[b].size(), kLarge) != size) continue;
      while (!try_to_place(buckets[b], seeds_[b]) && seeds_[b] < UINT16_MAX) ++seeds_[b];
    }
  }
}

bool KnownIds::try_to_place(std::span<const Entry> bucket, std::uint16_t seed) {
  for (std::size_t i = 0; i < bucket.size(); ++i) {
    if (Entry& place = entries_[place_of(hash_of(bucket[i]), seed)]; place.tail == 0) {
      place = bucket[i];
      continue;
    }
    for (const Entry& placed : bucket.first(i)) entries_[place_of(hash_of(placed), seed)] = {};
    return false;
  }
  return true;
}

bool KnownIds::find(std::span<const std::string_view> ids, Node* nodes) const {
  // The places wait where the nodes will go, while their entries are fetched.
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (!fits(ids[i])) return false;
    const std::uint64_t hash = hash_of(entry_of(ids[i]));
    __builtin_prefetch(&entries_[nodes[i] = place_of(hash, seeds_[bucket_of(hash)])]);
  }
  std::uint64_t differences = 0;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const Entry sought = entry_of(ids[i]);
    const Entry& found = entries_[nodes[i]];
    differences |= (found.head ^ sought.head) | (found.tail ^ sought.tail);
    nodes[i] = found.node;
  }
  return differences == 0;
}

}  // namespace onto::similarity
