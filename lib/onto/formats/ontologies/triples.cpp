#include "onto/formats/ontologies/triples.h"

#include <serd/serd.h>

#include <initializer_list>
#include <utility>

#include "onto/base/text.h"

namespace onto::rdf {
namespace {

constexpr std::string_view kSkos = "http://www.w3.org/2004/02/skos/core#";
constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";

// Looks values up by IRI; an unknown one gives Value{}.
template <class Value>
class Vocabulary {
 public:
  struct Word {
    std::string_view name_space;
    std::string_view name;
    Value value;
  };
  Vocabulary(std::initializer_list<Word> words) {
    for (const Word& word : words) {
      iris_.intern(std::string(word.name_space).append(word.name));
      values_.push_back(word.value);
    }
  }
  Value operator[](std::string_view iri) const {
    const std::uint32_t number = iris_.find(iri);
    return number == kNone ? Value{} : values_[number];
  }

 private:
  Interner iris_;
  std::vector<Value> values_;
};

std::uint32_t find_type(std::string_view iri) {
  constexpr std::uint32_t kRelation = kObjectProperty | kNotATerm;
  static const Vocabulary<std::uint32_t> types{
      {kOwl, "Class", kClass},
      {kRdfs, "Class", kClass},
      {kSkos, "Concept", kClass},
      {kOwl, "ObjectProperty", kRelation},
      {kOwl, "TransitiveProperty", kRelation | kTransitive},
      {kOwl, "SymmetricProperty", kRelation | kSymmetric},
      {kOwl, "ReflexiveProperty", kRelation | kReflexive},
      {kOwl, "Ontology", kOntology | kNotATerm},
      {kSkos, "ConceptScheme", kOntology | kNotATerm},
      {kOwl, "AnnotationProperty", kNotATerm},
      {kOwl, "DatatypeProperty", kNotATerm},
      {kOwl, "NamedIndividual", kNotATerm},
      {kRdf, "Property", kNotATerm},
      {kRdfs, "Datatype", kNotATerm},
  };
  return types[iri];
}

bool takes_text(Property property) { return property >= Property::kLeastCount; }

Language grade(std::string_view tag) {
  if (tag.empty()) return Language::kUntagged;
  return equal_ignoring_case(tag.substr(0, tag.find('-')), "en") ? Language::kEnglish
                                                                 : Language::kOther;
}

}  // namespace

Property find_property(std::string_view iri) {
  using enum Property;
  static const Vocabulary<Property> properties{
      {kRdf, "type", kType},
      {kRdfs, "subClassOf", kSubClassOf},
      {kSkos, "broader", kSubClassOf},
      {kSkos, "narrower", kNarrower},
      {kOwl, "equivalentClass", kEquivalentClass},
      {kOwl, "intersectionOf", kIntersectionOf},
      {kOwl, "onProperty", kOnProperty},
      {kOwl, "someValuesFrom", kSomeValuesFrom},
      {kOwl, "onClass", kOnClass},
      {kRdf, "first", kFirst},
      {kRdf, "rest", kRest},
      {kRdfs, "subPropertyOf", kSubPropertyOf},
      {kOwl, "inverseOf", kInverseOf},
      {kOwl, "propertyChainAxiom", kChain},
      {kOwl, "minQualifiedCardinality", kLeastCount},
      {kOwl, "qualifiedCardinality", kLeastCount},
      {kRdfs, "label", kLabel},
      {kSkos, "prefLabel", kPreferredLabel},
      {kObo, "IAO_0000115", kDefinition},
      {kSkos, "definition", kDefinition},
      {kOboInOwl, "hasExactSynonym", kExactSynonym},
      {kSkos, "altLabel", kExactSynonym},
      {kOboInOwl, "hasBroadSynonym", kLooseSynonym},
      {kOboInOwl, "hasNarrowSynonym", kLooseSynonym},
      {kOboInOwl, "hasRelatedSynonym", kLooseSynonym},
      {kOboInOwl, "hasSynonym", kLooseSynonym},
      {kSkos, "hiddenLabel", kLooseSynonym},
      {kOwl, "deprecated", kDeprecated},
      {kObo, "IAO_0100001", kReplacedBy},
      {"http://purl.org/dc/terms/", "isReplacedBy", kReplacedBy},
      {kOboInOwl, "consider", kConsider},
      {kOboInOwl, "hasAlternativeId", kAlternativeId},
      {kOboInOwl, "hasOBONamespace", kNamespace},
      {kOboInOwl, "inSubset", kSubset},
      {kOboInOwl, "shorthand", kShorthand},
      {kOboInOwl, "is_class_level", kClassLevel},
      {kOboInOwl, "is_metadata_tag", kMetadata},
      {kOwl, "versionIRI", kVersionIri},
      {kOwl, "versionInfo", kVersionInfo},
      {kOwl, "imports", kImports},
  };
  return properties[iri];
}

void Triples::add(std::string_view subject, Property property, std::string_view object,
                  std::uint32_t line) {
  if (property == Property::kOther) return;
  if (takes_text(property)) {
    if (!object.starts_with("_:")) add_literal(subject, property, object, "", line);
  } else if (property == Property::kType) {
    const std::uint32_t type = find_type(object);
    if (type != 0) added_.push_back({nodes_.intern(subject), type, line, property});
  } else if (property == Property::kNarrower) {
    added_.push_back({nodes_.intern(object), nodes_.intern(subject), line, Property::kSubClassOf});
  } else {
    added_.push_back({nodes_.intern(subject), nodes_.intern(object), line, property});
  }
}

void Triples::add_literal(std::string_view subject, Property property, std::string_view text,
                          std::string_view language, std::uint32_t line) {
  // What is said of a blank node is a note on an axiom, but for a restriction's count.
  if (!takes_text(property) || (subject.starts_with("_:") && property != Property::kLeastCount))
    return;
  added_.push_back({nodes_.intern(subject), texts_.size(), line, property, grade(language)});
  texts_.add(trim(text));
}

std::string Triples::add_list(std::span<const std::string> items, std::uint32_t line) {
  std::string rest = std::string(kRdf) + "nil";
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    std::string cell = new_blank();
    add(cell, Property::kFirst, *item, line);
    add(cell, Property::kRest, rest, line);
    rest = std::move(cell);
  }
  return rest;
}

void Triples::group() {
  by_subject_ = group_rows<Triple>(nodes_.size(), [&](const auto& put) {
    for (const Triple& triple : added_) put(triple.subject, triple);
  });
  added_ = std::vector<Triple>();
}

std::uint32_t Triples::object(Resource subject, Property property) const {
  for (const Triple& triple : about(subject)) {
    if (triple.property == property) return triple.object;
  }
  return kNone;
}

std::string resolve_iri(std::string_view reference, const std::string& base) {
  std::string iri(reference);
  const auto bytes = [](const std::string& text) {
    return reinterpret_cast<const std::uint8_t*>(text.c_str());
  };
  if (base.empty() || serd_uri_string_has_scheme(bytes(iri))) return iri;
  if (iri.empty() || iri[0] == '#') return base.substr(0, base.find('#')) + iri;
  SerdURI parsed_base;
  serd_uri_parse(bytes(base), &parsed_base);
  SerdNode node = serd_node_new_uri_from_string(bytes(iri), &parsed_base, nullptr);
  if (node.buf != nullptr) iri.assign(reinterpret_cast<const char*>(node.buf), node.n_bytes);
  serd_node_free(&node);
  return iri;
}

}  // namespace onto::rdf
