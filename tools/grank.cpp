#include "onto/commands/grank/calls.h"

namespace {

using namespace onto;

constexpr const char* kFooter = R"(Output columns:
  (no call)  gene symbol score terms; --explain adds why
  --each     the input row, then the same
  --terms    term name kind score
  --enrich   term name in_list list_size in_background background_size p q

Example:
  grank -q LHX1,JAG1,PAX2 --explain
  grank --enrich changed.txt --background measured.txt | head)";

void run(int argc, char** argv) {
  grank::Options options;
  CommandLine line("grank", "Find the genes that belong with a list, and the terms behind it.");
  options.add_to(line);
  line.footer(kFooter);
  line.parse(argc, argv);

  if (options.enrich) return grank::print_enrichment(options);
  if (options.terms) return grank::rank_terms(options);
  if (options.each) return grank::rank_genes_for_each(options);
  grank::rank_genes(options);
}

}  // namespace

int main(int argc, char** argv) {
  return run_tool("grank", [&] { run(argc, argv); });
}
