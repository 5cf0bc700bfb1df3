#include "onto/formats/annotations/predictions.h"

#include "onto/formats/annotations/columns.h"
#include "onto/formats/annotations/term_lists.h"
#include "onto/formats/fields.h"

namespace onto {
namespace {

constexpr std::size_t kEggnogTerms = 10;  // Since version 2.1; before, the header must say.
constexpr std::size_t kInterProScanTerms = 14;

// The query, its seed orthologue, an E-value and a score.
constexpr RowKind kEggnog{
    "eggNOG-mapper output", "#", 6,
    [](Cells row) { return !row[0].empty() && parse_decimal(row[2]) && parse_decimal(row[3]); }};

// The protein, the MD5 digest of its sequence, its length; then a match, with its start and end.
constexpr RowKind kInterProScan{"InterProScan output", "#", 11, [](Cells row) {
                                  constexpr std::size_t kDigestSize = 32;
                                  return !row[0].empty() && row[1].size() == kDigestSize &&
                                         is_digits(row[2]) && is_digits(row[6]) &&
                                         is_digits(row[7]);
                                }};

// Returns whether any row had a term.
bool read_predictions(KindReader& rows, std::size_t term_column, AnnotationsBuilder& genes) {
  bool any = false;
  for (std::vector<std::string_view> terms; rows.next(); any = any || !terms.empty()) {
    const GeneRef gene = genes.gene(rows.column(1));
    find_terms(rows.column(term_column), terms);
    for (const std::string_view term : terms) genes.add(gene, {term, "IEA"}, rows.here());
  }
  return any;
}

}  // namespace

bool is_eggnog(const Sample& sample) {
  const bool has_header =
      sample.contains("seed_ortholog") || sample.contains("seed_eggNOG_ortholog");
  return (has_header || sample.contains("@1|root")) && kEggnog.fits(sample);
}

void read_eggnog(InputFile& file, Builder& builder) {
  KindReader rows(kEggnog, file, builder);
  const std::size_t column = rows.table().column({"GOs", "GO_terms"}).value_or(kEggnogTerms - 1);
  if (!read_predictions(rows, column + 1, builder.annotations)) {
    throw Error("{}: no protein has a GO term in column {}", file.text.name(), column + 1);
  }
}

bool is_interproscan(const Sample& sample) { return kInterProScan.fits(sample); }

void read_interproscan(InputFile& file, Builder& builder) {
  KindReader rows(kInterProScan, file, builder);
  if (!read_predictions(rows, kInterProScanTerms, builder.annotations)) {
    throw Error("{}: no protein has a GO term: run InterProScan with --goterms", file.text.name());
  }
}

}  // namespace onto
