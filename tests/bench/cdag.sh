#!/usr/bin/env bash
# cdag-count on the graphs of Peng, Jiang and Radivojac (2018).
# Usage: cdag.sh [random|exact|threads|bounds|large|rules|whole]...
# The last two take minutes each, and run only if they are named: a table of the published method's
# settings, and the exact count of all of MFO.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

GRAPHS=$SHARED/reference/cdag

generate() {
  rm -rf graphs && mkdir graphs
  for seed in $(seq "$1"); do cdag-count --generate 100 --seed "$seed" >"graphs/$seed"; done
  cdag-count graphs/* >expected
}

# The other rules, and any setting without pruning, are far behind these; see the table of rules.
part_random() {
  local best=1e9 setting rule modules
  generate 1000
  for rule in degree bound; do
    for modules in prune,hash prune,hash,reverse; do
      once counts cdag-count -t 1 --method pivot --pivot $rule --modules $modules graphs/*
      cmp -s counts expected || disagree "$rule with $modules"
      [[ $(calc "($seconds < $best)") == 0 ]] || { best=$seconds && setting="--pivot $rule --modules $modules"; }
    done
  done
  # shellcheck disable=SC2034,SC2206 # The setting is several words, and `measure` runs the array.
  local pivot=(cdag-count -t 1 --method pivot $setting graphs/*)
  BESIDE=pivot measure cdag-count -t 1 graphs/*
  report '1,000 random graphs of 100 nodes' "the speed of $setting" "${took[pivot]} / $seconds" '>= 20'
}

# A setting stops at the first graph that takes it more than two seconds.
part_rules() {
  local count=${RULE_GRAPHS:-20} rule modules start
  generate "$count"
  printf '\n%-12s %-20s %14s %16s\n' rule modules 'ms a graph' 'calls a graph'
  for rule in random random-mpv degree bound bottleneck; do
    for modules in none prune hash reverse prune,hash prune,hash,reverse; do
      printf '%-12s %-20s ' $rule $modules
      start=${EPOCHREALTIME/./}
      if cdag-count --method pivot --pivot $rule --modules $modules --stats --budget 2 graphs/* \
        >counts 2>calls; then
        cmp -s counts expected || disagree "$rule with $modules"
        mawk -v micros=$((${EPOCHREALTIME/./} - start)) \
          '{ calls += $NF } END { printf "%14.2f %16.0f\n", micros / 1000 / NR, calls / NR }' calls
      else
        grep -q 'out of budget' calls || disagree "$(cat calls)"
        printf '%31s\n' "over 2 s on graph $(($(wc -l <counts) + 1)) of $count"
      fi
    done
  done
  echo
}

# Usage: exact NAME BUDGET GRAPH [OPTION...]
# Counts, and checks the count against bounds that owe nothing to the tables.
exact() {
  require_path "$GRAPHS"
  local graph=("$GRAPHS/$3-all.tsv.gz" "${@:4}")
  once count cdag-count --budget "$2" --memory 16G "${graph[@]}"
  cdag-count --bounds --budget 1 --memory 1K "${graph[@]}" | paste - count | mawk '{
    log10 = length($3) - 15 + log(substr($3, 1, 15)) / log(10)
    exit !($1 <= log10 && log10 <= $2) }' || disagree "$1 is outside its bounds"
  report "$1, exactly ($(($(wc -c <count) - 1)) digits)" "the budget of $2 s" "$seconds / $2" '<= 1'
}

part_exact() {
  exact 'MFO level 10' 25 mfo --level 10
  exact 'CCO level 9' 25 cco --level 9
  exact 'CCO level 10' 600 cco --level 10
  exact 'HPO level 7' 600 hpo --level 7
}

part_whole() { exact 'All of MFO' 3600 mfo; }

part_threads() {
  require_path "$GRAPHS"
  RUNS=1 measure_threads cdag-count --budget 600 --level 7 "$GRAPHS/hpo-all.tsv.gz"
  report 'HPO level 7 on one thread' 'the budget of 600 s' "$seconds / 600"
  report_threads
}

part_bounds() {
  require_path "$GRAPHS"
  local graph most lower upper log10 error
  for target in 'mfo 1' 'cco 5' 'hpo 10' 'bpo 250'; do
    read -r graph most <<<"$target"
    once bounds cdag-count --bounds --budget 10 "$GRAPHS/$graph-all.tsv.gz"
    read -r lower upper <bounds
    report "${graph^^} from $lower to $upper" 'an order of magnitude' "$upper - $lower" "<= $most"
    once estimate cdag-count --estimate --budget 10 "$GRAPHS/$graph-all.tsv.gz"
    read -r log10 error <estimate
    report "${graph^^} about $log10, error $error" 'an order of magnitude' "$error" '< 1'
  done
}

# The cost of a count follows the tangle of a graph, and not its size. Bounds keep to their budget.
part_large() {
  local terms lower upper
  for terms in 40000 400000; do
    mawk -v terms=$terms -f "$BENCH/generate/ontology.awk" | obo-index --quiet -
    size=", $terms terms"
    at_size 'bounds in 10 s' once bounds cdag-count --bounds --budget 10
    read -r lower upper <bounds
    report "  from $lower to $upper" 'an order of magnitude' "$upper - $lower"
  done
}

run_parts 'random exact threads bounds large' "$@"
