#pragma once
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "onto/io/input.h"
#include "onto/io/table_layout.h"

namespace onto {

/// A table as people make them: split at tabs, commas, semicolons or spaces, quoted or not, maybe
/// under a title and a header. Titles are left out with a warning.
///
///     TableReader table(input, {.columns = 2});
///     const std::size_t child = table.column({"child", "subject"}).value_or(0);
///     while (table.next()) use(table[child]);
class TableReader {
 public:
  /// Reads up to the first row of data. `input` must outlive the reader.
  TableReader(TextInput& input, const TableShape& shape);

  /// How the text ahead would be read, without consuming it: for telling formats apart.
  static TableLayout peek_layout(TextInput& input, const TableShape& shape);

  const TableLayout& layout() const { return layout_; }
  /// Empty if there is none.
  const std::vector<std::string>& header() const { return layout_.header; }
  std::optional<std::size_t> column(std::initializer_list<std::string_view> names) const {
    return layout_.column(names);
  }
  /// The comment lines consumed so far, each with its LF, but for an announced header.
  const std::string& leading_comments() const { return comments_; }

  /// Goes to the next row that is neither blank nor a comment; false at the end.
  bool next();
  /// Of the current row, trimmed and unquoted; valid until next().
  Cells fields() const { return fields_; }
  /// Empty past the end of the row.
  std::string_view operator[](std::size_t i) const { return i < fields_.size() ? fields_[i] : ""; }
  /// A field as a number, with a decimal point or comma; nothing if it is no number. Throws Error
  /// for one such as 1,250, unless the table shows what its commas mean.
  std::optional<double> number(std::size_t i) const;
  /// The line of the current row, or of the header before the first; and "name:line".
  std::uint64_t line_number() const { return line_; }
  std::string where() const;

  /// Instead of next(), for work on threads: replaces `rows` with some whole rows, each ending in
  /// LF, and returns the line of the first, or 0 at the end. A line break within a row is a CR.
  std::uint64_t next_block(std::string& rows);

 private:
  void skip_leading_comments();
  void skip_rows(std::size_t count);

  TextInput& input_;
  std::string comment_marks_;
  bool eager_;
  std::string comments_;
  TableLayout layout_;
  bool has_decimal_commas_ = false;
  FieldSplitter splitter_;
  std::string block_;
  std::string_view unread_;
  Cells fields_;
  std::uint64_t line_ = 0;
  std::uint64_t next_line_ = 0;
};

/// The finite number that `text` spells with a decimal point or a decimal comma, if it does.
std::optional<double> parse_decimal(std::string_view text);

/// Whether the comma in a number such as 1,250 could as well set off thousands.
bool has_ambiguous_comma(std::string_view number);

}  // namespace onto
