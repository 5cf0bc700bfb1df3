#!/usr/bin/env bats
# shellcheck disable=SC2154 # Bats sets stderr.

load common

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  use_index garden "$DATA/closure/garden.obo" "$DATA/closure/garden.gaf"
}

@test "ancestors come nearest first, with signed and indirect regulation" {
  run closure --ancestors <<<weeding
  expect_rows 'weeding|is_a|P:0|asserted|1|1' \
    'weeding|negatively_regulates|P:4|asserted|1|1' 'weeding|regulates|P:4|implied|1|1' \
    'weeding|negatively_regulates|P:0|implied|2|1' 'weeding|regulates|P:0|implied|2|1' \
    'weeding|indirectly_positively_regulates|P:3|implied|2|2' \
    'weeding|indirectly_regulates|P:3|implied|2|2' \
    'weeding|indirectly_positively_regulates|P:0|implied|3|2' \
    'weeding|indirectly_regulates|P:0|implied|3|2' \
    'weeding|indirectly_positively_regulates|P:2|implied|3|2' \
    'weeding|indirectly_regulates|P:2|implied|3|2' \
    'weeding|indirectly_positively_regulates|P:1|implied|4|2' \
    'weeding|indirectly_regulates|P:1|implied|4|2'
}

@test "rows are whole with long ids, long relations and long chains" {
  local relation=a_relation_with_a_name_of_many_bytes
  awk -v relation=$relation '
    function id(i) { return sprintf("L:%0" (i + 15) "d", i) }
    BEGIN {
      for (i = 0; i < 20; i++) {
        print "[Term]\nid: " id(i) (i ? "\nis_a: " id(i - 1) : "")
        for (j = 0; j < i; j++)
          print id(i) "\tis_a\t" id(j) "\t" (j == i - 1 ? "asserted" : "implied") "\t" i - j "\t" i - j >"expected"
      }
      print "[Term]\nid: L:x\nrelationship: " relation " " id(0)
      print "L:x\t" relation "\t" id(0) "\tasserted\t1\t1" >"expected"
    }' | obo-index --quiet -d long.db -
  closure -d long.db | sort | diff - <(sort expected)
}

@test "the declared rules are the file's, and GO's replace them" {
  run closure --between --rules declared <<<'P:5 P:3'
  expect_rows 'P:5|P:3|regulates'
  run closure --between <<<'P:5 P:3'
  expect_rows 'P:5|P:3|indirectly_positively_regulates,indirectly_regulates'
}

@test "a part of a whole does not have the whole's parts, unless blind" {
  run closure --between <<<'rooting,drinking'
  expect_rows 'rooting|drinking|NA'
  run --separate-stderr closure --blind --ancestors <<<P:2
  expect_rows 'P:2|NA|P:0|asserted|1|NA' 'P:2|NA|P:1|asserted|1|NA' 'P:2|NA|P:6|implied|2|NA'
  [[ $stderr == *'follows has_part'* ]]
  run closure --blind -r is_a --ancestors <<<P:2
  expect_rows 'P:2|NA|P:0|asserted|1|NA'
}

@test "--explain gives the chain from subject to object, in both directions" {
  run closure --between --explain -H < <(rows 'a|b' 'P:3|P:1')
  expect_rows 'a|b|relations|chain' 'P:3|P:1|part_of|P:3 is_a P:2 part_of P:1'
  run closure --descendants --explain -r negatively_regulates <<<P:1
  expect_rows 'P:1|negatively_regulates|P:4|implied|3|1|P:4 negatively_regulates P:3 is_a P:2 part_of P:1'
}

@test "a row with no link, or with an unknown term, is kept" {
  run --separate-stderr closure --ancestors < <(rows P:0 P:99)
  expect_rows 'P:0|NA|NA|NA|NA|NA' 'P:99|NA|NA|NA|NA|NA'
  [[ $stderr == *P:99* ]]
  run closure --ancestors --reflexive <<<P:0
  expect_rows 'P:0|is_a|P:0|implied|0|0'
  run -0 closure --ancestors </dev/null
  [[ -z $output ]]
}

@test "-r and -n select rows" {
  run closure -n MF
  expect_rows 'F:1|is_a|F:0|asserted|1|1'
  diff <(closure -r BFO:0000050) <(closure | grep part_of)
  run -2 closure -r regulate
  [[ $output == *'did you mean regulates'* ]]
}

@test "the link file marks definitions and redundant links" {
  closure --layout linkfile >links
  run grep -E '^(subject|P:3.OBO|P:7.OBO)' links
  expect_rows 'subject|relation|object|provenance|xp|redundancy' \
    'P:3|OBO_REL:is_a|P:0|asserted|link|redundant' 'P:3|OBO_REL:is_a|P:2|asserted|link|' \
    'P:7|OBO_REL:is_a|P:6|implied|intersection|' 'P:7|OBO_REL:is_a|P:0|implied|link|'
}

@test "graph_path has the ancestor first" {
  run closure --layout graph_path -n MF -H
  expect_rows 'term1_id|term2_id|relationship_type_id|distance|relation_distance' 'F:0|F:1|is_a|1|1'
}

@test "annotations pass up is_a and part_of within a namespace, and NOT never does" {
  run closure --annotations
  expect_rows 'Ex:1|P:0|involved_in|inherited' 'Ex:1|P:1|involved_in|inherited' \
    'Ex:1|P:2|involved_in|inherited' 'Ex:1|P:3|involved_in|direct' \
    'Ex:2|P:0|involved_in|inherited' 'Ex:2|P:5|involved_in|direct' \
    'Ex:4|F:0|contributes_to|inherited' 'Ex:4|F:1|contributes_to|direct' \
    'Ex:5|F:0|enables|inherited' 'Ex:5|F:1|enables|direct'
  run grep NOT < <(closure --annotations --negated | tr '|' ' ')
  expect_rows 'Ex:3|P:2|NOT involved_in|direct' 'Ex:3|P:3|NOT involved_in|inherited'
}

@test "--regulates and --across add links of their own kinds" {
  run grep 'P:[14]' < <(closure --annotations --regulates --evidence IEA)
  expect_rows 'Ex:2|P:1|indirect_positive_regulator_of|inherited' \
    'Ex:2|P:1|indirect_regulator_of|inherited' 'Ex:2|P:4|negative_regulator_of|inherited' \
    'Ex:2|P:4|regulator_of|inherited'
  run grep 'Ex:[45].P:1' < <(closure --annotations --across --explain)
  expect_rows 'Ex:5|P:1|involved_in|inherited|F:1|IMP'
}

@test "a slim is a subset, a list or an OBO file, and only its nearest terms count" {
  rows process growing >list
  printf '[Term]\nid: P:0\n\n[Term]\nid: P:1 ! growing\n\n[Typedef]\nid: part_of\n' >slim.obo
  for slim in short list slim.obo; do
    run closure --slim $slim < <(rows P:3 P:1 P:5 F:1)
    expect_rows 'P:3|P:1' 'P:1|P:1' 'P:5|P:0' 'F:1|NA'
  done
  run closure --slim short --annotations
  expect_rows 'Ex:1|P:1|involved_in|inherited' 'Ex:2|P:0|involved_in|inherited'
  run -2 closure --slim shrot </dev/null
  [[ $output == *short* ]]
}

@test "cycles are legal" {
  obo-index --quiet -d loop.db - <<<$'[Term]\nid: A:1\nis_a: A:2\n\n[Term]\nid: A:2\nis_a: A:1'
  run closure -d loop.db
  expect_rows 'A:1|is_a|A:2|asserted|1|1' 'A:2|is_a|A:1|asserted|1|1'
}

@test "MeSH descriptors are linked through their positions" {
  use_index mesh-positions "$DATA/cases/mesh-positions.xml"
  run closure --ancestors <<<D900005
  expect_rows 'D900005|is_a|D900002|asserted|1|1' 'D900005|is_a|D900001|implied|2|2'
  run closure --descendants <<<D900004
  expect_rows 'D900004|is_a|D900003|asserted|1|1' 'D900004|is_a|D900002|implied|2|2'
  run closure --between --explain < <(rows 'Gamma|First Top' 'Gamma|Second Top')
  expect_rows 'Gamma|First Top|is_a|D900005 is_a D900002 is_a D900001' 'Gamma|Second Top|NA|NA'
  run closure --lca -q D900005,D900003
  expect_rows 'D900005,D900003|D900002'
  run -1 grep -E '[CF]90' < <(closure)
  [[ $(closure | wc -l) == 8 ]]
}

@test "Graphviz draws each picture, and names stay text" {
  require_command dot
  closure --layout dot | dot -Tsvg | grep -c 'class="edge"' >edges
  [[ $(<edges) == "$(closure | wc -l)" ]]
  closure --between --layout dot <<<'P:3 P:1' | dot -Tplain >plain
  [[ $(grep -c ^node plain) == 3 && $(grep -c '^edge.* dashed' plain) == 1 ]]
  rows P:3 P:2 >two
  cmp <(closure --ancestors --layout dot --shard 1/2 two) <(closure --ancestors --layout dot <<<P:3)
  cmp <(closure --ancestors --layout dot --shard 2/2 two) <(closure --ancestors --layout dot <<<P:2)
  obo-index --quiet -d odd.db - <<<$'[Term]\nid: A:1\nname: "a" <b> &lt; \\\\N\nis_a: A:2\n\n[Term]\nid: A:2'
  closure -d odd.db --ancestors --layout dot <<<A:1 | dot -Tsvg >odd.svg
  grep -F '>&quot;a&quot; &lt;b&gt; &amp;lt; \N<' odd.svg
}

@test "a picture shows no relation that -r leaves out" {
  arrows() { closure --layout dot "$@" | sed -nE 's/^  "(.*)" -> "(.*)" \[label="([a-z_]*)".*(dashed|"\]).*/\1 \3 \2 \4/p'; }
  run arrows --ancestors -r is_a -q P:4
  expect_rows 'P:4 is_a P:0 "]'
  run arrows --ancestors -r part_of -q P:3
  expect_rows 'P:3 part_of P:0 dashed' 'P:3 part_of P:1 dashed'
  run arrows --descendants -r part_of -q P:1 -n BP
  expect_rows 'P:2 part_of P:1 "]' 'P:3 part_of P:1 dashed' 'P:7 part_of P:2 dashed'
}

@test "--max-distance limits the rows and the picture" {
  diff <(closure --max-distance 2) <(closure | awk '$5 <= 2')
  diff <(closure --descendants --max-distance 2 -q P:1) <(closure --descendants -q P:1 | awk '$5 <= 2')
  [[ $(closure --ancestors --max-distance 1 --layout dot -q P:5 | grep -c '^  "P:." \[') == 3 ]]
  run -2 closure --max-distance 0
}

@test "a chain of 50,000 terms is answered in little memory, and its picture draws a hint" {
  seq 2 50000 | awk '{ print "T:" $1 "\tT:" $1 - 1 }' | obo-index --quiet -d chain.db --format child-parent -
  run --separate-stderr closure -d chain.db --ancestors --layout dot -q T:50000
  [[ $(grep -c -e '->' <<<"$output") == 49999 && $stderr == *'50000 terms'*--max-distance* ]]
  run --separate-stderr closure -d chain.db --ancestors --layout dot --max-distance 9 -q T:50000
  [[ $(grep -c -e '->' <<<"$output") == 9 && -z $stderr ]]
  run head -n 1 < <(closure -d chain.db --ancestors --explain -q T:50000)
  expect_rows 'T:50000|is_a|T:49999|asserted|1|1|T:50000 is_a T:49999'
  run closure -d chain.db --lca -q T:50000,T:7
  expect_rows 'T:50000,T:7|T:7'
  run -3 semsim -d chain.db <<<'T:50000 T:7'
  [[ $output == *'49999 links deep'* ]]
}

@test "--lca takes lists and several fields, and one miss makes NA" {
  run --separate-stderr closure --lca < <(rows P:3,P:2 P:3,P:4,P:5 P:3 'P:3; growing' P:3,F:1 P:3,P:99)
  expect_rows 'P:3,P:2|P:2' 'P:3,P:4,P:5|P:0' 'P:3|P:3' 'P:3; growing|P:1' 'P:3,F:1|NA' 'P:3,P:99|NA'
  [[ $stderr == *P:99* ]]
  run closure --lca -H -f a,b -r is_a --names < <(rows 'a|b' 'P:3|P:1,P:2')
  expect_rows 'a|b|lca' 'P:3|P:1,P:2|process'
}

@test "--lineage takes the longest way down from the root" {
  run closure --lineage -q P:3,P:0
  expect_rows 'P:3|P:0,P:1,P:2,P:3' 'P:0|P:0'
  run closure --lineage -r is_a -H --names -q P:2
  expect_rows 'key|lineage' 'P:2|process,rooting'
}

@test "--ranks gives a column for each rank of a taxonomy, by number or by name" {
  mkdir taxa
  for taxon in '1 1 root no rank' '7 1 Chordata phylum' '8 7 Homo genus' '9 8 sapiens species' \
    '10 7 Pan genus' '11 10 chimps species group'; do
    read -r id parent name rank <<<"$taxon"
    printf '%s\t|\t%s\t|\t%s\t|\n' "$id" "$parent" "$rank" >>taxa/nodes.dmp
    printf '%s\t|\t%s\t|\t\t|\tscientific name\t|\n' "$id" "$name" >>taxa/names.dmp
  done
  printf '12\t|\t9\t|\n' >taxa/merged.dmp
  obo-index --quiet -d taxa.db taxa
  run --separate-stderr closure -d taxa.db --lineage --ranks phylum,Species_group --names -H \
    < <(rows taxon 9 chimps 99)
  expect_rows 'taxon|phylum|Species_group|phylum_name|Species_group_name' \
    '9|NCBITaxon:7|NA|Chordata|NA' 'chimps|NCBITaxon:7|NCBITaxon:11|Chordata|chimps' '99|NA|NA|NA|NA'
  run closure -d taxa.db --lca < <(rows 9,11 12,8)
  expect_rows '9,11|NCBITaxon:7' '12,8|NCBITaxon:8'
  rows 9,11 NCBITaxon:8,10 7,9 1,1 12,8 09,8 Pan,11 99,8 NCBITaxon:,8 >few
  for _ in {1..30}; do cat few; done >many
  diff <(closure -d taxa.db --lca --quiet few | sort) <(closure -d taxa.db --lca --quiet many | sort -u)
  run closure -d taxa.db --lca <<<'9 8 11'
  expect_rows '9 8 11|NCBITaxon:7'
  run closure -d taxa.db --lca < <(rows '9|11')
  [[ $output == *'-f 1,2'* ]]
  run -2 closure -d taxa.db --ranks genis -q 9
  [[ $output == *genus* ]]
}

@test "--annotations with keys prints just the rows of those genes and terms" {
  for options in '' --regulates --across --negated '--regulates --across --explain' '--slim short'; do
    read -ra words <<<"$options"
    closure --annotations "${words[@]}" >all
    for key in $(cut -f 1,2 all | tr '\t' '\n' | sort -u); do
      diff <(closure --annotations "${words[@]}" -q "$key") \
        <(awk -v key="$key" '$1 == key || $2 == key' all)
    done
  done
  run closure --annotations -q growing,Ex:2
  expect_rows 'Ex:1|P:1|involved_in|inherited' 'Ex:2|P:0|involved_in|inherited' \
    'Ex:2|P:5|involved_in|direct'
  diff <(rows growing Ex:2 | closure --annotations -) <(printf '%s\n' "$output")
  run -1 closure --annotations -q nothing
  [[ $output == *'unknown gene or term'* ]]
}

@test "--taxon chooses the organism of --annotations" {
  sed '/^Ex.2/s/taxon:[0-9]*/taxon:10090/' "$DATA/closure/garden.gaf" >two.gaf
  obo-index --quiet -d two.db "$DATA/closure/garden.obo" two.gaf
  run closure -d two.db --annotations --taxon 10090
  expect_rows 'Ex:2|P:0|involved_in|inherited' 'Ex:2|P:5|involved_in|direct'
}

@test "--rule-table gives what follows from two relations, under the rules in force" {
  run grep -P '^negatively_regulates\t(negatively_regulates|part_of|has_part)\t' < <(closure --rule-table)
  expect_rows 'negatively_regulates|negatively_regulates|indirectly_positively_regulates' \
    'negatively_regulates|negatively_regulates|indirectly_regulates' \
    'negatively_regulates|part_of|negatively_regulates' 'negatively_regulates|part_of|regulates'
  run -1 grep indirectly < <(closure --rule-table --rules declared)
  printf '[Term]\nid: A:1\n\n[Typedef]\nid: t\nholds_over_chain: r s\n' | obo-index --quiet -d chain.db -
  run closure -d chain.db --rule-table -r t -H
  expect_rows 'first|second|result' 'is_a|t|t' 'r|s|t' 't|is_a|t'
}

@test "--names appends labels, and puts them into lists and chains" {
  run closure -n MF --names -H
  [[ ${lines[0]} == *$'\tsubject_name\tobject_name' ]]
  run closure --ancestors --explain --names -r part_of --max-distance 1 -q P:2,P:0
  expect_rows 'P:2|part_of|P:1|asserted|1|1|rooting part_of growing|growing' 'P:0|NA|NA|NA|NA|NA|NA|NA'
  run closure --slim short --names -q P:3
  expect_rows 'P:3|growing'
  run closure --annotations --explain --names -H -q growing
  expect_rows 'gene|term|relation|provenance|source|evidence|gene_name|term_name|source_name' \
    'Ex:1|P:1|involved_in|inherited|P:3|IDA|root|growing|deep rooting'
}

@test "-n keeps untagged terms, and the is_a ancestors from other namespaces" {
  printf '[Term]\nid: A:%s\n%b\n\n' 1 'namespace: top' 2 'is_a: A:1' 3 'namespace: low\nis_a: A:2' \
    4 'namespace: top\nis_a: A:1' | obo-index --quiet -d uneven.db -
  run closure -d uneven.db -n low
  expect_rows 'A:2|is_a|A:1|asserted|1|1' 'A:3|is_a|A:2|asserted|1|1' 'A:3|is_a|A:1|implied|2|2'
  run closure -d uneven.db --lca -q A:3,A:4
  expect_rows 'A:3,A:4|A:1'
}

@test "modes that make no sense are refused" {
  run -2 closure --lca --lineage
  run -2 closure --lca --max-distance 2
  run -2 closure -q P:1
  run -2 closure --ancestors --between
  run -2 closure --regulates
  run -2 closure --ancestors --layout linkfile
  run -2 closure go.obo
}
