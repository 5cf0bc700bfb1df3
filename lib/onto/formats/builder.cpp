#include "onto/formats/builder.h"

namespace onto {

Builder::Builder(const LoadOptions& load_options, const Dataset* existing)
    : options(load_options), losses(options.strict), ontology(losses), annotations(losses) {
  if (existing == nullptr) return;
  ontology.restore(*existing);
  annotations.restore(*existing);
  graph.restore(*existing);
}

Bundle Builder::finish() && {
  Bundle bundle;
  std::move(ontology).finish(bundle);
  const Ontology terms(std::make_shared<Bundle>(bundle));
  std::move(annotations).finish(terms, bundle);
  if (!graph.empty()) {
    std::move(graph).finish(bundle);
  } else if (terms.size() == 0) {
    throw Error("{}: no terms were found: give an ontology, such as go.obo", losses.where({1, 0}));
  }
  return bundle;
}

}  // namespace onto
