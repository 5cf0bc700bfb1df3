// The public face of libonto, and the only header that is installed. Use it from CMake:
//
//   find_package(ontopipe 1 REQUIRED)
//   target_link_libraries(program PRIVATE ontopipe::onto)
#pragma once
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace onto {
inline namespace v1 {

/// Each means what the tools' option of that name means; see ontopipe(7).
struct IndexOptions {
  std::vector<std::string> relations;  ///< Empty means is_a and part_of.
  std::string name_space;              ///< Empty means all.
  bool virtual_root = false;
  std::string ic = "seco";
  std::vector<std::string> evidence;
  std::vector<std::string> exclude_evidence;
};

/// An index that obo-index built, with the answers that the tools give. A term or a gene is named
/// as in their input: by id, name, symbol or synonym. Failures throw std::runtime_error, as does a
/// name that stands for nothing, except in find_term() and find_gene().
///
/// An Index serves one thread at a time. Open one for each: they share the mapped files.
class Index {
 public:
  explicit Index(const std::string& path, const IndexOptions& options = {});
  Index(Index&&) noexcept;
  Index& operator=(Index&&) noexcept;
  ~Index();

  /// The id; nothing if the name is unknown or ambiguous.
  std::optional<std::string> find_term(std::string_view name) const;
  std::optional<std::string> find_gene(std::string_view name) const;
  std::string term_name(std::string_view term) const;

  /// The sorted ids of the terms above this one.
  std::vector<std::string> ancestors(std::string_view term);
  /// The edges on a shortest path, as by ancspl --exact; nothing if there is no path.
  std::optional<unsigned> path_length(std::string_view a, std::string_view b);

  /// `semsim --list` names the measures and combiners. Where semsim prints NA, these return NaN.
  double term_similarity(std::string_view a, std::string_view b,
                         const std::string& measure = "lin");
  double gene_similarity(std::string_view a, std::string_view b, const std::string& measure = "lin",
                         const std::string& combiner = "bma");

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace v1
}  // namespace onto
