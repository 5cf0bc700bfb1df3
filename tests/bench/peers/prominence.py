"""Usage: prominence.py pagerank|eigsh EDGES OUT

Times igraph's pagerank() or SciPy's eigsh() alone, on the undirected graph of an edge table with
no header. Prints the seconds, and writes `id score` rows to OUT.
"""

import sys
import time
from collections.abc import Iterable

import igraph
import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import eigsh

Edges = list[tuple[int, int]]
Timed = tuple[float, Iterable[tuple[object, float]]]


def read_graph(path: str) -> tuple[list[str], Edges]:
    numbers: dict[str, int] = {}
    edges: set[tuple[int, int]] = set()
    with open(path, encoding="utf-8") as rows:
        for row in rows:
            a, b = (numbers.setdefault(end, len(numbers)) for end in row.split("\t")[:2])
            edges.add((min(a, b), max(a, b)))
    return list(numbers), sorted(edges)


def time_pagerank(ids: list[str], edges: Edges) -> Timed:
    graph = igraph.Graph(n=len(ids), edges=edges)
    times = []
    for _ in range(3):
        start = time.perf_counter()
        scores = graph.pagerank()
        times.append(time.perf_counter() - start)
    return sorted(times)[1], zip(ids, scores)


def time_eigsh(ids: list[str], edges: Edges) -> Timed:
    """The scores are those of --model centrality --weighting max, unless eigenvalues repeat."""
    half = coo_matrix((np.ones(len(edges)), tuple(np.array(edges).T)), shape=(len(ids),) * 2)
    matrix = (half + half.T).tocsr()
    start = time.perf_counter()
    values, vectors = eigsh(matrix, k=20)
    seconds = time.perf_counter() - start
    alike = np.isclose(abs(values)[:, None], abs(values), rtol=1e-8)
    return seconds, zip(ids, np.sqrt((vectors**2 @ alike).max(axis=1)))


def main(job: str, edge_path: str, out_path: str) -> None:
    seconds, scores = {"pagerank": time_pagerank, "eigsh": time_eigsh}[job](*read_graph(edge_path))
    with open(out_path, "w", encoding="utf-8") as out:
        out.writelines(f"{node}\t{score:.17g}\n" for node, score in scores)
    print(seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
