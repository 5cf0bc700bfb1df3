#pragma once
#include <string>

#include "onto/io/input.h"

namespace onto {

/// A copy of bytes that can be read only once, such as a pipe's. It lies in $TMPDIR without a name,
/// so that it is gone however the program ends.
class Spool {
 public:
  explicit Spool(ByteSource& bytes);
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;
  ~Spool();

  /// Can be opened any number of times while this object lives.
  std::string path() const;

 private:
  int descriptor_;
};

}  // namespace onto
