#include "onto/counting/small_count.h"

#include <array>
#include <bit>
#include <utility>

#include "onto/counting/popcount.h"

namespace onto {
namespace {

using Mask = __uint128_t;
using Count = __uint128_t;

constexpr Node kMostNodes = 127;

constexpr std::uint64_t low(Mask mask) { return static_cast<std::uint64_t>(mask); }
constexpr std::uint64_t high(Mask mask) { return static_cast<std::uint64_t>(mask >> 64); }
constexpr int first_of(Mask mask) {
  return low(mask) != 0 ? std::countr_zero(low(mask)) : 64 + std::countr_zero(high(mask));
}
ONTO_POPCOUNT inline int size_of(Mask mask) {
  return std::popcount(low(mask)) + std::popcount(high(mask));
}

// Splits at a node, multiplies over the connected parts of what is left, and remembers those.
class Brancher {
 public:
  explicit Brancher(const Dag& dag) {
    for (Node v = 0; v < dag.size(); ++v) {
      up_[v] = Mask{1} << v;
      for (const Node parent : dag.parents(v)) up_[v] |= up_[parent];
    }
    for (Node v = dag.size(); v-- > 0;) {
      down_[v] = Mask{1} << v;
      for (const Node child : dag.children(v)) down_[v] |= down_[child];
      related_[v] = up_[v] | down_[v];
    }
  }

  // Meaningless once gave_up().
  ONTO_POPCOUNT Count count(Mask nodes) {
    Count product = 1;
    while (nodes != 0) {
      Mask part = related_[first_of(nodes)] & nodes;
      for (Mask unseen = part & (part - 1); unseen != 0 && part != nodes;) {
        const Mask related = related_[first_of(unseen)] & nodes;
        unseen = (unseen & (unseen - 1)) | (related & ~part);
        part |= related;
      }
      nodes &= ~part;
      const int size = size_of(part);
      product *= size <= 2 ? size + 1 : count_connected(part);
    }
    return product;
  }

  bool gave_up() const { return splits_ > kMostSplits; }

 private:
  static constexpr std::size_t kMostSplits = 200'000;

  struct Known {
    Mask part = 0;
    Count count = 0;
  };

  Known& slot(Mask part) {
    const std::uint64_t hash = (low(part) ^ high(part) * 0xbf58476d1ce4e5b9) * 0x9e3779b97f4a7c15;
    return known_[hash >> (64 - std::countr_zero(known_.size()))];
  }

  void remember(Mask part, Count count) {
    if (splits_ > known_.size() / 2 && known_.size() < (std::size_t{1} << 16)) {
      for (const Known& old : std::exchange(known_, std::vector<Known>(4 * known_.size()))) {
        slot(old.part) = old;
      }
    }
    slot(part) = {part, count};
  }

  // Both halves should lose many nodes.
  ONTO_POPCOUNT int pivot_of(Mask part) const {
    int pivot = 0;
    int best = 0;
    for (Mask rest = part; rest != 0; rest &= rest - 1) {
      const int v = first_of(rest);
      const int score = size_of(up_[v] & part) * size_of(down_[v] & part);
      if (score > best) best = score, pivot = v;
    }
    return pivot;
  }

  ONTO_POPCOUNT Count count_connected(Mask part) {
    if (const Known& known = slot(part); known.part == part) return known.count;
    if (++splits_ > kMostSplits) return 0;
    const int pivot = pivot_of(part);
    const Count total = count(part & ~up_[pivot]) + count(part & ~down_[pivot]);
    remember(part, total);
    return total;
  }

  std::array<Mask, kMostNodes> up_{}, down_{}, related_{};
  std::vector<Known> known_ = std::vector<Known>(256);
  std::size_t splits_ = 0;
};

}  // namespace

std::optional<Natural> count_if_small(const Dag& dag) {
  if (dag.size() > kMostNodes) return std::nullopt;
  Brancher brancher(dag);
  const Count count = brancher.count((Mask{1} << dag.size()) - 1);
  if (brancher.gave_up()) return std::nullopt;
  const Natural half_word = std::uint64_t{1} << 32;
  return Natural(high(count)) * half_word * half_word + low(count);
}

}  // namespace onto
