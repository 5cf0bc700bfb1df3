#include "onto/io/row_writer.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdio>
#include <limits>
#include <random>
#include <string>

namespace onto {
namespace {

testing::AssertionResult prints_as_printf(double value, int precision) {
  char expected[kNumberRoom];
  std::snprintf(expected, sizeof expected, "%.*g", precision, value);
  char text[kNumberRoom];
  const std::string_view written(text, write_number(text, value, precision));
  if (written == expected) return testing::AssertionSuccess();
  return testing::AssertionFailure() << written << " is not " << expected << " at " << precision;
}

TEST(NumberText, AgreesWithPrintfOnRandomNumbers) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> exponent(-6, 10);
  for (int i = 0; i < 200'000; ++i) {
    const double value = std::pow(10, exponent(random)) * (i % 3 == 0 ? -1 : 1);
    ASSERT_TRUE(prints_as_printf(value, i % 2 == 0 ? 6 : static_cast<int>(1 + random() % 17)));
  }
  for (int i = 0; i < 5000; ++i) {
    const auto value = std::bit_cast<double>(random());
    ASSERT_TRUE(std::isnan(value) || prints_as_printf(value, 1 + i % 17));
  }
}

TEST(NumberText, AgreesWithPrintfAroundTiesAndPowersOfTen) {
  std::mt19937_64 random(2);
  for (int precision = 1; precision <= 9; ++precision) {
    const double limit = std::pow(10, precision);
    for (int shift = -1; shift <= precision + 5; ++shift) {
      for (int i = 0; i < 200; ++i) {
        const auto drawn = static_cast<double>(1 + random() % static_cast<std::uint64_t>(limit));
        const double digits = i == 0 ? limit : i == 1 ? limit - 0.5 : drawn + 0.5 * (i % 2);
        const double value = digits / std::pow(10, shift);
        for (const double near : {std::nextafter(value, 0), value, std::nextafter(value, 1e99)}) {
          ASSERT_TRUE(prints_as_printf(near, precision));
        }
      }
    }
  }
}

TEST(RowWriter, WritesFieldsOfEachKind) {
  RowWriter out(3);
  out.verbatim("a\tb").text("c\td\ne").text("").number(-0.0).number(std::nan("")).number(2.0 / 3);
  out.number(std::numeric_limits<double>::infinity()).integer(-12).missing(2).end_row();
  out.verbatim("").append("x=").append_number(0.5).verbatim("y").end_row();
  EXPECT_EQ(out.bytes(), "a\tb\tc d e\tNA\t0\tNA\t0.667\tinf\t-12\tNA\tNA\nx=0.5\ty\n");
}

TEST(RowWriter, DrainsInsteadOfGrowing) {
  constexpr std::size_t kLimit = 8192;
  RowWriter out;
  std::string drained;
  out.drain_to(kLimit, [&](std::string_view bytes) { drained += bytes; });
  std::string expected;
  for (std::size_t i = 0; i < 5000; ++i) {
    const std::string field(i % 70, static_cast<char>('a' + i % 26));
    out.verbatim(field).verbatim(field).end_row();
    expected.append(field).append("\t").append(field).append("\n");
    ASSERT_LE(out.bytes().size(), kLimit);
  }
  EXPECT_EQ(out.written(), expected.size());
  EXPECT_EQ(drained + std::string(out.bytes()), expected);
}

}  // namespace
}  // namespace onto
