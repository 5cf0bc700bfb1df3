#pragma once
#include "onto/formats/format.h"
#include "onto/formats/ontologies/triples.h"

namespace onto::rdf {

/// Adds the ontology that a file's triples state in OWL, RDFS or SKOS. It does not reason.
void add_ontology(Triples triples, InputFile& file, Builder& builder);

}  // namespace onto::rdf
