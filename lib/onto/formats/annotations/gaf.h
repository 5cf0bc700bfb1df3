#pragma once
#include <string>

#include "onto/formats/format.h"

namespace onto {

/// The GO Annotation File, versions 1.0 to 2.2.
bool is_gaf(const Sample& sample);
void read_gaf(InputFile& file, Builder& builder);

/// Reads a column such as "NOT|enables" into `statement`. `storage` may come to hold the text.
void read_qualifier(std::string_view column, Statement& statement, std::string& storage);

}  // namespace onto
