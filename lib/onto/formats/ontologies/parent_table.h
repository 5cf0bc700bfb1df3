#pragma once
#include "onto/formats/format.h"

namespace onto {

/// A plain table of child and parent, and perhaps relation: in that order, unless a header says.
bool is_parent_table(const Sample& sample);
void read_parent_table(InputFile& file, Builder& builder);

}  // namespace onto
