#include "onto/formats/unsupported.h"

#include <algorithm>

#include "onto/base/text.h"

namespace onto {
namespace {

// The text from the first tag that is no declaration or comment.
std::string_view first_tag(std::string_view text) {
  if (!text.starts_with('<')) return {};
  while (text.starts_with("<?") || text.starts_with("<!")) {
    const std::size_t end = text.starts_with("<!--") ? text.find("-->") : 1;
    const std::size_t next = text.find('<', end);
    if (next == std::string_view::npos) return {};
    text.remove_prefix(next);
  }
  return text;
}

bool begins(std::string_view text, std::string_view start) {
  return equal_ignoring_case(text.substr(0, start.size()), start);
}

bool is_html(std::string_view text) {
  const std::string_view tag = first_tag(text);
  return begins(text, "<!doctype html") || begins(tag, "<html") || begins(tag, "<head>") ||
         begins(tag, "<body");
}

bool is_other_owl_syntax(const Sample& sample) {
  const auto rows = sample.rows("#");
  const std::string_view first = rows.empty() ? "" : trim(rows[0]);
  return first_tag(sample.text).starts_with("<Ontology") || first.starts_with("Prefix(") ||
         first.starts_with("Ontology(") || first.starts_with("Prefix: ") ||
         first.starts_with("Ontology: <");
}

}  // namespace

std::string_view describe_unsupported(const Sample& sample) {
  const std::string_view text = sample.text;
  if (text.empty()) return "the file is empty";
  if (is_html(text)) return "this is an HTML page, not data: download the file itself again";
  if (first_tag(text).starts_with("<Error>")) {
    return "this is a server's error message, not data: download the file again";
  }
  if (text.starts_with("version https://git-lfs")) {
    return "this is a Git LFS pointer, not the file itself: run `git lfs pull`";
  }
  if (is_other_owl_syntax(sample)) {
    return "this is OWL/XML, OWL functional syntax or Manchester syntax, which are not read: "
           "convert it to RDF/XML or Turtle, as `robot convert` does";
  }
  if (text.starts_with("%PDF-")) return "this is a PDF document, not data";
  if (text.starts_with("{\\rtf")) return "this is a rich-text document: save it as plain text";
  if (std::count(text.begin(), text.end(), '\0') > static_cast<std::ptrdiff_t>(text.size() / 100)) {
    return "this is a binary file, not text; if it is a workbook, save it as tab-delimited text";
  }
  return {};
}

}  // namespace onto
