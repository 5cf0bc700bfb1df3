#include "onto/similarity/context.h"

#include "onto/similarity/information/ic_model.h"

namespace onto::similarity {
namespace {

// Spells out a model's values for the cache. Empty if they are not to be kept.
std::string model_key(const IcModel& model, const Context& context) {
  if (model.source == IcSource::kOptions) return "";
  const bool annotated = model.source == IcSource::kAnnotations;
  return fmt::format("ic {} {}", model.name, annotated ? context.ic_corpus().filter().key() : "");
}

}  // namespace

Context::Context(const Hierarchy& hierarchy, Settings settings)
    : settings_(std::move(settings)), taxonomy_(hierarchy) {
  find_ic_model(settings_.ic, settings_);
}

const Corpus& Context::corpus() const {
  return *corpus_.get([&] { return std::make_unique<Corpus>(hierarchy(), settings_.evidence); });
}

const Corpus& Context::ic_corpus() const {
  if (!settings_.ic_evidence) return corpus();
  return *ic_corpus_.get(
      [&] { return std::make_unique<Corpus>(hierarchy(), *settings_.ic_evidence); });
}

std::unique_ptr<NodeValues> Context::information_by(std::string_view model) const {
  const IcModel& found = find_ic_model(model, settings_);
  return std::make_unique<NodeValues>(taxonomy_, model_key(found, *this),
                                      [&] { return found.compute(*this).values; });
}

const NodeValues& Context::depth() const {
  return *depth_.get([&] {
    return std::make_unique<NodeValues>(taxonomy_, "depth", [&] {
      return taxonomy_.tabulate([&](Node v) { return taxonomy_.depth(v); });
    });
  });
}

const paths::Paths& Context::paths(PathForm form) const {
  return *paths_[form.number()].get([&] {
    const IcModel& model = find_ic_model(settings_.ic, settings_);
    const std::string weights_key = form.weighted ? model_key(model, *this) : "edges";
    paths::PathGraph graph{dag(),
                           form.weighted ? edge_weights(model, *this) : std::vector<double>(),
                           weights_key.empty() ? Cache::none() : hierarchy().data().cache(),
                           weights_key + " " + hierarchy().key()};
    return form.among_ancestors ? paths::ancestor_paths(std::move(graph), taxonomy_.ancestors())
                                : paths::exact_paths(std::move(graph));
  });
}

}  // namespace onto::similarity
