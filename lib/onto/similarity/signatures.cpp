#include "onto/similarity/signatures.h"

#include <algorithm>
#include <numeric>

#include "onto/base/dictionary.h"
#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/signatures.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Words = std::array<std::uint64_t, Signatures::kWords>;

// A bit for each word in which the two share no bit.
HWY_INLINE unsigned DisjointWords(const Words& x, const Words& y) {
  const hn::CappedTag<std::uint64_t, Signatures::kWords> d;
  unsigned words = 0;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < Signatures::kWords; i += hn::Lanes(d)) {
    std::uint8_t bits[8] = {};
    hn::StoreMaskBits(d, hn::Eq(hn::And(hn::Load(d, &x[i]), hn::Load(d, &y[i])), hn::Zero(d)),
                      bits);
    words |= unsigned{bits[0]} << i;
  }
  return words;
}

std::size_t CrossSignatures(const Signatures::Signature* signatures, const std::uint32_t* ranks,
                            std::span<const Node> a, std::span<const Node> b, std::uint32_t* out,
                            std::uint16_t* unsure) {
  constexpr unsigned kAllWords = (1U << Signatures::kWords) - 1;
  for (const Node v : b) __builtin_prefetch(&signatures[v]);
  for (const Node v : a) __builtin_prefetch(&signatures[v]);
  std::size_t count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Signatures::Signature& x = signatures[a[i]];
    for (std::size_t j = 0; j < b.size(); ++j) {
      const Signatures::Signature& y = signatures[b[j]];
      const std::size_t word = std::countr_one(DisjointWords(x.general, y.general));
      *out++ = ranks[64 * word + std::countr_zero(x.general[word] & y.general[word])];
      unsure[count] = 256 * i + j;
      count += DisjointWords(x.others, y.others) != kAllWords ? 1 : 0;
    }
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
                       std::span<const Node> nodes)
    : signatures_(dag.size()) {
  const std::vector<std::uint32_t> general = commonest_ranks(ancestors, kBits - 1);
  ranks_.fill(ancestors.size());
  std::ranges::copy(general, ranks_.begin());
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
      set(own.others, next_other++ % kBits);
    }
  }
}

std::size_t Signatures::first_common_crossed(std::span<const Node> a, std::span<const Node> b,
                                             std::uint32_t* out, std::uint16_t* unsure) const {
  return ONTO_DISPATCH(CrossSignatures)(signatures_.data(), ranks_.data(), a, b, out, unsure);
}

}  // namespace onto::similarity
#endif
