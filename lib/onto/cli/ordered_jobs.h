#pragma once
#include <functional>
#include <memory>

#include "onto/io/output.h"
#include "onto/io/row_writer.h"

namespace onto {

/// Does jobs, one after another, on one thread at a time.
class Worker {
 public:
  virtual ~Worker() = default;
  /// Claims the next job; false if there is none. One worker at a time is in this call.
  virtual bool take() = 0;
  /// Does the job last claimed.
  virtual void work(RowWriter& out) = 0;
};

/// Runs up to `threads` workers, and writes their output in the order in which the jobs were
/// taken. Memory is bounded: a job with much output waits for its turn, and then writes as it goes.
/// Of the jobs that throw, the first in that order ends the run.
void run_ordered_jobs(Output& output, int precision, unsigned threads,
                      const std::function<std::unique_ptr<Worker>()>& make_worker);

}  // namespace onto
