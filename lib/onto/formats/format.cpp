#include "onto/formats/format.h"

#include <algorithm>

#include "onto/base/text.h"
#include "onto/formats/annotations/gaf.h"
#include "onto/formats/ontologies/obo.h"

namespace onto {

std::span<const Format> formats() {
  static const std::vector<Format> table{
      // Ontologies
      {"obo", is_obo, each_file<read_obo>},

      // Annotations
      {"gaf", is_gaf, each_file<read_gaf>},

      // Graphs

      // Plain tables, which are told apart by guesswork
  };
  return table;
}

Sample::Sample(std::string_view file_name, std::string_view start, bool is_whole)
    : name(file_name),
      text(start.substr(std::min(start.size(), start.find_first_not_of(" \t\n")))) {
  lines = split(start, '\n');
  if (!is_whole && lines.size() > 1) lines.pop_back();
  std::erase_if(lines, [](std::string_view line) { return trim(line).empty(); });
}

std::vector<std::string_view> Sample::rows(std::string_view comment_marks) const {
  std::vector<std::string_view> found = lines;
  std::erase_if(found, [&](std::string_view line) {
    return comment_marks.find(trim(line)[0]) != std::string_view::npos;
  });
  return found;
}

}  // namespace onto
