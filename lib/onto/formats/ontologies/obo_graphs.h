#pragma once
#include "onto/formats/format.h"

namespace onto {

/// OBO Graphs JSON.
bool is_obo_graphs(const Sample& sample);
void read_obo_graphs(InputFile& file, Builder& builder);

}  // namespace onto
