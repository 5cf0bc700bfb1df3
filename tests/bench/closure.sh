#!/usr/bin/env bash
# closure beside the recursive queries of SQLite and DuckDB, and on ontologies of ten and
# twenty-five times GO's size; and its filters on the NCBI taxonomy beside mawk.
# Usage: closure.sh [go|cold|taxa]...
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

TAXONOMY=/usr/share/EMBOSS/data/TAXONOMY
BLIND='WITH RECURSIVE above(term, ancestor) AS (
         SELECT child, parent FROM edge
         UNION SELECT term, parent FROM above JOIN edge ON child = ancestor)
       SELECT term, ancestor FROM above'

# Usage: time_at_size NAME
# Reports the whole closure against GO's time for as many rows.
time_at_size() {
  local rows
  rows=$(closure | wc -l)
  RUNS=3 measure_threads closure
  report "closure, $1" "GO's time for a row" "$seconds / $rows / $seconds_a_row"
  report_threads
}

use_taxonomy() {
  require_path "$TAXONOMY"
  export ONTO_DB=taxa.db
  [[ -e $ONTO_DB ]] || obo-index --quiet "$TAXONOMY"
}

part_go() {
  obo-index --quiet "$GO" "$HUMAN"
  obo-index --dump edges | cut -f1,2 | uniq >edges.tsv
  sqlite3 edges.sqlite 'CREATE TABLE edge (child, parent, PRIMARY KEY (child, parent)) WITHOUT ROWID' \
    '.mode tabs' '.import edges.tsv edge'
  sqlite=(sqlite3 -tabs edges.sqlite 'PRAGMA temp_store = MEMORY' "$BLIND")
  cmp -s <("${sqlite[@]}" | sort) <(closure --blind --quiet | cut -f1,3 | sort) || disagree "closure and SQLite"

  RUNS=1 measure "${sqlite[@]}"
  peer=$seconds
  measure closure -t 1
  whole=$seconds
  seconds_a_row=$(calc "$whole / $(closure | wc -l)")
  report "closure, all of GO" "300 MB" "$megabytes / 300" '< 1'
  RUNS=21 measure closure --blind --quiet -t 1
  report "closure --blind, all of GO" "SQLite's speed" "$peer / $seconds" '>= 10'
  if has_peer python; then
    # shellcheck disable=SC2034 # `measure_with_peer` runs the array.
    local duckdb=("$PEERS/python" "$BENCH/peers/duckdb_closure.py" edges.tsv "$BLIND" duckdb.tsv)
    measure_with_peer duckdb closure --blind --quiet -t 1
    cmp -s <(sort duckdb.tsv) <(closure --blind --quiet | cut -f1,3 | sort) || disagree "closure and DuckDB"
    report "closure --blind, all of GO" "DuckDB's speed" "$peer / $seconds" '>= 10'
  fi

  echo GO:0045944 >term
  for call in --ancestors --descendants; do
    measure closure $call term
    report "closure $call, one term" "the whole closure" "$seconds / $whole" '<= 0.5'
  done

  RUNS=3 measure closure -t 1 --annotations
  usual=$seconds
  obo-index --dump annotations | mawk -v genes=200000 -f "$BENCH/generate/annotations.awk" |
    obo-index --quiet -d genes.db "$GO" -
  RUNS=3 measure_threads closure -d genes.db --annotations
  report "closure --annotations, 200,000 genes" "the usual size" "$seconds / $usual"
  report_threads

  mawk -v terms=400000 -f "$BENCH/generate/ontology.awk" | obo-index --quiet -
  time_at_size "400,000 terms"

  use_taxonomy
  time_at_size "the NCBI taxonomy"
  # shellcheck disable=SC2016 # It is awk's dollar.
  RUNS=3 measure mawk '{ print $1, $3 }' "$TAXONOMY/nodes.dmp"
  pass=$seconds
  echo NCBITaxon:9606 >term
  measure closure --ancestors term
  report "closure --ancestors, one taxon" "an awk pass over nodes.dmp" "$seconds / $pass" '< 1'
}

# Usage: time_cold NAME TERM TERM
time_cold() {
  printf '%s\t%s\n' "$2" "$3" >pair
  # shellcheck disable=SC2034 # `measure` runs the array.
  local pair=(semsim pair)
  semsim pair >/dev/null
  RUNS=21 BESIDE=pair measure closure --lca -q "$2,$3"
  report "closure --lca, one pair of $1" "a cold semsim pair" "$seconds / ${took[pair]}" '<= 2'
}

part_cold() {
  export ONTO_DB=go.db
  obo-index --quiet "$GO" "$HUMAN"
  time_cold GO GO:0045944 GO:0001822
  use_taxonomy
  time_cold taxa NCBITaxon:9606 NCBITaxon:562
}

# Usage: time_filter JOB TARGET ARGUMENT...
time_filter() {
  closure "${@:3}" >output
  # shellcheck disable=SC2034 # `measure` runs the array.
  local copy=(mawk '{ print }' output)
  BESIDE=copy measure closure -t 1 "${@:3}"
  report "closure $1" "mawk's time to copy the output" "$seconds / ${took[copy]}" "$2"
}

# The taxa come in random order, which is the worst for the caches.
part_taxa() {
  use_taxonomy
  cut -f 1 "$TAXONOMY/nodes.dmp" | shuf --random-source="$TAXONOMY/names.dmp" >numbers
  sed 's/^/NCBITaxon:/' numbers >ids
  paste -d , ids <(tac ids) >pairs
  paste -d , numbers <(tac numbers) >number-pairs
  time_filter '--lca, pairs of ids' '<= 5' --lca pairs
  time_filter '--lca, pairs of bare numbers' '<= 5' --lca number-pairs
  time_filter '--lineage' '<= 5' --lineage ids
  time_filter '--lineage --names' '' --lineage --names ids
  time_filter '--lineage --ranks phylum,genus' '<= 5' --lineage --ranks phylum,genus ids
}

run_parts 'go cold taxa' "$@"
