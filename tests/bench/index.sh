#!/usr/bin/env bash
# Usage: index.sh [go|taxonomy|snomed|mesh]...
# obo-index beside one pass of mawk over the same bytes, and its memory on large releases.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

# Usage: time_index JOB TERMS TARGET FILE...
time_index() {
  local job=$1 terms=$2 target=$3 found
  shift 3
  # shellcheck disable=SC2034 # BESIDE names it.
  local pass=(bash -c "zcat -f \"\$@\" | mawk -F'\t' '{n += NF}'" - "$@")
  BESIDE=pass measure obo-index --quiet "$@"
  found=$(obo-index --info | mawk '$1 == "terms" {print $2}')
  [[ $found == "$terms" ]] || disagree "$job has $terms terms, and the index $found"
  report "index $job" "the time of zcat | mawk" "$seconds / ${took[pass]}" "$target"
}

# Usage: report_memory JOB MEGABYTES
report_memory() { report "index $1" "the $2 MB allowed" "$megabytes / $2" '< 1'; }

part_go() { time_index "GO and the human GAF" 43558 '<= 4' "$GO" "$HUMAN"; }

part_taxonomy() {
  local dump=/usr/share/EMBOSS/data/TAXONOMY
  require_path $dump/nodes.dmp
  RUNS=1 time_index "the NCBI taxonomy" "$(wc -l <$dump/nodes.dmp)" '' $dump/{nodes,names,merged}.dmp
  report_memory "the NCBI taxonomy" 2000
}

part_snomed() {
  mkdir rf2
  mawk -v terms=350000 -f "$BENCH/generate/ontology.awk" | mawk -v folder=rf2 -f "$BENCH/generate/rf2.awk"
  local job
  job="RF2, 350,000 concepts, $(du -sm rf2 | cut -f1) MB"
  RUNS=1 time_index "$job" 350000 '' rf2/*
  report_memory "$job" 1500
  rm -r rf2
}

part_mesh() {
  mawk -v records=31000 -f "$BENCH/generate/mesh.awk" >mesh.xml
  local job
  job="MeSH XML, $(du -m mesh.xml | cut -f1) MB"
  RUNS=1 time_index "$job" 31000 '' mesh.xml
  report_memory "$job" 1500
  rm mesh.xml
}

run_parts 'go taxonomy snomed mesh' "$@"
