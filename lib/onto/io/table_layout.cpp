#include "onto/io/table_layout.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "onto/base/text.h"

namespace onto {
namespace {

using Row = std::vector<std::string>;

constexpr std::size_t kMostTitles = 10;

// The words of which people and programs make the names of columns of keys.
constexpr std::string_view kColumnWords =
    "acc accession ancestor annotation category child class code column concept cui db descendant "
    "destination disease edge ensembl entity entrez first from gene go hgnc hp hpo id identifier "
    "input item key label left locus mesh name ncbi node number object official ontology other "
    "parent phenotype probe protein query rank right score second seq sequence set source stable "
    "subject symbol target tax taxon term to transcript type uniprot value weight word";

bool is_lower(char c) { return c >= 'a' && c <= 'z'; }

std::string letters_and_digits(std::string_view name) {
  std::string kept = fold(name);
  std::erase_if(kept, [](char c) { return (c & 0x80) == 0 && !is_lower(c) && !is_digit(c); });
  return kept;
}

bool is_made_of_column_words(std::string_view name) {
  static const std::vector<std::string_view> words = split(kColumnWords, ' ');
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    if (!name.starts_with(word)) return false;
    const std::string_view rest = name.substr(word.size());
    return rest.empty() || (rest.size() == 1 && std::string_view("sab12").find(rest) < 5) ||
           is_made_of_column_words(rest);
  });
}

bool is_usual_column_name(std::string_view name) {
  constexpr std::size_t kLongest = 40;
  return name.size() <= kLongest && name.find(':') == std::string_view::npos &&
         is_made_of_column_words(letters_and_digits(name));
}

bool commas_are_decimal(const TableSample& sample) {
  return std::all_of(sample.rows.begin(), sample.rows.end(), [](std::string_view row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i] != ',') continue;
      if (i == 0 || i + 1 == row.size() || !is_digit(row[i - 1]) || !is_digit(row[i + 1])) {
        return false;
      }
    }
    return true;
  });
}

// The sample as it reads with one separator.
class Reading {
 public:
  Reading(const TableSample& sample, const TableShape& shape, char separator)
      : sample_(sample), shape_(shape), dialect_{separator, false} {
    split_rows();
    if (separator == '\t' && std::any_of(rows_.begin(), rows_.end(),
                                         [&](const Row& row) { return has_quoted_key(row); })) {
      dialect_.quoted = true;
      split_rows();
    }
  }

  // Greater is likelier. Where keys decide nothing, rows stay whole if they may.
  std::tuple<bool, std::size_t, std::size_t> merit() const {
    std::size_t keys = 0;
    for (const Row& row : rows_) keys += is_start_of_phrase(row) ? 0 : count_keys(row);
    const bool whole = dialect_.separator == '\t';
    if (whole) return {true, keys, shape_.columns <= 1 && shape_.count_keys ? SIZE_MAX : 0};
    return {widest_ >= shape_.columns, keys, width_ >= shape_.columns ? regular_rows_ : 0};
  }

  TableLayout layout() const {
    TableLayout layout{dialect_};
    if (shape_.rows_only || (shape_.eager && !shape_.has_header)) return layout;
    const std::size_t data = first_data_row();
    const std::size_t named = last_row_of_names(data);
    if (named == kNoRow && comment_is_header(data)) {
      layout.header = cells_of(sample_.last_comment);
      layout.header_is_comment = true;
      return layout;
    }
    layout.titles = named != kNoRow ? named : count_titles(data);
    if ((named != kNoRow || shape_.has_header) && !rows_.empty()) {
      layout.header = rows_[layout.titles];
      // R gives the column of row names no name.
      if (layout.header.size() + 1 == width_ && sample_.rows[layout.titles].starts_with('"')) {
        layout.header.insert(layout.header.begin(), "");
      }
    }
    return layout;
  }

 private:
  static constexpr std::size_t kNoRow = SIZE_MAX;

  Row cells_of(std::string_view text) const {
    FieldSplitter splitter(dialect_);
    const Cells fields = splitter.split(text);
    return {fields.begin(), fields.end()};
  }

  void split_rows() {
    rows_.clear();
    std::map<std::size_t, std::size_t> rows_of_width;
    regular_rows_ = 0;
    for (const std::string_view text : sample_.rows) {
      const std::size_t width = rows_.emplace_back(cells_of(text)).size();
      widest_ = std::max(widest_, width);
      if (++rows_of_width[width] < regular_rows_) continue;
      regular_rows_ = rows_of_width[width];
      width_ = width;
    }
  }

  std::vector<std::string_view> key_cells(const Row& row) const {
    std::vector<std::string_view> cells;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const auto& keys = shape_.key_columns;
      if (keys.empty() ? i < shape_.columns : std::count(keys.begin(), keys.end(), i) > 0) {
        cells.emplace_back(row[i]);
      }
    }
    return cells;
  }

  bool has_quoted_key(const Row& row) const {
    const auto cells = key_cells(row);
    return std::any_of(cells.begin(), cells.end(), is_quoted);
  }

  std::size_t count_keys(const Row& row) const {
    if (!shape_.count_keys) return 0;
    return shape_.count_keys(std::vector<std::string_view>(row.begin(), row.end()));
  }

  // A mistyped "cell deth" is not the term "cell" with a remark.
  bool is_start_of_phrase(const Row& row) const {
    return dialect_.separator == ' ' && shape_.columns == 1 && row.size() > 1 && !row[1].empty() &&
           std::all_of(row[1].begin(), row[1].end(), is_lower) &&
           std::none_of(row[0].begin(), row[0].end(), is_digit);
  }

  std::size_t first_data_row() const {
    for (std::size_t i = 0; i < std::min(rows_.size(), kMostTitles + 2); ++i) {
      if (count_keys(rows_[i]) > 0) return i;
    }
    return kNoRow;
  }

  bool has_given_name(const Row& row) const {
    return std::any_of(
        shape_.column_names.begin(), shape_.column_names.end(),
        [&](const std::string& name) { return column_named(row, name).has_value(); });
  }

  bool names_columns(const Row& row) const {
    if (row.size() + 1 < width_) return false;
    const auto cells = key_cells(row);
    return has_given_name(row) ||
           (cells.size() >= std::min(shape_.columns, width_) && !cells.empty() &&
            std::all_of(cells.begin(), cells.end(), is_usual_column_name));
  }

  // Nodes may well be called node1 and node2, but then there are more of the kind.
  bool has_look_alikes(std::size_t header) const {
    const auto stem = [](std::string_view cell) {
      return cell.substr(0, cell.find_last_not_of("0123456789") + 1);
    };
    for (const std::string_view name : key_cells(rows_[header])) {
      for (std::size_t i = header + 1; i < rows_.size(); ++i) {
        for (const std::string_view cell : key_cells(rows_[i])) {
          if (stem(cell) == stem(name)) return true;
        }
      }
    }
    return false;
  }

  bool is_out_of_shape(const Row& row) const {
    const bool one_cell = std::all_of(row.begin() + 1, row.end(), std::mem_fn(&std::string::empty));
    return one_cell || (dialect_.separator != '\t' && row.size() != width_);
  }

  std::size_t last_row_of_names(std::size_t data) const {
    std::size_t found = kNoRow;
    for (std::size_t i = 0; i < std::min({data, rows_.size(), kMostTitles + 1}); ++i) {
      if (names_columns(rows_[i]) && (shape_.has_header || data != kNoRow || !has_look_alikes(i))) {
        found = i;
      } else if (found != kNoRow || !may_be_title(i)) {
        break;
      }
    }
    return found;
  }

  bool may_be_title(std::size_t i) const {
    // Merged cells, over groups of columns, leave gaps.
    const bool has_gaps = std::count(rows_[i].begin(), rows_[i].end(), "") > 0;
    return sample_.blank_follows[i] || is_out_of_shape(rows_[i]) || has_gaps ||
           (i + 1 < rows_.size() && has_given_name(rows_[i + 1]));
  }

  // With no row of names below it, a title could as well be a bad row, and must be unmistakable.
  std::size_t count_titles(std::size_t data) const {
    if (shape_.count_keys && data == kNoRow) return 0;
    const std::size_t rows_after = shape_.has_header && data != kNoRow ? 1 : 0;
    std::size_t i = 0;
    for (; i + rows_after < data && i + 1 < rows_.size() && i < kMostTitles; ++i) {
      const std::string_view text = trim(sample_.rows[i]);
      const auto spaces = std::count(text.begin(), text.end(), ' ');
      const bool stands_apart = spaces > 0 && sample_.blank_follows[i];
      const bool spans_columns = std::max(shape_.columns, shape_.has_header ? width_ : 0) > 1 &&
                                 (spaces > 1 || shape_.has_header);
      if (!text.starts_with("sep=") &&
          !(is_out_of_shape(rows_[i]) && (stands_apart || spans_columns))) {
        break;
      }
    }
    return i;
  }

  bool comment_is_header(std::size_t data) const {
    if (sample_.last_comment.empty()) return false;
    const Row row = cells_of(sample_.last_comment);
    if (names_columns(row)) return true;
    if (dialect_.separator == '\t' && row.size() > 1) {
      return row.size() >= width_ && !row[1].empty() && (data == 0 || !shape_.has_header);
    }
    return shape_.has_header && data == 0 && row.size() == width_;
  }

  const TableSample& sample_;
  const TableShape& shape_;
  Dialect dialect_;
  std::vector<Row> rows_;
  std::size_t width_ = 0;  // The commonest number of fields, and how many rows have it.
  std::size_t regular_rows_ = 0;
  std::size_t widest_ = 0;
};

// Those that occur, likeliest first.
std::string possible_separators(const TableSample& sample) {
  if (std::any_of(sample.rows.begin(), sample.rows.end(), has_separating_tab)) return "";
  std::string separators = commas_are_decimal(sample) ? "; ," : ";, ";
  std::erase_if(separators, [&](char separator) {
    return std::none_of(sample.rows.begin(), sample.rows.end(), [&](std::string_view row) {
      return trim(row).find(separator) != std::string_view::npos;
    });
  });
  return separators;
}

char find_separator(const TableSample& sample, const TableShape& shape) {
  const std::string separators = possible_separators(sample);
  char best = '\t';
  if (separators.empty()) return best;
  auto best_merit = Reading(sample, shape, best).merit();
  for (const char separator : separators) {
    if (const auto merit = Reading(sample, shape, separator).merit(); merit > best_merit) {
      best = separator;
      best_merit = merit;
    }
  }
  return best;
}

}  // namespace

TableLayout find_layout(const TableSample& sample, const TableShape& shape) {
  return Reading(sample, shape, find_separator(sample, shape)).layout();
}

std::optional<std::size_t> TableLayout::column(
    std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    if (const auto found = column_named(header, name)) return found;
  }
  return std::nullopt;
}

std::optional<std::size_t> column_named(std::span<const std::string> header,
                                        std::string_view name) {
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (same_column_name(header[i], name)) return i;
  }
  return std::nullopt;
}

bool same_column_name(std::string_view a, std::string_view b) {
  return letters_and_digits(a) == letters_and_digits(b);
}

}  // namespace onto
