#include "onto/commands/semsim/calls.h"

namespace {

using namespace onto;

constexpr const char* kFooter = R"(Output columns:
  pairs       the input row, then one column for each measure
  --all       a b score
  --top       the input row, then other score
  --reduce    the input row, then representative
  --print-ic  the input row, then one column for each model
  --list      kind name description
  Further measures, and then the explanation, follow the score.

Examples:
  printf 'TP53\tMDM2\n' | semsim --genes -n BP -m lin,wang
  semsim --genes -n BP --all --top 10 > neighbours.tsv)";

void run(int argc, char** argv) {
  semsim::Options options;
  CommandLine line("semsim", "Score how alike terms, genes, sets, words or sentences are.");
  options.add_to(line);
  line.footer(kFooter);
  line.parse(argc, argv);

  if (options.list) return semsim::list(options);
  if (options.print_ic) return semsim::print_ic(options);
  if (options.reduce) return semsim::reduce(options);
  if (options.all) return semsim::score_all(options);
  if (options.top) return semsim::find_top(options);
  if ((options.words || options.sentences) && !options.explain) return semsim::score_texts(options);
  semsim::score_pairs(options);
}

}  // namespace

int main(int argc, char** argv) {
  return run_tool("semsim", [&] { run(argc, argv); });
}
