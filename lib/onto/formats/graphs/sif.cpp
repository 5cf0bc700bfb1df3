#include "onto/formats/graphs/sif.h"

#include <algorithm>

#include "onto/base/text.h"
#include "onto/io/fields.h"

namespace onto {
namespace {

// Cytoscape's customary relations, and the stems of those of Pathway Commons.
bool is_usual_relation(std::string_view word) {
  static const auto codes = split("pp pd pr rc cr gl pm mp", ' ');
  static const auto stems = split(
      "interacts activates inhibits binds controls- in-complex- catalysis- neighbor-of "
      "consumption- chemical- reacts- used-to-",
      ' ');
  const std::string folded = fold(word);
  return std::find(codes.begin(), codes.end(), folded) != codes.end() ||
         std::any_of(stems.begin(), stems.end(),
                     [&](auto stem) { return folded.starts_with(stem); });
}

// Names may hold spaces only in a file that has tabs.
Dialect dialect_of(std::string_view start) {
  const std::vector<std::string_view> lines = split(start, '\n');
  if (std::any_of(lines.begin(), lines.end(), has_separating_tab)) return {'\t', true};
  const auto splits = [&](char separator) {
    FieldSplitter splitter({separator});
    return std::count_if(lines.begin(), lines.end(),
                         [&](std::string_view line) { return splitter.split(line).size() >= 3; });
  };
  char best = ' ';
  for (const char separator : {',', ';'}) {
    if (splits(separator) > splits(best)) best = separator;
  }
  return {best};
}

// The fields of a line, without the empty ones that a spreadsheet pads it with.
std::span<const std::string_view> filled_fields(std::string_view line, FieldSplitter& splitter) {
  std::span<const std::string_view> names = splitter.split(line);
  while (!names.empty() && names.back().empty()) names = names.first(names.size() - 1);
  return names;
}

}  // namespace

bool is_sif(const Sample& sample) {
  const std::string name = fold(sample.name);
  if (name.ends_with(".sif") || name.find(".sif.") != std::string::npos) return true;
  FieldSplitter splitter(dialect_of(sample.text));
  std::size_t edges = 0;
  std::size_t usual = 0;
  for (const std::string_view line : sample.rows("#")) {
    const auto names = filled_fields(line, splitter);
    edges += names.size() > 1;
    usual += names.size() > 2 && is_usual_relation(names[1]);
  }
  return 2 * usual > edges;
}

void read_sif(InputFile& file, Builder& builder) {
  constexpr std::size_t kLookAhead = 1 << 20;
  FieldSplitter splitter(dialect_of(file.text.peek(kLookAhead).substr(0, kLookAhead)));
  GraphBuilder& graph = builder.graph;
  const auto node = [&](std::string_view id) {
    if (id.empty()) throw Error("{}: a node has no name", file.text.where());
    const auto handle = graph.mention(id);
    graph.declare(handle, {});
    return handle;
  };
  for (std::string_view line; file.text.next_line(line);) {
    const auto names = filled_fields(line, splitter);
    if (names.empty() || line.starts_with('#')) continue;
    if (names.size() == 2) {
      throw Error("{}: short row: '{}' has a relation but no target", file.text.where(),
                  excerpt(line));
    }
    const auto source = node(names[0]);
    for (std::size_t i = 2; i < names.size(); ++i) {
      graph.add_edge(source, node(names[i]), {names[1]});
    }
  }
}

}  // namespace onto
