"""What every peer in Python hands back."""

import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def report(compute: Callable[[], Array]) -> None:
    """Writes the seconds that the computing took, then its answers."""
    start = time.perf_counter()
    answers = compute()
    np.savetxt("answer.txt", np.append(time.perf_counter() - start, answers))
