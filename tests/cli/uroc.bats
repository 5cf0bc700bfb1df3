#!/usr/bin/env bats
# shellcheck disable=SC2154 # Bats sets stderr.
load common

# Of 300 nodes 3 match, so p is 0.01. The genes a, b and c have 3 matches among 10 neighbours with a
# definition, 0 among 4, and 1 among 1.
setup() {
  cd "$BATS_TEST_TMPDIR" || return
  {
    rows 'id|type|name|definition' 'a|gene|Alpha|' 'b|gene||' 'c|gene||'
    printf 'm%s\tterm\t\tUbiquitin\n' 1 2 3
    printf 'n%s\tterm\t\tother\n' {1..7}
    printf 'p%s\tpaper\t\t\n' {1..287}
  } >nodes.tsv
  rows 'source|target' a\|{m1,m2,m3,p1} a\|n{1..7} b\|n{1..4} 'c|m1' 'c|p1' >edges.tsv
}

judge() { uroc --edges edges.tsv --nodes nodes.tsv -q ubiquitin "$@"; }

@test "a list gets the worked example's Q and UROC" {
  run -0 judge --precision 8 < <(rows a b c)
  expect_rows '3|13.685807|31.84708'
  run -0 judge -H --top 1 < <(rows id a b c)
  expect_rows 'n|Q|uroc' '1|9.08064|9.08064'
}

@test "--each appends the counts and the quality, and NA for an unknown node" {
  run -0 --separate-stderr judge --each < <(rows 'alpha|x' 'b|y' 'zz|z')
  expect_rows 'alpha|x|3|10|9.08064' 'b|y|0|4|0' 'zz|z|NA|NA|NA'
  [[ $stderr == *"unknown node"*zz* ]]
  run -1 judge --strict < <(rows a zz)
}

@test "an index stores the table of its nodes' names once, and finds the same nodes by it" {
  obo-index --quiet nodes.tsv edges.tsv
  for _ in making stored; do
    run -0 --separate-stderr uroc -q ubiquitin --each < <(rows ALPHA B zz)
    expect_rows 'ALPHA|3|10|9.08064' 'B|0|4|0' 'zz|NA|NA|NA'
    [[ $(find onto.db -name 'cached-*' | wc -l) == 1 ]]
  done
}

@test "a repeated node counts once" {
  run -0 --separate-stderr judge < <(rows a a)
  expect_rows '1|9.08064|9.08064'
}

@test "the baselines are those of lists of the same length" {
  run -0 judge --baseline --type gene --draws 10000 < <(rows c b)
  # The best order is a, c. The focused subgraph has those two, so chance gives 1.5 times their sum.
  awk '{ exit !($3 == 9.21034 && $4 > 20.4 && $4 < 20.7 && $5 == 22.7664) }' <<<"$output"
  random() { rows c b | judge --baseline --type gene --draws 9 --seed "$1"; }
  [[ $(random 1) == "$(random 1)" && $(for seed in 1 2 3 4; do random $seed; done | sort -u | wc -l) -gt 1 ]]
}

@test "empty input, or a query that matches nothing, gives no rows" {
  run -0 judge </dev/null
  [[ -z $output ]]
  run -0 uroc --correlate </dev/null
  [[ -z $output ]]
  run -0 --separate-stderr uroc --edges edges.tsv --nodes nodes.tsv -q nothing < <(rows a)
  [[ -z $output && $stderr == *"no node matches 'nothing'"* ]]
}

@test "it reads what prominence prints, from an index" {
  obo-index --quiet nodes.tsv edges.tsv
  run -0 uroc -H -q ubiquitin < <(prominence -H -q ubiquitin --type gene --strategy extended)
  expect_rows 'n|Q|uroc' '2|13.6858|22.7664'
}

@test "--truth gives a row for each set, and their mean" {
  rows 'S|first|a|b|c|d' 'T|second|7' 'U|unused|a' >sets.gmt
  rows 'S|a' 'T|G:7' 'S|x' 'S|a' 'S|B' >ranked.tsv
  run -0 --separate-stderr uroc --truth sets.gmt ranked.tsv
  expect_rows 'S|0.666667|0.5|0.416667' 'T|1|1|1' 'mean|0.833333|0.75|0.708333'
  [[ $stderr == *'1 of 3 sets have no prediction, and are left out of the mean: U;'* ]]
  run -0 uroc --truth sets.gmt --top 2 --quiet ranked.tsv
  [[ ${lines[0]} == $'S\t0.5\t0.25\t0.25' ]]
  run -0 uroc --truth sets.gmt --all-sets --names ranked.tsv
  expect_rows 'S|0.666667|0.5|0.416667|first' 'T|1|1|1|second' 'U|0|0|0|unused' 'mean|0.555556|0.5|0.472222|NA'
}

@test "--truth reads a GMT with weights, and rows that R has numbered" {
  rows 'S||a,1.0|b,1.0' >sets.gmt
  run -0 uroc --truth sets.gmt < <(printf '"","set","gene"\n"1","S","a"\n"2","S","x"\n')
  expect_rows 'S|0.5|0.5|0.5' 'mean|0.5|0.5|0.5'
}

@test "--correlate reads a Unicode minus, and takes neither row numbers nor totals for data" {
  run -0 uroc --correlate < <(rows '−1|1' '0|3' '1|2')
  expect_rows '3|0.5|0.5'
  run -0 uroc --correlate < <(printf '"","x","y"\n"1",5,1\n"2",7,3\n"3",9,2\n')
  expect_rows '3|0.5|0.5'
  run -0 uroc --correlate --quiet -H -f x,y < <(rows 'pair|x|y' 'p|5|1' 'q|7|3' 'r|9|2' 'Total|21|6')
  expect_rows 'n|pearson|spearman' '3|0.5|0.5'
}

@test "--all-words judges by the words of the query in any order" {
  sed -i 's/Ubiquitin$/Ubiquitin protein ligase/' nodes.tsv
  run -0 uroc --edges edges.tsv --nodes nodes.tsv -q 'ligase ubiquitin' --all-words < <(rows a)
  expect_rows '1|9.08064|9.08064'
}

@test "--correlate takes columns by name, and leaves out rows with NA" {
  rows 'pair|human|lin' 'p|1|1' 'q|2|30' 'r|3|20' 's|NA|4' >pairs.tsv
  run -0 --separate-stderr uroc --correlate -H -f human,lin pairs.tsv
  expect_rows 'n|pearson|spearman' '3|0.644902|0.5'
  [[ $stderr == *'lacking a number: 1'* ]]
  run -0 uroc --correlate < <(printf '1,5;1\n2,5;3\n3,5;2\n')
  expect_rows '3|0.5|0.5'
  run -1 uroc --correlate -H -f pair,lin pairs.tsv
}

@test "--svg draws each kind of picture, and names stay text" {
  rows a b c | judge --baseline --svg curve.svg
  grep -q 'this ranking: UROC 31.8471' curve.svg
  rows 'a<b&|y' '1|2' '2|1' | uroc --correlate -H -f 'a<b&,y' --svg points.svg
  grep -q '>a&lt;b&amp;<' points.svg
  [[ $(grep -c '<circle' points.svg) == 2 ]]
  rows 'S|a' | uroc --truth <(rows 'S||a|b') --svg recall.svg
  grep -q '>recall<' recall.svg
}

@test "the command must say what to judge" {
  run -2 uroc
  run -2 uroc --correlate --baseline
}
