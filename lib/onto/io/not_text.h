#pragma once
#include "onto/base/error.h"

namespace onto {

/// What TextInput throws for a file that is whole, but binary.
class NotText : public Error {
 public:
  using Error::Error;
};

}  // namespace onto
