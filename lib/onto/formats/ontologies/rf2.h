#pragma once
#include "onto/formats/format.h"

namespace onto {

/// SNOMED CT's Release Format 2: Snapshot, Full or Delta files, of any number of editions.
bool is_rf2(const Sample& sample);
std::unique_ptr<Reader> make_rf2_reader(Builder& builder);

}  // namespace onto
