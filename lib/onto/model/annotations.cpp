#include "onto/model/annotations.h"

#include "onto/model/tables.h"

namespace onto {

void AnnotationTables::save(Bundle& bundle) && {
  bundle.put_value("genes/size", ids.size());
  Dictionary(ids).save(bundle, "genes/ids");
  symbols.save(bundle, "genes/symbols");
  PagedStrings::save(names, bundle, "genes/names");
  keys.save(bundle, "genes/keys");
  annotations.save(bundle, "genes/annotations");
  save_list(evidence_codes, bundle, "genes/evidence_codes");
  save_list(qualifiers, bundle, "genes/qualifiers");
}

struct Annotations::Parts {
  explicit Parts(std::shared_ptr<const Shelf> all) : given(std::move(all)) {}

  const std::shared_ptr<const Shelf>& shelf() const {
    return chosen.get([&] { return or_empty<AnnotationTables>(given, "genes/size"); });
  }
  template <class T>
  const T& table(const Lazy<T>& part, const char* key) const {
    return part.get([&] { return T(*shelf(), key); });
  }

  std::shared_ptr<const Shelf> given;
  Lazy<std::shared_ptr<const Shelf>> chosen;
  Lazy<Gene> size;
  Lazy<Dictionary> ids;
  Lazy<Strings> symbols;
  Lazy<PagedStrings> names;
  Lazy<NameIndex> keys;
  Lazy<Rows<Annotation>> annotations;
  Lazy<std::vector<std::string>> evidence_codes, qualifiers;
};

Annotations::Annotations(std::shared_ptr<const Shelf> shelf)
    : parts_(std::make_unique<Parts>(std::move(shelf))) {}

Annotations::~Annotations() = default;

Gene Annotations::size() const {
  return parts_->size.get([&] { return parts_->shelf()->value<Gene>("genes/size"); });
}

const Dictionary& Annotations::ids() const { return parts_->table(parts_->ids, "genes/ids"); }

std::string_view Annotations::symbol(Gene gene) const {
  return parts_->table(parts_->symbols, "genes/symbols")[gene];
}

std::string_view Annotations::name(Gene gene) const {
  return parts_->names.get([&] { return PagedStrings(parts_->shelf(), "genes/names"); })[gene];
}

std::span<const Annotation> Annotations::of(Gene gene) const {
  return parts_->table(parts_->annotations, "genes/annotations")[gene];
}

std::span<const std::string> Annotations::evidence_codes() const {
  return parts_->evidence_codes.get(
      [&] { return read_list(*parts_->shelf(), "genes/evidence_codes"); });
}

std::span<const std::string> Annotations::qualifiers() const {
  return parts_->qualifiers.get([&] { return read_list(*parts_->shelf(), "genes/qualifiers"); });
}

Resolution Annotations::resolve(std::string_view key) const {
  constexpr unsigned kOtherCaseCost = AnnotationTables::kSynonym + 1;
  BestMatch match;
  parts_->table(parts_->keys, "genes/keys")
      .find(key, [&](Gene gene, unsigned rank, bool same_case) {
        match.offer(gene, rank + (same_case ? 0 : kOtherCaseCost));
      });
  return std::move(match).resolution();
}

}  // namespace onto
