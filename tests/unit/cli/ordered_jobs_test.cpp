#include "onto/cli/ordered_jobs.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <sstream>
#include <thread>

#include "onto/base/error.h"
#include "onto/base/parallel.h"

namespace onto {
namespace {

constexpr std::size_t kJobs = 300;

// Some jobs have more output than a job may hold.
std::size_t rows_of(std::size_t job) { return job % 100 == 7 ? 6000 : job % 5; }
std::string row_of(std::size_t job) { return fmt::format("{:>1000}", job); }

class Counter final : public Worker {
 public:
  Counter(std::size_t& next, std::size_t first_bad) : next_(next), first_bad_(first_bad) {}

  bool take() override { return (job_ = next_++) < kJobs; }
  void work(RowWriter& out) override {
    if (job_ % 3 == 0) std::this_thread::yield();
    if (job_ >= first_bad_) throw Error("job {}", job_);
    for (std::size_t i = 0; i < rows_of(job_); ++i) out.verbatim(row_of(job_)).end_row();
  }

 private:
  std::size_t& next_;
  std::size_t first_bad_;
  std::size_t job_ = 0;
};

// The output, followed by the error if there is one.
std::string run(unsigned threads, std::size_t first_bad) {
  set_thread_count(threads);
  const std::string path = fmt::format("{}ordered-jobs-{}", testing::TempDir(), getpid());
  Output output(path);
  std::size_t next = 0;
  std::string failure;
  try {
    run_ordered_jobs(output, 6, threads,
                     [&] { return std::make_unique<Counter>(next, first_bad); });
  } catch (const Error& error) {
    failure = error.what();
  }
  output.close();
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  std::remove(path.c_str());
  return text.str() + failure;
}

std::string output_before(std::size_t end) {
  std::string text;
  for (std::size_t job = 0; job < end; ++job) {
    for (std::size_t i = 0; i < rows_of(job); ++i) text += row_of(job) + '\n';
  }
  return text;
}

TEST(OrderedJobs, KeepTheirOrderOnAnyNumberOfThreads) {
  for (const unsigned threads : {1, 2, 7}) {
    EXPECT_TRUE(run(threads, kJobs) == output_before(kJobs)) << threads;
  }
}

TEST(OrderedJobs, EndAtTheFirstThatFails) {
  for (const unsigned threads : {1, 2, 7}) {
    for (const std::size_t bad : {0, 1, 108}) {
      EXPECT_TRUE(run(threads, bad) == output_before(bad) + fmt::format("job {}", bad)) << threads;
    }
  }
}

}  // namespace
}  // namespace onto
