#!/usr/bin/env bats
# shellcheck disable=SC2154 # Bats sets stderr.
load common

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  rows 'source|target|relation' '1|2|r' '1|3|r' '2|3|r' '3|4|s' '4|5|s' >edges.tsv
  rows 'id|type|name|definition' '1|protein|P1|Ubiquitin ligase' '2|protein|P2|kinase' \
    '3|family|F|ubiquitins' '4|protein|P4|' '5|paper||' >nodes.tsv
}

rank() { prominence --edges edges.tsv --nodes nodes.tsv "$@"; }
ids() { "$@" | cut -f 1 | paste -sd ' '; }

@test "the default is PageRank of all nodes, with ties by id" {
  run -0 rank -H
  expect_rows 'id|type|score|name' '3|family|0.283403|F' '4|protein|0.212599|P4' \
    '1|protein|0.191822|P1' '2|protein|0.191822|P2' '5|paper|0.120355|NA'
}

@test "each model gives the worked example's score" {
  for pair in centrality:0.603704 hubs:0.603704 authorities:0.603704 katz:0.593765 degree:3; do
    run -0 rank --model "${pair%:*}" --top 1
    expect_rows "3|family|${pair#*:}|F"
  done
  run -0 rank --model katz --spectrum -H
  expect_rows 'space|magnitude|dimension' '1|2.39082|1'
}

@test "the strategies answer a query in any case" {
  [[ $(ids rank -q UBIQUITIN) == '3 1' ]]
  [[ $(ids rank -q ubiquitin --type protein) == '1' ]]
  [[ $(ids rank -q ubiquitin --type protein --strategy extended) == '4 1 2' ]]
  [[ $(ids rank -q ubiquitin --type protein --strategy focused) == '1 2 4' ]]
}

@test "a query that matches nothing gives no rows and a note" {
  run -0 --separate-stderr rank -q nothing
  [[ -z $output && $stderr == *"no node matches 'nothing'"* ]]
}

@test "an empty graph gives no rows" {
  run -0 prominence --edges - --model katz </dev/null
  [[ -z $output ]]
}

@test "a prior moves the restarts, and a bad weight in it is named" {
  rows '5|3' 'P1|1' >prior.tsv
  run -0 rank --prior prior.tsv --damping 0 --top 2
  expect_rows '5|paper|0.75|NA' '1|protein|0.25|P1'
  rows '5|3' '1|-1' >prior.tsv
  run -1 rank --prior prior.tsv
  [[ $output == *"prior.tsv:2: bad weight '-1'"* ]]
}

@test "an ambiguous name lists five candidates and counts the rest" {
  for id in 6 7 8 9 10 11; do rows "$id|protein|P1|"; done >>nodes.tsv
  rows '5|3' 'P1|1' >prior.tsv
  run -0 rank --prior prior.tsv
  [[ $output == *'ambiguous node'*'candidates: 1, 10, 11, 6, 7 and 2 more'* ]]
}

@test "types and relations can be left out, and components counted" {
  run -0 --separate-stderr rank --without family --components
  expect_rows '1|protein|0.25|P1|1|2' '2|protein|0.25|P2|1|2' '4|protein|0.25|P4|2|2' '5|paper|0.25|NA|2|2'
  [[ $stderr == *'components: 2'* ]]
  run -0 rank --weight r=0,s=2 --model degree --top 2
  expect_rows '4|protein|4|P4' '3|family|2|F'
}

@test "shards join to the whole, even those that get no row" {
  for call in '--top 4' --components '--spectrum --model centrality --weighting max' '-q ubiquitin'; do
    read -ra words <<<"$call"
    for i in 1 2 3; do rank -H "${words[@]}" --shard $i/3; done | cmp - <(rank -H "${words[@]}")
  done
  [[ $(ids rank --shard 2/2) == '1 2 5' ]]
}

@test "similarity edges count only under their threshold, and weights can be ignored" {
  rows 'source|target|weight|evalue' 'a|b|3|' 'a|c||1e-12' 'a|d|0.5|1e-3' >edges.tsv
  degree() { prominence --edges edges.tsv --model degree --top 1 "$@" | cut -f 3; }
  [[ $(degree) == 3 && $(degree --similarity) == 4 && $(degree --max-evalue 1) == 4.5 ]]
  [[ $(degree --max-evalue 1 --unweighted) == 3 && $(degree --max-evalue 1 --min-weight 1) == 4 ]]
}

@test "a forced graph makes the type's nodes the authorities" {
  run -0 rank --direction forced --type family --model authorities
  [[ $(cut -f 3 <<<"$output") == "$(rank --towards family --model authorities --top 1 | cut -f 3)" ]]
  [[ $(rank --towards family --model hubs | grep family) == $'3\tfamily\t0\tF' ]]
}

@test "the hub of a wheel is its only outlier" {
  for i in {1..40}; do rows "hub|n$i" "n$i|n$((i % 40 + 1))"; done >edges.tsv
  run -0 --separate-stderr prominence --edges edges.tsv --outliers
  [[ ${#lines[@]} == 1 && $output == hub* && $stderr == *'1 of 41 stand out'* ]]
}

@test "a model without an answer fails and prints no scores" {
  run -1 --separate-stderr rank --direction directed --model centrality
  [[ -z $output && $stderr == *'only the eigenvalue 0'* ]]
  run -1 --separate-stderr rank --max-steps 1
  [[ -z $output && $stderr == *'did not converge'* ]]
}

@test "wrong usage names the valid choices" {
  run -2 rank --type organelle
  [[ $output == *'family, paper, protein'* ]]
  run -2 rank --weight encodes=2
  [[ $output == *"unknown relation 'encodes'"*'r, s'* ]]
  run -2 rank --weight r=-1
  run -2 rank --strategy focused
  run -2 rank --damping 1
  run -2 rank -n BP
}

@test "stored scores are used for the same options only, and go with the index" {
  obo-index --quiet nodes.tsv edges.tsv
  run -1 prominence --max-steps 1
  prominence --store >/dev/null
  diff <(prominence --max-steps 1) <(rank)
  for option in --damping=0.8 --without=paper --weight=r=2 --direction=directed; do
    run -1 prominence --max-steps 1 "$option"
  done
  rows 'source|target' '5|1' >more.tsv
  obo-index --quiet --add more.tsv
  diff <(prominence) <(rank --edges more.tsv)
}

@test "without a typed graph, the index's terms and genes are ranked" {
  use_go
  run -0 prominence --top 1
  [[ $output == $'GO:0005515\tterm\t'*$'\tprotein binding' ]]
  run -0 prominence -n CC --model degree -q 'nuclear pore' --type term --top 1
  [[ $output == GO:0005643* ]]
}

@test "a link that only a logical definition implies is no edge" {
  printf '%s\n' '[Term]' 'id: X:1' '[Term]' 'id: X:2' 'is_a: X:1' '[Term]' 'id: X:3' 'is_a: X:1' \
    'intersection_of: X:1' 'intersection_of: part_of X:2' | obo-index --quiet -d defined.db -
  run -0 prominence -d defined.db --model degree
  expect_rows 'X:1|term|2|NA' 'X:2|term|1|NA' 'X:3|term|1|NA'
}

@test "PageRank of the human graph is igraph's, at any thread count" {
  require_path "$SHARED/data/human-graph.edges.tsv.gz"
  use_index human-graph "$SHARED"/data/human-graph.{nodes,edges}.tsv.gz
  run -0 prominence --type gene --top 3 --precision 9
  expect_rows 'NCBIGene:7157|gene|0.00285641494|TP53' \
    'NCBIGene:1956|gene|0.00177244208|EGFR' \
    'NCBIGene:348|gene|0.00170458661|APOE'
  cmp <(prominence --top 5000 --precision 17 -t 1) <(ONTO_VECTORS=baseline prominence --top 5000 --precision 17 -t 3)
}

@test "the example compares the models, and then has nothing more to do" {
  compare() {
    make -s -C "$ROOT/examples/prominence" OUT="$PWD/out" QUERIES='collagen,no such thing' \
      MODELS='pagerank centrality' WEIGHTINGS=principal
  }
  run -0 compare
  [[ $(wc -l <out/comparison.tsv) == 12 && $(cut -f 5 out/comparison.tsv | grep -c '^NA$') == 11 ]]
  mawk -F'\t' 'NR > 1 { if ($4 < 1) exit 1; if ($4 > most) most = $4 } END { exit $1 != "best" || $4 < most }' out/comparison.tsv
  touch stamp
  compare >/dev/null
  [[ -z $(find out -type f -newer stamp) ]]
}
