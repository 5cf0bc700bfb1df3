#pragma once
#include "onto/formats/format.h"

namespace onto {

/// The GO Annotation File, versions 1.0 to 2.2.
bool is_gaf(const Sample& sample);
void read_gaf(InputFile& file, Builder& builder);

}  // namespace onto
