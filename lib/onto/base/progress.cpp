#include "onto/base/progress.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "onto/base/log.h"

namespace onto {
namespace {
constexpr int kBarWidth = 24;
constexpr double kSecondsBetweenDrawings = 0.1;
constexpr const char* kClearLine = "\r\033[K";
std::atomic<bool> showing = false;
}  // namespace

Progress::Progress(std::string what, std::uint64_t total)
    : what_(std::move(what)), total_(total), visible_(!is_quiet() && isatty(STDERR_FILENO) != 0) {}

void Progress::advance(std::uint64_t steps) {
  if (!visible_) return;
  const std::uint64_t done = done_ += steps;
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  double due = next_drawing_;
  if (spent.count() >= due &&
      next_drawing_.compare_exchange_strong(due, spent.count() + kSecondsBetweenDrawings)) {
    draw(done, spent.count());
  }
}

void Progress::draw(std::uint64_t done, double seconds) const {
  std::string line = fmt::format("{}{}: {} ", kClearLine, program_name(), what_);
  if (total_ == 0 || done == 0) {
    line += fmt::format("{}", done);
  } else {
    const double share = std::min(1.0, static_cast<double>(done) / static_cast<double>(total_));
    line += fmt::format("[{:<{}}] {:3.0f}%, {:.0f} s left",
                        std::string(static_cast<std::size_t>(share * kBarWidth), '#'), kBarWidth,
                        100 * share, seconds * (1 - share) / share);
  }
  showing = true;
  std::fputs(line.c_str(), stderr);
}

void Progress::erase() {
  if (showing.exchange(false)) std::fputs(kClearLine, stderr);
}

}  // namespace onto
