#pragma once
#include <cstddef>

namespace onto {

/// The bytes that write_number() may touch.
inline constexpr std::size_t kNumberRoom = 40;

/// Writes what printf's %.*g would, but NA for NaN and 0 for -0, and returns its end.
/// `precision` is from 1 to 17.
char* write_number(char* into, double value, int precision);

}  // namespace onto
