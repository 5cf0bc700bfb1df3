# Usage: mawk -v edges=N -v node_file=FILE -f graph.awk >EDGE_FILE
# A typed graph shaped like that of the human genes and their papers: for every 44 edges a gene and
# 17 other nodes, most of which have one edge and a few of which have thousands.
BEGIN {
  srand(1)
  OFS = "\t"
  genes = int(edges / 44)
  words = 20000
  print "id", "type", "name", "definition" >node_file
  for (g = 0; g < genes; g++) {
    print "G:" g, "gene", "g" g, "w" skewed(words) "x w" skewed(words) "x protein" >node_file
  }
  print "source", "target", "relation"
  for (p = 0; made < edges; p++) {
    print "P:" p, "paper", "", "" >node_file
    degree = int((1 - rand()) ^ -0.675)
    if (degree > genes / 3) degree = int(genes / 3)
    for (made += degree; degree > 0; degree--) print "G:" skewed(genes), "P:" p, "mentioned_in"
  }
}

function skewed(count) { return int(count * rand() ^ 2.5) }
