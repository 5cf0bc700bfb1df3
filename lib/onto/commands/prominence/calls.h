#pragma once
#include "onto/commands/prominence/options.h"

namespace onto::prominence {

void print_nodes(const Options& options);
void print_spectrum(const Options& options);

}  // namespace onto::prominence
