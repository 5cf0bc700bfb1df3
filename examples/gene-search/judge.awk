# Usage: awk -v ranker=NAME -v genes=N -f judge.awk QUERIES [ANSWERS]
# QUERIES is what queries.awk prints, and ANSWERS what `grank --each --top 0` makes of it.
# Prints `ranker queries answered MAP P@k recall precision`. Genes that were not returned are tied
# for last, and a tie counts as the mean over all its orders, so ids play no part.

# Rounded to the 24 bits of a single-precision number, by Veltkamp's splitting.
function single(x,    scaled) {
  scaled = x * 536870913
  return scaled - (scaled - x)
}

# Takes in `tied` genes of one score, of which `good` are wanted.
function close_tie(    i, room, others) {
  if (good > 0) {
    others = tied > 1 ? (good - 1) / (tied - 1) : 0
    for (i = 1; i <= tied; i++) {
      average_precision += good / tied * (found + 1 + (i - 1) * others) / (ranked + i) / k
    }
    room = k - ranked
    if (room > 0) precision_at_k += good / tied * (room < tied ? room : tied) / k
  }
  ranked += tied
  found += good
  tied = good = 0
}

function open_query(number,    list, i) {
  query = number
  split("", wanted)
  k = split(others_of[number], list, ",")
  for (i = 1; i <= k; i++) wanted[list[i]]
  delete others_of[number]
  ranked = found = 0
}

function close_query() {
  close_tie()
  if (ranked > 0) { answered++; recall += found / k; precision += found / ranked }
  tied = genes - 3 - ranked
  good = k - found
  close_tie()
}

BEGIN { FS = "\t" }
NR == FNR { others_of[$1] = $3; queries++; next }
$3 == "NA" { next }
$1 != query { if (query) close_query(); open_query($1) }
{
  score = single($5)
  if (score != last_score) close_tie()
  last_score = score
  tied++
  good += $3 in wanted
}
END {
  if (query) close_query()
  for (q = 1; q <= queries; q++) if (q in others_of) { open_query(q); close_query() }
  printf "%s\t%d\t%d\t%.3f\t%.3f\t%.3f\t%.3f\n", ranker, queries, answered,
    average_precision / queries, precision_at_k / queries, recall / queries, precision / queries
}
