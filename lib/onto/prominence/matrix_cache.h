#pragma once
#include <string>
#include <utility>

#include "onto/base/cache.h"
#include "onto/base/derived_versions.h"

namespace onto::prominence {

/// Where the solvers keep the forms into which they rearrange one matrix, which takes as long as
/// solving does. Without a cache it keeps nothing.
class MatrixCache {
 public:
  MatrixCache() = default;
  /// `key` names the matrix.
  MatrixCache(const Cache& cache, std::string key) : cache_(&cache), key_(std::move(key)) {}

  std::shared_ptr<const ArrayStore> get(const std::string& form,
                                        const std::function<MemoryStore()>& make) const {
    return cache_->get(derived::kReducedGraph.key(form + " of " + key_), make);
  }

 private:
  const Cache* cache_ = &Cache::none();
  std::string key_;
};

}  // namespace onto::prominence
