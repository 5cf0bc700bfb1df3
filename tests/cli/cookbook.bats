#!/usr/bin/env bats
# Runs each recipe of the cookbook as it is printed, and the analysis that joins all the tools.

load common

# Prints the commands under a heading.
commands() {
  # shellcheck disable=SC2016 # The program is awk's.
  mawk -v heading="# $1" '/^# / { here = $0 == heading } /^```/ { code = !code; next } here && code' \
    "$ROOT/man/ontopipe-cookbook.7.md"
}

recipe() {
  run -0 --separate-stderr bash -e -o pipefail -c "$(commands "$1")"
}

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  ln -s "$ROOT/examples/data/go-2022.obo.gz" go.obo
  ln -s "$ROOT/examples/data/human-2022.gaf.gz" human.gaf
  ln -s "$SHARED/data/samples/yeast/sgd-2011-12-24.gaf.gz" yeast.gaf
  ln -s "$SHARED/data/samples/hpo/hp-2024-08-13.json.gz" hp.json
  ln -s "$SHARED/data/samples/hpo/phenotype-2023-01-27.hpoa.gz" phenotype.hpoa
  recipe 'GETTING THE DATA'
}

setup() {
  cd "$BATS_FILE_TMPDIR" || return
}

@test "every recipe has a test" {
  while read -r _ heading; do
    [[ -z $(commands "$heading") ]] || grep -qE "recipe .$heading." "$BATS_TEST_FILENAME"
  done < <(grep '^# ' "$ROOT/man/ontopipe-cookbook.7.md")
}

@test "annotate a gene list" {
  recipe 'ANNOTATE A GENE LIST'
  [[ $output == *$'PAX2\tGO:0001822\tinherited\tkidney development'* ]]
}

@test "find more genes like mine" {
  recipe 'FIND MORE GENES LIKE MINE'
  [[ ${#lines[@]} == 20 && $output == *SIX1* ]]
}

@test "cluster genes" {
  recipe 'CLUSTER GENES'
  [[ ${#lines[@]} == 10 && $output == *$'LHX1\tLHX1'* ]]
}

@test "compare two species" {
  require_path yeast.gaf
  recipe 'COMPARE TWO SPECIES'
  [[ ${#lines[@]} == 6 && $output =~ RAD51.0\.[0-9]+.SGS1 ]]
}

@test "diagnose from phenotypes" {
  require_path hp.json
  recipe 'DIAGNOSE FROM PHENOTYPES'
  [[ ${lines[0]} == *'Marfan syndrome' ]]
}

@test "map to a slim" {
  recipe 'MAP TO A SLIM'
  [[ ${#lines[@]} == 4 && $output =~ [0-9]{3}\ DNA\ repair ]]
}

@test "shrink an enrichment result" {
  recipe 'SHRINK AN ENRICHMENT RESULT'
  ((${#lines[@]} > 3 && 3 * ${#lines[@]} < $(wc -l <enriched.tsv)))
}

@test "draw a term's ancestors" {
  require_command dot
  recipe "DRAW A TERM'S ANCESTORS"
  grep -q 'cell death' ancestors.svg
}

@test "use a tool as a coprocess" {
  recipe 'USE A TOOL AS A COPROCESS'
  [[ ${lines[1]} == "PAX2 and HBB: $(rows 'PAX2|HBB' | semsim --genes -n BP | cut -f 3)" ]]
}

@test "read a matrix in R" {
  require_command Rscript
  recipe 'READ A MATRIX IN R'
  [[ $output == *NCBIGene:5076* ]]
}

@test "read a matrix in Python" {
  python3 -c 'import numpy' || PATH=/usr/bin:$PATH
  python3 -c 'import numpy' || skip "NumPy is not installed"
  recipe 'READ A MATRIX IN PYTHON'
  [[ $output == '(10, 10) NCBIGene:'* ]]
}

@test "move over from GOSemSim and HESML" {
  recipe 'MOVE OVER FROM GOSEMSIM'
  [[ ${#lines[@]} == 13 && $output != *NA* ]]
  recipe 'MOVE OVER FROM HESML'
  [[ ${#lines[@]} == 2 && $output != *NA* ]]
}

@test "the report joins all nine tools, and a second make has nothing to do" {
  require_command dot
  make -s -j 3 -C "$ROOT/examples/report" OUT="$PWD/report"
  make -q -C "$ROOT/examples/report" OUT="$PWD/report"
  grep -q '<td>regulation of kidney development</td>' report/report.html
  (($(grep -c '<img' report/report.html) == 3))
  sed -n 's/.*<img src="\([^"]*\)".*/report\/\1/p' report/report.html | xargs grep -L '</svg>' | diff /dev/null -
}
