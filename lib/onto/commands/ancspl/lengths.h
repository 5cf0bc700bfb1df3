#pragma once
#include "onto/commands/semsim/model_options.h"

namespace onto::ancspl {

struct Options : semsim::ModelOptions {
  bool exact = false;
  bool weighted = false;
  bool path = false;
};

/// Appends the length of the path between the terms of each row.
void append_lengths(const Options& options);

}  // namespace onto::ancspl
