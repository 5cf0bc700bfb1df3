#include "onto/model/typed_graph.h"

#include <algorithm>
#include <array>

#include "onto/base/derived_versions.h"
#include "onto/base/hash.h"
#include "onto/base/lazy.h"
#include "onto/base/text.h"
#include "onto/model/text_index.h"
#include "onto/model/typed_graph_layout.h"

namespace onto {
namespace {

namespace layout = graph_layout;

std::vector<std::string> read_names(const ArrayStore& store, const char* key) {
  const Strings stored(store, key);
  std::vector<std::string> names;
  for (std::uint32_t i = 0; i < stored.size(); ++i) names.emplace_back(stored[i]);
  return names;
}

// STRING's prefix is a taxon and a dot.
std::string_view without_prefix(std::string_view id) {
  const std::size_t digits = id.find_first_not_of("0123456789");
  const bool has_taxon = digits > 0 && digits != std::string_view::npos && id[digits] == '.';
  return id.substr((has_taxon ? digits : id.find(':')) + 1);
}

std::uint32_t find_name(std::span<const std::string> names, std::string_view kind,
                        std::string_view name) {
  if (const auto exact = std::find(names.begin(), names.end(), name); exact != names.end()) {
    return static_cast<std::uint32_t>(exact - names.begin());
  }
  const std::string folded = fold(name);
  for (std::uint32_t i = 1; i < names.size(); ++i) {
    if (fold(names[i]) == folded || fold(without_prefix(names[i])) == folded) return i;
  }
  std::vector<std::string_view> valid(names.begin() + 1, names.end());
  std::sort(valid.begin(), valid.end());
  throw_unknown(kind, name, valid);
}

// The other ways to name a node, best first.
using Spelling = std::string_view (*)(const TypedGraph&, Vertex);
constexpr std::array<Spelling, 3> kSpellings{
    [](const TypedGraph& graph, Vertex v) { return graph.id(v); },
    [](const TypedGraph& graph, Vertex v) { return graph.name(v); },
    [](const TypedGraph& graph, Vertex v) { return without_prefix(graph.id(v)); }};

// The nodes, in as many buckets, by the hash of their folded spelling.
Rows<Vertex> hash_by(const TypedGraph& graph, Spelling spelling) {
  std::vector<std::uint32_t> buckets(graph.size(), kNone);
  for (Vertex v = 0; v < graph.size(); ++v) {
    const std::string_view text = spelling(graph, v);
    if (!text.empty()) buckets[v] = hash_bytes(fold(text)) % graph.size();
  }
  return group_rows<Vertex>(graph.size(), [&](const auto& put) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (buckets[v] != kNone) put(buckets[v], v);
    }
  });
}

using SpellingTables = std::array<Rows<Vertex>, kSpellings.size()>;

// The tables are stored, since a reader asks of words such as "total" whether they name a node.
SpellingTables spelling_tables(const TypedGraph& graph, const Cache& cache,
                               std::string_view graph_key) {
  const auto stored = cache.get(derived::kNodeSpellings.key(graph_key), [&] {
    MemoryStore arrays;
    for (std::size_t i = 0; i < kSpellings.size(); ++i) {
      hash_by(graph, kSpellings[i]).save(arrays, std::to_string(i));
    }
    return arrays;
  });
  SpellingTables tables;
  for (std::size_t i = 0; i < tables.size(); ++i) tables[i] = {*stored, std::to_string(i)};
  return tables;
}

}  // namespace

struct TypedGraph::Parts {
  Parts(std::shared_ptr<const ArrayStore> stored, const Cache& results, std::string graph_key)
      : store(std::move(stored)),
        cache(results),
        cache_key(std::move(graph_key)),
        counts(store->value<Counts>(layout::kCounts)) {}

  template <class T>
  const Array<T>& array(const Lazy<Array<T>>& part, const char* key) const {
    return part.get([&] { return store->get<T>(key); });
  }
  const PagedStrings& strings(const Lazy<PagedStrings>& part, const char* key) const {
    return part.get([&] { return PagedStrings(store, key); });
  }

  std::shared_ptr<const ArrayStore> store;
  const Cache& cache;
  std::string cache_key;
  Counts counts;
  Lazy<PagedStrings> ids, names, definitions;
  Lazy<std::vector<std::string>> types, relations;
  Lazy<Array<std::uint16_t>> node_types;
  Lazy<Array<std::uint8_t>> node_flags;
  Lazy<Array<TypedEdge>> edges;
  Lazy<Array<double>> weights, evalues;
  Lazy<SparseMatrix> neighbours;
  Lazy<TextIndex> text;
  Lazy<SpellingTables> by_spelling;
};

bool TypedGraph::is_on(const ArrayStore& store) { return store.find(layout::kCounts).has_value(); }

TypedGraph::TypedGraph(std::shared_ptr<const ArrayStore> store, const Cache& cache, std::string key)
    : parts_(std::make_unique<Parts>(std::move(store), cache, std::move(key))) {}
TypedGraph::~TypedGraph() = default;

const TypedGraph::Counts& TypedGraph::counts() const { return parts_->counts; }

std::string_view TypedGraph::id(Vertex v) const {
  return parts_->strings(parts_->ids, layout::kIds)[v];
}

std::string_view TypedGraph::name(Vertex v) const {
  return parts_->strings(parts_->names, layout::kNames)[v];
}

std::string_view TypedGraph::definition(Vertex v) const {
  return parts_->strings(parts_->definitions, layout::kDefinitions)[v];
}

bool TypedGraph::has_definition(Vertex v) const {
  return (parts_->array(parts_->node_flags, layout::kNodeFlags)[v] & layout::kDefined) != 0;
}

bool TypedGraph::is_placeholder(Vertex v) const {
  return (parts_->array(parts_->node_flags, layout::kNodeFlags)[v] & layout::kPlaceholder) != 0;
}

std::span<const std::string> TypedGraph::types() const {
  return parts_->types.get([&] { return read_names(*parts_->store, layout::kTypes); });
}

std::span<const std::string> TypedGraph::relations() const {
  return parts_->relations.get([&] { return read_names(*parts_->store, layout::kRelations); });
}

std::span<const std::uint16_t> TypedGraph::node_types() const {
  return parts_->array(parts_->node_types, layout::kNodeTypes);
}

std::uint32_t TypedGraph::find_type(std::string_view name) const {
  return find_name(types(), "type", name);
}

std::uint32_t TypedGraph::find_relation(std::string_view name) const {
  return find_name(relations(), "relation", name);
}

std::span<const TypedEdge> TypedGraph::edges() const {
  return parts_->array(parts_->edges, layout::kEdges);
}

std::span<const double> TypedGraph::weights() const {
  return parts_->array(parts_->weights, layout::kWeights);
}

std::span<const double> TypedGraph::evalues() const {
  return parts_->array(parts_->evalues, layout::kEvalues);
}

const SparseMatrix& TypedGraph::neighbours() const {
  return parts_->neighbours.get([&] { return SparseMatrix(*parts_->store, layout::kNeighbours); });
}

std::vector<Vertex> TypedGraph::matching(std::string_view text) const {
  return parts_->text.get([&] { return TextIndex(*parts_->store, layout::kText); })
      .find(text, parts_->strings(parts_->definitions, layout::kDefinitions));
}

Resolution TypedGraph::resolve(std::string_view key) const {
  // A binary search touches a few pages of ids, where a hash table would be read whole.
  Vertex low = 0;
  for (Vertex high = size(); low < high;) {
    const Vertex middle = low + (high - low) / 2;
    if (id(middle) < key) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  if (low < size() && id(low) == key) return {low};

  const std::string folded = fold(key);
  for (std::size_t i = 0; i < kSpellings.size() && size() > 0; ++i) {
    const Rows<Vertex>& buckets = parts_->by_spelling.get(
        [&] { return spelling_tables(*this, parts_->cache, parts_->cache_key); })[i];
    std::vector<Vertex> exact;
    std::vector<Vertex> alike;
    for (const Vertex v : buckets[hash_bytes(folded) % size()]) {
      if (kSpellings[i](*this, v) == key) exact.push_back(v);
      if (fold(kSpellings[i](*this, v)) == folded) alike.push_back(v);
    }
    const std::vector<Vertex>& found = exact.empty() ? alike : exact;
    if (found.size() == 1) return {found[0]};
    if (!found.empty()) return {kNone, "ambiguous", found};
  }
  return {kNone, "unknown"};
}

}  // namespace onto
