#include "onto/formats/annotations/hpo.h"

#include <optional>

#include "onto/base/text.h"
#include "onto/formats/annotations/columns.h"
#include "onto/formats/annotations/ncbi.h"
#include "onto/formats/fields.h"

namespace onto {
namespace {

bool is_phenotype(std::string_view text) {
  return text.size() > 3 && equal_ignoring_case(text.substr(0, 3), "HP:") && looks_like_curie(text);
}

// 0/12, 0% and the term "Excluded" all say that the phenotype was looked for and not seen.
bool is_never(std::string_view frequency) {
  if (frequency == "HP:0040285") return true;
  const std::size_t end = frequency.find_first_of("/%");
  return end != std::string_view::npos && parse_decimal(trim(frequency.substr(0, end))) == 0.0;
}

enum HpoaColumn {
  kDisease = 1,
  kName,
  kQualifier,
  kTerm,
  kEvidence = 6,
  kFrequency = 8,
  kAspect = 11
};

constexpr RowKind kHpoa{"phenotype.hpoa", "#", kAspect, [](Cells row) {
                          return looks_like_curie(row[kDisease - 1]) &&
                                 is_phenotype(row[kTerm - 1]) && row[kAspect - 1].size() <= 1;
                        }};

// Columns from 1. The headers cannot be trusted for them: one release's gave the wrong order.
struct GeneColumns {
  std::size_t gene;
  std::size_t term;
};

std::optional<GeneColumns> find_gene_columns(Cells row) {
  if (is_phenotype(row[0]) && is_ncbi_gene(row[2])) return GeneColumns{3, 1};
  if (!is_ncbi_gene(row[0]) || is_phenotype(row[1])) return std::nullopt;
  if (is_phenotype(row[2])) return GeneColumns{1, 3};
  if (is_phenotype(row[3])) return GeneColumns{1, 4};
  return std::nullopt;
}

constexpr RowKind kHpoGenes{"genes_to_phenotype", "#", 4,
                            [](Cells row) { return find_gene_columns(row).has_value(); }};

}  // namespace

bool is_hpoa(const Sample& sample) { return kHpoa.fits(sample); }

void read_hpoa(InputFile& file, Builder& builder) {
  KindReader rows(kHpoa, file, builder);
  file.version = rows.stated(rows.stated("version").empty() ? "date" : "version");
  AnnotationsBuilder& diseases = builder.annotations;
  while (rows.next()) {
    const GeneRef disease = diseases.gene(rows.column(kDisease));
    diseases.set_name(disease, rows.column(kName));
    diseases.add_synonym(disease, rows.column(kName));
    Statement statement{rows.column(kTerm), rows.column(kEvidence)};
    if (equal_ignoring_case(rows.column(kQualifier), "NOT") || is_never(rows.column(kFrequency))) {
      statement.flags |= Annotation::kNegated;
    }
    if (const auto aspect = rows.column(kAspect);
        !aspect.empty() && !equal_ignoring_case(aspect, "P")) {
      statement.flags |= Annotation::kSideAspect;
    }
    diseases.add(disease, statement, rows.here());
  }
}

bool is_hpo_genes(const Sample& sample) { return kHpoGenes.fits(sample); }

void read_hpo_genes(InputFile& file, Builder& builder) {
  constexpr std::size_t kFirstFrequency = 5;  // The layout of nine columns has a second.
  AnnotationsBuilder& genes = builder.annotations;
  for (KindReader rows(kHpoGenes, file, builder); rows.next();) {
    const GeneColumns columns = *find_gene_columns(rows.table().fields());
    const GeneRef gene = genes.gene(ncbi_gene_id(rows.column(columns.gene)));
    genes.add_symbol(gene, rows.column(columns.gene + 1));
    Statement statement{rows.column(columns.term)};
    if (is_never(rows.column(kFirstFrequency)) || is_never(rows.column(kFirstFrequency + 1))) {
      statement.flags = Annotation::kNegated;
    }
    genes.add(gene, statement, rows.here());
  }
}

}  // namespace onto
