#!/usr/bin/env bash
# uroc at the usual size and at ten times.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

for edges in 2200000 22000000; do
  mawk -v edges=$edges -v node_file=nodes.tsv -f "$BENCH/generate/graph.awk" >edges.tsv
  obo-index --quiet nodes.tsv edges.tsv
  prominence -q w1x --model degree --top 50 >ranking.tsv
  size=", $(calc "$edges / 1e6")M edges"
  at_size 'uroc of 50 results' measure uroc -q w1x ranking.tsv
done

for rows in 1000000 10000000; do
  mawk -v rows=$rows 'BEGIN { srand(1); while (rows--) { x = rand(); print x "\t" x + rand() } }' >scores.tsv
  size=", $(calc "$rows / 1e6")M rows"
  RUNS=3 at_size 'uroc --correlate' measure uroc --correlate scores.tsv
done
