#pragma once
#include <cstdint>
#include <string_view>

namespace onto {

/// Tab-separated rows, growing in memory. Each call adds a field to the current row.
class RowWriter {
 public:
  /// Numbers get `precision` significant digits.
  explicit RowWriter(int precision = 6);

  /// Text that holds no newline and whose tabs, if any, are meant: an id, or an input row.
  RowWriter& verbatim(std::string_view text);
  /// Users' text: a tab or a newline becomes a space, and empty text becomes NA.
  RowWriter& text(std::string_view text);
  /// As printf's %g, but NaN is NA and -0 is 0.
  RowWriter& number(double value);
  RowWriter& integer(std::int64_t value);
  /// `count` fields of NA.
  RowWriter& missing(std::size_t count = 1);
  void end_row();

  /// Bytes with no tab before them and no change, for other layouts.
  RowWriter& append(std::string_view bytes);

  std::string_view bytes() const;
  void clear();
};

}  // namespace onto
