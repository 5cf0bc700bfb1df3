#include "onto/similarity/first_common.h"

#include <algorithm>

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/first_common.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Ranks = hn::CappedTag<std::uint32_t, kRankChunk>;

HWY_INLINE std::uint32_t FirstCommonOf(std::span<const std::uint32_t> a,
                                       std::span<const std::uint32_t> b, std::uint32_t none) {
  const Ranks d;
  for (std::size_t i = 0; i < a.size(); i += hn::Lanes(d)) {
    const auto ours = hn::LoadU(d, &a[i]);
    auto difference = hn::Set(d, 1);
    for (std::size_t chunk = 0; chunk < b.size(); chunk += kRankChunk) {
      const auto against = [&](std::size_t j) HWY_ATTR { return hn::Xor(ours, hn::Set(d, b[j])); };
#pragma GCC unroll 4
      for (std::size_t j = chunk; j < chunk + kRankChunk; j += 4) {
        difference = hn::Min(difference, hn::Min(hn::Min(against(j), against(j + 1)),
                                                 hn::Min(against(j + 2), against(j + 3))));
      }
    }
    const auto lane = hn::FindFirstTrue(d, hn::Eq(difference, hn::Zero(d)));
    if (lane >= 0) return a[i + lane];
  }
  return none;
}

void FirstCommon(const Rows<std::uint32_t>& rows, std::span<const Node> a, std::span<const Node> b,
                 std::uint32_t* out) {
  constexpr std::size_t kAhead = 8;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (i + kAhead < a.size()) {
      for (const Node soon : {a[i + kAhead], b[i + kAhead]}) {
        __builtin_prefetch(&rows[soon].front());
        __builtin_prefetch(&rows[soon].back());
      }
    }
    out[i] = FirstCommonOf(rows[a[i]], rows[b[i]], rows.size());
  }
}

// Each value is marked with a bit for each row of `b` that holds it. One pass over a row of `a`
// then serves a whole vector of them.
void FirstCommonCrossed(const Rows<std::uint32_t>& rows, std::span<const Node> a,
                        std::span<const Node> b, std::uint32_t* marks, std::uint32_t* out) {
  const Ranks d;
  const hn::RebindToSigned<Ranks> signs;  // One instruction chooses between lanes by a sign.
  const auto to_sign = hn::Sub(hn::Set(d, 31), hn::Iota(d, 0));
  for (const auto nodes : {b, a}) {
    for (const Node v : nodes) {
      __builtin_prefetch(&rows[v].front());
      __builtin_prefetch(&rows[v].back());
    }
  }

  for (std::size_t first = 0; first < b.size(); first += hn::Lanes(d)) {
    const auto some = b.subspan(first, std::min(hn::Lanes(d), b.size() - first));
    for (std::size_t lane = 0; lane < some.size(); ++lane) {
      // Marking the repeats at the end too would make a long chain of stores to one place.
      const auto row = rows[some[lane]];
      const std::uint32_t last = row.back();
      for (std::size_t k = 0; row[k] != last; ++k) marks[row[k]] |= 1U << lane;
      marks[last] |= 1U << lane;
    }
    for (std::size_t i = 0; i < a.size(); ++i) {
      const auto row = rows[a[i]];
      auto least = hn::BitCast(signs, hn::Set(d, rows.size()));
      for (std::size_t end = row.size(); end > 0; end -= kRankChunk) {
#pragma GCC unroll 16
        for (std::size_t k = 1; k <= kRankChunk; ++k) {
          const auto shared = hn::BitCast(signs, hn::Shl(hn::Set(d, marks[row[end - k]]), to_sign));
          least =
              hn::IfNegativeThenElse(shared, hn::BitCast(signs, hn::Set(d, row[end - k])), least);
        }
      }
      hn::BlendedStore(hn::BitCast(d, least), hn::FirstN(d, some.size()), d,
                       out + i * b.size() + first);
    }
    for (const Node v : some) {
      for (const std::uint32_t value : rows[v]) marks[value] = 0;
    }
  }
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto::similarity {

void first_common(const Rows<std::uint32_t>& rows, std::span<const Node> a, std::span<const Node> b,
                  std::uint32_t* out) {
  ONTO_DISPATCH(FirstCommon)(rows, a, b, out);
}

void first_common_crossed(const Rows<std::uint32_t>& rows, std::span<const Node> a,
                          std::span<const Node> b, std::uint32_t* marks, std::uint32_t* out) {
  ONTO_DISPATCH(FirstCommonCrossed)(rows, a, b, marks, out);
}

}  // namespace onto::similarity
#endif
