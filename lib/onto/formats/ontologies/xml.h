#pragma once
#include <string_view>

#include "onto/formats/format.h"

namespace onto {

/// A name is its namespace, a space and its local part; or just the last, if it has no namespace.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  /// `attributes` holds names and values by turns, then null.
  virtual void start(std::string_view name, const char** attributes, Place place) = 0;
  /// `text` is what the element holds after its last child.
  virtual void end(std::string_view text) = 0;
};

/// Streams a document through expat, within the limits of limits.h. It reads no DTD and no
/// external entity. Throws Error if the document is malformed or cut off.
void parse_xml(InputFile& file, Losses& losses, XmlHandler& handler);

/// The text from the tag of the root element, past any declarations; empty if it is not XML.
std::string_view from_root_element(std::string_view text);

}  // namespace onto
