"""Times a peer's function in turns with a command of ours, so that a slow minute slows both."""

import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from typing import TypeVar

Result = TypeVar("Result")


def in_turns(solve: Callable[[], Result], command: Sequence[str], rounds: int) -> Result:
    """Prints the median seconds of `solve` and of `command`, and returns what `solve` gave."""
    theirs: list[float] = []
    ours: list[float] = []
    for _ in range(rounds):
        start = time.perf_counter()
        result = solve()
        theirs.append(time.perf_counter() - start)
        for _ in range(3):
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
            ours.append(time.perf_counter() - start)
    print(statistics.median(theirs), statistics.median(ours))
    return result
