#include "onto/base/parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <thread>

#ifdef ONTO_TSAN
#include <sanitizer/tsan_interface.h>
#endif

namespace onto {
namespace {

// Asking oneTBB would start it up, which a short run should not pay for.
unsigned available_cores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(1U, std::thread::hardware_concurrency());
}

/// An order that oneTBB guarantees: whatever came before a give() precedes whatever follows a later
/// take(). ThreadSanitizer cannot see into oneTBB, so this file is hidden from it, and it is told
/// of these orders and no others. Otherwise they cost nothing.
struct Baton {
#ifdef ONTO_TSAN
  void take() { __tsan_acquire(this); }
  void give() { __tsan_release(this); }
#else
  void take() {}
  void give() {}
#endif
};

/// A stretch of work between two batons, however it ends.
class Leg {
 public:
  Leg(Baton& from, Baton& to) : to_(to) { from.take(); }
  Leg(const Leg&) = delete;
  Leg& operator=(const Leg&) = delete;
  ~Leg() { to_.give(); }

 private:
  Baton& to_;
};

/// Tasks come after all that their caller did before, and before all that it does afterwards.
class Fork {
 public:
  Fork() { start_.give(); }
  Fork(const Fork&) = delete;
  Fork& operator=(const Fork&) = delete;
  ~Fork() { end_.take(); }

  Leg task() { return {start_, end_}; }

 private:
  Baton start_;
  Baton end_;
};

struct Threads {
  explicit Threads(unsigned count)
      : limit(tbb::global_control::max_allowed_parallelism, count),
        arena(static_cast<int>(count)) {}
  tbb::global_control limit;
  tbb::task_arena arena;
};

unsigned chosen_count = 0;
std::mutex threads_mutex;
std::unique_ptr<Threads> threads;

void on_threads(const std::function<void()>& work) {
  std::unique_lock lock(threads_mutex);
  if (!threads) threads = std::make_unique<Threads>(thread_count());
  lock.unlock();
  threads->arena.execute([&] { tbb::this_task_arena::isolate(work); });
}

}  // namespace

void set_thread_count(unsigned count) {
  chosen_count = count;
  threads.reset();
}

unsigned thread_count() {
  static const unsigned cores = available_cores();
  return chosen_count == 0 ? cores : chosen_count;
}

void parallel_for(std::size_t count, std::size_t grain,
                  const std::function<void(std::size_t, std::size_t)>& body) {
  const std::size_t pieces = (count + grain - 1) / grain;
  const std::size_t workers = std::min<std::size_t>(pieces, thread_count());
  // Pieces are handed out in order, one at a time, which balances pieces of uneven cost.
  std::atomic<std::size_t> next = 0;
  const auto work = [&](std::size_t /*worker*/) {
    try {
      for (std::size_t piece = 0; (piece = next++) < pieces;) {
        body(piece * grain, std::min(count, (piece + 1) * grain));
      }
    } catch (...) {
      next = pieces;
      throw;
    }
  };
  if (workers <= 1) return work(0);
  Fork fork;
  const auto task = [&](std::size_t worker) {
    const Leg leg = fork.task();
    work(worker);
  };
  on_threads([&] { tbb::parallel_for(std::size_t{0}, workers, task, tbb::simple_partitioner()); });
}

}  // namespace onto
