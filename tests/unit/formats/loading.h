// What the tests of the readers share.
#pragma once
#include <gtest/gtest.h>

#include <filesystem>

#include "onto/formats/load.h"
#include "support/dataset.h"
#include "support/describe.h"

namespace onto::test {

inline std::string case_path(std::string_view name) {
  return "tests/data/cases/" + std::string(name);
}

inline testing::AssertionResult has(const std::string& text, std::string_view part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "'" << part << "' is not in: " << text;
}

/// The warnings of a load, and then its error, if any.
inline std::string report_on_files(const std::vector<std::string>& paths,
                                   const LoadOptions& options = {}) {
  return warnings_of([&] { load_files(paths, options); });
}
inline std::string report_on(const std::vector<std::string>& contents,
                             const LoadOptions& options = {}) {
  return warnings_of([&] { load_texts(contents, options); });
}

inline std::string repeat(std::string_view text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace onto::test

#define ONTO_REQUIRE_PATH(path) \
  if (!std::filesystem::exists(path)) GTEST_SKIP() << (path) << " is absent"
