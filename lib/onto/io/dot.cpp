#include "onto/io/dot.h"

#include <fmt/core.h>

#include "onto/base/text.h"

namespace onto {
namespace {

// Graphviz reads backslashes and, even in plain strings, HTML's entities.
std::string escape(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    if (c == '&') escaped += "amp;";
  }
  return escaped;
}

void append_paragraph(std::string_view text, std::string& label) {
  constexpr std::size_t kWidth = 26;
  std::size_t column = 0;
  for_each_part(text, ' ', [&](std::string_view word) {
    if (word.empty()) return;
    if (column + word.size() >= kWidth) column = 0;
    if (!label.empty()) label += column == 0 ? "\\n" : " ";
    label += escape(word);
    column += word.size() + 1;
  });
}

std::string_view separator(std::string_view attributes) { return attributes.empty() ? "" : ", "; }

}  // namespace

std::string dot_begin(std::string_view name) {
  return fmt::format(
      "digraph \"{}\" {{\n"
      "  rankdir=BT;\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica, "
      "fontsize=11];\n"
      "  edge [fontname=Helvetica, fontsize=9];\n",
      escape(name));
}

std::string dot_node(std::string_view id, std::initializer_list<std::string_view> texts,
                     std::string_view attributes) {
  std::string label;
  for (const std::string_view text : texts) append_paragraph(text, label);
  return fmt::format("  \"{}\" [label=\"{}\"{}{}];\n", escape(id), label, separator(attributes),
                     attributes);
}

std::string dot_edge(std::string_view from, std::string_view to, std::string_view label,
                     std::string_view attributes) {
  return fmt::format("  \"{}\" -> \"{}\" [label=\"{}\"{}{}];\n", escape(from), escape(to),
                     escape(label), separator(attributes), attributes);
}

}  // namespace onto
