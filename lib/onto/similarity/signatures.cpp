#include "onto/similarity/signatures.h"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "onto/base/dictionary.h"
#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/signatures.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "onto/similarity/transpose-inl.h"

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Here a signature is taken as words of 32 bits: first those of `general`, then those of `others`.
constexpr std::size_t kHalf = 2 * Signatures::kWords;
using Words = hn::CappedTag<std::uint32_t, 2 * kHalf>;
using Word = hn::Vec<Words>;
constexpr std::size_t kWidth = hn::MaxLanes(Words());
static_assert(std::endian::native == std::endian::little);

HWY_INLINE Word LoadWord(const Signatures::Signature& signature, std::size_t i) {
  std::uint32_t word = 0;
  std::memcpy(&word, reinterpret_cast<const char*>(&signature) + i * sizeof word, sizeof word);
  return hn::Set(Words(), word);
}

// Gives each word of up to kWidth signatures as a vector. The last one fills any spare lanes.
HWY_INLINE void LoadInLanes(const Signatures::Signature* signatures, std::span<const Node> nodes,
                            Word* words) {
  const Words d;
#pragma GCC unroll 16
  for (std::size_t first = 0; first < 2 * kHalf; first += kWidth) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < kWidth; ++lane) {
      const Signatures::Signature& own = signatures[nodes[std::min(lane, nodes.size() - 1)]];
      words[first + lane] = hn::Load(d, reinterpret_cast<const std::uint32_t*>(&own) + first);
    }
    TransposeSquare(d, words + first);
  }
}

// What x shares with each lane in one half of `others`, folded into a word.
HWY_INLINE Word SharedBits(const Signatures::Signature& x, const Word* words, std::size_t first) {
  Word shared = hn::Zero(Words());
#pragma GCC unroll 4
  for (std::size_t i = first; i < first + kHalf / 2; ++i) {
    shared = hn::OrAnd(shared, LoadWord(x, i), words[i]);
  }
  return shared;
}

// The number of the lowest bit of `general` that x shares with each lane.
HWY_INLINE Word FirstSharedBit(const Signatures::Signature& x, const Word* words) {
  constexpr std::uint32_t kBias = 127;  // Of the exponent of a float.
  const Words d;
  Word first = hn::And(LoadWord(x, kHalf - 1), words[kHalf - 1]);
  Word start = hn::Set(d, 32 * (kHalf - 1) - kBias);
#pragma GCC unroll 8
  for (std::size_t i = kHalf - 1; i-- > 0;) {
    const Word shared = hn::And(LoadWord(x, i), words[i]);
    const auto is_empty = hn::Eq(shared, hn::Zero(d));
    first = hn::IfThenElse(is_empty, first, shared);
    start = hn::IfThenElse(is_empty, start, hn::Set(d, 32 * i - kBias));
  }
  const Word lowest = hn::And(first, hn::Sub(hn::Zero(d), first));
  const auto power = hn::Abs(
      hn::ConvertTo(hn::RebindToFloat<Words>(), hn::BitCast(hn::RebindToSigned<Words>(), lowest)));
  return hn::Add(start, hn::ShiftRight<23>(hn::BitCast(d, power)));
}

std::size_t CrossSignatures(const Signatures::Signature* signatures, std::span<const Node> a,
                            std::span<const Node> b, std::uint32_t* bits, std::uint32_t* unsure) {
  const Words d;
  const Word unsure_bit = hn::Set(d, Signatures::kUnsure);
  // The last columns go first, since their spare lanes spill into the first ones of the next row.
  for (std::size_t chunk = (b.size() + kWidth - 1) / kWidth; chunk-- > 0;) {
    Word words[2 * kHalf];
    LoadInLanes(signatures, b.subspan(chunk * kWidth), words);
    for (std::size_t i = 0; i < a.size(); ++i) {
      const Signatures::Signature& x = signatures[a[i]];
      const Word others = hn::Min(SharedBits(x, words, kHalf), SharedBits(x, words, 3 * kHalf / 2));
      hn::StoreU(hn::IfThenElse(hn::Eq(others, hn::Zero(d)), FirstSharedBit(x, words), unsure_bit),
                 d, bits + i * b.size() + chunk * kWidth);
    }
  }
  const std::size_t pairs = a.size() * b.size();
  std::size_t count = 0;
  for (std::size_t first = 0; first < pairs; first += Signatures::kSpare) {
    std::uint64_t found = 0;
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < Signatures::kSpare; lane += kWidth) {
      std::uint8_t bytes[8] = {};
      hn::StoreMaskBits(d, hn::Eq(hn::LoadU(d, bits + first + lane), unsure_bit), bytes);
      found |= (bytes[0] | std::uint64_t{bytes[1]} << 8) << lane;
    }
    found &=
        UINT64_MAX >> (first + Signatures::kSpare - std::min(first + Signatures::kSpare, pairs));
    for (; found != 0; found &= found - 1) unsure[count++] = first + std::countr_zero(found);
  }
  return count;
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto::similarity {
namespace {

// The ranks that most rows hold, ascending.
std::vector<std::uint32_t> commonest_ranks(const Rows<std::uint32_t>& rows, std::size_t count) {
  std::vector<std::uint32_t> uses(rows.size());
  for (Node v = 0; v < rows.size(); ++v) {
    const auto row = rows[v];
    for (std::size_t i = 0; i == 0 || row[i - 1] != row.back(); ++i) ++uses[row[i]];
  }
  std::vector<std::uint32_t> ranks(rows.size());
  std::iota(ranks.begin(), ranks.end(), 0);
  count = std::min(count, ranks.size());
  std::nth_element(ranks.begin(), ranks.begin() + count, ranks.end(),
                   [&](auto p, auto q) { return uses[p] > uses[q]; });
  ranks.resize(count);
  std::sort(ranks.begin(), ranks.end());
  return ranks;
}

}  // namespace

Signatures::Signatures(const Dag& dag, const Rows<std::uint32_t>& ancestors,
                       std::span<const Node> nodes, std::span<const double> values)
    : signatures_(dag.size()) {
  const std::vector<std::uint32_t> general = commonest_ranks(ancestors, kBits - 1);
  values_.fill(values.back());
  std::ranges::transform(general, values_.begin(), [&](auto rank) { return values[rank]; });
  std::vector<std::uint32_t> bit_of(dag.size(), kNone);
  for (std::uint32_t bit = 0; bit < general.size(); ++bit) bit_of[nodes[general[bit]]] = bit;

  const auto set = [](auto& words, std::size_t bit) { words[bit / 64] |= 1ULL << bit % 64; };
  std::size_t next_other = 0;
  for (Node v = 0; v < dag.size(); ++v) {
    Signature& own = signatures_[v];
    set(own.general, kBits - 1);
    bool is_topmost = true;
    for (const Node parent : dag.parents(v)) {
      is_topmost = is_topmost && bit_of[parent] != kNone;
      for (std::size_t i = 0; i < kWords; ++i) {
        own.general[i] |= signatures_[parent].general[i];
        own.others[i] |= signatures_[parent].others[i];
      }
    }
    if (bit_of[v] != kNone) {
      set(own.general, bit_of[v]);
    } else if (is_topmost) {
      // Two terms that get the same bit in one half get different ones in the other.
      constexpr std::size_t kHalfBits = kBits / 2;
      set(own.others, next_other % kHalfBits);
      set(own.others, kHalfBits + (next_other + next_other / kHalfBits) % kHalfBits);
      ++next_other;
    }
  }
}

std::size_t Signatures::first_shared_bits(std::span<const Node> a, std::span<const Node> b,
                                          std::uint32_t* bits, std::uint32_t* unsure) const {
  return ONTO_DISPATCH(CrossSignatures)(signatures_.data(), a, b, bits, unsure);
}

}  // namespace onto::similarity
#endif
