#pragma once
#include "onto/formats/format.h"

namespace onto {

/// The UMLS Metathesaurus: MRCONSO.RRF, MRREL.RRF and MRDEF.RRF. Beside a vocabulary that its
/// concepts have codes in, it is a map onto that; alone, it is a hierarchy of concepts.
bool is_umls(const Sample& sample);
std::unique_ptr<Reader> make_umls_reader(Builder& builder);

}  // namespace onto
