#pragma once
#include "onto/formats/format.h"

namespace onto {

/// OWL, RDFS or SKOS as RDF/XML.
bool is_rdf_xml(const Sample& sample);
void read_rdf_xml(InputFile& file, Builder& builder);

}  // namespace onto
