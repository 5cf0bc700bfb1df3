#include "onto/io/scan.h"

#include <bit>

#include "onto/base/highway.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/io/scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t kStep = 64;
using Tag = hn::CappedTag<std::int8_t, kStep>;

// A bit for each of the kStep bytes at `text`, set where `test` holds.
template <class Test>
HWY_INLINE std::uint64_t bits_where(const char* text, const Test& test) {
  const Tag tag;
  std::uint64_t all = 0;
  for (std::size_t i = 0; i < kStep; i += hn::Lanes(tag)) {
    std::uint64_t bits = 0;
    const auto bytes = hn::LoadU(tag, reinterpret_cast<const std::int8_t*>(text + i));
    hn::StoreMaskBits(tag, test(bytes), reinterpret_cast<std::uint8_t*>(&bits));
    all |= bits << i;
  }
  return all;
}

struct Unusual {
  HWY_INLINE hn::Mask<Tag> operator()(hn::Vec<Tag> bytes) const {
    return hn::Or(hn::Lt(bytes, hn::Set(Tag(), 1)), hn::Eq(bytes, hn::Set(Tag(), '\r')));
  }
};
struct Newline {
  HWY_INLINE hn::Mask<Tag> operator()(hn::Vec<Tag> bytes) const {
    return hn::Eq(bytes, hn::Set(Tag(), '\n'));
  }
};
struct FieldEnd {
  HWY_INLINE hn::Mask<Tag> operator()(hn::Vec<Tag> bytes) const {
    return hn::Or(Newline()(bytes), hn::Eq(bytes, hn::Set(Tag(), '\t')));
  }
};

std::size_t PlainPrefix(std::string_view text) {
  std::size_t i = 0;
  for (; i + kStep <= text.size(); i += kStep) {
    if (const auto bits = bits_where(&text[i], Unusual())) return i + std::countr_zero(bits);
  }
  while (i < text.size() && static_cast<std::int8_t>(text[i]) > 0 && text[i] != '\r') ++i;
  return i;
}

std::size_t CountNewlines(std::string_view text) {
  std::size_t count = 0;
  std::size_t i = 0;
  for (; i + kStep <= text.size(); i += kStep) {
    count += hwy::PopCount(bits_where(&text[i], Newline()));
  }
  for (; i < text.size(); ++i) count += text[i] == '\n' ? 1 : 0;
  return count;
}

std::size_t FindFieldEnds(std::string_view text, std::uint32_t* offsets) {
  std::size_t count = 0;
  std::uint32_t i = 0;
  for (; i + kStep <= text.size(); i += kStep) {
    std::uint64_t bits = bits_where(&text[i], FieldEnd());
    std::uint32_t* next = offsets + count;
    count += hwy::PopCount(bits);
    // Storing a fixed number, needed or not, spares a branch that no predictor can learn.
    while (bits != 0) {
#pragma GCC unroll 8
      for (std::size_t k = 0; k < kSpareOffsets; ++k, bits &= bits - 1) {
        *next++ = i + std::countr_zero(bits);
      }
    }
  }
  for (; i < text.size(); ++i) {
    if (text[i] == '\t' || text[i] == '\n') offsets[count++] = i;
  }
  return count;
}

}  // namespace onto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto {

std::size_t plain_prefix(std::string_view text) { return ONTO_DISPATCH(PlainPrefix)(text); }

std::size_t count_newlines(std::string_view text) { return ONTO_DISPATCH(CountNewlines)(text); }

std::size_t find_field_ends(std::string_view text, std::uint32_t* offsets) {
  return ONTO_DISPATCH(FindFieldEnds)(text, offsets);
}

}  // namespace onto
#endif
