#pragma once
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "onto/cli/shared_options.h"
#include "onto/io/row_writer.h"

namespace onto {

/// Up to a few hundred consecutive input rows, so that a handler can overlap their cache misses.
class Batch {
 public:
  std::size_t size() const;
  /// A row as it is to be passed on: tab-separated, without its newline.
  std::string_view row(std::size_t i) const;
  /// Key number `key` (from 0) of every row, trimmed; empty where a row is too short.
  std::span<const std::string_view> keys(std::size_t key) const;

  /// Records that `key`, of row `i`, stands for nothing. `problem` is such as "unknown term", and
  /// `hint` such as "candidates: A, B". Under --strict the filter fails at the first in the input.
  void miss(std::size_t i, std::string_view key, std::string_view problem,
            std::string_view hint = {});
  /// Counts keys that did resolve. If there are misses and none did, the filter fails.
  void hit(std::size_t count = 1);
};

/// Writes the output for a batch: any number of rows for each, begun by verbatim(batch.row(i)).
using BatchHandler = std::function<void(Batch& batch, RowWriter& out)>;

struct FilterSpec {
  std::size_t keys = 1;              ///< How many key columns --fields picks.
  std::vector<std::string> columns;  ///< The names of those appended.
  /// Whether a text would resolve as a key. It tells how a file without tabs is split, and
  /// whether the first row is a title or a header.
  std::function<bool(std::string_view)> recognises;
  /// Fewer where a row is slow or has much output, to keep threads busy and memory bounded.
  std::size_t most_rows_per_job = SIZE_MAX;
};

/// Passes the input through handlers on threads, writes their output in order, and sums up the
/// misses. Each handler that `make_handler` returns serves one thread at a time, so it may hold
/// scratch space. With --shard, only that part of the rows is read.
void run_filter(const SharedOptions& options, const FilterSpec& spec,
                const std::function<BatchHandler()>& make_handler);

/// Reads rows as run_filter() does, but in order, on one thread, and prints nothing: for lists of
/// genes and the like. `options.files`, `fields` and `header` apply.
void read_rows(const SharedOptions& options, const FilterSpec& spec,
               const std::function<void(Batch&)>& visit);

}  // namespace onto
