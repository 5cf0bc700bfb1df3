#pragma once
#include "onto/formats/format.h"

namespace onto {

/// WordNet's database: data.noun and its fellows, and the index files for ids like dog.n.01.
bool is_wordnet(const Sample& sample);
void read_wordnet(InputFile& file, Builder& builder);

}  // namespace onto
