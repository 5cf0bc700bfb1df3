#!/usr/bin/env bats
# shellcheck disable=SC2154 # Bats sets $stderr.
# What all tools share, tried on the filters of obo-index and semsim.
load common

setup() {
  use_go
  cd "$BATS_TEST_TMPDIR" || return
}

ids() { obo-index --lookup "$@"; }

# Many blocks of pairs, with comments, blank lines, untidy rows and misses among them.
many_pairs() {
  obo-index --dump terms | awk -F'\t' '
    NR % 1000 == 0 { print "# " NR; print ""; print " " $1 "\tnothing " NR }
    { print $1 "\t" (NR > 1 ? last : $1) "\t" NR; last = $1 }'
}

@test "a filter keeps its rows and comments in order, and drops blank lines" {
  run ids -f 2 < <(rows '# one' 'x|GO:0008219' '' '# two' 'y|cell death|more')
  expect_rows '# one' 'x|GO:0008219|GO:0008219|cell death|biological_process' '# two' \
    'y|cell death|more|GO:0008219|cell death|biological_process'
}

@test "empty input gives empty output, even with -H" {
  run -0 semsim </dev/null
  [ -z "$output" ]
  run -0 semsim -H -f a,b </dev/null
  [ -z "$output" ]
  run -0 semsim -H <<<$'a\tb'
  expect_rows 'a|b|lin'
}

@test "with -H, fields go by name, a header may begin with #, and short rows are padded" {
  run semsim -H -f 'go id,B' < <(rows '## made today' '#b|GO_ID|note' 'GO:0008219|GO:0008219')
  expect_rows '## made today' '#b|GO_ID|note|lin' 'GO:0008219|GO:0008219||1'
  run -2 semsim -H -f term,oter < <(rows 'term|other')
  [[ $output == *"unknown column 'oter': did you mean other"* ]]
  run -2 semsim -f term,other </dev/null
  [[ $output == *'add -H'* ]]
  run -2 semsim -f 1 </dev/null
  [[ $output == *'expected 2 columns'* ]]
}

@test "several files share one header, and each has its own separator" {
  rows 'a|b' 'GO:0008219|GO:0008219' >one
  printf '# two\nA,B\nGO:0005634,GO:0005634\n' | gzip >two
  run semsim -H /dev/null one - <two
  expect_rows 'a|b|lin' 'GO:0008219|GO:0008219|1' '# two' 'GO:0005634|GO:0005634|1'
  rows 'b|a' >three
  run -1 semsim -H one three
  [[ $output == *'three:1: the header differs'* ]]
  run -1 semsim one absent
  [ "$output" = 'semsim: absent: cannot open: No such file or directory' ]
}

@test "misses give NA and one summary, which --quiet hides" {
  rows 'GO:0008219|GO:0008219' 'GO:0008219|nothing' 'GO:0008219' 'GO:0005634|GO:0008219' >pairs
  run -0 --separate-stderr semsim -n BP pairs
  [ "$(grep -c 'NA$' <<<"$output")" = 3 ]
  [[ $stderr == 'semsim: 3 of 8 keys did not resolve'* ]]
  [[ $stderr == *"pairs:2: unknown term 'nothing'"*'pairs:3: too few columns'* ]]
  [[ $stderr == *'pairs:4: '*cellular_component ]]
  run -0 --separate-stderr semsim --quiet pairs
  [ -z "$stderr" ]
}

@test "--strict fails at the first miss, on any number of threads" {
  many_pairs >pairs
  for threads in 1 4; do
    run -1 --separate-stderr semsim --strict -t $threads pairs
    [ "$stderr" = "semsim: pairs:1002: unknown term 'nothing 1000'" ]
    [[ $output != *nothing* ]]
  done
}

@test "it is an error if no key resolves, and the likely column is named" {
  run -1 --separate-stderr ids < <(rows '1|GO:0008219' '2|GO:0005634')
  [[ $stderr == *'2 of 2 keys'*'column 2 would resolve'* ]]
}

@test "a key in place of a file, and a gene in place of a term, are told what they are" {
  run -1 closure --ancestors GO:0008219
  [[ $output == *'GO:0008219: cannot open: '*'give it as a row'* ]]
  run -1 closure --ancestors pairs.tsv
  [[ $output == *'No such file or directory' ]]
  run -1 semsim < <(rows 'TP53|nothing')
  [[ $output == *"'TP53': it is a gene, as for semsim --genes"* && $output != *"'nothing': it is"* ]]
}

@test "output and messages are the same on any number of threads and at any vector width" {
  many_pairs >pairs
  semsim -t 1 pairs >expected 2>&1
  cut -f1-3 expected | head -n -6 | cmp - <(grep . pairs | sed 's/^ //; s/nothing.*/&\tNA/')
  for level in baseline avx2 avx512; do
    ONTO_VECTORS=$level semsim -t 5 pairs 2>&1 | cmp expected -
  done
}

@test "shards of files and of a pipe join to the whole" {
  { rows '# first' 'a|b|n' && many_pairs; } >pairs
  gzip -1 <pairs >pairs.gz
  semsim --quiet -H pairs pairs.gz >expected
  for i in 1 2 3; do semsim --quiet -H --shard $i/3 pairs - < <(cat pairs.gz) >shard$i; done
  cat shard[123] | cmp expected -
  [ $(($(wc -l <shard3) - $(wc -l <shard2))) -le 1 ]

  rows 'GO:0008219|GO:0008219' 'x|y' >two
  for i in 1 2 3 4; do semsim --quiet --shard $i/4 two; done >joined
  semsim --quiet two | cmp joined -
  run -2 semsim --shard 4/3 two
}

@test "with --line-buffered a filter answers each row before the next is sent" {
  coproc FILTER { semsim --quiet -H --line-buffered; }
  local filter=$FILTER_PID to=${FILTER[1]}
  ask() { echo "$1" >&"$to" && read -rt 20 -u "${FILTER[0]}" output; }
  ask 'a b'
  expect_rows 'a|b|lin'
  ask 'x y'
  expect_rows 'x|y|NA'
  ask $'cell death\tGO:0008219\r'
  expect_rows 'cell death|GO:0008219|1'
  exec {to}>&-
  wait "$filter"
}

@test "a closed pipe ends a tool quietly, even if the signal is ignored" {
  many_pairs | grep -v nothing >pairs
  run bash -c "trap '' PIPE; semsim pairs | head -n 1 >/dev/null; obo-index --dump terms | true"
  [ -z "$output" ]
}

@test "a failed write is an error" {
  for call in 'obo-index --info' 'obo-index --dump edges' 'obo-index --lookup' 'semsim --help'; do
    run -1 bash -c "$call >/dev/full <<<GO:0008219"
    [[ $output == *': standard output: cannot write: No space left on device' ]]
  done
}

@test "--precision sets the significant digits" {
  run semsim --precision 2 <<<'GO:0008219 GO:0006915'
  [[ $output =~ $'\t'0\.[0-9]{1,2}$ ]]
  run semsim --precision 17 <<<'GO:0008219 GO:0006915'
  [[ $output =~ $'\t'0\.[0-9]{14,17}$ ]]
  run -2 semsim --precision 18 </dev/null
}

@test "bash completes options and their values" {
  complete_as() { bash -c "$(semsim --completions bash); _semsim semsim $*; echo \${COMPREPLY[*]}"; }
  [ "$(complete_as --line- semsim)" = --line-buffered ]
  [ "$(complete_as is_a,pa -r)" = is_a,part_of ]
}
