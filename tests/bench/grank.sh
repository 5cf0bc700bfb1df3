#!/usr/bin/env bash
# grank beside the same formula in SciPy and beside the opening of the index; pog-build; and both
# with ten times the genes.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"

QUERIES=2000

# Three genes to a row, the same at each run.
draw_queries() {
  closure --annotations -n BP | mawk -v rows=$QUERIES '
    $4 == "inherited" && $1 != last { gene[n++] = last = $1 }
    END { srand(1); while (rows--) { i = int(rand() * n); print gene[i] "," gene[(i + 17) % n] "," gene[(i + 4001) % n] } }'
}

# Usage: measure_once COMMAND...
# As measure, for a command whose first run does work that later ones find done.
measure_once() {
  /usr/bin/time -f '%e %M' -o once "$@" >/dev/null
  read -r seconds megabytes <once
  megabytes=$((megabytes / 1024))
}

# Usage: time_job JOB HOW COMMAND...
# Reports the job against itself at the usual size, which is the first at which it is timed.
declare -A usual
time_job() {
  "$2" "${@:3}"
  usual[$1]=${usual[$1]:-$seconds}
  report "$1$size" "the usual size" "$(calc "$seconds / ${usual[$1]}")"
}

time_jobs() {
  draw_queries >queries
  head -n 300 queries | tr , '\n' >list
  local query
  query=$(head -n 1 queries)
  time_job "grank, first query" measure_once grank -t 1 -q "$query"
  time_job "grank, one query" measure grank -t 1 -q "$query"
  RUNS=1 time_job "grank --method grank" measure grank -t 1 --quiet --method grank -q "$query"
  RUNS=1 time_job "grank --method lin" measure grank -t 1 --method lin -q "$query"
  RUNS=1 time_job "grank --enrich" measure grank -t 1 --enrich list
  RUNS=1 time_job "grank --each" measure grank -t 1 --each queries
}

obo-index --quiet "$GO" "$HUMAN"
size=
time_jobs
time_job pog-build measure_once pog-build --quiet

RUNS=21 measure obo-index --info
info=$seconds
RUNS=21 measure grank -q LHX1,JAG1,PAX2
report "grank, one query from a cold process" "obo-index --info" "$(calc "$seconds / $info")" '<= 3'

obo-index --dump edges >edges.tsv
obo-index --dump annotations >annotations.tsv
OPENBLAS_NUM_THREADS=1 "$PYTHON" "$BENCH/peers/grank_scipy.py" edges.tsv annotations.tsv queries scipy-seconds >expected
grank --each queries --precision 12 | paste - expected |
  mawk -F'\t' '$1 != $6 || ($4 / $8 - 1) ^ 2 > 1e-20 { exit 1 }' || disagree "grank and SciPy"
RUNS=3 measure grank -t 1 --each queries
report "grank --each, $QUERIES queries" "SciPy's queries a second" "$(calc "$(<scipy-seconds) / $seconds")" '>= 5'

mawk -v genes=200000 -f "$BENCH/generate/annotations.awk" annotations.tsv | obo-index --quiet "$GO" -
size=", 200,000 genes"
time_jobs
one=$seconds
RUNS=1 measure grank -t 2 --each queries
report "  the same on two threads" "one thread's speed" "$(calc "$one / $seconds")" '>= 1.8'

# The generated terms have only is_a, so one link in sixteen becomes part_of.
mawk -v terms=400000 -f "$BENCH/generate/ontology.awk" |
  mawk '$1 == "is_a:" && ++n % 16 == 0 { $1 = "relationship: part_of" } 1' | obo-index --quiet -
size=", 400,000 terms"
time_job pog-build measure_once pog-build --quiet
