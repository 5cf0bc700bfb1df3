#include "onto/formats/graphs/string_db.h"

#include "onto/formats/graphs/columns.h"

namespace onto {
namespace {

constexpr ColumnNames kProtein = "string_protein_id protein_external_id";
constexpr ColumnNames kScore = "combined_score score";
constexpr ColumnNames kFirst = "protein1 node1_string_id stringId_A node1";
constexpr ColumnNames kSecond = "protein2 node2_string_id stringId_B node2";
constexpr std::string_view kType = "protein";

TableShape shape() { return shape_with(3, "combined_score preferred_name stringId_A"); }

void read_proteins(TableReader& table, GraphBuilder& graph) {
  const std::size_t id = find_column(table.header(), kProtein);
  const std::size_t name = find_column(table.header(), "preferred_name");
  const std::size_t text = find_column(table.header(), "annotation");
  while (table.next()) {
    const std::string_view definition =
        table[text] == "annotation not available" ? "" : table[text];
    graph.declare(graph.mention(filled_cell(table, id, "protein")),
                  {kType, table[name], definition});
  }
}

void read_links(TableReader& table, GraphBuilder& graph) {
  const std::vector<std::string>& header = table.header();
  const std::size_t first = find_column(header, kFirst);
  const std::size_t second = find_column(header, kSecond);
  const std::size_t score = find_column(header, kScore);
  if (first == kNoColumn || second == kNoColumn || score == kNoColumn) {
    throw Error("{}: not STRING's header: it lacks protein1, protein2 or combined_score",
                table.where());
  }
  const std::size_t first_name = find_column(header, "node1 preferredName_A");
  const std::size_t second_name = find_column(header, "node2 preferredName_B");
  const double full_score = first_name == kNoColumn ? 1000 : 1;  // The web site's are shares.
  const auto protein = [&](std::size_t id, std::size_t name) {
    const auto node = graph.mention(filled_cell(table, id, "protein"));
    graph.declare(node, {kType, table[name]});
    return node;
  };
  while (table.next()) {
    const auto a = protein(first, first_name);
    const auto b = protein(second, second_name);
    filled_cell(table, score, "score");
    const double weight = amount(table, score, "score").value_or(0) / full_score;
    graph.add_edge(a, b, {.relation = "interacts_with", .both_ways = true, .weight = weight});
  }
}

}  // namespace

bool is_string_db(const Sample& sample) {
  const auto header = sample.header(shape());
  const auto has = [&](ColumnNames names) { return find_column(header, names) != kNoColumn; };
  return has(kProtein) || (has(kFirst) && has(kSecond) && has("combined_score stringId_A"));
}

void read_string_db(InputFile& file, Builder& builder) {
  TableReader table(file.text, shape());
  if (find_column(table.header(), kProtein) != kNoColumn) {
    read_proteins(table, builder.graph);
  } else {
    read_links(table, builder.graph);
  }
}

}  // namespace onto
