#pragma once
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "onto/formats/load_options.h"
#include "onto/graph/dag.h"
#include "onto/model/dataset.h"

namespace onto::test {

/// What obo-index makes of files with these contents, in any format, without its warnings.
std::unique_ptr<const Dataset> dataset_from(std::vector<std::string> file_contents,
                                            const LoadOptions& options = {});

/// The same for files on disk. Tests run in the project's top folder.
std::unique_ptr<const Dataset> dataset_from_files(const std::vector<std::string>& paths,
                                                  const LoadOptions& options = {});

/// GO 2022 with the human annotations, loaded once.
const Dataset& go_with_human_genes();

/// "T:0000007" and "G:0000007". They sort as their numbers do, so node v of a Dag becomes Term v
/// (though a Hierarchy numbers its nodes anew), and gene g becomes Gene g, with the symbol "g7".
std::string term_id(Node v);
std::string gene_id(Gene gene);

/// What to draw at random around a Dag.
struct Extras {
  std::vector<std::string> relations{"is_a"};  ///< Each edge gets one of these.
  Gene genes = 0;
  unsigned most_terms = 5;                   ///< Each gene gets from 1 to this many terms,
  std::vector<std::string> evidence{"IDA"};  ///< each with one of these codes.
};

/// A term, named "term 7", for each node, and an is_a link for each edge.
std::unique_ptr<const Dataset> dataset_from_dag(const Dag& dag);
std::unique_ptr<const Dataset> dataset_from_dag(const Dag& dag, std::mt19937& random,
                                                const Extras& extras);

/// One row of a GAF, with its newline. `gene` is such as "G:1"; `qualifier` may be "NOT".
std::string gaf_row(std::string_view gene, std::string_view symbol, std::string_view term,
                    std::string_view evidence = "IDA", std::string_view qualifier = "");

}  // namespace onto::test
