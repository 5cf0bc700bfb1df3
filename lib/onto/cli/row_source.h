#pragma once
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "onto/cli/batch.h"
#include "onto/cli/filter.h"
#include "onto/io/table_reader.h"

namespace onto {

struct RowFile {
  std::string path;
  std::string name;  ///< What messages call it.
};

/// Consecutive rows of one file, each ending in LF.
struct RowBlock {
  std::string rows;
  std::size_t count = 0;
  std::uint64_t first_line = 0;
  std::shared_ptr<const RowFormat> format;
};

/// The rows of a tool's input files, one file after another, without their titles and headers.
class RowSource {
 public:
  /// Reads up to the first row. `eager` is as in TableShape. Throws UsageError for bad --fields.
  RowSource(const SharedOptions& options, const FilterSpec& spec, std::vector<RowFile> files,
            bool eager);

  /// The comments above the first row, and the header, which is empty without -H or without input.
  const std::string& opening_comments() const { return opening_comments_; }
  const std::vector<std::string>& header() const { return header_; }
  /// A guess at what is wrong if no key resolves; empty if there is none.
  const std::string& advice() const { return advice_; }

  /// Whether a key was recognised in the first rows of a file.
  bool saw_a_key() const { return saw_a_key_; }

  /// From now on, yields only these rows, counted from the first of all.
  void keep_only(Range rows) { wanted_ = rows; }
  /// Replaces `block` with up to `most` rows; false at the end.
  bool take(RowBlock& block, std::size_t most);

 private:
  bool refill();
  void cut(RowBlock& block, std::size_t most);
  void open_next_file();
  TableShape shape();
  void take_header();
  std::vector<std::size_t> key_columns() const;
  void inspect_first_rows(RowFormat& format);

  const SharedOptions& options_;
  const FilterSpec& spec_;
  std::vector<RowFile> files_;
  std::vector<std::string> fields_;
  bool eager_;
  std::size_t opened_ = 0;
  std::optional<TextInput> input_;
  std::optional<TableReader> table_;
  std::string opening_comments_;
  std::vector<std::string> header_;
  std::string advice_;
  bool saw_a_key_ = false;
  RowBlock pending_;
  std::size_t pending_start_ = 0;
  std::size_t position_ = 0;
  Range wanted_{0, SIZE_MAX};
};

}  // namespace onto
