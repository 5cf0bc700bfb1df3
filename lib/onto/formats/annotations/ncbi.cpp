#include "onto/formats/annotations/ncbi.h"

#include "onto/base/text.h"
#include "onto/formats/annotations/columns.h"
#include "onto/formats/annotations/qualifier.h"
#include "onto/formats/fields.h"

namespace onto {
namespace {

constexpr std::string_view kPrefix = "NCBIGene:";

enum SharedColumn { kTaxon = 1, kGene };
enum Gene2goColumn { kTerm = 3, kEvidence, kQualifier };
enum GeneInfoColumn { kSymbol = 3, kLocusTag, kSynonyms, kOtherIds, kDescription = 9 };

bool starts_with_ids(Cells row) { return is_digits(row[kTaxon - 1]) && is_digits(row[kGene - 1]); }

constexpr RowKind kGene2go{"gene2go", "#", kQualifier, [](Cells row) {
                             return starts_with_ids(row) && looks_like_curie(row[kTerm - 1]);
                           }};
constexpr RowKind kGeneInfo{"gene_info", "#", kDescription + 1, [](Cells row) {
                              return starts_with_ids(row) && !parse_decimal(row[kSymbol - 1]) &&
                                     !parse_decimal(row[kDescription - 1]);
                            }};

// Keeps the rows of the chosen taxon. With none chosen it keeps all, up to a number of taxa.
class TaxonChoice {
 public:
  TaxonChoice(InputFile& file, Builder& builder, std::size_t most_taxa)
      : file_(file),
        losses_(builder.losses),
        wanted_(taxon_number(builder.options.taxon)),
        most_taxa_(most_taxa) {}

  bool keeps(const KindReader& rows) {
    const std::string_view taxon = rows.column(kTaxon);
    if (!wanted_.empty() && taxon == wanted_) return found_ = true;
    seen_.intern(taxon);
    if (!wanted_.empty()) {
      if (others_++ == 0) first_other_ = rows.here();
      return false;
    }
    if (seen_.size() <= most_taxa_) return true;
    throw Error("{}: the file holds several organisms: choose one with --taxon; it has {}",
                rows.table().where(), some_taxa());
  }

  void finish() const {
    if (!wanted_.empty() && !found_) {
      throw Error(
          "{}: no row is of taxon {}; it has {}. Genes may be filed under a strain, as yeast's are "
          "under 559292",
          file_.text.name(), wanted_, some_taxa());
    }
    if (others_ > 0) losses_.note("rows of other taxa left out", first_other_, {}, others_);
  }

 private:
  std::string some_taxa() const {
    constexpr std::uint32_t kShown = 5;
    std::vector<std::string_view> taxa;
    for (std::uint32_t i = 0; i < std::min(kShown, seen_.size()); ++i) taxa.push_back(seen_[i]);
    return join(taxa, ", ") + (seen_.size() > kShown ? " and more" : "");
  }

  InputFile& file_;
  Losses& losses_;
  std::string_view wanted_;
  std::size_t most_taxa_;
  bool found_ = false;
  Interner seen_;
  std::uint64_t others_ = 0;
  Place first_other_;
};

}  // namespace

bool is_ncbi_gene(std::string_view text) {
  return is_digits(text.substr(text.starts_with(kPrefix) ? kPrefix.size() : 0));
}

std::string ncbi_gene_id(std::string_view text) {
  return std::string(text.starts_with(kPrefix) ? "" : kPrefix).append(text);
}

bool is_gene2go(const Sample& sample) { return kGene2go.fits(sample); }

void read_gene2go(InputFile& file, Builder& builder) {
  TaxonChoice taxa(file, builder, 1);
  std::string qualifier;
  for (KindReader rows(kGene2go, file, builder); rows.next();) {
    if (!taxa.keeps(rows)) continue;
    Statement statement{rows.column(kTerm), rows.column(kEvidence)};
    read_qualifier(rows.column(kQualifier), statement, qualifier);
    const GeneRef gene = builder.annotations.gene(ncbi_gene_id(rows.column(kGene)));
    builder.annotations.add(gene, statement, rows.here());
  }
  taxa.finish();
}

bool is_gene_info(const Sample& sample) { return kGeneInfo.fits(sample); }

void read_gene_info(InputFile& file, Builder& builder) {
  constexpr std::size_t kMostTaxa = 100;  // One species' file has its subspecies and strains too.
  TaxonChoice taxa(file, builder, kMostTaxa);
  AnnotationsBuilder& genes = builder.annotations;
  for (KindReader rows(kGeneInfo, file, builder); rows.next();) {
    if (!taxa.keeps(rows)) continue;
    const GeneRef gene = genes.catalogued_gene(ncbi_gene_id(rows.column(kGene)));
    const auto add_synonym = [&](std::string_view text) { genes.add_synonym(gene, text); };
    genes.add_symbol(gene, rows.column(kSymbol));
    genes.set_name(gene, rows.column(kDescription));
    add_synonym(rows.column(kLocusTag));
    for_each_part(rows.column(kSynonyms), '|', add_synonym);
    // Ensembl:ENSG00000141510 and HGNC:HGNC:11998 are known by what follows the first colon.
    for_each_part(rows.column(kOtherIds), '|', [&](std::string_view id) {
      const std::string_view local = id.substr(id.find(':') + 1);
      add_synonym(is_digits(local) ? id : local);
    });
  }
  taxa.finish();
}

}  // namespace onto
