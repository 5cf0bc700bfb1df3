"""Usage: duckdb_closure.py EDGES QUERY OUT COMMAND...

Loads a table of `child parent` rows, and times DuckDB as it writes the rows of QUERY on one thread,
to be thrown away as ours are. Prints its seconds and those of COMMAND, and writes the rows to OUT.
"""

import os
import sys

import duckdb
from turns import in_turns


def main(edge_path: str, query: str, out_path: str, *ours: str) -> None:
    database = duckdb.connect(config={"threads": 1})
    database.read_csv(edge_path, sep="\t", header=False, names=["child", "parent"]).create("edge")

    def write(path: str) -> None:
        database.sql(query).write_csv(path, sep="\t", header=False, use_tmp_file=False)

    write(out_path)
    in_turns(lambda: write(os.devnull), ours, 7)


if __name__ == "__main__":
    main(*sys.argv[1:])
