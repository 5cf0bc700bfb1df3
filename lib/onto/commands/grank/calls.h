#pragma once
#include <optional>
#include <string>

#include "onto/cli/shared_options.h"
#include "onto/grank/paper_ranker.h"

namespace onto::grank {

struct Options : SharedOptions {
  std::optional<std::string> query;  ///< In place of files.
  std::string method = "traits";
  std::optional<std::uint64_t> top;
  std::string background;
  std::string significant;
  bool explain = false;
  PaperChoice paper;
  PogShape shape = PogShape::kPartOf;

  /// The most rows to print for a query.
  std::size_t most_rows(std::size_t by_default) const {
    const std::size_t rows = top.value_or(by_default);
    return rows == 0 ? SIZE_MAX : rows;
  }
};

void rank_genes(const Options& options);
void rank_genes_for_each(const Options& options);
void rank_terms(const Options& options);
void print_enrichment(const Options& options);

}  // namespace onto::grank
