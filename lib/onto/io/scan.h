#pragma once
#include <cstddef>
#include <cstdint>
#include <string_view>

// The passes that touch every byte of input, in vector instructions.
namespace onto {

/// The length of the longest start of `text` that is ASCII without CR or NUL.
std::size_t plain_prefix(std::string_view text);

std::size_t count_newlines(std::string_view text);

/// Stores the offset of each tab and newline, in order, and returns their number. `offsets` must
/// have room for text.size() + kSpareOffsets.
std::size_t find_field_ends(std::string_view text, std::uint32_t* offsets);
inline constexpr std::size_t kSpareOffsets = 8;

}  // namespace onto
