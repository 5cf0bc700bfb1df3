#pragma once
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "onto/cli/batch.h"
#include "onto/cli/shared_options.h"
#include "onto/io/row_writer.h"

namespace onto {

/// Writes the output for a batch: any number of rows for each, begun by verbatim(batch.row(i)).
using BatchHandler = std::function<void(Batch& batch, RowWriter& out)>;

/// A handler that owns an object of a class with the same call operator, which need not be
/// copyable.
template <class Handler, class... Args>
BatchHandler make_handler(const Args&... args) {
  return [handler = std::make_shared<Handler>(args...)](Batch& batch, RowWriter& out) {
    (*handler)(batch, out);
  };
}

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
/// genes and the like. `options.files`, `fields`, `header` and `shard` apply. A list of single keys
/// may also stand on one line.
void read_rows(const SharedOptions& options, const FilterSpec& spec,
               const std::function<void(Batch&)>& visit);

/// The same for the first column of a file that an option names. It may have a header whether or
/// not the main input has one.
void read_list_file(const std::string& path, const SharedOptions& options,
                    const std::function<bool(std::string_view)>& recognises,
                    const std::function<void(Batch&)>& visit);

}  // namespace onto
