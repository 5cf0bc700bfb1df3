"""Usage: copy_memory.py MEGABYTES

Prints the seconds that one thread takes to copy so much memory: the best of three.
"""

import sys
import timeit

import numpy as np

source: np.ndarray = np.ones(int(sys.argv[1]) << 20, dtype=np.uint8)
target: np.ndarray = source.copy()
print(min(timeit.repeat(lambda: np.copyto(target, source), number=1, repeat=3)))
