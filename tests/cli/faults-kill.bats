#!/usr/bin/env bats
# Writers that are killed, interrupted, or not alone.

load common
load faults

setup() {
  start_with_old_index
}

teardown() {
  touch stop
}

# Asks the questions over and over, and notes each answer that is neither the old nor the new.
keep_reading() {
  local answer
  trap - DEBUG # With this trap, Bats would take more time than the tools.
  until [[ -e stop ]]; do
    for question in "${QUESTIONS[@]}"; do
      answer=$("$question" 2>&1) || true
      [[ $answer == "$(<"old.$question")" || $answer == "$(<"new.$question")" ]] ||
        echo "$question: $answer" >>wrong
      echo >>reads
    done
  done
}

# Usage: kill_at_random TIMES FUNCTION
# Calls the function, which starts its writer with "$@", until that has been killed so many times.
# The range of moments adapts so that about one writer in five finishes, on any machine.
kill_at_random() {
  local kills=0 finished=0 range=20000 status
  RANDOM=1
  while ((kills < $1 || finished == 0)); do
    printf -v delay '%de-6' $((1 + range * RANDOM / 32768))
    status=0
    "$2" timeout --foreground --preserve-status --signal KILL "$delay" || status=$?
    case $status in
      0) finished=$((finished + 1)) range=$((range * 80 / 100)) ;;
      137) kills=$((kills + 1)) range=$((range * 105 / 100)) ;;
      *) return 1 ;;
    esac
  done
}

# The same, with two readers beside.
kill_beside_readers() {
  local readers=()
  record_answers old
  record_answers new
  touch wrong
  for _ in 1 2; do
    keep_reading 3>&- &
    readers+=($!)
  done
  kill_at_random "$@"
  touch stop
  wait "${readers[@]}"
  diff /dev/null wrong
  (($(wc -l <reads) >= 10))
  obo-index --check
}

rebuild() {
  local releases=(old new)
  local release=${releases[RANDOM % 2]}
  "$@" obo-index --quiet "$release.obo" "$release.gaf"
}

@test "obo-index is killed 200 times, and readers see the old index or the new" {
  kill_beside_readers 200 rebuild
  obo-index --quiet new.obo new.gaf
  expect_no_remains
  expect_answers new
}

store_graph() { "$@" pog-build --quiet; }
store_scores() { "$@" prominence --quiet --store >/dev/null; }

# Now and then a rebuild, so that there is something to store.
store_either() {
  ((RANDOM % 8)) || rebuild env || return 1
  if ((RANDOM % 2)); then store_graph "$@"; else store_scores "$@"; fi
}

@test "pog-build and prominence --store are killed 200 times, and readers see no difference" {
  kill_beside_readers 200 store_either
  obo-index --quiet new.obo new.gaf
  expect_no_remains
}

first_build() {
  [[ ! -e onto.db ]] || { ask_dump | cmp - expected && rm -r onto.db; } || return 1
  "$@" obo-index --quiet old.obo old.gaf
}

@test "a first build that is killed leaves a whole index or none" {
  ask_dump >expected
  kill_at_random 100 first_build
  first_build env
  expect_no_remains
}

@test "the data and the pointer are synced before the pointer moves, and the move after it" {
  require_command strace
  strace -o /dev/null true || skip "tracing is not allowed"
  # LeakSanitizer cannot work under a tracer.
  LSAN_OPTIONS=detect_leaks=0 strace -f -y -o calls -e 'trace=/sync|rename' \
    obo-index --quiet new.obo new.gaf
  sed '/rename.*ontopipe.index/,$d' calls >before
  for synced in '/data/table' '/data/MANIFEST-[0-9]*' /data /pointer '/generations/[0-9a-f]*' \
    /generations; do
    grep -E "sync\(.*$synced>" before
  done
  sed '1,/rename.*ontopipe.index/d' calls | grep 'sync(.*/onto.db>'
}

@test "Ctrl-C ends a build at once, and leaves the old index" {
  ask_dump >expected
  mkfifo pipe
  # A shell's background jobs ignore the signal, unless told otherwise.
  env --default-signal=INT obo-index new.obo pipe 3>&- &
  exec 4>pipe
  kill -INT $!
  wait $! || status=$?
  exec 4>&-
  ((status == 130))
  ask_dump | cmp - expected
  expect_no_remains
}

@test "writers at once lose no update, whether or not there was an index" {
  for i in {1..8}; do printf '[Term]\nid: X:%d\n' "$i" >"part$i.obo"; done
  for db in onto.db first.db second.db third.db; do
    printf '%s\n' part*.obo | xargs -P 8 -n 1 obo-index --quiet -d "$db" --add
    [[ $(obo-index -d "$db" --dump terms | grep -c '^X:') == 8 && ! -e .$db.new ]]
  done
  expect_no_remains
}

@test "a running tool keeps its index when that is rebuilt" {
  coproc semsim --line-buffered -m lin 3>&-
  rows 'GO:0000017|GO:0000060' 'term 20|term 41' | semsim >expected
  {
    rows 'GO:0000017|GO:0000060' >&"${COPROC[1]}"
    read -r -t 60 -u "${COPROC[0]}" && echo "$REPLY"
    obo-index --quiet new.obo new.gaf
    rows 'term 20|term 41' >&"${COPROC[1]}"
    read -r -t 60 -u "${COPROC[0]}" && echo "$REPLY"
  } >answers
  kill "$COPROC_PID"
  cmp expected answers
}

@test "make -j runs many tools on one index; then it has nothing to do, even after a failed build" {
  record_answers old
  rm -r onto.db
  cat >Makefile <<'END'
all: semsim.out grank.out prominence.out closure.out count.out pog.out store.out
onto.db: old.obo old.gaf ; obo-index $^
semsim.out: onto.db ; semsim --genes --all --top 2 >$@
grank.out: onto.db ; grank -q g1,g2,g3 >$@
prominence.out: onto.db ; prominence -q 'term 12' >$@
closure.out: onto.db ; closure >$@
count.out: onto.db ; cdag-count >$@
pog.out: onto.db ; pog-build >$@
store.out: onto.db ; prominence --store >$@
END
  export MAKEFLAGS=
  make -j
  for tool in semsim grank prominence; do cmp "$tool.out" "old.ask_$tool"; done
  make --question

  built=$(stat -c %y onto.db)
  ask_ancspl
  run -1 obo-index absent.obo
  [[ $(stat -c %y onto.db) == "$built" ]]
  make --question
  obo-index --quiet new.obo
  run -1 make --question
}
