"""Usage: prominence.py igraph|cg|principal|spaces EDGES OUT COMMAND...

Times one solver alone, on the undirected graph of an edge table with no header: PageRank by igraph
or by SciPy's conjugate gradients, and one or twenty eigenvectors by SciPy's eigsh. Prints its
seconds and those of COMMAND, and writes `id score` rows to OUT.
"""

import inspect
import sys
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import cg, eigsh
from turns import in_turns

DAMPING = 0.85
TOLERANCE = 1e-11


def read_graph(path: str) -> tuple[list[str], sparse.csr_matrix]:
    numbers: dict[str, int] = {}
    with open(path, encoding="utf-8") as rows:
        ends = [numbers.setdefault(end, len(numbers)) for row in rows for end in row.split("\t")[:2]]
    half = sparse.coo_matrix((np.ones(len(ends) // 2), (ends[::2], ends[1::2])), (len(numbers),) * 2)
    return list(numbers), (half + half.T).sign().tocsr()


def time_igraph(matrix: sparse.csr_matrix, ours: Sequence[str]) -> np.ndarray:
    import igraph  # Only Debian's Python has it.

    edges = np.transpose(sparse.triu(matrix).nonzero()).tolist()
    return np.array(in_turns(igraph.Graph(n=matrix.shape[0], edges=edges).pagerank, ours, 3))


def time_cg(matrix: sparse.csr_matrix, ours: Sequence[str]) -> np.ndarray:
    """The system is made symmetric and scaled by its diagonal beforehand."""
    roots = np.sqrt(np.asarray(matrix.sum(axis=1)).ravel())
    scale = sparse.diags(1 / roots)
    system = (sparse.identity(len(roots)) - DAMPING * scale @ matrix @ scale).tocsr()
    name = "rtol" if "rtol" in inspect.signature(cg).parameters else "tol"
    solution, _ = in_turns(lambda: cg(system, 1 / roots, atol=0, **{name: TOLERANCE}), ours, 5)
    scores = solution * roots
    return scores / scores.sum()


def time_principal(matrix: sparse.csr_matrix, ours: Sequence[str]) -> np.ndarray:
    _, vectors = in_turns(lambda: eigsh(matrix, k=1, which="LA", tol=TOLERANCE), ours, 5)
    return abs(vectors[:, 0])


def time_spaces(matrix: sparse.csr_matrix, ours: Sequence[str]) -> np.ndarray:
    """The scores are those of --model centrality --weighting max, unless eigenvalues repeat."""
    values, vectors = in_turns(lambda: eigsh(matrix, k=20, tol=TOLERANCE), ours, 1)
    alike = np.isclose(abs(values)[:, None], abs(values), rtol=1e-8)
    return np.sqrt((vectors**2 @ alike).max(axis=1))


def main(job: str, edge_path: str, out_path: str, *ours: str) -> None:
    jobs = {"igraph": time_igraph, "cg": time_cg, "principal": time_principal, "spaces": time_spaces}
    ids, matrix = read_graph(edge_path)
    scores = jobs[job](matrix, ours)
    with open(out_path, "w", encoding="utf-8") as out:
        out.writelines(f"{node}\t{score:.17g}\n" for node, score in zip(ids, scores))


if __name__ == "__main__":
    main(*sys.argv[1:])
