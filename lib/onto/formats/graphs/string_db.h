// The STRING database: protein.links and protein.info files, and the exports of its web site.
#pragma once
#include "onto/formats/format.h"

namespace onto {

bool is_string_db(const Sample& sample);
void read_string_db(InputFile& file, Builder& builder);

}  // namespace onto
