// What the readers of graph tables share.
#pragma once
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "onto/formats/format.h"
#include "onto/io/table_reader.h"

namespace onto {

/// The names that a column may have, best first, joined by spaces.
using ColumnNames = std::string_view;
/// Past the end of every row, so that a TableReader gives it as empty.
inline constexpr std::size_t kNoColumn = SIZE_MAX;

std::size_t find_column(std::span<const std::string> header, ColumnNames names);

/// A table of `columns` fields or more, whose header is told by any of `marks`.
TableShape shape_with(std::size_t columns, ColumnNames marks);

/// A field of the current row. Throws Error, naming the line, if the row ends before it.
std::string_view cell(const TableReader& table, std::size_t column, std::string_view what);
/// The same, and it must not be empty.
std::string_view filled_cell(const TableReader& table, std::size_t column, std::string_view what);
/// Nothing for an empty field or NA. Throws Error for a negative number, or for no number.
std::optional<double> amount(const TableReader& table, std::size_t column, std::string_view what);

}  // namespace onto
