#pragma once
#include <memory>

#include "onto/base/cache.h"
#include "onto/model/annotations.h"
#include "onto/model/ontology.h"

namespace onto {

/// All that was indexed together, whether it comes from an index or straight from the builder.
/// It must outlive whatever is made from it.
class Dataset {
 public:
  explicit Dataset(std::shared_ptr<const Shelf> shelf,
                   std::shared_ptr<const Cache> cache = std::make_shared<Cache>())
      : shelf_(std::move(shelf)),
        cache_(std::move(cache)),
        ontology_(shelf_),
        annotations_(shelf_) {}

  const Ontology& ontology() const { return ontology_; }
  const Annotations& annotations() const { return annotations_; }
  const std::shared_ptr<const Shelf>& shelf() const { return shelf_; }
  const Cache& cache() const { return *cache_; }

 private:
  std::shared_ptr<const Shelf> shelf_;
  std::shared_ptr<const Cache> cache_;
  Ontology ontology_;
  Annotations annotations_;
};

}  // namespace onto
