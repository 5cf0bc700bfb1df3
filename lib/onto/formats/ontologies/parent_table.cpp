#include "onto/formats/ontologies/parent_table.h"

#include <algorithm>
#include <optional>
#include <set>
#include <unordered_map>

#include "onto/base/text.h"
#include "onto/formats/fields.h"
#include "onto/formats/ontologies/iri.h"
#include "onto/io/table_reader.h"

namespace onto {
namespace {

using Names = std::initializer_list<std::string_view>;
const Names kChildNames{"child",   "child_id", "child_term", "subclass", "narrower",
                        "term_id", "id",       "term",       "code",     "node"};
const Names kParentNames{"parent",  "parent_id",  "parent_term", "parent_code",
                         "parents", "superclass", "broader"};
constexpr std::size_t kAbsent = SIZE_MAX;

TableShape shape() {
  TableShape wanted{.columns = 2};
  wanted.column_names.assign(kChildNames.begin(), kChildNames.end());
  wanted.column_names.insert(wanted.column_names.end(), kParentNames.begin(), kParentNames.end());
  return wanted;
}

bool is_empty(std::string_view field) {
  return field.empty() || field == "NA" || field == "-" || field == "NULL";
}

std::string_view prefix(std::string_view id) {
  return looks_like_curie(id) ? id.substr(0, id.find(':')) : "";
}

// Unlike genes and their terms, children and parents are things of one kind: the columns share
// values, or a prefix.
bool columns_are_alike(std::span<const std::string_view> rows, const Dialect& dialect) {
  FieldSplitter splitter(dialect);
  std::set<std::string> children;
  std::set<std::string> parents;
  std::size_t pairs = 0;
  std::size_t same_prefix = 0;
  std::size_t other_prefix = 0;
  for (const std::string_view row : rows) {
    const Cells fields = splitter.split(row);
    if (fields.empty()) continue;
    if (fields.size() > 3 || (fields.size() == 3 && parse_decimal(fields[2]))) return false;
    children.emplace(fields[0]);
    if (fields.size() < 2 || is_empty(fields[1])) continue;
    parents.emplace(fields[1]);
    ++pairs;
    if (prefix(fields[1]).empty()) continue;
    if (prefix(fields[0]) == prefix(fields[1])) {
      ++same_prefix;
    } else {
      ++other_prefix;
    }
  }
  if (2 * other_prefix > pairs && same_prefix == 0) return false;
  return 2 * same_prefix > pairs ||
         std::any_of(parents.begin(), parents.end(),
                     [&](const auto& id) { return children.contains(id); });
}

// Any word makes a term, so a stray line or an unusual header shows only by being linked to
// nothing else.
class Strays {
 public:
  void add_row(TermRef child, TermRef parent, Place place) {
    if (rows_++ == 0) first_ = {child, parent, place};
    ++mentions_[child];
    if (child == parent) {
      lone_.push_back({child, parent, place});
    } else {
      ++mentions_[parent];
    }
  }

  void report(bool has_header, Builder& builder) {
    for (const Row& row : lone_) {
      if (mentions_[row.child] > 1) continue;
      builder.losses.note("terms with no parent and no child", row.place,
                          builder.ontology.id(row.child));
    }
    if (!has_header && rows_ > 2 && first_.child != first_.parent &&
        mentions_[first_.child] + mentions_[first_.parent] == 2) {
      builder.losses.note(
          "first rows read as a link, though they may be a header (name the columns child and "
          "parent)",
          first_.place);
    }
  }

 private:
  struct Row {
    TermRef child;
    TermRef parent;  // The child, if the row gives none.
    Place place;
  };
  std::size_t rows_ = 0;
  Row first_{};
  std::vector<Row> lone_;
  std::unordered_map<TermRef, std::size_t> mentions_;
};

}  // namespace

bool is_parent_table(const Sample& sample) {
  TextInput text(bytes_from_memory(std::string(sample.text)), "");
  const TableLayout layout = TableReader::peek_layout(text, shape());
  if (layout.column({"gene", "gene_id"})) return false;
  if (layout.column(kParentNames)) return true;
  if (layout.column({"source", "target", "subject", "object"})) return false;
  const std::vector<std::string_view> rows = sample.rows("#");
  const std::size_t above =
      layout.titles + (layout.header.empty() || layout.header_is_comment ? 0 : 1);
  return columns_are_alike(std::span(rows).subspan(std::min(above, rows.size())), layout.dialect);
}

void read_parent_table(InputFile& file, Builder& builder) {
  TableReader table(file.text, shape());
  const std::optional<std::size_t> named_parent = table.column(kParentNames);
  const std::size_t parent = named_parent.value_or(1);
  const std::size_t child = table.column(kChildNames).value_or(parent == 0 ? 1 : 0);
  const std::size_t relation =
      table.header().empty()
          ? 2
          : table.column({"relation", "relationship", "predicate"}).value_or(kAbsent);
  const std::size_t name =
      table.column({"name", "child_name", "label", "term_name"}).value_or(kAbsent);
  const std::size_t parent_name = table.column({"parent_name"}).value_or(kAbsent);
  const std::size_t name_space = table.column({"namespace"}).value_or(kAbsent);

  OntologyBuilder& ontology = builder.ontology;
  IriShortener iris(builder);
  const auto declare = [&](std::string_view id, std::string_view its_name) {
    const TermRef term = ontology.term(iris.shorten(id));
    ontology.declare(term);
    ontology.set_name(term, its_name);
    return term;
  };
  Strays strays;
  while (table.next()) {
    const Place place = file.at(table.line_number());
    if (table[child].empty()) {
      builder.losses.lose("rows skipped for having no child", place);
      continue;
    }
    const TermRef term = declare(table[child], table[name]);
    ontology.set_namespace(term, table[name_space]);
    const TermRef above =
        is_empty(table[parent]) ? term : declare(table[parent], table[parent_name]);
    strays.add_row(term, above, place);
    if (above == term) continue;  // Some tables make a root its own parent.
    const RelationRef by = is_empty(table[relation])
                               ? kIsARef
                               : ontology.relations().relation(iris.shorten(table[relation]));
    if (table.header().empty() && by != kIsARef) {
      builder.losses.note("links whose third column was read as their relation", place,
                          table[relation]);
    }
    ontology.link(term, by, above, place);
  }
  strays.report(!table.header().empty(), builder);
}

}  // namespace onto
