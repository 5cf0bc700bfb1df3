// A shortcut to the best common ancestor. Most pairs of terms share only general ancestors, of
// which there are few. So each term gets a signature of one cache line, with a bit for each general
// term above it, and a Bloom filter that shows whether two terms may share any other.
#pragma once
#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "onto/base/buffer.h"
#include "onto/graph/dag.h"

namespace onto::similarity {

class Signatures {
 public:
  /// The answer for a pair that may share an ancestor that is not general.
  static constexpr std::uint32_t kUnsure = UINT32_MAX;

  static constexpr std::size_t kWords = 4;
  static constexpr std::size_t kBits = 64 * kWords;

  struct alignas(64) Signature {
    std::array<std::uint64_t, kWords> general;  // The last bit is always set, and stands for none.
    // Two terms that share another ancestor also share one whose parents are all general. So only
    // those need a bit.
    std::array<std::uint64_t, kWords> others;
  };

  /// `ancestors` is as for first_common(), and `nodes` gives the node of each rank.
  Signatures(const Dag& dag, const Rows<std::uint32_t>& ancestors, std::span<const Node> nodes);

  /// What first_common() gives for two terms, or kUnsure. It takes no branch.
  std::uint32_t first_common(Node a, Node b) const {
    const Signature& x = signatures_[a];
    const Signature& y = signatures_[b];
    std::uint64_t others = 0;
    unsigned words = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kWords; ++i) {
      others |= x.others[i] & y.others[i];
      words |= static_cast<unsigned>((x.general[i] & y.general[i]) != 0) << i;
    }
    const std::size_t word = std::countr_zero(words);
    const std::uint32_t rank =
        ranks_[64 * word + std::countr_zero(x.general[word] & y.general[word])];
    return rank | -static_cast<std::uint32_t>(others != 0);
  }

  /// Does that for each of `a` with each of `b`, row by row, with vector instructions. Lists the
  /// unsure pairs in `unsure`, as 256 i + j, and returns their number. Neither set exceeds 256.
  std::size_t first_common_crossed(std::span<const Node> a, std::span<const Node> b,
                                   std::uint32_t* out, std::uint16_t* unsure) const;

  [[gnu::always_inline]] void prefetch(Node v) const { __builtin_prefetch(&signatures_[v]); }

 private:
  std::array<std::uint32_t, kBits> ranks_{};  // Of the general terms, ascending.
  Buffer<Signature> signatures_;
};

}  // namespace onto::similarity
