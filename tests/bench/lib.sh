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
PATH=${ONTO_BIN:-$ROOT/build/bin}:$PATH
export LC_ALL=C
unset ONTO_DB

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
cd "$WORK"

calc() { mawk "BEGIN { printf \"%.6g\", $1 }"; }

# Usage: measure COMMAND...
# Sets `seconds` to the median wall time of $RUNS runs (default 5) with the output thrown away, and
# `megabytes` to the peak memory of one more run, which goes first and warms the caches.
measure() {
  local times=() start i
  /usr/bin/time -f %M -o "$WORK/peak" "$@" >/dev/null
  megabytes=$(($(tail -n 1 "$WORK/peak") / 1024))
  for ((i = 0; i < ${RUNS:-5}; i++)); do
    start=${EPOCHREALTIME/./}
    "$@" >/dev/null
    times+=($((${EPOCHREALTIME/./} - start)))
  done
  seconds=$(calc "$(printf '%s\n' "${times[@]}" | sort -n | sed -n "$((i / 2 + 1))p") / 1e6")
}

# Usage: report JOB AGAINST RATIO [TARGET]
# Prints a ratio, with the time and memory last measured. TARGET is such as '<= 1.5' or '>= 10'.
report() {
  local verdict=
  [[ -z ${4:-} ]] || verdict=$(mawk "BEGIN { print ($3 $4) ? \"met\" : \"MISSED\" }")
  printf '%-46s %9.4f s %6d MB  %9s x %-34s %-9s %s\n' "$1" "$seconds" "$megabytes" \
    "$(mawk "BEGIN { printf ($3 >= 100 ? \"%.0f\" : \"%.2f\"), $3 }")" "$2" "${4:-}" "$verdict"
}

# Stops the benchmark: a fast wrong answer is worth nothing.
disagree() {
  echo "the two sides disagree: $*" >&2
  exit 1
}

# Ends the benchmark, saying so, unless each path exists.
require_path() {
  for path; do [[ -e $path ]] || { echo "skipped: $path is absent" && exit 0; }; done
}
