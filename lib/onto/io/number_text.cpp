#include "onto/io/number_text.h"

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace onto {
namespace {

constexpr int kQuickDigits = 8;
constexpr int kLeastExponent = -4;  // Below it, %g turns to scientific notation.
constexpr double kPowers[] = {1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2,  1e3,
                              1e4,  1e5,  1e6,  1e7,  1e8, 1e9, 1e10, 1e11};
constexpr std::uint64_t kZeros = 0x3030303030303030;

double power_of_ten(int exponent) { return kPowers[exponent - kLeastExponent]; }

// The eight digits of `number`, a byte each, with the first in the lowest byte.
std::uint64_t spread_digits(std::uint64_t number) {
  const std::uint64_t halves = number / 10000 | (number % 10000) << 32;
  const std::uint64_t hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
  const std::uint64_t pairs = hundreds | (halves - hundreds * 100) << 16;
  const std::uint64_t tens = (pairs * 103 >> 10) & 0x000F000F000F000F;
  return tens | (pairs - tens * 10) << 8;
}

void store(char* into, std::uint64_t bytes) { std::memcpy(into, &bytes, sizeof bytes); }

// For a positive number that is printed without an exponent. Scaling by an exact power of ten errs
// by less than 1e-8, so the rounding is right unless it is nearly a tie. Null if in doubt.
char* write_quickly(char* into, double value, int precision) {
  if (!(value >= power_of_ten(kLeastExponent) && value < power_of_ten(precision))) return nullptr;
  const int binary_exponent = static_cast<int>(std::bit_cast<std::uint64_t>(value) >> 52) - 1023;
  int exponent = binary_exponent * 1233 >> 12;  // 1233 / 4096 is about log10(2).
  exponent += value >= power_of_ten(exponent + 1) ? 1 : 0;

  const double scaled = value * power_of_ten(precision - 1 - exponent) + 0.5;
  const auto rounded = static_cast<std::int64_t>(scaled);
  const double excess = scaled - static_cast<double>(rounded);
  if (excess < 1e-7 || excess > 1 - 1e-7 || scaled >= power_of_ten(precision)) return nullptr;

  const std::uint64_t digits = spread_digits(rounded) >> 8 * (kQuickDigits - precision);
  const int significant = kQuickDigits - std::countl_zero(digits) / 8;
  if (exponent < 0) {
    std::memcpy(into, "0.00000", 8);
    store(into + 1 - exponent, digits | kZeros);
    return into + 1 - exponent + significant;
  }
  const int whole = exponent + 1;
  store(into, digits | kZeros);
  into[whole] = '.';
  store(into + whole + 1, digits >> 8 * exponent >> 8 | kZeros);
  return into + (significant > whole ? significant + 1 : whole);
}

}  // namespace

char* write_number(char* into, double value, int precision) {
  if (value == 0) {
    *into = '0';
    return into + 1;
  }
  if (std::isnan(value)) {
    std::memcpy(into, "NA", 3);
    return into + 2;
  }
  if (std::endian::native == std::endian::little && precision <= kQuickDigits) {
    *into = '-';
    if (char* end = write_quickly(into + (value < 0 ? 1 : 0), std::abs(value), precision)) {
      return end;
    }
  }
  return std::to_chars(into, into + kNumberRoom, value, std::chars_format::general, precision).ptr;
}

}  // namespace onto
