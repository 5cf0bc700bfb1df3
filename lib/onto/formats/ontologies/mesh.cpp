#include "onto/formats/ontologies/mesh.h"

#include <array>
#include <map>

#include "onto/base/text.h"
#include "onto/formats/ontologies/xml.h"

namespace onto {
namespace {

constexpr std::string_view kRecord = "/DescriptorRecord";

constexpr std::array<std::pair<std::string_view, std::string_view>, 16> kCategories{{
    {"A", "Anatomy"},
    {"B", "Organisms"},
    {"C", "Diseases"},
    {"D", "Chemicals and Drugs"},
    {"E", "Analytical, Diagnostic and Therapeutic Techniques, and Equipment"},
    {"F", "Psychiatry and Psychology"},
    {"G", "Phenomena and Processes"},
    {"H", "Disciplines and Occupations"},
    {"I", "Anthropology, Education, Sociology, and Social Phenomena"},
    {"J", "Technology, Industry, and Agriculture"},
    {"K", "Humanities"},
    {"L", "Information Science"},
    {"M", "Named Groups"},
    {"N", "Health Care"},
    {"V", "Publication Characteristics"},
    {"Z", "Geographicals"},
}};

bool is_side_concept(const char** attributes) {
  for (; *attributes != nullptr; attributes += 2) {
    if (std::string_view(attributes[0]) == "PreferredConceptYN") return *attributes[1] == 'N';
  }
  return false;
}

class MeshReader final : public Reader, XmlHandler {
 public:
  explicit MeshReader(Builder& builder)
      : options_(builder.options), losses_(builder.losses), ontology_(builder.ontology) {}

  void read(InputFile& file) override { parse_xml(file, losses_, *this); }

  void finish() override {
    for (const std::string_view written : {"MESH:", "MSH:", "http://id.nlm.nih.gov/mesh/"}) {
      ontology_.add_spelling(written, "");
    }
    for (const auto& [number, position] : positions_) {
      const std::size_t dot = number.rfind('.');
      const std::string above = number.substr(0, dot);
      if (dot == std::string::npos) {
        if (options_.mesh_categories) link(position, category(number.substr(0, 1)));
      } else if (const auto parent = positions_.find(above); parent != positions_.end()) {
        link(position, parent->second.node);
      } else if (ontology_.state(above) == TermState::kPosition) {  // From an earlier load.
        link(position, ontology_.term(above));
      } else {
        losses_.lose("positions whose parent position is missing", position.place, number);
      }
    }
  }

 private:
  struct Position {
    TermRef node;  // The position itself or, if they are joined, its descriptor.
    Place place;
  };
  struct Record {
    Place place;
    std::string id;
    std::string name;
    std::string definition;
    std::vector<std::string> tree_numbers;
    std::vector<std::pair<std::string, Closeness>> synonyms;
  };

  void start(std::string_view name, const char** attributes, Place place) override {
    path_ends_.push_back(path_.size());
    if (path_ends_.size() == 1 && name != kRecord.substr(1)) return;  // The set is in no path.
    path_.append("/").append(name.substr(name.find(' ') + 1));
    if (path_ == kRecord) record_ = {place};
    if (name == "Concept") in_side_concept_ = is_side_concept(attributes);
  }

  // The same elements recur deeper down, where they name other records: hence whole paths.
  void end(std::string_view text) override {
    if (path_.starts_with(kRecord)) {
      const std::string_view path = std::string_view(path_).substr(kRecord.size());
      if (path.empty()) {
        add_record();
      } else if (path == "/DescriptorUI") {
        record_.id = trim(text);
      } else if (path == "/DescriptorName/String") {
        record_.name = text;
      } else if (path == "/TreeNumberList/TreeNumber" && !trim(text).empty()) {
        record_.tree_numbers.emplace_back(trim(text));
      } else if (path == "/ConceptList/Concept/TermList/Term/String") {
        record_.synonyms.emplace_back(text,
                                      in_side_concept_ ? Closeness::kLoose : Closeness::kExact);
      } else if (path == "/ConceptList/Concept/ScopeNote" && !in_side_concept_) {
        record_.definition = text;
      }
    }
    path_.resize(path_ends_.back());
    path_ends_.pop_back();
  }

  void add_record() {
    if (record_.id.empty()) {
      return losses_.lose("records skipped for having no DescriptorUI", record_.place);
    }
    const TermRef term = ontology_.term(record_.id);
    ontology_.declare(term);
    ontology_.set_name(term, record_.name);
    ontology_.set_definition(term, record_.definition);
    for (const auto& [text, closeness] : record_.synonyms) {
      ontology_.add_synonym(term, text, closeness);
    }
    for (const std::string& number : record_.tree_numbers) {
      const TermRef node = options_.mesh_joined ? term : ontology_.term(number);
      if (node == term) {
        ontology_.add_alias(term, number);
      } else {
        ontology_.declare(node, TermState::kPosition);
        ontology_.add_sense(term, node);
      }
      positions_.emplace(number, Position{node, record_.place});
    }
  }

  TermRef category(std::string_view letter) {
    const TermRef term = ontology_.term(letter);
    ontology_.declare(term);
    for (const auto& [known, name] : kCategories) {
      if (letter == known) ontology_.set_name(term, name);
    }
    return term;
  }

  void link(const Position& child, TermRef parent) {
    ontology_.link(child.node, kIsARef, parent, child.place);
  }

  const LoadOptions& options_;
  Losses& losses_;
  OntologyBuilder& ontology_;
  std::string path_;
  std::vector<std::size_t> path_ends_;
  Record record_;
  bool in_side_concept_ = false;
  std::map<std::string, Position> positions_;
};

}  // namespace

bool is_mesh(const Sample& sample) {
  return from_root_element(sample.text).starts_with("<DescriptorRecord");
}

std::unique_ptr<Reader> make_mesh_reader(Builder& builder) {
  return std::make_unique<MeshReader>(builder);
}

}  // namespace onto
