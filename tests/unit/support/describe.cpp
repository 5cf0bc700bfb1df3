#include "support/describe.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "onto/base/sorted.h"

namespace onto::test {
namespace {

template <class Table>
std::string spell(const Table& table, std::string_view key) {
  const Resolution found = table.resolve(key);
  std::string text(found ? table.id(found.id) : found.problem);
  for (const std::uint32_t each : found.candidates) text += fmt::format(" {}", table.id(each));
  return text;
}

std::string describe(const Relation& relation, std::span<const Relation> all) {
  const auto names = [&](const std::vector<RelationId>& ids) {
    std::string text;
    for (const RelationId id : ids) text += " " + all[id].name;
    return text;
  };
  std::string text = fmt::format("relation {} transitive {} symmetric {} under{} inverse of{}",
                                 relation.name, relation.transitive, relation.symmetric,
                                 names(relation.parents), names(relation.inverses));
  for (const auto& chain : relation.chains) text += " chain" + names(chain);
  return text;
}

}  // namespace

Lines terms_in(const Dataset& data, TermState state) {
  Lines ids;
  for (Term t = 0; t < data.ontology().size(); ++t) {
    if (data.ontology().state(t) == state) ids.emplace_back(data.ontology().id(t));
  }
  return ids;
}

Lines links_of(const Dataset& data, std::uint32_t flag) {
  const Ontology& ontology = data.ontology();
  Lines lines;
  for (const Link& link : ontology.links()) {
    if ((link.flags & flag) == 0) continue;
    lines.push_back(fmt::format("{} {} {}", ontology.id(link.child), ontology.id(link.parent),
                                ontology.relations()[link.relation].name));
  }
  return lines;
}

Lines pairs_of(const Dataset& data) {
  const Annotations& genes = data.annotations();
  Lines lines;
  for (Gene gene = 0; gene < genes.size(); ++gene) {
    for (const Annotation& each : genes.of(gene)) {
      if (each.positive())
        lines.push_back(fmt::format("{} {}", genes.id(gene), data.ontology().id(each.term)));
    }
  }
  sort_unique(lines);
  return lines;
}

std::string term_for(const Dataset& data, std::string_view key) {
  return spell(data.ontology(), key);
}
std::string gene_for(const Dataset& data, std::string_view key) {
  return spell(data.annotations(), key);
}

std::string name_of(const Dataset& data, std::string_view id) {
  const Term term = data.ontology().ids().find(id);
  return term == kNone ? "no such term" : std::string(data.ontology().name(term));
}

Lines all_about_terms(const Dataset& data) {
  const Ontology& ontology = data.ontology();
  Lines lines = links_of(data);
  for (const std::string& link : links_of(data, Link::kFromDefinition))
    lines.push_back("defined " + link);
  for (Term t = 0; t < ontology.size(); ++t) {
    if (ontology.state(t) != TermState::kLive) continue;
    std::string line =
        fmt::format("{} [{}] [{}] in {}", ontology.id(t), ontology.name(t), ontology.definition(t),
                    ontology.namespaces()[ontology.namespace_of(t)]);
    for (const Synonym& each : ontology.graded_synonyms(t)) {
      line += fmt::format(" {}[{}]", static_cast<int>(each.closeness), each.text);
    }
    for (const Term sense : ontology.senses(t)) line += fmt::format(" at {}", ontology.id(sense));
    lines.push_back(line);
  }
  for (std::size_t i = 0; i < ontology.subsets().size(); ++i) {
    lines.push_back("subset " + ontology.subsets()[i]);
    for (const Term t : ontology.subset(i)) lines.back() += fmt::format(" {}", ontology.id(t));
  }
  for (const Relation& relation : ontology.relations())
    lines.push_back(describe(relation, ontology.relations()));
  return lines;
}

Lines all_about_genes(const Dataset& data) {
  const Annotations& genes = data.annotations();
  Lines lines;
  for (Gene gene = 0; gene < genes.size(); ++gene) {
    lines.push_back(
        fmt::format("{} [{}] [{}]", genes.id(gene), genes.symbol(gene), genes.name(gene)));
    for (const Annotation& each : genes.of(gene)) {
      lines.back() += fmt::format(" {}/{}/{}/{}", data.ontology().id(each.term),
                                  genes.evidence_codes()[each.evidence],
                                  genes.qualifiers()[each.qualifier], each.flags);
    }
  }
  return lines;
}

std::string warnings_of(const std::function<void()>& work) {
  testing::internal::CaptureStderr();
  const std::string error = error_of(work);
  return testing::internal::GetCapturedStderr() + error;
}

std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

}  // namespace onto::test
