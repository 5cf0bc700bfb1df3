"""Usage: goatools_lists.py OBO ANNOTATIONS LISTS RESULTS SECONDS

Tests lists of genes with goatools, over is_a and part_of, against all annotated genes. ANNOTATIONS
has `gene term` rows, and LISTS has `list gene` rows. The file RESULTS gets `list term p` for each
term that has a gene of a list. goatools' own p is two-sided, so this p is the upper tail of its
counts. The file SECONDS gets the mean time of a list, without that of loading.
"""

import sys
import time
from collections import defaultdict

from goatools.go_enrichment import GOEnrichmentStudy
from goatools.obo_parser import GODag
from scipy.stats import hypergeom


def read_sets(path: str) -> dict[str, set[str]]:
    sets = defaultdict(set)
    with open(path) as rows:
        for row in rows:
            key, member = row.rstrip("\n").split("\t")[:2]
            sets[key].add(member)
    return dict(sets)


def main() -> None:
    obo, annotations, lists, results, seconds = sys.argv[1:]
    terms = read_sets(annotations)
    dag = GODag(obo, optional_attrs={"relationship"})
    # Its own correction, since those that it takes from statsmodels fail with statsmodels 0.15.
    study = GOEnrichmentStudy(set(terms), terms, dag, relationships={"part_of"}, methods=["bonferroni"])
    start = time.perf_counter()
    found = {name: study.run_study(genes) for name, genes in read_sets(lists).items()}
    with open(seconds, "w") as out:
        print((time.perf_counter() - start) / len(found), file=out)
    with open(results, "w") as out:
        for name, records in found.items():
            for term in records:
                if term.study_count > 0:
                    p = hypergeom.sf(term.study_count - 1, term.pop_n, term.pop_count, term.study_n)
                    print(name, term.GO, p, sep="\t", file=out)


main()
