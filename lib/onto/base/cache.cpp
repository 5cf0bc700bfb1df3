#include "onto/base/cache.h"

#include "onto/base/error.h"

namespace onto {

std::shared_ptr<const Shelf> Cache::find(std::string_view /*key*/) const { return nullptr; }

std::shared_ptr<const Shelf> Cache::get(std::string_view /*key*/,
                                        const std::function<Bundle()>& make) const {
  return std::make_shared<const Bundle>(make());
}

void Cache::keep(std::string_view /*key*/, const Bundle& /*result*/) const {
  throw Error("there is no index in which to store the result");
}

}  // namespace onto
