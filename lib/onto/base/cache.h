// How a method asks for a result that an earlier run may have stored in the index.
#pragma once
#include <functional>
#include <memory>
#include <string_view>

#include "onto/base/array_store.h"

namespace onto {

/// Results derived from one data set, kept for later runs. A key names the result, the version of
/// its layout and method, and every option that shaped it, so that it cannot go stale. This base
/// class keeps nothing; the index offers one that does. Thread-safe.
class Cache {
 public:
  virtual ~Cache() = default;

  /// One that keeps nothing, and lives to the end of the program.
  static const Cache& none();

  /// The stored result, or null.
  virtual std::shared_ptr<const ArrayStore> find(std::string_view key) const;

  /// The stored result; else what `make` returns, which is stored if it can be.
  virtual std::shared_ptr<const ArrayStore> get(std::string_view key,
                                                const std::function<MemoryStore()>& make) const;

  /// Stores a result that the user asked to have kept; throws Error if it cannot.
  virtual void keep(std::string_view key, const MemoryStore& result) const;
};

}  // namespace onto
