#pragma once
#include <string_view>

namespace onto {

/// The release of the library and the tools, such as "1.0.0".
std::string_view version();

}  // namespace onto
