"""Solves a symmetric, positive definite system whose blocks couple only to their neighbours.

Unlike LAPACK's banded solver it works by matrix products, which is far quicker for many right-hand sides.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ..arrays import Floats


class BlockBand:
    def __init__(self, limits: Sequence[int], block: Callable[[int, int], Floats]) -> None:
        """`limits` are the first row of each block and the end. `block` gives one by its row and column."""
        from scipy.linalg.lapack import dpotrf, dtrtri

        self._rows = [slice(*pair) for pair in pairwise(limits)]
        # Of the Cholesky factor: the inverses of its diagonal blocks, and the blocks below those.
        self._inverses: list[Floats] = []
        self._below: list[Floats] = []
        for index in range(len(self._rows)):
            diagonal = block(index, index)
            if index:
                self._below.append(block(index, index - 1) @ self._inverses[-1].T)
                diagonal = diagonal - self._below[-1] @ self._below[-1].T
            factor, failed = dpotrf(diagonal, lower=True)
            if failed:
                raise np.linalg.LinAlgError("The matrix is not positive definite.")
            self._inverses.append(dtrtri(factor, lower=True)[0])

    def solve(self, loads: Floats) -> Floats:
        """Right-hand sides × unknowns. The solution takes their place."""
        rows = self._rows
        first = next((index for index, row in enumerate(rows) if loads[:, row].any()), 0)
        for index in range(first, len(rows)):
            part = loads[:, rows[index]]
            if index > first:
                part = part - loads[:, rows[index - 1]] @ self._below[index - 1].T
            loads[:, rows[index]] = part @ self._inverses[index].T
        for index in reversed(range(len(rows))):
            part = loads[:, rows[index]]
            if index < len(self._below):
                part = part - loads[:, rows[index + 1]] @ self._below[index]
            loads[:, rows[index]] = part @ self._inverses[index]
        return loads
