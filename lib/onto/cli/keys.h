#pragma once
#include <span>
#include <string_view>
#include <vector>

#include "onto/cli/filter.h"
#include "onto/model/hierarchy.h"

namespace onto {

/// Turns users' keys into terms or genes, and records hits and misses. Thread-safe.
class KeyResolver {
 public:
  /// Any term; or only those in a hierarchy, the others being misses that say why.
  static KeyResolver terms(const Ontology& ontology);
  static KeyResolver terms(const Hierarchy& hierarchy);
  static KeyResolver genes(const Annotations& annotations);

  /// The Term or Gene of each row's key number `key`, or kNone. The fast path.
  void resolve(Batch& batch, std::size_t key, std::vector<std::uint32_t>& ids) const;
  /// Those of a field of row `i` that holds several, joined by commas: in order, without misses.
  void resolve_list(Batch& batch, std::size_t i, std::string_view field,
                    std::vector<std::uint32_t>& ids) const;

  /// For FilterSpec::recognises: one key, or a list in which some key resolves.
  bool recognises(std::string_view key) const;
  bool recognises_list(std::string_view field) const;

  /// The distinct keys of a file's first column, in order, with misses reported. The file may have
  /// a header whether or not the main input has one.
  std::vector<std::uint32_t> read_list(const std::string& path, const SharedOptions& options) const;
  /// The same for a list in an option, such as -q LHX1,JAG1.
  std::vector<std::uint32_t> parse_list(std::string_view list, const SharedOptions& options) const;

 private:
  const Dictionary& dictionary() const;
  bool is_usable(std::uint32_t id) const;
  Resolution look_up(std::string_view key) const;
  std::uint32_t resolve_one(Batch& batch, std::size_t i, std::string_view key) const;
  void explain_miss(Batch& batch, std::size_t i, std::string_view key, const Resolution& why) const;

  const Ontology* ontology_ = nullptr;  // Null for genes.
  const Hierarchy* hierarchy_ = nullptr;
  const Annotations* annotations_ = nullptr;
};

}  // namespace onto
