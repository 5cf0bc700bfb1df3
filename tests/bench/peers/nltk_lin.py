"""Usage: nltk_lin.py WORDNET COUNTS PAIRS SCORES

Scores pairs of noun synsets by Lin's measure with NLTK, from the `id count` rows of COUNTS. Writes
the scores to SCORES, and prints the pairs a second of two passes: in the first NLTK also reads
and remembers the ancestors.
"""

import io
import sys
import time
import warnings
from pathlib import Path

from nltk.corpus.reader.wordnet import Synset, WordNetCorpusReader


class Reader(WordNetCorpusReader):
    """Reads Debian's WordNet, which lacks two things that scoring does not need."""

    def open(self, file: str) -> io.IOBase:
        if file == "lexnames":
            return io.StringIO("".join(f"{number} file{number} 1\n" for number in range(45)))
        return super().open(file)

    def map_wn30(self) -> None:
        return None


def rows(path: str) -> list[list[str]]:
    return [line.split("\t") for line in Path(path).read_text().splitlines()]


def offset(synset_id: str) -> int:
    return int(synset_id.removesuffix("-n"))


def main(folder: str, counts: str, pairs: str, scores: str) -> None:
    warnings.simplefilter("ignore")
    wordnet = Reader(folder, None)
    nouns: dict[int, float] = {offset(name): float(count) for name, count in rows(counts)}
    nouns[0] = max(nouns.values())
    synsets: list[list[Synset]] = [
        [wordnet.synset_from_pos_and_offset("n", offset(name)) for name in row] for row in rows(pairs)
    ]
    rates: list[float] = []
    for _ in range(2):
        start = time.perf_counter()
        values = [a.lin_similarity(b, {"n": nouns}) for a, b in synsets]
        rates.append(len(values) / (time.perf_counter() - start))
    Path(scores).write_text("".join(f"{value}\n" for value in values))
    print(*rates)


main(*sys.argv[1:])
