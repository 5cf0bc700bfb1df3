#include "onto/base/cache.h"

#include "onto/base/error.h"

namespace onto {

const Cache& Cache::none() {
  static const Cache keeps_nothing;
  return keeps_nothing;
}

std::shared_ptr<const ArrayStore> Cache::find(std::string_view /*key*/) const { return nullptr; }

std::shared_ptr<const ArrayStore> Cache::get(std::string_view /*key*/,
                                             const std::function<MemoryStore()>& make) const {
  return std::make_shared<const MemoryStore>(make());
}

void Cache::keep(std::string_view /*key*/, const MemoryStore& /*result*/) const {
  throw Error("there is no index in which to store the result");
}

}  // namespace onto
