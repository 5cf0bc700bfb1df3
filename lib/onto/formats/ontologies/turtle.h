#pragma once
#include "onto/formats/format.h"

namespace onto {

/// OWL, RDFS or SKOS as Turtle, or as N-Triples, which is a part of Turtle.
bool is_ntriples(const Sample& sample);
bool is_turtle(const Sample& sample);
void read_turtle(InputFile& file, Builder& builder);

}  // namespace onto
