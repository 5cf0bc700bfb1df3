// What the formats with fixed columns share.
#pragma once
#include <string>
#include <string_view>

#include "onto/formats/format.h"
#include "onto/io/table_reader.h"

namespace onto {

/// A format whose rows can be told by their look.
struct RowKind {
  std::string_view name;  ///< As in "rows skipped for not being GPAD".
  std::string_view comment_marks;
  std::size_t least_columns;
  bool (*looks_right)(Cells row);  ///< Sees only rows that have enough columns.

  /// Whether most rows of the sample are of this kind, however they are separated.
  bool fits(const Sample& sample) const;
};

/// The rows of a file that are of one kind. The others are reported, but for a header.
class KindReader {
 public:
  KindReader(const RowKind& kind, InputFile& file, Builder& builder);

  /// Goes to the next row; false at the end. Throws Error if there was none at all.
  bool next();
  /// Columns count from 1, as they do in the specifications. A lone "-" is empty.
  std::string_view column(std::size_t number) const {
    return table_[number - 1] == "-" ? "" : table_[number - 1];
  }
  Place here() const { return file_.at(table_.line_number()); }
  const TableReader& table() const { return table_; }
  /// The value in a comment above the rows, such as "!namespace: UniProtKB"; else empty.
  std::string_view stated(std::string_view key) const;

 private:
  const RowKind& kind_;
  InputFile& file_;
  Losses& losses_;
  TableReader table_;
  bool found_a_row_ = false;
};

/// "DB:id", or the id alone if there is no DB.
std::string prefixed(std::string_view db, std::string_view id);

}  // namespace onto
