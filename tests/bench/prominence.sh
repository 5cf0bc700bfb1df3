#!/usr/bin/env bash
# prominence beside igraph and SciPy, and at ten times the size.
# PARTS picks some of: pagerank eigenspaces stored large.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

generate() { mawk -v edges="$1" -v node_file=nodes.tsv -f "$BENCH/generate/graph.awk" >edges.tsv; }

# Usage: agree PEER_SCORES OPTION...
# Each of our best 1000 must be within 1e-6 of the peer's, and the peer must have no better one.
agree() {
  prominence --top 1000 --precision 12 "${@:2}" | mawk -F'\t' '
    NR == FNR { ours[$1] = least = $3; next }
    $1 in ours { same += (ours[$1] / $2 - 1) ^ 2 < 1e-12; next }
    $2 > least * (1 + 1e-6) { missed++ }
    END { exit same != 1000 || missed }' - "$1" || disagree "$1"
}

# Usage: against_one_thread JOB COMMAND...
against_one_thread() {
  measure "${@:2}" --threads 1
  local one=$seconds
  measure "${@:2}" --threads 2
  report "$1, 2 threads" "faster than 1 thread" "$(calc "$one / $seconds")" "${TARGET:-}"
}

pagerank() {
  local peer
  peer=$("$PYTHON" "$BENCH/peers/prominence.py" pagerank pairs.tsv igraph.tsv)
  agree igraph.tsv
  measure prominence --top 1000
  report "prominence --top 1000" "faster than igraph's call" "$(calc "$peer / $seconds")" '>= 4'
  report "  its memory" "500 MB" "$(calc "$megabytes / 500")" '< 1'
  against_one_thread "PageRank" prominence --top 1000
}

eigenspaces() {
  local peer
  peer=$("$PYTHON" "$BENCH/peers/prominence.py" eigsh pairs.tsv scipy.tsv)
  agree scipy.tsv --model centrality --weighting max
  RUNS=3 measure prominence --top 1000 --model centrality --weighting max
  report "the top 20 eigenspaces" "faster than SciPy's eigsh" "$(calc "$peer / $seconds")" '>= 5'
  RUNS=3 against_one_thread "eigenspaces" prominence --top 1000 --model centrality --weighting max
}

stored() {
  local info strategy
  cp -r onto.db stored.db
  prominence -d stored.db --store --top 1 >/dev/null
  RUNS=21 measure obo-index -d stored.db --info
  info=$seconds
  for strategy in global extended; do
    local search=(-q "$query" --type gene --strategy "$strategy")
    cmp <(prominence "${search[@]}") <(prominence -d stored.db "${search[@]}") || disagree stored
    RUNS=21 measure prominence -d stored.db "${search[@]}"
    report "a stored $strategy query" "the time of --info" "$(calc "$seconds / $info")" '<= 5'
  done
}

# Both sizes are generated, so that only the size differs.
large() {
  local -A time memory
  local edges job
  for edges in 2200000 22000000; do
    generate "$edges"
    for job in 'obo-index --quiet nodes.tsv edges.tsv' 'prominence --top 1000' \
      'prominence --top 1000 --model centrality --weighting max' 'prominence --top 1000 --model katz'; do
      # shellcheck disable=SC2086 # The job is a list of words.
      RUNS=1 measure $job -d large.db
      if [[ -n ${time[$job]:-} ]]; then
        local name="22M edges: ${job/ --top 1000/}"
        report "${name:0:46}" "the time on 2.2M" "$(calc "$seconds / ${time[$job]}")"
        report "  its memory" "that on 2.2M" "$(calc "$megabytes / ${memory[$job]}")" '<= 11'
      fi
      time[$job]=$seconds
      memory[$job]=$megabytes
    done
  done
  RUNS=3 TARGET='>= 1.8' against_one_thread "22M edges: PageRank" prominence -d large.db --top 1000
}

if [[ -e $SHARED/data/human-graph.edges.tsv.gz ]]; then
  obo-index --quiet "$SHARED"/data/human-graph.{nodes,edges}.tsv.gz
  query=ubiquitin
else
  echo "the human graph is absent, so a generated one of its size stands in"
  generate 2200000
  obo-index --quiet nodes.tsv edges.tsv
  query=w1x
fi
obo-index --dump graph-edges >pairs.tsv
for part in ${PARTS:-pagerank eigenspaces stored large}; do "$part"; done
