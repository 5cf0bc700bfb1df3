#pragma once
#include "onto/closure/slim.h"
#include "onto/commands/closure/calls.h"

namespace onto::closure {

/// The slim that --slim names: a subset of the ontology, or else a file of terms.
Slim read_slim(const Hierarchy& hierarchy, const Options& options);

}  // namespace onto::closure
