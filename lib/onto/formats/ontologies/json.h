#pragma once
#include <string_view>

#include "onto/formats/format.h"

namespace onto {

/// A path is the keys that lead to a place, each after a slash; arrays add nothing to it.
class JsonHandler {
 public:
  virtual ~JsonHandler() = default;
  /// A string, a number, true or false, as text. Nulls are passed over.
  virtual void value(std::string_view path, std::string_view text, Place place) = 0;
  virtual void end_object(std::string_view path, Place place) = 0;
};

/// Streams a document through RapidJSON, within the limits of limits.h. Throws Error if it is
/// malformed or cut off.
void parse_json(InputFile& file, const Losses& losses, JsonHandler& handler);

}  // namespace onto
