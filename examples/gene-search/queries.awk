# Usage: awk -v half=odd -f queries.awk MEMBERS
# From sorted `set gene` rows, prints `number query others` three times for each set of at least 10
# genes. Each query is three members, evenly spaced; the others are what a ranker should find.
function print_queries(    q, i, asked, query, others) {
  if (size < 10 || (half == "odd" && set % 2 == 0) || (half == "even" && set % 2 == 1)) return
  for (q = 0; q < 3; q++) {
    split("", asked)
    for (i = 0; i < 3; i++) asked[int((3 * i + q) * size / 9)]
    query = others = ""
    for (i = 0; i < size; i++) {
      if (i in asked) query = query "," member[i]
      else others = others "," member[i]
    }
    print ++queries "\t" substr(query, 2) "\t" substr(others, 2)
  }
}
BEGIN { FS = "\t" }
$1 != set { print_queries(); set = $1; size = 0 }
{ member[size++] = $2 }
END {
  print_queries()
  if (!queries) { print "no set has 10 annotated genes" > "/dev/stderr"; exit 1 }
}
