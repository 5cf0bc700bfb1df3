#include "onto/cli/keys.h"

#include <unordered_set>

#include "onto/base/error.h"
#include "onto/base/text.h"
#include "onto/io/spreadsheet.h"

namespace onto {
namespace {

std::vector<std::uint32_t> without_repeats(std::vector<std::uint32_t> ids) {
  std::unordered_set<std::uint32_t> seen;
  std::erase_if(ids, [&](std::uint32_t id) { return !seen.insert(id).second; });
  return ids;
}

// Calls `visit` for each item of a list, which other programs join with semicolons or bars.
template <class Visit>
void for_each_item(std::string_view list, const Visit& visit) {
  for (std::size_t start = 0, end = 0; start <= list.size(); start = ++end) {
    while (end < list.size() && list[end] != ',' && list[end] != ';' && list[end] != '|') ++end;
    if (const auto item = trim(list.substr(start, end - start)); !item.empty()) visit(item);
  }
}

// Synonyms and other cases are left out, as the names in a header often match them.
bool is_gene(const Dataset& data, std::string_view key) {
  const Annotations& genes = data.annotations();
  const Resolution found = genes.resolve(key);
  return found && (genes.id(found.id) == key || genes.symbol(found.id) == key);
}

}  // namespace

KeyResolver KeyResolver::terms(const Ontology& ontology) {
  KeyResolver resolver;
  resolver.ontology_ = &ontology;
  return resolver;
}

KeyResolver KeyResolver::terms(const Hierarchy& hierarchy) {
  KeyResolver resolver = terms(hierarchy.data().ontology());
  resolver.hierarchy_ = &hierarchy;
  return resolver;
}

KeyResolver KeyResolver::genes(const Annotations& annotations) {
  KeyResolver resolver;
  resolver.annotations_ = &annotations;
  return resolver;
}

const Dictionary& KeyResolver::dictionary() const {
  return ontology_ != nullptr ? ontology_->ids() : annotations_->ids();
}

Resolution KeyResolver::look_up(std::string_view key) const {
  return ontology_ != nullptr ? ontology_->resolve(key) : annotations_->resolve(key);
}

inline bool KeyResolver::is_usable(std::uint32_t id) const {
  if (id == kNone) return false;
  if (hierarchy_ != nullptr) return !hierarchy_->nodes(id).empty();
  return ontology_ == nullptr || ontology_->state(id) != TermState::kObsolete;
}

void KeyResolver::resolve(Batch& batch, std::size_t key, std::vector<std::uint32_t>& ids) const {
  const auto keys = batch.keys(key);
  ids.resize(keys.size());
  dictionary().find(keys, ids);
  std::size_t hits = 0;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (is_usable(ids[i])) {
      ++hits;
    } else {
      ids[i] = resolve_one(batch, i, keys[i]);
    }
  }
  batch.hit(hits);
}

std::uint32_t KeyResolver::resolve_one(Batch& batch, std::size_t i, std::string_view key) const {
  const Resolution found = look_up(key);
  if (!is_usable(found.id)) {
    explain_miss(batch, i, key, found);
    return kNone;
  }
  batch.hit();
  return found.id;
}

void KeyResolver::explain_miss(Batch& batch, std::size_t i, std::string_view key,
                               const Resolution& why) const {
  if (why) {
    const std::string& home = ontology_->namespaces()[ontology_->namespace_of(why.id)];
    return batch.miss(i, key, "term outside the hierarchy",
                      home.empty() ? "" : fmt::format("its namespace is {}", home));
  }
  if (const std::string damage = spreadsheet_damage(key); !damage.empty()) {
    return batch.miss(i, key, "altered by a spreadsheet", damage);
  }
  if (hierarchy_ != nullptr && why.problem == "unknown" && is_gene(hierarchy_->data(), key)) {
    return batch.miss(i, key, "unknown term", "it is a gene, as for semsim --genes");
  }
  const std::string hint = candidates_hint(why.candidates, [this](std::uint32_t id) {
    const auto name = ontology_ != nullptr ? ontology_->name(id) : annotations_->symbol(id);
    return name.empty() ? std::string(dictionary()[id])
                        : fmt::format("{} ({})", dictionary()[id], name);
  });
  batch.miss(i, key, why.problem + (ontology_ != nullptr ? " term" : " gene"), hint);
}

void KeyResolver::resolve_list(Batch& batch, std::size_t i, std::string_view field,
                               std::vector<std::uint32_t>& ids) const {
  const Dictionary& known = dictionary();
  ids.clear();
  for_each_item(field, [&](std::string_view item) { ids.push_back(known.find(item)); });
  if (ids.empty()) return batch.miss(i, {}, {});
  if (std::all_of(ids.begin(), ids.end(), [&](std::uint32_t id) { return is_usable(id); })) {
    return batch.hit(ids.size());
  }
  const bool is_one_name = ids.size() > 1 && look_up(field);  // Names may hold commas.
  ids.clear();
  const auto add = [&](std::string_view item) {
    if (const std::uint32_t id = resolve_one(batch, i, item); id != kNone) ids.push_back(id);
  };
  if (is_one_name) return add(field);
  for_each_item(field, add);
}

bool KeyResolver::recognises(std::string_view key) const {
  if (dictionary().find(key) != kNone) return true;
  const Resolution found = look_up(key);
  return found || found.problem != "unknown" || !spreadsheet_damage(key).empty();
}

bool KeyResolver::recognises_list(std::string_view field) const {
  bool found = false;
  for_each_item(field, [&](std::string_view item) { found = found || recognises(item); });
  return found || recognises(field);
}

std::vector<std::uint32_t> KeyResolver::read_list(const std::string& path,
                                                  const SharedOptions& options) const {
  const auto is_key = [this](std::string_view key) { return recognises(key); };
  std::vector<std::uint32_t> all;
  std::vector<std::uint32_t> ids;
  read_list_file(path, options, is_key, [&](Batch& batch) {
    resolve(batch, 0, ids);
    std::copy_if(ids.begin(), ids.end(), std::back_inserter(all),
                 [](std::uint32_t id) { return id != kNone; });
  });
  return without_repeats(std::move(all));
}

std::vector<std::uint32_t> KeyResolver::parse_list(std::string_view list,
                                                   const SharedOptions& options) const {
  std::vector<std::uint32_t> ids;
  Batcher batcher;
  batcher.cut("-\n", 0, {}, [&](Batch& batch) { resolve_list(batch, 0, list, ids); }, {});
  if (options.strict && !batcher.misses().empty()) throw Error("{}", batcher.misses().first());
  batcher.misses().conclude();
  return without_repeats(std::move(ids));
}

}  // namespace onto
