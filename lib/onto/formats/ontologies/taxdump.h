#pragma once
#include "onto/formats/format.h"

namespace onto {

/// The NCBI taxonomy: nodes.dmp, names.dmp, merged.dmp and delnodes.dmp.
bool is_taxdump(const Sample& sample);
void read_taxdump(InputFile& file, Builder& builder);

}  // namespace onto
