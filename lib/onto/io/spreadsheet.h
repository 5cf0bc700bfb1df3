#pragma once
#include <string>
#include <string_view>

namespace onto {

/// If `key` is what a spreadsheet makes of a gene symbol, as 1-Mar of MARCH1 or 2.31E+13 of
/// 2310009E13, says so and what it may have been. Else empty.
std::string spreadsheet_damage(std::string_view key);

}  // namespace onto
