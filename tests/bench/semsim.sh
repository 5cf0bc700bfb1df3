#!/usr/bin/env bash
# semsim and ancspl on GO's processes and the human genes, beside mawk, ontologySimilarity and GOSemSim.
# shellcheck source=tests/bench/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/similarity.bash
source "$BENCH/similarity.bash"

ROWS=5000000
GENE_ROWS=1000000
index_go
random_pairs $ROWS <terms.tsv >pairs.tsv
random_pairs $GENE_ROWS <genes.txt >gene-pairs.tsv

# shellcheck disable=SC2016 # The program is awk's.
copy=(mawk -F '\t' '{ print $1 "\t" $2 "\t0.5" }' pairs.tsv)
measure "${copy[@]}"
report 'mawk, two fields and a constant' 'million rows a second' "$ROWS / $seconds / 1e6"

# Usage: filter JOB TARGET COMMAND...
filter() {
  BESIDE=copy measure_threads "${@:3}" -n BP pairs.tsv
  report "$1" "mawk's time" "$seconds / ${took[copy]}" "$2"
  report_threads
}

# Usage: rate JOB PAIRS TARGET ARGUMENT...
rate() {
  BESIDE=copy measure_threads semsim -n BP --quiet "${@:4}"
  pairs_a_second=$(calc "$2 / $seconds")
  report "$1" "mawk's rows a second" "$pairs_a_second * ${took[copy]} / $ROWS" "$3"
  report_threads
}

filter 'lin' '<= 0.5' semsim
filter 'ancspl --exact' '<= 2' ancspl --exact
filter 'ancspl' '<= 4' ancspl
rate 'listed gene pairs' $GENE_ROWS '>= 0.3' --genes gene-pairs.tsv
rate 'all terms, top 10' "$(pairs_in terms.tsv)" '>= 30' --all --top 10
for name in sim-gic sim-ui wang; do
  rate "all genes, top 10, $name" "$(pairs_in genes.txt)" '>= 5' --genes --all --top 10 -m $name
done
rate 'all genes, top 10, lin' "$(pairs_in genes.txt)" '>= 35' --genes --all --top 10
report '  the same' '300 MB' "$megabytes / 300" '<= 1'
usual=$seconds
ONTO_VECTORS=avx2 BESIDE=copy measure semsim -n BP --quiet --genes --all --top 10 -t 1
report '  the same, with at most AVX2' "mawk's rows a second" \
  "$(pairs_in genes.txt) / $seconds * ${took[copy]} / $ROWS" '>= 35'
RUNS=3 measure semsim -n BP --quiet --genes --all --top 10 -t 1 --memory 256M
report '  the same in 256 MB' 'the time with room' "$seconds / $usual"

# Usage: beside_peer NAME ITS_RATE TOLERANCE TARGET OPTION...
# The peer has scored some genes against each other, into peer.tsv. All of those pairs must have our
# score. The timed run must agree on those that it prints, and leave out none that beats its tenth.
beside_peer() {
  local timed=(semsim -n BP --quiet --genes --all --top 10 -t 1 "${@:5}")
  cut -f 1,2 peer.tsv | semsim --genes -n BP --precision 9 "${@:5}" >ours.tsv
  agree "gene scores of $1" "$3" peer.tsv ours.tsv
  "${timed[@]}" | mawk -v most="$3" -v digits=1e-6 '
    function bare(id) { sub(/^NCBIGene:/, "", id); return id }
    function check(a, b) {
      if ((a, b) in ours) { seen++; wrong += (ours[a, b] - $3) ^ 2 > (most + digits) ^ 2 }
      else wrong += $3 > tenth[a] + most + digits
    }
    NR == FNR { ours[bare($1), bare($2)] = tenth[bare($1)] = $3; next }
    { check(bare($1), bare($2)); check(bare($2), bare($1)) }
    END { exit wrong || !seen }' - peer.tsv || disagree "the best genes of $1"
  RUNS=3 measure "${timed[@]}"
  report 'all genes, top 10, lin' "$1's pairs a second" "$(pairs_in genes.txt) / $seconds / $2" "$4"
}

if has_peer Rscript; then
  obo-index --dump edges | mawk -F '\t' 'NR == FNR { is_process[$1]; next }
    $1 in is_process && $2 in is_process && $3 ~ /^(is_a|part_of)$/ { print $1 "\t" $2 }' terms.tsv - >edges.tsv
  cut -f 1 terms.tsv | semsim -n BP --print-ic --precision 17 >ic.tsv
  # The two sides differ on 0/0, which comes of genes that have only the root.
  closure --annotations -n BP -q "$(mawk 'NR % 9 == 0' genes.txt | paste -s -d ,)" |
    mawk -F '\t' '$4 == "direct" && $2 != "GO:0008150" { print $1 "\t" $2 }' >some.tsv
  read -r peer_rate peer_seconds < <("$PEERS/Rscript" "$BENCH/peers/ontology_similarity.R" edges.tsv ic.tsv some.tsv peer.tsv)
  beside_peer ontologySimilarity "$peer_rate" 1e-8 '>= 10' --combine funsim-avg
  echo "ontologySimilarity: $peer_rate pairs a second, after $peer_seconds s for its matrix of terms"
fi

read -r peer_rate peer_seconds < <(Rscript "$BENCH/peers/gosemsim.R" genes.txt 150 peer.tsv)
# GOSemSim rounds twice to 3 decimals.
beside_peer GOSemSim "$peer_rate" 0.001 '' --compat gosemsim
echo "GOSemSim: $peer_rate pairs a second, after $peer_seconds s of loading"

head -n 1 pairs.tsv >one.tsv
# shellcheck disable=SC2034 # BESIDE names it.
nothing=(/bin/true)
RUNS=101 BESIDE=nothing measure semsim -n BP one.tsv
report 'one pair, from a cold process' '/bin/true' "$seconds / ${took[nothing]}" '<= 25'
