#include "onto/base/version.h"

namespace onto {

std::string_view version() { return ONTO_VERSION; }

}  // namespace onto
