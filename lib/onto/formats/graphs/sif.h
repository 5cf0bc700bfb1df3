// Cytoscape's simple interaction format: a node, a relation, and any number of targets.
#pragma once
#include "onto/formats/format.h"

namespace onto {

bool is_sif(const Sample& sample);
void read_sif(InputFile& file, Builder& builder);

}  // namespace onto
