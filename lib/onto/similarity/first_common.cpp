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

// One pass over each row of `a` serves kVectors vectors of marked rows. `out` has rows of `stride`.
template <std::size_t kVectors>
HWY_INLINE void FirstMarked(const Rows<std::uint32_t>& rows, std::span<const Node> a,
                            const std::uint32_t* marks, std::size_t marked, std::size_t stride,
                            std::uint32_t* out) {
  const hn::RebindToSigned<Ranks> d;  // One instruction chooses between lanes by a sign.
  for (const Node v : a) {
    const auto row = rows[v];
    hn::Vec<decltype(d)> least[kVectors];
#pragma GCC unroll 4
    for (auto& part : least) part = hn::Set(d, rows.size());
    constexpr std::size_t kStep = kRankChunk / 2;
    // The last step is left out if it holds only repeats.
    std::size_t end = row.size() - (row[row.size() - kStep - 1] == row.back() ? kStep : 0);
    for (; end > 0; end -= kStep) {
#pragma GCC unroll 8
      for (std::size_t k = 1; k <= kStep; ++k) {
        const auto value = hn::Set(d, row[end - k]);
        const auto mark = hn::Set(Ranks(), marks[row[end - k]]);
#pragma GCC unroll 4
        for (std::size_t part = 0; part < kVectors; ++part) {
          const auto shared = hn::Shl(mark, hn::Iota(Ranks(), part * hn::Lanes(d)));
          least[part] = hn::IfNegativeThenElse(hn::BitCast(d, shared), value, least[part]);
        }
      }
    }
#pragma GCC unroll 4
    for (std::size_t part = 0; part < kVectors; ++part) {
      const std::size_t first = std::min(marked, part * hn::Lanes(d));
      hn::BlendedStore(hn::BitCast(Ranks(), least[part]), hn::FirstN(Ranks(), marked - first),
                       Ranks(), out + first);
    }
    out += stride;
  }
}

// Each value is marked with a bit for each row of `b` that holds it, from the highest bit down.
void FirstCommonCrossed(const Rows<std::uint32_t>& rows, std::span<const Node> a,
                        std::span<const Node> b, std::uint32_t* marks, std::uint32_t* out) {
  constexpr std::size_t kWidth = hn::MaxLanes(Ranks());
  constexpr std::size_t kMostVectors = std::min<std::size_t>(32 / kWidth, 4);
  for (const auto nodes : {b, a}) {
    for (const Node v : nodes) {
      __builtin_prefetch(&rows[v].front());
      __builtin_prefetch(&rows[v].back());
    }
  }

  for (std::size_t first = 0; first < b.size(); first += kMostVectors * kWidth) {
    const auto some = b.subspan(first, std::min(kMostVectors * kWidth, b.size() - first));
    for (std::size_t lane = 0; lane < some.size(); ++lane) {
      // Marking the repeats at the end too would make a long chain of stores to one place.
      const auto row = rows[some[lane]];
      const std::uint32_t last = row.back();
      const std::uint32_t bit = 0x80000000U >> lane;
      for (std::size_t k = 0; row[k] != last; ++k) marks[row[k]] |= bit;
      marks[last] |= bit;
    }
    if (some.size() <= kMostVectors / 2 * kWidth) {
      FirstMarked<kMostVectors / 2>(rows, a, marks, some.size(), b.size(), out + first);
    } else {
      FirstMarked<kMostVectors>(rows, a, marks, some.size(), b.size(), out + first);
    }
    for (const Node v : some) {
      const auto row = rows[v];
      for (std::size_t chunk = 0; chunk < row.size(); chunk += kRankChunk) {
#pragma GCC unroll 16
        for (std::size_t k = 0; k < kRankChunk; ++k) marks[row[chunk + k]] = 0;
      }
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
