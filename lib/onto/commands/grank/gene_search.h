#pragma once
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "onto/cli/keys.h"
#include "onto/commands/grank/calls.h"
#include "onto/grank/traits.h"

namespace onto::grank {

/// The values of --method.
std::vector<std::string> method_names();

/// The index, and what the options make of it. Each part is made when first asked for, as the
/// default method needs next to none once its own index is stored. Thread-safe.
class GeneSearch {
 public:
  /// Throws Error if the index has no annotations.
  explicit GeneSearch(const Options& options);

  const Ontology& ontology() const { return data_->ontology(); }
  const Annotations& annotations() const { return data_->annotations(); }
  const KeyResolver& keys() const { return keys_; }
  const Population& population() const;

  /// A ranker of the chosen method.
  std::unique_ptr<Ranker> ranker() const;
  std::unique_ptr<Ranker> trait_ranker(TraitScheme scheme) const;
  std::unique_ptr<PaperRanker> paper_ranker() const;

  /// The ascending genes of -q or of the input, without those that are not `usable`, which are
  /// reported as genes `why_not`. Empty only if the input is; throws Error if none is left.
  std::vector<Gene> read_query(const std::function<bool(Gene)>& usable,
                               std::string_view why_not) const;
  /// The symbol, or else the id.
  std::string_view label(Gene gene) const;

 private:
  const Hierarchy& hierarchy() const;
  std::vector<Gene> read_input() const;
  std::vector<Gene> read_list(const std::string& path) const;
  std::vector<Gene> keep_usable(std::vector<Gene> genes, const std::function<bool(Gene)>& usable,
                                std::string_view why_not) const;

  const Options& options_;
  std::unique_ptr<const Dataset> data_;
  KeyResolver keys_;
  Lazy<std::unique_ptr<Hierarchy>> hierarchy_;
  Lazy<std::unique_ptr<Corpus>> corpus_;
  Lazy<Population> population_;
  Lazy<TraitIndex> traits_;
  Lazy<PartOfGraph> graph_;
  Lazy<PaperChoice> paper_;
};

}  // namespace onto::grank
