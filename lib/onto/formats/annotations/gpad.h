#pragma once
#include "onto/formats/format.h"

namespace onto {

/// GO's Gene Product Association Data, versions 1.1 to 2.0.
bool is_gpad(const Sample& sample);
void read_gpad(InputFile& file, Builder& builder);

/// GO's Gene Product Information, versions 1.1 to 2.0, which describes the genes of a GPAD.
bool is_gpi(const Sample& sample);
void read_gpi(InputFile& file, Builder& builder);

}  // namespace onto
