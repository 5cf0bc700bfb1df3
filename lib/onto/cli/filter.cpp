#include "onto/cli/filter.h"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <deque>
#include <filesystem>

#include "onto/base/error.h"
#include "onto/base/log.h"
#include "onto/base/parallel.h"
#include "onto/base/progress.h"
#include "onto/base/text.h"
#include "onto/cli/ordered_jobs.h"
#include "onto/cli/row_source.h"
#include "onto/io/bytes.h"
#include "onto/io/spool.h"

namespace onto {
namespace {

// The first job runs alone, so it is a small one.
constexpr std::size_t kFirstJobRows = 256;
// Jobs with more output than this would leave the cache, and then wait for each other.
constexpr std::size_t kOutputPerJob = 512 << 10;

[[noreturn]] void throw_unreadable(const std::string& path, int cause, const FilterSpec& spec) {
  const bool is_key = cause == ENOENT && spec.recognises && spec.recognises(path);
  throw Error("{}: cannot open: {}{}", path, std::strerror(cause),
              is_key ? "; if it is a key, give it as a row, on standard input or in a file" : "");
}

std::vector<RowFile> input_files(const SharedOptions& options, const FilterSpec& spec) {
  if (options.files.empty()) return {{"-", input_name("-")}};
  std::vector<RowFile> files;
  files.reserve(options.files.size());
  for (const std::string& path : options.files) {
    // Better now than after the files before it have been worked through.
    if (path != "-" && ::access(path.c_str(), R_OK) != 0) throw_unreadable(path, errno, spec);
    files.push_back({path, input_name(path)});
  }
  return files;
}

// A shard has to count the rows before it knows its own, so it reads its files twice.
class Sharding {
 public:
  Sharding(const SharedOptions& options, const FilterSpec& spec, std::vector<RowFile>& files) {
    if (options.shard.count == 1) return;
    for (RowFile& file : files) {
      if (file.path == "-" || !std::filesystem::is_regular_file(file.path)) {
        file.path = copies_.emplace_back(*open_file(file.path)).path();
      }
    }
    const bool was_quiet = is_quiet();
    set_quiet(true);  // The second reading gives the warnings.
    RowSource source(options, spec, files, false);
    std::size_t count = 0;
    for (RowBlock block; source.take(block, SIZE_MAX);) count += block.count;
    set_quiet(was_quiet);
    rows_ = options.shard.of(count);
  }

  Range rows() const { return rows_; }

 private:
  std::deque<Spool> copies_;
  Range rows_{0, SIZE_MAX};
};

void fail_if_strict(const SharedOptions& options, const Misses& misses) {
  if (options.strict && !misses.empty()) throw Error("{}", misses.first());
}

struct Run {
  const SharedOptions& options;
  RowSource& source;
  std::size_t most_rows;
  std::atomic<std::size_t> rows_per_job;
  std::optional<Progress> progress;
  std::vector<std::shared_ptr<const Batcher>> batchers;
};

class FilterWorker final : public Worker {
 public:
  FilterWorker(Run& run, BatchHandler handler) : run_(run), handler_(std::move(handler)) {
    run.batchers.push_back(batcher_);
  }

  bool take() override { return run_.source.take(block_, run_.rows_per_job); }

  void work(RowWriter& out) override {
    const auto on_batch = [&](Batch& batch) {
      const std::size_t before = out.written();
      handler_(batch, out);
      if (run_.options.strict && !batcher_->misses().empty()) out.take_back_to(before);
      fail_if_strict(run_.options, batcher_->misses());
    };
    const auto on_comment = [&](std::string_view line) { out.verbatim(line).end_row(); };
    batcher_->cut(block_.rows, block_.first_line, *block_.format, on_batch, on_comment);
    const std::size_t fitting = kOutputPerJob * block_.count / (out.written() + 1);
    run_.rows_per_job = std::clamp<std::size_t>(fitting, 1, run_.most_rows);
    if (run_.progress) run_.progress->advance(block_.count);
  }

 private:
  Run& run_;
  BatchHandler handler_;
  std::shared_ptr<Batcher> batcher_ = std::make_shared<Batcher>();
  RowBlock block_;
};

using Items = std::vector<std::string>;

// The keys, each as a row, of a list that was typed on one line; else none.
Items list_on_one_line(const RowBlock& block, const FilterSpec& spec) {
  if (spec.keys != 1 || !spec.recognises || !block.format->has_one_row ||
      block.rows.starts_with('#'))
    return {};
  FieldSplitter splitter(block.format->dialect);
  const Cells cells = splitter.split(trim(block.rows));
  // After a symbol, a number is a weight, though it may be a gene's id as well.
  const std::size_t keys = std::count_if(cells.begin(), cells.end(), [&](std::string_view cell) {
    return parse_decimal(cell).has_value() == parse_decimal(cells[0]).has_value() &&
           spec.recognises(cell);
  });
  Items items;
  if (keys < 2 || 2 * keys <= cells.size()) return items;
  for (const std::string_view cell : cells) items.push_back(std::string(cell) + '\n');
  return items;
}

void write_opening(const RowSource& source, const FilterSpec& spec, Output& output) {
  RowWriter out;
  out.append(source.opening_comments());
  if (!source.header().empty()) {
    for (const std::string& name : source.header()) out.verbatim(name);
    for (const std::string& name : spec.columns) out.text(name);
    out.end_row();
  }
  output.write(out.bytes());
}

}  // namespace

void run_filter(const SharedOptions& options, const FilterSpec& spec,
                const std::function<BatchHandler()>& make_handler) {
  std::vector<RowFile> files = input_files(options, spec);
  const bool is_typed = files[0].path == "-" && ::isatty(STDIN_FILENO) != 0;
  const bool eager = options.line_buffered || (is_typed && options.shard.count == 1);
  const Sharding sharding(options, spec, files);
  RowSource source(options, spec, files, eager);
  source.keep_only(sharding.rows());
  Output output;
  if (options.shard.is_first()) write_opening(source, spec, output);

  const std::size_t most_rows = std::max<std::size_t>(spec.most_rows_per_job, 1);
  Run run{options, source, most_rows, std::min(most_rows, kFirstJobRows), {}, {}};
  if (!eager) run.progress.emplace("rows", options.shard.count > 1 ? sharding.rows().size() : 0);
  // A second thread would be waiting for input when the first has an error to report.
  run_ordered_jobs(output, options.precision, eager ? 1 : thread_count(),
                   [&] { return std::make_unique<FilterWorker>(run, make_handler()); });
  output.close();

  Misses misses;
  for (const auto& batcher : run.batchers) misses.merge(batcher->misses());
  // The keys that do resolve may all be in other shards.
  misses.conclude(source.advice(), options.shard.count > 1 && source.saw_a_key());
}

void read_rows(const SharedOptions& options, const FilterSpec& spec,
               const std::function<void(Batch&)>& visit) {
  std::vector<RowFile> files = input_files(options, spec);
  const Sharding sharding(options, spec, files);
  RowSource source(options, spec, files, false);
  source.keep_only(sharding.rows());
  Batcher batcher;
  const auto on_batch = [&](Batch& batch) {
    visit(batch);
    fail_if_strict(options, batcher.misses());
  };
  const auto cut = [&](std::string_view rows, const RowBlock& block) {
    batcher.cut(rows, block.first_line, *block.format, on_batch, [](std::string_view) {});
  };
  for (RowBlock block; source.take(block, SIZE_MAX);) {
    const auto items = options.fields.empty() ? list_on_one_line(block, spec) : Items();
    if (items.empty()) cut(block.rows, block);
    for (const std::string& item : items) cut(item, block);
  }
  batcher.misses().conclude(source.advice(), options.shard.count > 1 && source.saw_a_key());
}

void read_list_file(const std::string& path, const SharedOptions& options,
                    const std::function<bool(std::string_view)>& recognises,
                    const std::function<void(Batch&)>& visit) {
  SharedOptions list;
  list.files = {path};
  list.strict = options.strict;
  read_rows(list, {.recognises = recognises}, visit);
}

}  // namespace onto
