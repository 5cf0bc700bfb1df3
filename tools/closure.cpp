#include "onto/base/error.h"
#include "onto/commands/closure/calls.h"

namespace {

using namespace onto;

constexpr const char* kFooter = R"(Output columns:
  (no call)       subject relation object provenance distance relation_distance
  --ancestors,
  --descendants   the input row, then relation term provenance distance relation_distance
  --between       the input row, then relations
  --annotations   gene term relation provenance
  --slim          the input row, then slim
  --explain adds chain or, to annotations, source evidence.

Example:
  echo 'nuclear envelope' | closure --ancestors -r part_of
  echo GO:0005635 | closure --ancestors --layout dot | dot -Tsvg >envelope.svg)";

struct Call {
  bool ancestors = false;
  bool descendants = false;
  bool between = false;
  bool annotations = false;
};

void add_calls(CommandLine& line, Call& call, closure::Options& options) {
  line.section("Calls (without one, every link that holds)");
  line.flag("--ancestors", call.ancestors, "Append each link from the row's term");
  line.flag("--descendants", call.descendants, "Append each link to the row's term");
  line.flag("--between", call.between, "Append the relations from the first term to the second");
  line.flag("--annotations", call.annotations, "Print the annotations, propagated");
  line.option("--slim", "SUBSET-OR-FILE", options.slim,
              "Append the nearest terms of a slim, or map the annotations to it");
  line.section("Rules");
  line.choice("--rules", options.rules, {"go", "declared"},
              "GO's table of compositions, or the file's axioms alone (default: go where the "
              "ontology has regulates)");
  line.flag("--blind", options.blind, "Follow links whatever their relations");
  line.flag("--regulates", options.regulates, "Add what the genes' processes regulate");
  line.flag("--negated", options.negated, "Add the NOT annotations, passed down is_a");
  line.flag("--across", options.across, "Involve genes in the processes of their functions");
  line.section("Rows");
  line.list("-r,--relations", "A,B", options.hierarchy.relations,
            "Print only these relations; with --blind, --annotations or --slim, follow them");
  line.option("-n,--namespace", "NAME", options.hierarchy.name_space,
              "Only terms of this namespace: BP, MF, CC or a full name");
  line.flag("--reflexive", options.reflexive, "Include the links from a term to itself");
  line.flag("--explain", options.explain, "Append what each row follows from");
  line.choice("--layout", options.layout, {"table", "linkfile", "graph_path", "dot"},
              "How links are written; dot is a picture for Graphviz");
}

void add_constraints(CommandLine& line) {
  line.exclusive({"--ancestors", "--descendants", "--between", "--annotations"});
  line.exclusive({"--ancestors", "--descendants", "--between", "--slim"});
  line.exclusive({"--blind", "--rules"});
  line.exclusive({"--blind", "--between"});
  for (const char* name : {"--blind", "--reflexive", "--layout"}) {
    line.exclusive({name, "--annotations"});
    line.exclusive({name, "--slim"});
  }
  for (const char* name : {"--regulates", "--negated", "--across"}) {
    line.needs(name, {"--annotations"});
    line.exclusive({name, "--slim"});
  }
  for (const char* name : {"--evidence", "--exclude-evidence", "--exclude-qualifier"}) {
    line.needs(name, {"--annotations"});
  }
  line.needs("--explain", {"--ancestors", "--descendants", "--between", "--annotations"});
}

void run(int argc, char** argv) {
  Call call;
  closure::Options options;
  CommandLine line("closure", "Tell which relations hold between terms, and why.");
  add_calls(line, call, options);
  options.add_evidence(line);
  options.add_rows(line);
  options.add_shard(line);
  options.add_basics(line);
  add_constraints(line);
  line.footer(kFooter);
  line.parse(argc, argv);

  const bool reads_links = call.ancestors || call.descendants || call.between;
  const bool reads_rows = reads_links || (line.given("--slim") && !call.annotations);
  if (!reads_rows && !options.files.empty()) {
    throw UsageError("{}: this call reads no file; name the index with -d", options.files[0]);
  }
  if (call.annotations) return closure::print_annotations(options);
  if (!reads_rows) return closure::print_links(options);
  if (!reads_links) return closure::append_slim_terms(options);

  const Direction direction = call.descendants ? Direction::kDown : Direction::kUp;
  if (options.layout == "table") {
    return call.between ? closure::append_relations(options)
                        : closure::append_relatives(options, direction);
  }
  if (options.layout != "dot") {
    throw UsageError("--layout {} is for the whole closure", options.layout);
  }
  call.between ? closure::draw_relations(options) : closure::draw_relatives(options, direction);
}

}  // namespace

int main(int argc, char** argv) {
  return run_tool("closure", [&] { run(argc, argv); });
}
