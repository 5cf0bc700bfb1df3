#pragma once
#include <string_view>

#include "onto/formats/format.h"

namespace onto {

/// For a file that is plainly of a kind that cannot be read, what it is and what to do about it.
/// Empty for any other.
std::string_view describe_unsupported(const Sample& sample);

}  // namespace onto
