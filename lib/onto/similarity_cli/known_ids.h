#pragma once
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "onto/base/buffer.h"
#include "onto/model/hierarchy.h"

namespace onto::similarity {

/// A perfect hash table from ids to nodes. The index takes five reads from memory to get from an id
/// to its node, and this takes one, and no branch. It holds only the ids that have one node and 8
/// to 11 bytes, as those of GO and HPO do.
class KnownIds {
 public:
  explicit KnownIds(const Hierarchy& hierarchy);

  /// Returns false unless it holds all the ids.
  bool find(std::span<const std::string_view> ids, Node* nodes) const;

 private:
  struct Entry {
    std::uint64_t head = 0;
    std::uint32_t tail = 0;  // The last three bytes and the length.
    Node node = 0;
  };

  static bool fits(std::string_view id) { return id.size() >= 8 && id.size() <= 11; }
  static Entry entry_of(std::string_view id);
  static std::uint64_t hash_of(const Entry& entry);
  std::size_t bucket_of(std::uint64_t hash) const { return hash >> bucket_shift_; }
  std::size_t place_of(std::uint64_t hash, std::uint16_t seed) const;
  bool try_to_place(std::span<const Entry> bucket, std::uint16_t seed);

  Buffer<Entry> entries_;
  // The ids are hashed to small buckets. Each bucket has a seed that sends its ids to free places.
  std::vector<std::uint16_t> seeds_;
  int place_shift_;
  int bucket_shift_;
};

}  // namespace onto::similarity
