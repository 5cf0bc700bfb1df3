#include "onto/graph_cli/graph_source.h"

#include <algorithm>

#include "onto/base/log.h"
#include "onto/base/text.h"
#include "onto/formats/graphs/load_graph.h"
#include "onto/model/typed_graph_of_terms.h"
#include "onto/store/index.h"

namespace onto {
namespace {

void refuse_term_options(const GraphOptions& options) {
  const HierarchyChoice& terms = options.hierarchy;
  const EvidenceChoice& genes = options.evidence;
  if (terms.relations.empty() && terms.name_space.empty() && !terms.virtual_root &&
      genes.include.empty() && genes.exclude.empty() && genes.exclude_qualifiers.empty() &&
      !genes.side_aspects && genes.taxon.empty()) {
    return;
  }
  throw UsageError(
      "the options for hierarchies and annotations do not apply to a graph of node "
      "and edge tables; prominence leaves out a relation with --weight RELATION=0");
}

std::vector<Vertex> matching_all_words(const TypedGraph& graph, std::string_view folded) {
  const std::vector<std::string_view> words = split(folded, ' ');
  std::vector<Vertex> nodes = graph.matching(words[0]);
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::vector<Vertex> others = graph.matching(words[i]);
    std::erase_if(nodes, [&](Vertex v) { return !std::ranges::binary_search(others, v); });
  }
  return nodes;
}

}  // namespace

void GraphOptions::add_query(CommandLine& line, const std::string& help) {
  line.option("-q,--query", "TEXT", query, help);
  line.flag("--all-words", all_words, "Match the words of the query in any order");
  line.needs("--all-words", {"--query"});
  line.after_parsing([this] {
    if (query && fold(*query).empty()) throw UsageError("--query: the text is empty");
  });
}

void GraphOptions::add_graph(CommandLine& line) {
  add_hierarchy(line);
  add_evidence(line);
  line.section("Graph");
  line.repeated("--edges", "FILE", edge_files, "Read the graph from this file, not from an index");
  line.repeated("--nodes", "FILE", node_files, "With --edges: the nodes' types and definitions");
  line.needs("--nodes", {"--edges"});
}

GraphSource::GraphSource(const GraphOptions& options) {
  std::shared_ptr<const ArrayStore> store;
  if (!options.edge_files.empty()) {
    refuse_term_options(options);
    store = std::make_shared<MemoryStore>(
        load_graph(options.edge_files, options.node_files, options.strict, options.columns));
  } else if (data_ = open_index(options.db); TypedGraph::is_on(*data_->store())) {
    refuse_term_options(options);
    store = data_->store();
  } else {
    GraphOfTerms made = graph_of_terms(*data_, options.hierarchy, options.evidence);
    store = std::move(made.store);
    key_ = std::move(made.key);
  }
  graph_ = std::make_unique<TypedGraph>(std::move(store), cache(), key_);
}

const Cache& GraphSource::cache() const { return data_ ? data_->cache() : Cache::none(); }

std::uint32_t GraphSource::find_type(const std::string& name) const {
  return name.empty() ? kNone : graph_->find_type(name);
}

Vertex GraphSource::resolve(Batch& batch, std::size_t i) const {
  const std::string_view key = batch.keys(0)[i];
  const Resolution found = graph_->resolve(key);
  if (found) {
    batch.hit();
    return found.id;
  }
  const std::string hint =
      candidates_hint(found.candidates, [this](Vertex v) { return std::string(graph_->id(v)); });
  batch.miss(i, key, found.problem + " node", hint);
  return kNone;
}

FilterSpec GraphSource::spec(std::vector<std::string> columns) const {
  const auto identify = [this](std::string_view key) { return graph_->resolve(key).id; };
  return {.columns = std::move(columns),
          .recognises = [identify](std::string_view key) { return identify(key) != kNone; },
          .identify = identify};
}

std::vector<Vertex> GraphSource::matches(const GraphOptions& options) const {
  const std::string query = fold(options.query.value_or(""));
  return options.all_words ? matching_all_words(*graph_, query) : graph_->matching(query);
}

void GraphSource::note_no_match(const GraphOptions& options) const {
  const std::string query = options.query.value_or("");
  std::string_view hint;
  if (graph_->counts().definitions == 0) {
    hint = ": none has a definition; a node table gives them";
  } else if (!options.all_words && !matching_all_words(*graph_, fold(query)).empty()) {
    hint = ": --all-words finds its words in another order";
  }
  warn("no node matches '{}'{}", excerpt(query), hint);
}

}  // namespace onto
