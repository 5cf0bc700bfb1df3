"""Usage: grank_scipy.py EDGES ANNOTATIONS QUERIES SECONDS

grank's default formula in SciPy, from obo-index's dumps. Prints `query gene score` for the 50 best
genes of each query, and writes to SECONDS the time that the queries took, without the loading.
"""

import sys
import time
from pathlib import Path

import numpy as np
from scipy import sparse

TOP = 50


def read_rows(path: str) -> list[list[str]]:
    return [line.split("\t") for line in Path(path).read_text().splitlines()]


def incidence(pairs: list[tuple[int, int]], shape: tuple[int, int]) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(pairs)), tuple(zip(*pairs))), shape=shape).sign()


def numbered(names: list[str]) -> dict[str, int]:
    return {name: i for i, name in enumerate(sorted(set(names)))}


def holders(traits: sparse.csr_matrix) -> np.ndarray:
    return np.maximum(traits.getnnz(axis=0), 1)


class Ranker:
    def __init__(self, edges: list[list[str]], annotations: list[list[str]]) -> None:
        edges = [edge for edge in edges if edge[2] in ("is_a", "part_of")]
        below_roots = {edge[0] for edge in edges}
        annotations = [row for row in annotations if row[1] in below_roots]
        terms = numbered([term for edge in edges for term in edge[:2]])
        self.genes = numbered([row[0] for row in annotations])
        size = len(self.genes)
        parents = incidence([(terms[e[0]], terms[e[1]]) for e in edges], (len(terms),) * 2)
        direct = incidence([(self.genes[r[0]], terms[r[1]]) for r in annotations], (size, len(terms)))
        witnessed = [(r[0], r[1] + code) for r in annotations for code in r[2].split(",")]
        kinds = numbered([kind for _, kind in witnessed])
        coded = incidence([(self.genes[g], kinds[k]) for g, k in witnessed], (size, len(kinds)))

        inherited = step = direct
        while (step := step @ parents).nnz:
            inherited = (inherited + step).sign()
        rarity = np.sqrt(size / holders(inherited))
        rarest_parent = np.maximum(parents.multiply(rarity).max(axis=1).toarray().ravel(), 1)
        own = [np.sqrt(size / holders(traits)) - 1 for traits in (direct, coded)]
        self.weights = np.concatenate([rarity - rarest_parent, *own])
        self.restraints = (inherited @ np.log(size / holders(inherited))) ** -0.25
        self.by_gene = sparse.hstack([inherited, direct, coded], format="csr")
        self.by_trait = self.by_gene.T.tocsr()

    def rank(self, query: list[int]) -> tuple[np.ndarray, np.ndarray]:
        starts, all_traits = self.by_gene.indptr, self.by_gene.indices
        held = np.concatenate([all_traits[starts[gene] : starts[gene + 1]] for gene in query])
        traits, counts = np.unique(held, return_counts=True)
        worth = (counts / len(query)) ** 2 * self.weights[traits]
        scores = self.by_trait[traits].T @ worth * self.restraints
        scores[query] = 0
        best = np.argpartition(-scores, TOP)[:TOP]
        best = best[np.argsort(-scores[best])]
        return best, scores[best]


def main() -> None:
    ranker = Ranker(read_rows(sys.argv[1]), read_rows(sys.argv[2]))
    queries = Path(sys.argv[3]).read_text().split()
    start = time.perf_counter()
    answers = [ranker.rank([ranker.genes[gene] for gene in query.split(",")]) for query in queries]
    Path(sys.argv[4]).write_text(f"{time.perf_counter() - start}\n")
    ids = list(ranker.genes)
    for query, (genes, scores) in zip(queries, answers):
        for gene, score in zip(genes, scores):
            print(query, ids[gene], score, sep="\t")


main()
