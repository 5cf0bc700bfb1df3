// A shortcut to the best common ancestor. Most pairs of terms share only general ancestors, of
// which there are few. So each term gets a signature of one cache line, with a bit for each general
// term above it, and a Bloom filter that shows whether two terms may share any other.
#pragma once
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "onto/base/buffer.h"
#include "onto/graph/dag.h"

namespace onto::similarity {

class Signatures {
 public:
  static constexpr std::size_t kWords = 4;
  static constexpr std::size_t kBits = 64 * kWords;
  /// The answer for a pair that may share an ancestor that is not general.
  static constexpr std::uint32_t kUnsure = kBits;
  static constexpr std::size_t kSpare = 64;

  struct alignas(64) Signature {
    std::array<std::uint64_t, kWords> general;  // The last bit is always set, and stands for none.
    // Two terms that share another ancestor also share one whose parents are all general. So only
    // those are entered, each with a bit in both halves.
    std::array<std::uint64_t, kWords> others;
  };

  /// `ancestors` is as for first_common(), and `nodes` and `values` are by rank, with "none" last.
  Signatures(const Dag& dag, const Rows<std::uint32_t>& ancestors, std::span<const Node> nodes,
             std::span<const double> values);

  /// The bit of the best ancestor of two terms, or kUnsure. It takes no branch.
  std::uint32_t first_shared_bit(Node a, Node b) const {
    const Signature& x = signatures_[a];
    const Signature& y = signatures_[b];
    std::array<std::uint64_t, 2> others{};
    unsigned words = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kWords; ++i) {
      others[i / (kWords / 2)] |= x.others[i] & y.others[i];
      words |= static_cast<unsigned>((x.general[i] & y.general[i]) != 0) << i;
    }
    const std::size_t word = std::countr_zero(words);
    const std::uint32_t bit = 64 * word + std::countr_zero(x.general[word] & y.general[word]);
    return std::max(bit, kUnsure * static_cast<std::uint32_t>(std::min(others[0], others[1]) != 0));
  }

  /// Does that for each of `a` with each of `b`, row by row, with vector
  /// instructions. Lists the unsure pairs by their places in `bits`, and returns their number.
  /// `bits` must have kSpare entries to spare.
  std::size_t first_shared_bits(std::span<const Node> a, std::span<const Node> b,
                                std::uint32_t* bits, std::uint32_t* unsure) const;

  double value_of(std::uint32_t bit) const { return values_[bit]; }

  [[gnu::always_inline]] void prefetch(Node v) const { __builtin_prefetch(&signatures_[v]); }

 private:
  std::array<double, kUnsure + 1> values_{};  // Of the general terms, falling; then of "none".
  Buffer<Signature> signatures_;
};

}  // namespace onto::similarity
