#pragma once
#include <string_view>

namespace onto {

/// The GO evidence code, such as IDA, under which a class of the Evidence and Conclusion Ontology
/// falls; empty if none is known.
std::string_view evidence_code_of(std::string_view eco_id);

}  // namespace onto
