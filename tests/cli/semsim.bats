#!/usr/bin/env bats
# The calls of semsim and ancspl, on an ontology small enough to check by eye.

load common

# r is the root; a and b are its children; c is under a; d is under a and b; e is under c and d.
# x and y are another namespace.
setup() {
  cd "$BATS_TEST_TMPDIR" || return
  term() {
    printf '[Term]\nid: T:%s\nname: term %s\nnamespace: %s\n' "$1" "$1" "$2"
    for parent in "${@:3}"; do echo "is_a: T:$parent"; done
  }
  { term r one; term a one r; term b one r; term c one a; term d one a b; term e one c d; } >small.obo
  { term x two; term y two x; } >>small.obo
  for row in g1:c g1:b g2:d g3:e g4:y; do
    printf 'Ex\t%s\t%s\t\tT:%s\t\tIDA\t\t\t\t\tgene\ttaxon:1\t20240101\tEx\n' "${row%:*}" "${row%:*}" "${row#*:}"
  done >small.gaf
  use_index semsim small.obo small.gaf
  rows 'T:r|0' 'T:a|1' 'T:b|1.5' 'T:c|2' 'T:d|3' 'T:e|5' 'T:y|2' >ic.tsv
}

# Usage: on 'ROW ROW...' COMMAND...
on() {
  local -a input
  read -ra input <<<"$1"
  rows "${input[@]}" | "${@:2}"
}

@test "pairs: a column for each measure, with a header and the common ancestor" {
  run -0 on 'from|to T:c|T:d T:e|T:e' semsim -H -m lin,resnik,jiang-conrath,rada --ic-file ic.tsv --explain
  expect_rows 'from|to|lin|resnik|jiang-conrath|rada|explanation' 'T:c|T:d|0.4|1|3|2|T:a' 'T:e|T:e|1|5|0|0|T:e'
}

@test "pairs: across namespaces a similarity is lowest and a distance NA, unless the roots are joined" {
  run -0 on 'T:c|T:y' semsim -m lin,wang,sanchez,rada,jiang-conrath
  expect_rows 'T:c|T:y|0|0|1|NA|NA'
  run -0 on 'T:c|T:y' semsim -m rada --virtual-root --explain
  expect_rows 'T:c|T:y|5|ROOT'
}

@test "pairs: an unknown term is NA and reported; --min drops rows" {
  run -0 --separate-stderr on 'T:c|T:zz T:c|T:c T:c|T:b' semsim
  expect_rows 'T:c|T:zz|NA' 'T:c|T:c|1' 'T:c|T:b|0'
  # shellcheck disable=SC2154 # Bats sets it.
  [[ $stderr == *T:zz* ]]
  run -0 on 'T:c|T:zz T:c|T:c T:c|T:b' semsim --quiet --min 0.5
  expect_rows 'T:c|T:c|1'
}

@test "genes and sets: pooled best matches, and which they are" {
  run -0 on 'g1|g2' semsim --genes -m resnik,sim-gic --ic-file ic.tsv --explain
  expect_rows 'g1|g2|1.33333|0.333333|T:b~T:d,T:c~T:d'
  run -0 on 'T:b,T:c|T:d' semsim --sets -m sim-ui,resnik --combine max --ic-file ic.tsv --explain
  expect_rows 'T:b,T:c|T:d|0.6|1.5|T:a,T:b'
  run -0 on 'g1,g2|g2' semsim --genes -m resnik --combine max --ic-file ic.tsv
  expect_rows 'g1,g2|g2|3'
}

@test "genes: one with nothing in the namespace is NA, with a note" {
  run -0 --separate-stderr on 'g1|g4' semsim --genes -n one
  expect_rows 'g1|g4|NA'
  [[ $stderr == *'no annotation in the chosen namespace'* ]]
}

@test "--all: pairs, a threshold, the best, a rectangle and a matrix" {
  all() { semsim --genes -n one --all -m resnik --combine max --ic-file ic.tsv --quiet "$@"; }
  run -0 all -H
  expect_rows 'a|b|score' 'Ex:g1|Ex:g2|1.5' 'Ex:g1|Ex:g3|2' 'Ex:g2|Ex:g3|3'
  run -0 all --min 2
  expect_rows 'Ex:g1|Ex:g3|2' 'Ex:g2|Ex:g3|3'
  run -0 all --top 1
  expect_rows 'Ex:g1|Ex:g3|2' 'Ex:g2|Ex:g3|3' 'Ex:g3|Ex:g2|3'
  run -0 all --among <(rows g3 g4) --among <(rows g2 g1)
  expect_rows 'Ex:g3|Ex:g2|3' 'Ex:g3|Ex:g1|2' 'Ex:g4|Ex:g2|NA' 'Ex:g4|Ex:g1|NA'
  run -0 all --among <(rows g2 g1 g2) --matrix
  expect_rows 'id|Ex:g2|Ex:g1' 'Ex:g2|3|1.5' 'Ex:g1|1.5|2'
}

@test "--npy: NumPy's header, then the rows" {
  run -0 semsim --genes -n one --all -m resnik --combine max --ic-file ic.tsv --quiet --npy m.npy
  expect_rows Ex:g1 Ex:g2 Ex:g3
  head -c 128 m.npy | grep -qaF "{'descr': '<f4', 'fortran_order': False, 'shape': (3, 3), }"
  [[ $(od -An -j 128 -f m.npy | xargs) == '2 1.5 2 1.5 3 3 2 3 5' ]]
}

@test "--npy: a file that is replaced keeps its permissions" {
  umask 022
  install -m 600 /dev/null private.npy
  for file in private.npy new.npy; do semsim --genes -n one --all --quiet --npy "$file"; done
  cmp private.npy new.npy
  [[ $(stat -c %a private.npy new.npy | xargs) == '600 644' ]]
}

@test "--top: the best first, ties by id, the least for a distance, never the query" {
  run -0 on 'T:d T:zz' semsim --top 3 -m rada --quiet
  expect_rows 'T:d|T:a|1' 'T:d|T:b|1' 'T:d|T:e|1' 'T:zz|NA|NA'
  run -0 on 'T:d,T:y' semsim --sets --top 2 -m resnik --combine best-match --ic-file ic.tsv
  expect_rows 'T:d,T:y|Ex:g2|1.5' 'T:d,T:y|Ex:g3|1.5'
  run -0 on 'g2,g3' semsim --genes --top 1 -m sim-lp
  expect_rows 'g2,g3|Ex:g1|2'
}

@test "--reduce: the first earlier representative" {
  run -0 on 'T:d|1 T:c|2 T:e|3 T:a|4' semsim --reduce 0.6 --ic-file ic.tsv
  expect_rows 'T:d|1|T:d' 'T:c|2|T:c' 'T:e|3|T:d' 'T:a|4|T:c'
}

@test "--print-ic: by model, from counts, and NA for a term that nothing is annotated to" {
  run -0 on 'T:d' semsim --print-ic --ic offspring-bits,annotation
  expect_rows 'T:d|1.58496|0.405465'
  run -0 on 'T:e T:a T:b' semsim --print-ic --quiet --ic-file <(rows 'term|count' 'T:e|2' 'T:b|2' 'T:r|4')
  expect_rows 'T:e|2' 'T:a|2' 'T:b|1'
  run -0 on 'T:x|T:y T:a|T:e' semsim --quiet --ic file --ic-file <(rows 'T:y|2')
  expect_rows 'T:x|T:y|0' 'T:a|T:e|NA'
  run -1 on 'T:a' semsim --print-ic --ic-file <(rows 'T:a|1' 'T:b|many')
  [[ $output == *":2: expected a number"* ]]
}

@test "--vectors: text, word2vec, binary, UKB and Nasari" {
  unset ONTO_DB
  printf 'cat 3 4\nice_cream\t4 3\ncat 1 0\nnothing 0 0\n' >words.emb
  { echo 4 2 && cat words.emb; } >words.txt
  printf '2 2\ncat \0\0\x40\x40\0\0\x80\x40\nice_cream \0\0\x80\x40\0\0\x40\x40\n' >words.bin
  printf 'cat 1-n_3 2-n_4 1-n_9\nice_cream 2-n_3 1-n_4\n' >words.ppv
  for file in words.emb words.txt words.bin words.ppv; do
    run -0 semsim --words --quiet --vectors $file <(rows 'cat|ice cream' 'cat|nothing')
    expect_rows 'cat|ice cream|0.96' 'cat|nothing|NA'
  done
  rows 'cat|s1' 'puss|s1' 'dog|s2' >senses.tsv
  rows 's1|Cat|fur_9|a_b_c|pet_1' 's2|Dog|pet_5' >nasari.tsv
  run -0 on 'cat|puss cat|dog cat|cow' semsim --words --quiet --compat hesml --vectors nasari.tsv --vectors senses.tsv
  expect_rows 'cat|puss|1' 'cat|dog|0.707107' 'cat|cow|0.5'
  run -0 semsim --sentences --vectors words.emb <(rows 'Cat!|a cat')
  expect_rows 'Cat!|a cat|0.707107'
}

@test "--vectors: a ragged line, or a cut-off file, is named" {
  printf 'cat 3 4\ndog 1\n' >ragged.emb
  run -1 on 'cat|dog' semsim --words --vectors ragged.emb
  [[ $output == 'semsim: ragged.emb:2: ragged line'* ]]
  printf '2 2\ncat \0\0\x40\x40\0\0\x80\x40\ndog \0\0' >cut.bin
  run -1 on 'cat|dog' semsim --words --vectors cut.bin
  [[ $output == *'vector 2 of 2 is cut off' ]]
}

@test "a mistyped name gets the nearest, and a measure says what it lacks" {
  run -2 on 'T:a|T:b' semsim -m resnick
  [[ $output == *'did you mean resnik'* ]]
  run -2 on 'T:a|T:b' semsim --ic sanches2011
  [[ $output == *'did you mean sanchez2011'* ]]
  run -1 on 'T:a|T:b' semsim -m lesk
  [[ $output == *definitions* ]]
  run -1 on 'T:a|T:b' semsim --ic resnik-corpus
  [[ $output == *--ic-file* ]]
  run -1 on 'a|b' semsim --words -m vectors
  [[ $output == *--vectors* ]]
  obo-index --quiet -d bare.db small.obo
  run -1 on 'T:a|T:b' semsim -d bare.db --ic annotation
  [[ $output == *'no annotations'* ]]
}

@test "ancspl: lengths, weights and the way" {
  run -0 on 'T:c|T:b T:c|T:y T:e|T:e' ancspl --path
  expect_rows 'T:c|T:b|3|T:c,T:a,T:r,T:b' 'T:c|T:y|NA|NA' 'T:e|T:e|0|T:e'
  run -0 on 'T:c|T:d' ancspl --exact --weighted --path --ic-file ic.tsv
  expect_rows 'T:c|T:d|3|T:c,T:a,T:d'
}

@test "MeSH: the best pair of positions counts" {
  use_index mesh-positions "$DATA/cases/mesh-positions.xml"
  run -0 on 'D900005|D900002 D900004|D900002' ancspl --exact
  expect_rows 'D900005|D900002|1' 'D900004|D900002|2'
  run -0 on 'D900005' semsim --top 1 -m rada
  expect_rows 'D900005|D900002|1'
}

@test "the shards of --list join to the whole" {
  cmp <(semsim --list -H --shard 1/2 && semsim --list -H --shard 2/2) <(semsim --list -H)
}

@test "the page of measures and --list name the same things" {
  diff <(semsim --list | cut -f 2 | sort) \
    <(grep -E '^\*\*[a-z]' "$ROOT/man/ontopipe-measures.7.md" | grep -v '([0-9])' | tr -d '*' | tr -s ', ' '\n' | sort)
}
