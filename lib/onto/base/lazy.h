#pragma once
#include <atomic>
#include <mutex>
#include <optional>

namespace onto {

/// A value that is made on first use, once, whichever thread asks.
template <class T>
class Lazy {
 public:
  template <class Make>
  const T& get(const Make& make) const {
    if (!ready_.load(std::memory_order_acquire)) [[unlikely]] {
      fill(make);
    }
    return *value_;
  }

 private:
  template <class Make>
  [[gnu::noinline]] void fill(const Make& make) const {
    const std::lock_guard lock(mutex_);
    if (!value_) value_.emplace(make());
    ready_.store(true, std::memory_order_release);
  }

  mutable std::atomic<bool> ready_ = false;
  mutable std::mutex mutex_;
  mutable std::optional<T> value_;
};

}  // namespace onto
