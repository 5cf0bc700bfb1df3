#pragma once
#include <atomic>
#include <chrono>
#include <cstdint>
#include <string>

namespace onto {

/// A bar on standard error. It shows only on a terminal, unless quiet, and only once the work has
/// taken half a second; it is erased at the end.
class Progress {
 public:
  /// With a total of 0, meaning unknown, the count is shown in place of a bar.
  Progress(std::string what, std::uint64_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { erase(); }

  /// Thread-safe, and cheap enough to call every few microseconds.
  void advance(std::uint64_t steps = 1);

  /// Clears whatever bar is showing, to make way for a message.
  static void erase();

 private:
  void draw(std::uint64_t done, double seconds) const;

  std::string what_;
  std::uint64_t total_;
  bool visible_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<std::uint64_t> done_ = 0;
  std::atomic<double> next_drawing_ = 0.5;
};

}  // namespace onto
