# Usage: obo-index --dump annotations | mawk -v genes=200000 -f annotations.awk
# A GAF of invented genes, each a real gene with a third of its terms swapped for those of others,
# so that sizes and the use of terms stay true to life.
BEGIN { FS = OFS = "\t" }
$1 != last { last = $1; first[++real] = NR }
{ term[NR] = $2; size[real]++ }
END {
  srand(1)
  print "!gaf-version: 2.2"
  for (g = 1; g <= genes; g++) {
    model = 1 + int(rand() * real)
    for (i = 0; i < size[model]; i++) {
      row = rand() < 1 / 3 ? 1 + int(rand() * NR) : first[model] + i
      print "Ex", g, "g" g, "", term[row], "", "IDA", "", "", "", "", "gene", "taxon:1", "20240101", "Ex"
    }
  }
}
