#include "onto/commands/grank/gene_search.h"

#include <algorithm>
#include <array>

#include "onto/base/log.h"
#include "onto/base/sorted.h"
#include "onto/base/text.h"
#include "onto/grank/lin_ranker.h"
#include "onto/grank/trait_ranker.h"
#include "onto/store/index.h"

namespace onto::grank {
namespace {

using AnyRanker = std::unique_ptr<Ranker>;

struct Method {
  std::string_view name;
  AnyRanker (*make)(const GeneSearch&);
};

constexpr std::array<Method, 4> kMethods{{
    {"traits", [](const GeneSearch& s) { return s.trait_ranker(TraitScheme::kLayered); }},
    {"rare-terms", [](const GeneSearch& s) { return s.trait_ranker(TraitScheme::kRareTerms); }},
    {"lin",
     [](const GeneSearch& s) -> AnyRanker { return std::make_unique<LinRanker>(s.population()); }},
    {"grank", [](const GeneSearch& s) -> AnyRanker { return s.paper_ranker(); }},
}};

// From the options as they were typed: Corpus::key() would cost the loading of the hierarchy.
std::string traits_key(const Options& options, TraitScheme scheme) {
  const HierarchyChoice& hierarchy = options.hierarchy;
  const EvidenceChoice& evidence = options.evidence;
  return fmt::format(
      "traits 1 scheme {} relations {} namespace {} joined {} evidence {} but {} qualifiers {} "
      "side aspects {}",
      static_cast<int>(scheme), join(hierarchy.relations, ","), hierarchy.name_space,
      hierarchy.virtual_root, join(evidence.include, ","), join(evidence.exclude, ","),
      join(evidence.exclude_qualifiers, ","), evidence.side_aspects);
}

// Whether most fields name different genes, unlike those of a table's row about one.
bool is_list_of_genes(std::string_view row, const Annotations& annotations) {
  const std::vector<std::string_view> fields = split(row, '\t');
  std::vector<Gene> genes;
  for (const std::string_view field : fields) {
    if (const Resolution gene = annotations.resolve(field)) genes.push_back(gene.id);
  }
  sort_unique(genes);
  return 2 * genes.size() > fields.size();
}

}  // namespace

std::vector<std::string> method_names() {
  std::vector<std::string> names;
  names.reserve(kMethods.size());
  for (const Method& method : kMethods) names.emplace_back(method.name);
  return names;
}

GeneSearch::GeneSearch(const Options& options)
    : options_(options), data_(open_index(options.db)), keys_(KeyResolver::genes(annotations())) {
  if (annotations().size() == 0) population();  // It throws, saying what to load.
}

const Hierarchy& GeneSearch::hierarchy() const {
  return *hierarchy_.get([&] { return std::make_unique<Hierarchy>(*data_, options_.hierarchy); });
}

const Population& GeneSearch::population() const {
  return population_.get([&] {
    const Corpus& corpus =
        *corpus_.get([&] { return std::make_unique<Corpus>(hierarchy(), options_.evidence); });
    if (options_.background.empty()) return Population(corpus);
    Population population(corpus, read_list(options_.background));
    if (population.size() == 0) {
      throw Error("{}: no gene of the background has an annotation that counts",
                  options_.background);
    }
    return population;
  });
}

AnyRanker GeneSearch::ranker() const {
  return find_named(kMethods, "method", options_.method).make(*this);
}

AnyRanker GeneSearch::trait_ranker(TraitScheme scheme) const {
  return std::make_unique<TraitRanker>(traits_.get([&] {
    const auto make = [&] { return index_traits(population(), scheme); };
    return TraitIndex(options_.background.empty()
                          ? data_->cache().get(traits_key(options_, scheme), make)
                          : std::make_shared<const Bundle>(make()));
  }));
}

std::unique_ptr<PaperRanker> GeneSearch::paper_ranker() const {
  const PartOfGraph& graph = graph_.get([&] { return PartOfGraph(hierarchy(), options_.shape); });
  const PaperChoice& choice = paper_.get([&] {
    PaperChoice paper = options_.paper;
    if (!options_.significant.empty()) {
      paper.significant = keep_usable(
          read_list(options_.significant), [&](Gene g) { return population().is_member(g); },
          "of --significant outside the annotated background");
    }
    return paper;
  });
  return std::make_unique<PaperRanker>(population(), graph, choice);
}

std::vector<Gene> GeneSearch::read_query(const std::function<bool(Gene)>& usable,
                                         std::string_view why_not) const {
  if (options_.query)
    return keep_usable(keys_.parse_list(*options_.query, options_), usable, why_not);
  return keep_usable(read_input(), usable, why_not);
}

// A list has a gene to a row, unless it is a single row of genes.
std::vector<Gene> GeneSearch::read_input() const {
  std::vector<Gene> genes;
  std::vector<Gene> more;
  std::size_t rows = 0;
  std::string first_row;
  const FilterSpec spec{1, {}, [&](std::string_view key) { return keys_.recognises(key); }};
  read_rows(options_, spec, [&](Batch& batch) {
    if (rows == 0 && batch.size() > 0) first_row = batch.row(0);
    rows += batch.size();
    keys_.resolve(batch, 0, more);
    genes.insert(genes.end(), more.begin(), more.begin() + batch.size());
  });
  if (rows == 1 && options_.fields.empty() && is_list_of_genes(first_row, annotations())) {
    std::replace(first_row.begin(), first_row.end(), '\t', ',');
    return keys_.parse_list(first_row, options_);
  }
  std::erase(genes, kNone);
  return genes;
}

std::vector<Gene> GeneSearch::read_list(const std::string& path) const {
  std::vector<Gene> genes = keys_.read_list(path, options_);
  if (genes.empty()) throw Error("{}: it lists no genes", path);
  return genes;
}

std::vector<Gene> GeneSearch::keep_usable(std::vector<Gene> genes,
                                          const std::function<bool(Gene)>& usable,
                                          std::string_view why_not) const {
  constexpr std::size_t kMostNamed = 5;
  sort_unique(genes);
  const auto rest = std::stable_partition(genes.begin(), genes.end(), usable);
  const std::size_t count = genes.end() - rest;
  if (count == 0) return genes;
  std::vector<std::string_view> names;
  for (std::size_t i = 0; i < std::min(count, kMostNamed); ++i) names.push_back(label(rest[i]));
  if (count > kMostNamed) names.emplace_back("...");
  const std::string what =
      fmt::format("{} {} {}: {}", count, count == 1 ? "gene" : "genes", why_not, join(names, ", "));
  if (options_.strict) throw Error("{}", what);
  if (count == genes.size()) {
    throw Error("nothing to go by, only {}; try other genes, or widen the choice of annotations",
                what);
  }
  warn("left out {}", what);
  genes.erase(rest, genes.end());
  return genes;
}

std::string_view GeneSearch::label(Gene gene) const {
  const std::string_view symbol = annotations().symbol(gene);
  return symbol.empty() ? annotations().id(gene) : symbol;
}

}  // namespace onto::grank
