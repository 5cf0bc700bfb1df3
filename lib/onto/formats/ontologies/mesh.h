#pragma once
#include "onto/formats/format.h"

namespace onto {

/// MeSH's descriptor records in XML.
bool is_mesh(const Sample& sample);
std::unique_ptr<Reader> make_mesh_reader(Builder& builder);

}  // namespace onto
