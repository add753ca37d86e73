"""The rating factor of checks whose resistance depends on the load."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar, cast

import numpy as np

from ...arrays import Bools, Floats, Ints

_HALVINGS = 22
_Cases = TypeVar("_Cases")


def lowest_factors(holds: Callable[[Ints, Floats], Bools], groups: Ints, cases: Ints) -> tuple[Floats, Ints]:
    """For each group of cases, the greatest factor at which all hold, and the case that fails first.

    `holds` takes the indices of some cases and a factor for each. `groups` numbers the group of every case
    from 0, and `cases` are those to try, some of each group. Of equal ones the first is named.
    """
    count = int(groups.max()) + 1
    alive = cases

    def probe(factors: Floats) -> Bools:
        nonlocal alive
        fails = ~holds(alive, factors[groups[alive]])
        failed = np.bincount(groups[alive[fails]], minlength=count) > 0
        # Once a case has failed, those of its group that held cannot be the first to fail.
        alive = alive[fails | ~failed[groups[alive]]]
        return failed

    # Halving f / (1 + f) covers every factor, and tries exactly 1 first.
    low, high = np.zeros(count), np.where(probe(np.zeros(count)), 0.0, 1.0)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        failed = probe(middle / (1 - middle))
        low, high = np.where(failed, low, middle), np.where(failed, middle, high)
    return low / (1 - low), alive[np.unique(groups[alive], return_index=True)[1]]


def selected(cases: _Cases, index: Any) -> _Cases:
    """A dataclass of arrays, or of such dataclasses, with each array indexed."""
    if isinstance(cases, np.ndarray):
        return cast("_Cases", np.asarray(cases[index], order="C"))
    if is_dataclass(cases) and not isinstance(cases, type):
        return replace(cases, **{f.name: selected(getattr(cases, f.name), index) for f in fields(cases)})
    return cases
