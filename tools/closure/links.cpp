#include "jobs.h"
#include "onto/io/dot.h"
#include "picture.h"

namespace onto::closure::tool {
namespace {

using WriteTerm = void(const Reasoning&, Reasoner&, Term, RowWriter&);

void write_table(const Reasoning& reasoning, Reasoner& reasoner, Term term, RowWriter& out) {
  reasoning.write_links(term, reasoner.facts(term), out);
}

void write_graph_path(const Reasoning& reasoning, Reasoner& reasoner, Term term, RowWriter& out) {
  const Dictionary& ids = reasoning.ontology().ids();
  for (const Fact& fact : reasoning.shown_facts(reasoner, term)) {
    out.verbatim(ids[fact.term]).verbatim(ids[term]).verbatim(reasoning.relation_name(fact));
    reasoning.write_length(fact, out);
    reasoning.write_names({fact.term, term}, out);
    out.end_row();
  }
}

void write_link_file(const Reasoning& reasoning, Reasoner& reasoner, Term term, RowWriter& out) {
  const Dictionary& ids = reasoning.ontology().ids();
  for (const Fact& fact : reasoning.shown_facts(reasoner, term)) {
    const std::string_view relation = reasoning.relation_name(fact);
    out.verbatim(ids[term]).verbatim(relation == "is_a" ? "OBO_REL:is_a" : relation);
    out.verbatim(ids[fact.term]).verbatim(Reasoning::provenance(fact));
    out.verbatim((fact.flags & Link::kFromDefinition) != 0 ? "intersection" : "link");
    out.verbatim(fact.asserted() && reasoner.is_redundant(term, fact) ? "redundant" : "");
    reasoning.write_names({term, fact.term}, out);
    out.end_row();
  }
}

void write_dot(const Reasoning& reasoning, Reasoner& reasoner, Term term, RowWriter& out) {
  const Ontology& ontology = reasoning.ontology();
  out.append(dot_node(ontology.id(term), {ontology.id(term), ontology.name(term)}));
  for (const Fact& fact : reasoning.shown_facts(reasoner, term)) {
    out.append(arrow(ontology, term, reasoning.relation_name(fact), fact.term, fact.asserted()));
  }
}

// The terms of a shard. The links of a sample of terms stand for the cost of their neighbours.
Range terms_of_shard(const Reasoning& reasoning, const Shard& shard) {
  constexpr std::size_t kSamples = 2048;
  const std::size_t size = reasoning.ontology().size();
  if (shard.count == 1) return {0, size};
  const std::size_t stride = size / kSamples + 1;
  Reasoner reasoner = reasoning.reasoner();
  std::vector<double> costs;
  for (Term term = 0; term < size; term += stride) {
    costs.push_back(reasoning.is_subject(term) ? static_cast<double>(reasoner.facts(term).size())
                                               : 0);
  }
  return shard.of(size, [&](std::size_t term) { return costs[term / stride]; });
}

void write_terms(const Reasoning& reasoning, const Shard& shard, WriteTerm* write, Table& table) {
  constexpr std::size_t kTermsPerJob = 128;
  const auto make_reasoner = [&] { return reasoning.reasoner(); };
  write_in_jobs(table, terms_of_shard(reasoning, shard), kTermsPerJob, make_reasoner,
                [&](Reasoner& reasoner, Term term, RowWriter& out) {
                  if (reasoning.is_subject(term)) write(reasoning, reasoner, term, out);
                });
}

}  // namespace

void print_links(const Options& options) {
  const Reasoning reasoning(options, Direction::kUp);
  const Shard& shard = options.shard;
  if (options.layout == "dot") {
    std::size_t terms = 0;
    for (Term term = 0; term < reasoning.ontology().size(); ++term) {
      terms += reasoning.is_subject(term) ? 1 : 0;
    }
    warn_if_too_large(terms, "draw a part of it with --ancestors or --descendants");
    Table table(options, {});
    if (shard.is_first()) table.row().append(dot_begin("closure"));
    write_terms(reasoning, shard, write_dot, table);
    if (shard.index + 1 == shard.count) table.row().append(kDotEnd);
    return table.close();
  }
  const auto print = [&](const SharedOptions& shared, const std::vector<std::string>& columns,
                         const std::vector<std::string>& of_ids, WriteTerm* write) {
    Table table(shared, shared.with_names(columns, of_ids));
    write_terms(reasoning, shard, write, table);
    table.close();
  };
  if (options.layout == "linkfile") {
    SharedOptions with_header = static_cast<const SharedOptions&>(options);
    with_header.header = true;
    print(with_header, {"subject", "relation", "object", "provenance", "xp", "redundancy"},
          {"subject", "object"}, write_link_file);
  } else if (options.layout == "graph_path") {
    print(options,
          {"term1_id", "term2_id", "relationship_type_id", "distance", "relation_distance"},
          {"term1_id", "term2_id"}, write_graph_path);
  } else {
    print(options, {"subject", "relation", "object", "provenance", "distance", "relation_distance"},
          {"subject", "object"}, write_table);
  }
}

}  // namespace onto::closure::tool
