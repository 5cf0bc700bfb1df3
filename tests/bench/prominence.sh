#!/usr/bin/env bash
# prominence beside igraph and SciPy, and at ten times the size.
# Usage: prominence.sh [pagerank|eigenspaces|stored|large]...
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

generate() { mawk -v edges="$1" -v node_file=nodes.tsv -f "$BENCH/generate/graph.awk" >edges.tsv; }

# Usage: agree PEER_SCORES OPTION...
# Each of our best 1000 must be within 1e-8 of the peer's, and the peer must have no better one.
agree() {
  prominence --top 1000 --precision 12 "${@:2}" | mawk -F'\t' '
    NR == FNR { ours[$1] = least = $3; next }
    $1 in ours { same += (ours[$1] / $2 - 1) ^ 2 < 1e-16; next }
    $2 > least * (1 + 1e-8) { missed++ }
    END { exit same != 1000 || missed }' - "$1" || disagree "$1"
}

# Usage: beside_peer JOB PEER TARGET PYTHON SOLVER OPTION...
beside_peer() {
  # shellcheck disable=SC2034 # `measure_with_peer` runs the array.
  local solver=("$4" "$BENCH/peers/prominence.py" "$5" pairs.tsv peer.tsv)
  measure_with_peer solver prominence -t 1 --top 1000 "${@:6}"
  agree peer.tsv "${@:6}"
  report "$1" "as fast as $2" "$peer / $seconds" "$3"
}

# Usage: beside_scipy JOB TARGET SOLVER OPTION...
beside_scipy() {
  beside_peer "$1" "Debian's SciPy" "$2" "$PYTHON" "${@:3}"
  if has_peer python; then beside_peer "$1" "conda-forge's SciPy" '' "$PEERS/python" "${@:3}"; fi
  RUNS=11 measure_threads prominence --top 1000 "${@:4}"
  report_threads
}

part_pagerank() {
  once /dev/null prominence -t 1 --top 1000
  # shellcheck disable=SC2034 # `in_turns` runs the array.
  local later=(prominence -t 1 --top 1000)
  in_turns later
  report 'PageRank, first run' 'the time of later ones' "$seconds / ${took[later]}"
  beside_peer PageRank igraph '>= 4' "$PYTHON" igraph
  beside_scipy PageRank '>= 8' cg
}

part_eigenspaces() {
  beside_scipy 'the principal vector' '>= 10' principal --model centrality
  beside_scipy 'the top 20 eigenspaces' '>= 10' spaces --model centrality --weighting max
}

part_stored() {
  local strategy
  cp -r onto.db stored.db
  prominence -d stored.db --store --top 1 >/dev/null
  for strategy in global extended; do
    local search=(-q "$query" --type gene --strategy "$strategy")
    cmp <(prominence "${search[@]}") <(prominence -d stored.db "${search[@]}") || disagree stored
    ONTO_DB=stored.db RUNS=21 BESIDE=INFO measure prominence "${search[@]}"
    report "a stored $strategy query" "the time of --info" "$seconds / ${took[INFO]}" '<= 5'
  done
}

# Both sizes are generated, so that only the size differs.
part_large() {
  local edges
  for edges in 2200000 22000000; do
    generate "$edges"
    size=", $(calc "$edges / 1e6")M edges"
    at_size 'index a graph' once /dev/null obo-index --quiet -d large.db nodes.tsv edges.tsv
    local rank=(prominence -d large.db --top 1000)
    MOST=13 at_size 'Katz' once /dev/null "${rank[@]}" --model katz
    MOST=13 RUNS=1 at_size '20 eigenspaces' measure "${rank[@]}" --model centrality --weighting max
    at_size 'PageRank, first run' once /dev/null "${rank[@]}" -t 1
    MOST=13 RUNS=3 at_size 'PageRank, one thread' measure_threads "${rank[@]}"
    report_threads
  done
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
run_parts 'pagerank eigenspaces stored large' "$@"
