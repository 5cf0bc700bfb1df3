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

@test "the reduced graph is stored once, and serves only the graph that it was made of" {
  rows 'source|target|relation|weight' 'g1|p1|r|1' 'g2|p1|r|3' 'g1|p2|r|1' 'g2|p2|r|3' 'g2|p3|s|2' \
    'g3|p3|s|1' 'g3|p4|s|5' >edges.tsv
  obo-index --quiet edges.tsv
  for choice in '' --unweighted '--min-weight 2' '--weight r=4' '--damping 0.5' ''; do
    for model in pagerank centrality hubs katz; do
      [[ $choice != --damping* || $model == pagerank ]] || continue
      read -ra options <<<"--model $model $choice"
      prominence --edges edges.tsv "${options[@]}" >expected
      prominence "${options[@]}" | diff expected -
    done
  done
  [[ $(find onto.db -name 'cached-*' | wc -l) == 2 ]]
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

@test "a prior is read by its columns, or as a list, however it was saved" {
  seeds() { rank --quiet --damping 0 --top 2 --prior - "$@" | cut -f 1,3 | paste -sd ' ' | tr '\t' =; }
  [[ $(printf '"","weight","gene"\n"1",1,"P4"\n"2",3,"P2"\n' | seeds) == '2=0.75 4=0.25' ]]
  [[ $(rows 'gene|reads' 'P4|1,5' 'P2|4,5' 'Total|6' | seeds) == '2=0.75 4=0.25' ]]
  [[ $(rows 'P4|5e307' 'P2|1.5e308' | seeds) == '2=0.75 4=0.25' ]]
  [[ $(echo 'P4, P2' | seeds) == '2=0.5 4=0.5' ]]
  [[ $(printf 'P1 P2 P4\nF\n' | seeds) == '1=0.25 2=0.25' ]]
  [[ $(echo '4 2' | seeds) == '2=0.5 4=0.5' ]]
  rows 'gene|x|y' 'P4|1|3' 'P2|3|1' >wide.tsv
  run -1 rank --prior wide.tsv
  [[ $output == *'--columns prior='* ]]
  [[ $(seeds --columns prior=y <wide.tsv) == '4=0.75 2=0.25' ]]
}

@test "candidates near seeds can be chosen, and corrected for degree" {
  rows P1 >seeds.txt
  [[ $(ids rank --prior seeds.txt --without-seeds) == '3 2 4 5' ]]
  [[ $(ids rank --prior seeds.txt --without-seeds --among <(rows P1 P2 P4)) == '2 4' ]]
  scores() { rank --precision 15 "$@" | sort | cut -f 3; }
  paste <(scores --prior seeds.txt --relative) <(scores --prior seeds.txt) <(scores) |
    awk '($1 - $2 / $3) ^ 2 < 1e-24 { right++ } END { exit right != 5 }'
  [[ $(ids rank --prior seeds.txt --without-seeds --relative) == '2 3 4 5' ]]
  run -2 rank --relative
}

@test "the gene-search example gets its walks in the columns of grank --each" {
  run -0 "$ROOT/examples/gene-search/walk.sh" --edges edges.tsv --nodes nodes.tsv --type protein < <(rows '7|1,2|4')
  [[ ${#lines[@]} == 1 && $output == $'7\t1,2\t4\tP4\t0.1'* ]]
}

@test "huge weights give the right scores, or none" {
  run -0 rank --weight r=1e308
  diff <(rank --weight r=1e12) - <<<"$output"
  run -0 rank --weight r=1e300,s=1e300 --model centrality --top 1
  expect_rows '3|family|0.603704|F'
  for model in degree katz hubs; do
    run -1 --separate-stderr rank --weight r=1e308 --model $model
    [[ -z $output && $stderr == *'weights are too large'* ]]
  done
  run -2 rank --weight r=inf
  run -1 prominence --edges <(rows 'source|target|relation|weight' 'a|b|r|1e200') --weight r=1e200
  [[ $output == *'out of range'* ]]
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
  run -0 rank --quiet --weight r=0,s=2 --model degree --top 2
  expect_rows '4|protein|4|P4' '3|family|2|F'
}

@test "shards join to the whole, even those that get no row" {
  for mode in '--top 4' --components '--spectrum --model centrality --weighting max' '-q ubiquitin' \
    '--spaces --model centrality --top 2' --summary; do
    read -ra words <<<"$mode"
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

@test "--print-type shows the hubs that point at the type searched for" {
  run -0 --separate-stderr rank --model hubs --towards family --type family
  [[ $stderr == *'score 0'*'--print-type'* ]]
  [[ $(ids rank --model hubs --towards family --type family --print-type protein) == '1 2 4' ]]
  [[ $(ids rank -q ligase --type protein --strategy focused --print-type family) == 3 ]]
  [[ $(ids rank -q ligase --type protein --strategy focused --print-type all) == '1 2 3' ]]
  [[ $(ids rank -q ligase --type protein --strategy extended --print-type family) == 3 ]]
}

@test "--summary counts the focused subgraph by type" {
  run -0 rank -H -q ubiquitin --type protein --strategy focused --summary
  expect_rows 'type|nodes|matches|edges' 'protein|3|1|4' 'family|1|1|3'
}

@test "--all-words matches the words in any order" {
  run -0 --separate-stderr rank -q 'ligase ubiq'
  [[ -z $output && $stderr == *--all-words* ]]
  [[ $(ids rank -q 'ligase ubiq' --all-words) == 1 ]]
}

@test "a --top that cuts through a tie draws a warning" {
  run -0 --separate-stderr rank --top 3
  [[ ${#lines[@]} == 3 && $stderr == *tie* ]]
  run -0 --separate-stderr rank --top 4
  [[ -z $stderr ]]
}

# A clique of 4 has the eigenvalue 3, and a star with 4 leaves has 2 and -2.
clique_and_star() {
  rows 'source|target' a\|{b,c,d} b\|{c,d} 'c|d' s\|{t,u,v,w} >edges.tsv
  { rows 'id|type|name|definition' && printf '%s\tn\t\tword\n' a b c d s t u v w; } >nodes.tsv
}

@test "--spaces lists each hub, by every strategy, and --explain says which gave a score" {
  clique_and_star
  for search in '' '-q word' '-q word --strategy extended' '-q word --strategy focused'; do
    read -ra words <<<"$search"
    run -0 rank --quiet -H --model centrality --spaces --eigenvalues 3 --top 2 "${words[@]}"
    expect_rows 'space|magnitude|id|type|score|name' '1|3|a|n|0.5|NA' '1|3|b|n|0.5|NA' '2|2|s|n|1|NA' '2|2|t|n|0.5|NA'
  done
  run -0 rank --quiet --model centrality --weighting weighted-max --eigenvalues 3 --explain --top 2
  expect_rows 's|n|2|NA|2' 'a|n|1.5|NA|1'
  [[ $(rank --model centrality --explain | tail -n 1) == $'w\tn\t0\tNA\tNA' ]]
  run -2 rank --spaces --model degree
}

@test "--spaces --outliers finds the members of each hub" {
  clique_and_star
  printf 'lone%s\tn\t\t\n' {1..100} >>nodes.tsv
  run -0 rank --model centrality --spaces --eigenvalues 3 --outliers
  [[ $(cut -f 1,3 <<<"$output" | tr -d '\t' | paste -sd ' ') == '1a 1b 1c 1d 2s 2t 2u 2v 2w' ]]
}

@test "--layout dot draws the results with the nodes that link them, and names stay text" {
  require_command dot
  sed -i 's/\tF\t/\t"F" \\ <\&>\t/' nodes.tsv
  rank --among <(rows P1 P4) --layout dot >results.dot
  [[ $(grep -o '"[0-9]" -> "[0-9]"' results.dot | tr -d '" ' | paste -sd ' ') == '1->3 3->4' ]]
  dot -Tsvg results.dot | grep -qF '&quot;F&quot; \ &lt;&amp;&gt;'
  clique_and_star
  rank --model centrality --spaces --eigenvalues 3 --layout dot | dot -Tplain >hubs.txt
  [[ $(grep -c 'space 1' hubs.txt) == 4 && $(grep -c 'space 2' hubs.txt) == 5 && $(grep -c ^edge hubs.txt) == 10 ]]
}

@test "--taxon chooses the genes of the graph" {
  printf '%s\n' '[Term]' 'id: X:1' >x.obo
  printf 'DB\t%s\t%s\tenables\tX:1\tref\tIDA\t\tP\t\t\tprotein\ttaxon:%s\t20200101\tDB\t\t\n' \
    h H 9606 m M 10090 | cat <(echo '!gaf-version: 2.2') - >genes.gaf
  obo-index --quiet x.obo genes.gaf
  [[ $(ids prominence --type gene) == 'DB:h DB:m' && $(ids prominence --type gene --taxon 10090) == DB:m ]]
  run -2 rank --taxon 9606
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
      MODELS='pagerank centrality+n' WEIGHTINGS=principal
  }
  run -0 compare
  [[ $(wc -l <out/comparison.tsv) == 12 && $(cut -f 5 out/comparison.tsv | grep -c '^NA$') == 11 ]]
  awk -F'\t' 'NR > 1 { if ($4 < 1) exit 1; if ($4 > most) most = $4 } END { exit $1 != "best" || $4 < most }' out/comparison.tsv
  # The principal vector of normalised centrality is in proportion to the degree.
  diff <(grep $'^centrality+n\tprincipal\tglobal' out/comparison.tsv | cut -f 4) \
    <(grep $'^degree\tprincipal\tglobal' out/comparison.tsv | cut -f 4)
  touch stamp
  compare >/dev/null
  [[ -z $(find out -type f -newer stamp) ]]
}
