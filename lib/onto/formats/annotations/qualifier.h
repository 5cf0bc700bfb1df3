#pragma once
#include <string>
#include <string_view>

#include "onto/formats/annotations_builder.h"

namespace onto {

/// Reads a column such as "NOT|enables" into `statement`. `storage` may come to hold the text.
void read_qualifier(std::string_view column, Statement& statement, std::string& storage);

}  // namespace onto
