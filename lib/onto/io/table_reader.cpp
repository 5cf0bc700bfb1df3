#include "onto/io/table_reader.h"

#include <algorithm>

#include "onto/base/error.h"
#include "onto/base/log.h"
#include "onto/base/text.h"

namespace onto {
namespace {

constexpr std::size_t kSampleBytes = 32 << 10;
constexpr std::size_t kSampleRows = 50;
constexpr std::size_t kLongestQuotedField = 1 << 20;
constexpr std::size_t kMostLeadingComments = 1 << 20;  // In bytes; the rest count as rows do.

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

// The same lines, however the text arrives.
std::string_view first_lines(TextInput& input, const TableShape& shape) {
  const std::size_t first_line = input.peek_lines().find('\n') + 1;
  if (shape.eager) return input.peek_lines();
  const std::size_t size = first_line + kSampleBytes;
  const std::string_view text = input.peek(size).substr(0, size);
  return text.substr(0, text.rfind('\n') + 1);
}

TableSample take_sample(std::string_view text, const TableShape& shape) {
  TableSample sample;
  while (!text.empty() && sample.rows.size() < kSampleRows) {
    const std::string_view line = take_line(text);
    if (is_comment_row(line, shape.comment_marks)) {
      if (sample.rows.empty()) sample.last_comment = line;
    } else if (!is_blank_row(line)) {
      sample.rows.push_back(line);
      sample.blank_follows.push_back(false);
    } else if (!sample.rows.empty()) {
      sample.blank_follows.back() = true;
    }
  }
  return sample;
}

std::string_view last_line(std::string_view lines) {
  if (lines.empty()) return lines;
  lines.remove_suffix(1);
  return lines.substr(lines.rfind('\n') + 1);
}

bool shows_decimal_commas(const TableSample& sample, Dialect dialect) {
  FieldSplitter splitter(dialect);
  const auto is_telling = [](std::string_view field) {
    return field.find(',') != std::string_view::npos && !has_ambiguous_comma(field) &&
           parse_decimal(field);
  };
  return dialect.separator == ';' ||
         std::any_of(sample.rows.begin(), sample.rows.end(), [&](std::string_view row) {
           const Cells fields = splitter.split(row);
           return std::any_of(fields.begin(), fields.end(), is_telling);
         });
}

}  // namespace

TableReader::TableReader(TextInput& input, const TableShape& shape)
    : input_(input), comment_marks_(shape.comment_marks), eager_(shape.eager) {
  if (!shape.eager || shape.has_header) skip_leading_comments();
  TableSample sample = take_sample(first_lines(input, shape), shape);
  sample.last_comment = last_line(comments_);
  layout_ = find_layout(sample, shape);
  splitter_ = FieldSplitter(layout_.dialect);
  has_decimal_commas_ = shows_decimal_commas(sample, layout_.dialect);

  if (layout_.header_is_comment && shape.has_header) {
    comments_.resize(comments_.size() - sample.last_comment.size() - 1);
  }
  if (layout_.titles > 0 && !shape.quiet && !sample.rows[0].starts_with("sep=")) {
    warn("{}:{}: left out as a title: '{:.60}'", input.name(), input.line_number() + 1,
         trim(sample.rows[0]));
  }
  skip_rows(layout_.titles + (header().empty() || layout_.header_is_comment ? 0 : 1));
  line_ = input.line_number();
}

TableLayout TableReader::peek_layout(TextInput& input, const TableShape& shape) {
  return find_layout(take_sample(first_lines(input, shape), shape), shape);
}

void TableReader::skip_leading_comments() {
  while (comments_.size() < kMostLeadingComments) {
    std::string_view ahead = input_.peek_lines();
    if (ahead.empty()) return;
    std::string_view line = take_line(ahead);
    if (is_comment_row(line, comment_marks_)) {
      comments_.append(line) += '\n';
    } else if (!is_blank_row(line)) {
      return;
    }
    input_.next_line(line);
  }
}

void TableReader::skip_rows(std::size_t count) {
  for (std::string_view line; count > 0 && input_.next_line(line);) {
    if (is_comment_row(line, comment_marks_)) {
      comments_.append(line) += '\n';
    } else if (!is_blank_row(line)) {
      --count;
    }
  }
}

std::uint64_t TableReader::next_block(std::string& rows) {
  const std::uint64_t first_line = input_.line_number() + 1;
  if (!input_.next_block(rows)) return 0;
  const char separator = layout_.dialect.separator;
  if (eager_ || (separator != ',' && separator != ';')) return first_line;
  for (std::string more; !join_quoted_lines(rows, separator) && rows.size() < kLongestQuotedField &&
                         input_.next_block(more);) {
    rows += more;
  }
  return first_line;
}

bool TableReader::next() {
  for (;;) {
    if (unread_.empty()) {
      if ((next_line_ = next_block(block_)) == 0) return false;
      unread_ = block_;
    }
    const std::string_view row = take_line(unread_);
    line_ = next_line_++;
    if (layout_.dialect.separator != '\t') next_line_ += std::count(row.begin(), row.end(), '\r');
    if (is_comment_row(row, comment_marks_) || is_blank_row(row)) continue;
    fields_ = splitter_.split(row);
    return true;
  }
}

std::optional<double> TableReader::number(std::size_t i) const {
  const std::string_view text = (*this)[i];
  if (!has_decimal_commas_ && has_ambiguous_comma(text)) {
    throw Error("{}: the comma in '{}' may mark decimals or thousands: use a point, or neither",
                where(), text);
  }
  return parse_decimal(text);
}

std::string TableReader::where() const { return fmt::format("{}:{}", input_.name(), line_); }

std::optional<double> parse_decimal(std::string_view text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos) return parse_number(text);
  std::string with_point(text);
  with_point[comma] = '.';
  return parse_number(with_point);
}

bool has_ambiguous_comma(std::string_view number) {
  if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
  const std::size_t comma = number.find(',');
  return comma >= 1 && comma <= 3 && number.size() == comma + 4 && number[0] != '0' &&
         number.find_first_not_of("0123456789,") == std::string_view::npos;
}

}  // namespace onto
