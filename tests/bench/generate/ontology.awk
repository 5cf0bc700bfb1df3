# Usage: mawk -v terms=400000 -f ontology.awk
# An OBO file shaped like SNOMED CT: one root, 19 branches, about 1.5 parents a term. A further
# parent is a near relative of the first, as when a concept is classified along a second axis.
function pick(n) { return int(rand() * n) }
function cousin(of,    up, steps) {
  for (up = 1 + pick(3); up > 0 && of > branches; up--) { of = parent[of]; steps++ }
  for (; steps > 0 && children[of] > 0; steps--) of = child[of, pick(children[of])]
  return of
}
BEGIN {
  srand(1)
  branches = 19
  print "format-version: 1.2\nontology: generated"
  for (t = 0; t < terms; t++) {
    printf "\n[Term]\nid: X:%07d\nname: concept %d\n", t, t
    if (t == 0) continue
    parent[t] = t <= branches ? 0 : 1 + pick(t - 1)
    printf "is_a: X:%07d\n", parent[t]
    while (t > branches && rand() < 0.4) printf "is_a: X:%07d\n", cousin(parent[t])
    child[parent[t], children[parent[t]]++] = t
  }
}
