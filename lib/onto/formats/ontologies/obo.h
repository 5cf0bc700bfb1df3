#pragma once
#include "onto/formats/format.h"

namespace onto {

/// The OBO flat file, versions 1.0 to 1.4.
bool is_obo(const Sample& sample);
void read_obo(InputFile& file, Builder& builder);

}  // namespace onto
