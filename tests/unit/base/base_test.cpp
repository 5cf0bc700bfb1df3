#include <gtest/gtest.h>

#include <array>
#include <map>
#include <random>

#include "onto/base/buffer.h"
#include "onto/base/dictionary.h"
#include "onto/base/equal_rows.h"
#include "onto/base/parallel.h"
#include "onto/base/shard.h"
#include "onto/base/text.h"

namespace onto {
namespace {

// The rows are of zeros and ones, and as long as a key or a little shorter or longer.
TEST(EqualRows, GroupAsAMapDoes) {
  std::mt19937 random(1);
  for (const std::size_t count : {0, 1, 20'000}) {
    std::vector<std::string> rows(count);
    for (std::string& row : rows) {
      row.resize(random() % 12);
      for (char& byte : row) byte = static_cast<char>(random() % 2);
    }
    const EqualRows groups(
        count, [&](std::size_t i, std::string& room) { return std::string_view(room = rows[i]); });
    std::map<std::string, std::uint32_t> numbers;
    std::vector<std::uint32_t> first;
    std::vector<std::uint32_t> sizes;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [entry, is_new] = numbers.emplace(rows[i], numbers.size());
      if (is_new) first.push_back(i);
      sizes.resize(first.size());
      ++sizes[entry->second];
      ASSERT_EQ(groups.group_of[i], entry->second);
    }
    EXPECT_EQ(groups.first, first);
    EXPECT_EQ(groups.sizes, sizes);
  }
}

TEST(Text, FoldsCaseSpacingAndUnicodeForms) {
  EXPECT_EQ(fold("  Cell \t CYCLE "), "cell cycle");
  EXPECT_EQ(fold("Caf\u00C9\u00A0au lait"), fold("cafe\u0301 au lait"));
  EXPECT_EQ(trim("\u00A0 a b\r"), "a b");
}

TEST(Text, ParsesOnlyWholeFiniteNumbers) {
  EXPECT_EQ(parse_number("+1.5e2"), 150);
  for (const char* bad : {"", "1x", "nan", "inf", "1,5"}) EXPECT_FALSE(parse_number(bad)) << bad;
}

TEST(Text, ParsesDigitsAloneIfTheyFit) {
  EXPECT_EQ(parse_whole("18446744073709551615"), UINT64_MAX);
  EXPECT_EQ(parse_whole("0a", 16), 10U);
  for (const char* bad : {"", "-1", "+1", "1.0", "1 ", "18446744073709551616"})
    EXPECT_FALSE(parse_whole(bad)) << bad;
}

TEST(Text, ExcerptsAreHarmlessAndEndWithAWholeLetter) {
  EXPECT_EQ(excerpt("a\tb\x1B[0m\x7F"), "a b?[0m?");
  const std::string start(99, 'x');
  EXPECT_EQ(excerpt(start + "\u00E9"), start + "...");
}

TEST(Text, OffersTheNearestName) {
  try {
    throw_unknown("measure", "resnick", std::array<std::string_view, 2>{"lin", "resnik"});
  } catch (const UsageError& error) {
    EXPECT_STREQ(error.what(), "unknown measure 'resnick': did you mean resnik?");
  }
}

TEST(Strings, ComeBackFromAStoreByNumberAndByText) {
  Interner interner;
  StringsBuilder builder;
  for (std::uint32_t i = 0; i < 10'000; ++i) {
    builder.add(std::to_string(i));
    ASSERT_EQ(interner.intern(std::to_string(i)), i);
  }
  EXPECT_EQ(interner.intern("77"), 77U);
  EXPECT_EQ(interner.sorted()[2], 10U);

  const Strings strings = std::move(builder).finish();
  const auto arrays = std::make_shared<MemoryStore>();
  Dictionary(strings).save(*arrays, "ids");
  PagedStrings::save(strings, *arrays, "pages");
  EXPECT_EQ(PagedStrings(arrays, "pages")[9'999], "9999");
  std::array<std::uint32_t, 3> found{};
  Dictionary(*arrays, "ids").find(std::array<std::string_view, 3>{"4096", "007", ""}, found);
  EXPECT_EQ(found, (std::array<std::uint32_t, 3>{4096, kNone, kNone}));
  EXPECT_THROW(arrays->bytes("absent"), Error);
}

TEST(Shard, PartsFollowEachOtherAndCostTheSame) {
  const auto cost = [](std::size_t i) { return static_cast<double>(1000 - i); };
  std::size_t next = 0;
  for (std::size_t i = 0; i < 7; ++i) {
    const Range part = Shard{i, 7}.of(1000, cost);
    EXPECT_EQ(part.begin, next);
    double spent = 0;
    for (; next < part.end; ++next) spent += cost(next);
    EXPECT_NEAR(spent, 500'500.0 / 7, 1000);
  }
  EXPECT_EQ(next, 1000U);
  for (const char* bad : {"0/2", "3/2", "1", "a/b", "1/2/3"}) {
    EXPECT_THROW(Shard::parse(bad), UsageError) << bad;
  }
}

TEST(Parallel, ALoopVisitsAllOnceAndPassesErrorsOn) {
  set_thread_count(4);
  Buffer<int> visits(1'000'003);
  parallel_for(visits.size(), 1000, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) ++visits[i];
  });
  EXPECT_EQ(std::count(visits.begin(), visits.end(), 1), 1'000'003);
  EXPECT_THROW(parallel_for(9, 1, [](std::size_t, std::size_t) { throw UsageError("no"); }),
               UsageError);
}

}  // namespace
}  // namespace onto
