# shellcheck shell=bash
# shellcheck disable=SC2034 # The benchmarks use the variables.
# What all benchmarks share. Each runs in a scratch folder, and prints a row for each comparison.
set -euo pipefail

BENCH=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
ROOT=$(cd "$BENCH/../.." && pwd)
SHARED=$ROOT/../shared
GO=$ROOT/examples/data/go-2022.obo.gz
HUMAN=$ROOT/examples/data/human-2022.gaf.gz
PYTHON=/usr/bin/python3 # The one that Debian's packages are for.
PEERS=${ONTO_PEERS:-$ROOT/build/peers}/bin # Those of peers/environment.yml.
INFO=(obo-index --info) # The least that a query can take.
PATH=${ONTO_BIN:-$ROOT/build/bin}:$PATH
export LC_ALL=C OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=1
unset ONTO_DB

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
cd "$WORK"

calc() { mawk "BEGIN { printf \"%.6g\", $1 }"; }

# Usage: in_turns ARRAY...
# Each array holds a command. Runs them in turns, so that a slow minute slows all, for $RUNS rounds
# (default 5) with the output thrown away, and sets took[ARRAY] to the median wall time.
declare -A took
in_turns() {
  local -A times
  local round name words start
  for ((round = 0; round < ${RUNS:-5}; round++)); do
    for name; do
      words="${name}[@]"
      start=${EPOCHREALTIME/./}
      "${!words}" >/dev/null
      times[$name]+="$((${EPOCHREALTIME/./} - start))"$'\n'
    done
  done
  for name; do
    took[$name]=$(calc "$(printf %s "${times[$name]}" | sort -n | sed -n "$((round / 2 + 1))p") / 1e6")
  done
}

# Usage: [BESIDE='ARRAY...'] measure COMMAND...
# Sets `seconds` to its time, taken in turns with any commands BESIDE it, and `megabytes` to the peak
# memory of one more run, which goes first and warms the caches.
measure() {
  local measured=("$@")
  once /dev/null "$@"
  # shellcheck disable=SC2086 # It is a list of names.
  in_turns measured ${BESIDE:-}
  seconds=${took[measured]}
}

# Usage: once OUTPUT COMMAND...
# As `measure`, for one run, whose output is kept: of a long job, or of one that stores what it builds.
once() {
  local start=$EPOCHREALTIME
  /usr/bin/time -f %M -o "$WORK/peak" "${@:2}" >"$1"
  seconds=$(calc "$EPOCHREALTIME - $start")
  megabytes=$(($(tail -n 1 "$WORK/peak") / 1024))
}

# Usage: measure_with_peer ARRAY COMMAND...
# As `measure`, in turns with the solver of a Python peer, whose time goes to `peer`. The array holds
# the peer's command, which takes ours as its last arguments: see peers/turns.py.
measure_with_peer() {
  local words="$1[@]" both
  once /dev/null "${@:2}"
  both=$("${!words}" "${@:2}")
  read -r peer seconds <<<"$both"
}

# Usage: measure_threads COMMAND...
# As `measure` on one thread, in turns with what `report_threads` then prints.
measure_threads() {
  local two_threads=("$@" -t 2)
  # shellcheck disable=SC2016 # The inner shell expands it.
  local two_processes=(bash -c '"$@" & "$@" && wait $!' - "$@" -t 1)
  BESIDE="${BESIDE:-} two_threads two_processes" measure "$@" -t 1
}

# What two cores give to two processes, which share nothing, is the most that threads can hope for.
report_threads() {
  local one=${took[measured]}
  seconds=${took[two_threads]} report '  on two threads' \
    "the $(printf %.2f "$(calc "2 * $one / ${took[two_processes]}")") that two processes reach" \
    "${took[two_processes]} / 2 / ${took[two_threads]}" '>= 0.95'
}

# Usage: report JOB AGAINST RATIO [TARGET]
# Prints a ratio, with the time and memory last measured. RATIO is a formula, and TARGET such as '<= 2'.
report() {
  local verdict=
  [[ -z ${4:-} ]] || verdict=$(mawk "BEGIN { print ($3 $4) ? \"met\" : \"MISSED\" }")
  printf '%-46s %9.4f s %6d MB  %9s x %-34s %-9s %s\n' "$1" "$seconds" "$megabytes" \
    "$(mawk "BEGIN { printf ($3 >= 100 ? \"%.0f\" : \"%.2f\"), $3 }")" "$2" "${4:-}" "$verdict"
}

# Usage: [MOST=RATIO] at_size JOB MEASUREMENT...
# Reports the job, with `size` after its name, against the first size at which it was measured.
declare -A usual_seconds
size=
at_size() {
  "${@:2}"
  usual_seconds[$1]=${usual_seconds[$1]:-$seconds}
  report "$1$size" 'the time at the usual size' "$seconds / ${usual_seconds[$1]}" "${MOST:+<= $MOST}"
}

# Stops the benchmark: a fast wrong answer is worth nothing.
disagree() {
  echo "the two sides disagree: $*" >&2
  exit 1
}

# Ends the part, or the benchmark, saying so, unless each path exists.
require_path() {
  for path; do [[ -e $path ]] || { echo "skipped: $path is absent" && exit 0; }; done
}

# Usage: has_peer PROGRAM
# Whether the peers from conda-forge have it. If not, it says so.
has_peer() { [[ -x $PEERS/$1 ]] || { echo "skipped: $PEERS/$1 is absent" && false; }; }

# Usage: run_parts 'USUAL...' [CHOSEN...]
# Calls part_NAME, in a subshell, for each name chosen, or else for the usual ones.
run_parts() {
  local part
  for part in "${@:2}"; do
    declare -F "part_$part" >/dev/null || { echo "no part '$part'; some are: $1" >&2 && exit 2; }
  done
  local parts=${*:2}
  for part in ${parts:-$1}; do ("part_$part"); done
}
