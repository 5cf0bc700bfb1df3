#include "onto/formats/graphs/graph_tables.h"

#include "onto/base/text.h"
#include "onto/formats/graphs/columns.h"
#include "onto/formats/graphs/edge_batch.h"

namespace onto {
namespace {

constexpr ColumnNames kId = "id node_id node identifier";
constexpr ColumnNames kType = "type node_type category kind";
constexpr ColumnNames kName = "name label symbol";
constexpr ColumnNames kDefinition = "definition description text";

constexpr ColumnNames kSource = "subject source source_id from node1";
constexpr ColumnNames kTarget = "object target target_id to node2";
constexpr ColumnNames kRelation = "predicate edge_label relation interaction edge_type type";
constexpr ColumnNames kWeight = "weight";
constexpr ColumnNames kEvalue = "evalue";

TableShape node_shape() { return shape_with(2, "id node_id"); }
TableShape edge_shape() { return shape_with(2, "source subject predicate relation weight evalue"); }

bool has(std::span<const std::string> header, ColumnNames names) {
  return find_column(header, names) != kNoColumn;
}

bool names_kgx_edges(std::span<const std::string> header) {
  return has(header, "subject") && has(header, "object") && has(header, "predicate edge_label");
}

// Of the categories that KGX lists for a node, the first that says something.
std::string_view main_type(std::string_view types) {
  if (types.find('|') == std::string_view::npos) return types;
  for (const std::string_view type : split(types, '|')) {
    const bool is_vague = type == "biolink:NamedThing" || type == "biolink:Entity" ||
                          type == "biolink:BiologicalEntity";
    if (!is_vague) return type;
  }
  return types.substr(0, types.find('|'));
}

std::string_view usual_relation(std::string_view relation) {
  if (relation == "biolink:subclass_of") return "is_a";
  return relation == "biolink:part_of" ? "part_of" : relation;
}

std::string_view unless_missing(std::string_view text) { return text == "NA" ? "" : text; }

bool opens_quote(std::string_view text) { return text.rfind('"') == 0; }

struct NodeColumns {
  explicit NodeColumns(std::span<const std::string> header) {
    if (header.empty()) return;
    id = has(header, kId) ? find_column(header, kId) : 0;
    type = find_column(header, kType);
    name = find_column(header, kName);
    definition = find_column(header, kDefinition);
    name_defines = definition == kNoColumn || has(header, "category");
  }

  std::size_t id = 0, type = 1, name = 2, definition = 3;
  bool name_defines = false;  // Where there is no definition, the name is searched.
};

struct EdgeColumns {
  // The table stands at its first row.
  EdgeColumns(const TableReader& table, std::string_view file_name) {
    const std::vector<std::string>& header = table.header();
    if (header.empty()) {
      for (std::size_t i = std::min<std::size_t>(table.fields().size(), 4); i-- > 2;) {
        if (parse_decimal(table[i])) {
          weight = i;
        } else {
          relation = i;
        }
      }
      return;
    }
    relation = find_column(header, kRelation);
    weight = find_column(header, kWeight);
    evalue = find_column(header, kEvalue);
    negated = find_column(header, "negated");
    if (has(header, kSource) && has(header, kTarget)) {
      source = find_column(header, kSource);
      target = find_column(header, kTarget);
    } else if (has(header, "source") != has(header, "target")) {
      throw Error("{}: the header names no {} column", file_name,
                  has(header, "source") ? "target" : "source");
    } else if (relation == 1) {
      target = 2;
    }
  }

  std::size_t source = 0, target = 1;
  std::size_t relation = kNoColumn, weight = kNoColumn, evalue = kNoColumn, negated = kNoColumn;
};

}  // namespace

bool is_node_table(const Sample& sample) {
  const auto header = sample.header(node_shape());
  return has(header, kId) && has(header, "type node_type category definition") &&
         !has(header, "parent parents parent_id broader is_a term go go_id go_term");
}

void read_node_table(InputFile& file, Builder& builder) {
  TableShape shape = node_shape();
  // A list of ids alone is a node table too, but any separator is likelier than none.
  if (TableReader::peek_layout(file.text, shape).header.size() == 1) shape.columns = 1;
  TableReader table(file.text, shape);
  NodeColumns columns(table.header());
  builder.graph.expect_declarations();
  for (bool first = true; table.next(); first = false) {
    if (first && table.header().empty()) columns.name_defines = table.fields().size() == 3;
    const std::string_view id = filled_cell(table, columns.id, "id");
    const auto type =
        table.header().empty() ? table[columns.type] : cell(table, columns.type, "type");
    const std::string_view name = unless_missing(table[columns.name]);
    const std::string_view text = unless_missing(table[columns.definition]);
    if (opens_quote(name) || opens_quote(text)) {
      builder.losses.lose("nodes whose quoted text is cut off by a tab or a line break",
                          file.at(table.line_number()), excerpt(id));
    }
    builder.graph.declare(builder.graph.mention(id),
                          {main_type(unless_missing(type)), name,
                           text.empty() && columns.name_defines ? name : text});
  }
}

bool is_edge_table(const Sample& sample) {
  const auto header = sample.header(edge_shape());
  if (has(header, "target") && has(header, "relation weight")) return true;
  // Subject and object alone are as likely to be a child and its parent.
  return has(header, kSource) && has(header, kTarget) &&
         (!has(header, "subject") || has(header, "weight evalue"));
}

void read_edge_table(InputFile& file, Builder& builder) {
  TableReader table(file.text, edge_shape());
  if (!table.next()) return;
  const EdgeColumns columns(table, file.text.name());
  EdgeBatch edges(builder.graph);
  do {
    const Place place = file.at(table.line_number());
    const std::string_view from = filled_cell(table, columns.source, "source");
    const std::string_view to = filled_cell(table, columns.target, "target");
    if (equal_ignoring_case(table[columns.negated], "true")) {
      builder.losses.note("negated edges left out", place);
      continue;
    }
    edges.add(
        from, to,
        {.relation = usual_relation(unless_missing(cell(table, columns.relation, "relation"))),
         .weight = amount(table, columns.weight, "weight").value_or(1),
         .evalue = amount(table, columns.evalue, "e-value")},
        place);
  } while (table.next());
  edges.flush();
}

bool is_kgx(const Sample& sample) {
  return names_kgx_edges(sample.header(edge_shape())) ||
         (is_node_table(sample) && has(sample.header(node_shape()), "category"));
}

void read_kgx(InputFile& file, Builder& builder) {
  if (names_kgx_edges(TableReader::peek_layout(file.text, edge_shape()).header)) {
    read_edge_table(file, builder);
  } else {
    read_node_table(file, builder);
  }
}

}  // namespace onto
