// The tables of programs that predict what the proteins of a new genome do.
#pragma once
#include "onto/formats/format.h"

namespace onto {

/// eggNOG-mapper's .emapper.annotations, with or without its header.
bool is_eggnog(const Sample& sample);
void read_eggnog(InputFile& file, Builder& builder);

/// InterProScan's TSV, from a run with --goterms.
bool is_interproscan(const Sample& sample);
void read_interproscan(InputFile& file, Builder& builder);

}  // namespace onto
