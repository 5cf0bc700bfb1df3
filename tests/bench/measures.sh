#!/usr/bin/env bash
# Every measure beside Lin; WordNet beside NLTK; one patient against all diseases.
# Usage: measures.sh [terms|sets|top|wordnet|patient]...
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/similarity.bash
source "$BENCH/similarity.bash"

index_go
random_pairs 1000000 <terms.tsv >pairs.tsv
random_pairs 100000 <genes.txt >gene-pairs.tsv

# These need more than the sets of ancestors: paths through the whole graph, genes or definitions.
WALKING='^(rada|pedersen-path|u-path|leacock-chodorow|kyogoku|wu-palmer|pekar-staab|li[349]|liu[12]|hao'
WALKING+='|al-mubaid|zhou|meng2014|gao|cai1|weighted-jc|cosw-jc.*|ancspl-.*|entity-.*)$'

# Usage: each KIND ARGUMENT...
each() {
  local name target
  export ONTO_DB=$WORK/go.db
  local lin=(semsim -n BP -t 1 "${@:2}")
  for name in $(semsim --list | mawk -v kind="$1" '$1 == kind && $2 !~ /lesk|context-vector/ { print $2 }'); do
    target='<= 3'
    [[ ! $name =~ $WALKING ]] || target=
    RUNS=1 BESIDE=lin measure "${lin[@]}" -m "$name"
    report "$name" "the time of lin" "$seconds / ${took[lin]}" "$target"
  done
}

part_terms() { each measure pairs.tsv; }
part_sets() { each set-measure --genes gene-pairs.tsv; }

# Each measure starts from an index that holds only what Lin stores.
part_top() {
  local name other first
  mawk 'NR % 93 == 0' genes.txt | head -n 200 >some-genes.txt
  local lin=(semsim -n BP -t 1 --quiet --genes --top 10 some-genes.txt)
  obo-index --quiet -d lin.db "$GO" "$HUMAN"
  "${lin[@]}" -d lin.db >/dev/null
  export ONTO_DB=$WORK/top.db
  for name in $(semsim --list | mawk '$1 ~ /^(set-)?measure$/ && $2 !~ /lesk|context-vector/ { print $2 }'); do
    rm -rf top.db && cp -r lin.db top.db
    other=("${lin[@]}" -m "$name")
    once /dev/null "${other[@]}"
    first=$seconds
    RUNS=3 in_turns lin other
    seconds=${took[other]}
    report "$name, top 10 for 200 genes" "the time of lin; $(printf %.1f "$(calc "$first / ${took[lin]}")") x at first" \
      "$seconds / ${took[lin]}" '<= 15'
  done
}

part_wordnet() {
  WORDNET=/usr/share/wordnet
  require_path $WORDNET
  export ONTO_DB=$WORK/wordnet.db
  obo-index --quiet $WORDNET
  obo-index --dump terms -n noun >nouns.tsv
  random_pairs 2000000 <nouns.tsv >synsets.tsv
  head -n 20000 synsets.tsv >some.tsv
  # With a count of descendants for each synset, NLTK's information content is the model offspring.
  cut -f 1 nouns.tsv | semsim -n noun -r is_a --print-ic --ic offspring --precision 17 |
    mawk -v all="$(wc -l <nouns.tsv)" '{ printf "%s\t%.0f\n", $1, all * exp(-$2) }' >counts.tsv
  read -r first_rate second_rate < <("$PYTHON" "$BENCH/peers/nltk_lin.py" $WORDNET counts.tsv some.tsv peer.tsv)
  semsim -n noun -r is_a --ic offspring --precision 17 some.tsv >ours.tsv
  agree 'Lin on WordNet' 1e-9 peer.tsv ours.tsv
  measure semsim -n noun -r is_a -t 1 --ic offspring synsets.tsv
  report 'lin on WordNet' "NLTK's pairs a second, first pass" "2000000 / $seconds / $first_rate" '>= 100'
  report 'lin on WordNet' "NLTK's, on the same pairs again" "2000000 / $seconds / $second_rate" '>= 100'
  lin_seconds=$(calc "$seconds / 100")
  for name in lesk context-vector; do
    RUNS=1 measure semsim -n noun -r is_a -t 1 -m $name some.tsv
    report "$name on WordNet" 'the time of lin' "$seconds / $lin_seconds"
  done
}

part_patient() {
  HPO=$SHARED/data/samples/hpo
  require_path "$HPO"
  export ONTO_DB=$WORK/hpo.db
  obo-index --quiet "$HPO/hp-2024-08-13.json.gz" "$HPO/phenotype-2023-01-27.hpoa.gz"
  grep -v '^#' "$ROOT/examples/diagnosis/patient.txt" | paste -s -d , >patient.txt
  RUNS=21 BESIDE=INFO measure semsim --sets --top 10 patient.txt
  report 'one patient against all diseases' 'obo-index --info' "$seconds / ${took[INFO]}" '<= 10'
}

run_parts 'terms sets top wordnet patient' "$@"
