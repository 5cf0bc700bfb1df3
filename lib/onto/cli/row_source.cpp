#include "onto/cli/row_source.h"

#include <algorithm>
#include <charconv>

#include "onto/base/error.h"
#include "onto/base/log.h"
#include "onto/base/text.h"
#include "onto/io/containers.h"
#include "onto/io/scan.h"

namespace onto {
namespace {

// The column, from 0, if `field` gives it by number.
std::optional<std::size_t> column_number(const std::string& field) {
  std::uint32_t number = 0;
  const char* const end = field.data() + field.size();
  if (std::from_chars(field.data(), end, number).ptr != end) return std::nullopt;
  if (number == 0) throw UsageError("--fields {}: columns are numbered from 1", field);
  return number - 1;
}

std::vector<std::string> chosen_fields(const SharedOptions& options, const FilterSpec& spec) {
  std::vector<std::string> fields = options.fields;
  if (!fields.empty() && fields.size() != spec.keys) {
    throw UsageError("--fields {}: expected {} column{}", join(fields, ","), spec.keys,
                     spec.keys == 1 ? "" : "s");
  }
  while (fields.size() < spec.keys) fields.push_back(std::to_string(fields.size() + 1));
  for (const std::string& field : fields) {
    if (!column_number(field) && !options.header) {
      throw UsageError("--fields {}: to pick a column by name, add -H", field);
    }
  }
  return fields;
}

std::size_t find_column(const std::vector<std::string>& header, const std::string& name) {
  auto column = std::find(header.begin(), header.end(), name);
  if (column == header.end()) {
    column = std::find_if(header.begin(), header.end(),
                          [&](const std::string& other) { return same_column_name(other, name); });
  }
  if (column == header.end()) {
    throw_unknown("column", name, std::vector<std::string_view>(header.begin(), header.end()));
  }
  if (std::count(header.begin(), header.end(), *column) > 1) {
    throw UsageError("--fields {}: several columns have this name: give a number", name);
  }
  return column - header.begin();
}

}  // namespace

RowSource::RowSource(const SharedOptions& options, const FilterSpec& spec,
                     std::vector<RowFile> files, bool eager)
    : options_(options),
      spec_(spec),
      files_(std::move(files)),
      fields_(chosen_fields(options, spec)),
      eager_(eager) {
  do {
    open_next_file();
    opening_comments_ += table_->leading_comments();
  } while (opened_ < files_.size() && header_.empty() && input_->peek_lines().empty());
}

bool RowSource::take(RowBlock& block, std::size_t most) {
  while (position_ < wanted_.end && (pending_.count > 0 || refill())) {
    const bool is_wanted = position_ >= wanted_.begin;
    cut(block, is_wanted ? std::min(most, wanted_.end - position_) : wanted_.begin - position_);
    position_ += block.count;
    if (is_wanted) return true;
  }
  return false;
}

bool RowSource::refill() {
  // Rows that come one by one were no sample of each other.
  if (eager_ && !options_.header) {
    RowFormat format = *pending_.format;
    format.dialect = TableReader::peek_layout(*input_, shape()).dialect;
    pending_.format = std::make_shared<const RowFormat>(std::move(format));
  }
  while ((pending_.first_line = table_->next_block(pending_.rows)) == 0) {
    if (opened_ == files_.size()) return false;
    open_next_file();
    pending_.rows = table_->leading_comments();
    if (!pending_.rows.empty()) break;
  }
  pending_start_ = 0;
  pending_.count = count_newlines(pending_.rows);
  return true;
}

void RowSource::cut(RowBlock& block, std::size_t most) {
  block.count = std::min(most, pending_.count);
  block.first_line = pending_.first_line;
  block.format = pending_.format;
  pending_.count -= block.count;
  if (pending_start_ == 0 && pending_.count == 0) return block.rows.swap(pending_.rows);
  std::size_t end = pending_start_;
  for (std::size_t i = 0; i < block.count; ++i) end = pending_.rows.find('\n', end) + 1;
  block.rows.assign(pending_.rows, pending_start_, end - pending_start_);
  pending_start_ = end;
  pending_.first_line += block.count;
  if (block.format->dialect.separator != '\t') {
    pending_.first_line += std::count(block.rows.begin(), block.rows.end(), '\r');
  }
}

void RowSource::open_next_file() {
  table_.reset();
  input_.emplace(open_only_member(files_[opened_].path), files_[opened_].name);
  table_.emplace(*input_, shape());
  take_header();
  RowFormat format{input_->name(), opened_++, table_->layout().dialect, key_columns()};
  format.least_columns = header_.size();
  if (!eager_ && spec_.recognises) inspect_first_rows(format);
  pending_.format = std::make_shared<const RowFormat>(std::move(format));
}

TableShape RowSource::shape() {
  TableShape shape{.columns = std::max<std::size_t>(spec_.keys, 1),
                   .has_header = options_.header,
                   .eager = eager_};
  for (const std::string& field : fields_) {
    if (const auto column = column_number(field)) {
      shape.key_columns.push_back(*column);
      shape.columns = std::max(shape.columns, *column + 1);
    } else {
      shape.column_names.push_back(field);
    }
  }
  if (!spec_.recognises) return shape;
  const bool by_name = !shape.column_names.empty();
  shape.count_keys = [this, by_name, columns = shape.key_columns](Cells fields) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < fields.size() && count < spec_.keys; ++i) {
      const bool may_be_key = by_name || std::count(columns.begin(), columns.end(), i) > 0;
      if (may_be_key && !fields[i].empty() && spec_.recognises(fields[i])) ++count;
    }
    saw_a_key_ = saw_a_key_ || count > 0;
    return count;
  };
  return shape;
}

void RowSource::take_header() {
  const std::vector<std::string>& header = table_->header();
  if (header.empty()) return;
  if (!options_.header) {
    // Only where rows are passed on does the header's absence show.
    if (table_->layout().header_is_comment || spec_.columns.empty()) return;
    return warn("{}: left out as a header; to keep it, add -H", table_->where());
  }
  if (header_.empty()) header_ = header;
  if (!std::equal(header.begin(), header.end(), header_.begin(), header_.end(), same_column_name)) {
    throw Error("{}: the header differs from that of the files before: {}", table_->where(),
                join(header_, ", "));
  }
}

std::vector<std::size_t> RowSource::key_columns() const {
  std::vector<std::size_t> columns;
  for (const std::string& field : fields_) {
    const auto number = column_number(field);
    // With -H, only a file without rows has no header.
    columns.push_back(number ? *number : header_.empty() ? 0 : find_column(header_, field));
  }
  return columns;
}

void RowSource::inspect_first_rows(RowFormat& format) {
  constexpr std::size_t kAhead = 1024;
  const std::size_t size = input_->peek_lines().find('\n');
  if (size == std::string_view::npos) return;
  const std::string_view text = input_->peek(size + kAhead);
  const std::string_view row = text.substr(0, size);
  format.has_one_row = text.size() < size + kAhead && trim(text.substr(size)).empty();
  FieldSplitter splitter(format.dialect);
  const Cells fields = splitter.split(row);
  const auto is_key = [&](std::size_t i) {
    return i < fields.size() && spec_.recognises(fields[i]);
  };
  if (std::any_of(format.key_columns.begin(), format.key_columns.end(), is_key)) return;

  const auto has_number = [](std::string_view field) {
    return std::count_if(field.begin(), field.end(), [](char c) { return c >= '0' && c <= '9'; }) >
           1;
  };
  if (table_->header().empty() && std::none_of(fields.begin(), fields.end(), has_number)) {
    format.doubtful_line = input_->line_number() + 1;
  }
  for (std::size_t i = 0; i < fields.size() && advice_.empty(); ++i) {
    if (is_key(i)) advice_ = fmt::format("column {} would resolve: see --fields", i + 1);
  }
}

}  // namespace onto
