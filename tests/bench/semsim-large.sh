#!/usr/bin/env bash
# semsim and ancspl at ten times the size: 400,000 terms, the NCBI taxonomy, and 200,000 genes.
# Usage: semsim-large.sh [terms|genes]...
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/similarity.bash
source "$BENCH/similarity.bash"
RUNS=1

# Usage: on_terms NAME FILE...
# The first run of each job also builds and stores what it needs.
on_terms() {
  export ONTO_DB=$WORK/terms.db
  size=", $1"
  obo-index --quiet "${@:2}"
  obo-index --dump terms | random_pairs 2000000 >pairs.tsv
  local job first
  for job in semsim ancspl 'ancspl --exact'; do
    read -ra command <<<"$job"
    once /dev/null "${command[@]}" --virtual-root -t 1 pairs.tsv
    first=$seconds
    at_size "$job, 2M pairs" measure "${command[@]}" --virtual-root -t 1 pairs.tsv
    report '  its first run' 'the time of later ones' "$first / $seconds"
  done
}

part_terms() {
  on_terms GO "$GO"
  mawk -v terms=400000 -f "$BENCH/generate/ontology.awk" >large.obo
  on_terms '400,000 terms' large.obo

  TAXONOMY=/usr/share/EMBOSS/data/TAXONOMY
  require_path $TAXONOMY
  on_terms taxonomy $TAXONOMY
  # shellcheck disable=SC2016 # The program is awk's.
  RUNS=5 measure mawk '{ n += NF }' $TAXONOMY/nodes.dmp
  awk_seconds=$seconds
  printf '9606\t10090\n' >one.tsv
  RUNS=5 measure semsim --virtual-root one.tsv
  report 'one pair, taxonomy' 'a pass of mawk over nodes.dmp' "$seconds / $awk_seconds" '<= 1'
}

part_genes() {
  index_go
  measure semsim --genes -n BP --all --top 10
  usual=$(calc "$seconds / $(pairs_in genes.txt)")
  report '18,708 genes, top 10, all cores' '2 GB' "$megabytes / 2048" '<= 1'
  obo-index --dump annotations | mawk -v genes=200000 -f "$BENCH/generate/annotations.awk" >large.gaf
  obo-index --quiet "$GO" large.gaf
  once best.tsv semsim --genes -n BP --all --top 10
  cut -f 1 best.tsv | uniq >genes.txt
  report "$(wc -l <genes.txt) genes, top 10, all cores" '2 GB' "$megabytes / 2048" '<= 1'
  report '  the same' 'the time for a pair of 18,708' "$seconds / $(pairs_in genes.txt) / $usual"
  once shard.tsv semsim --genes -n BP --all --top 10 --shard 1/10 -t 1
  cmp -s shard.tsv <(head -n "$(wc -l <shard.tsv)" best.tsv) || disagree 'a shard and the whole'
  report '  one shard of ten, one thread' 'million ordered pairs a second' \
    "$(wc -l <shard.tsv) / 10 * $(wc -l <genes.txt) / $seconds / 1e6"
}

run_parts 'terms genes' "$@"
