"""One of our figures, or a few that belong together, beside those of a source."""

from dataclasses import dataclass

import numpy as np
import pytest

from .sources import Kind, Source


@dataclass(frozen=True)
class Comparison:
    source: Source
    case: str
    ours: tuple[float, ...]
    theirs: tuple[float, ...]
    relative: float | None
    absolute: float | None
    # Why the figures are known to lie outside the tolerance.
    differs: str

    @property
    def agrees(self) -> bool:
        return self.ours == pytest.approx(self.theirs, rel=self.relative, abs=self.absolute)


# Where a run of pytest keeps what its tests have compared.
COMPARISONS = pytest.StashKey[list[Comparison]]()


def compared(source, case, ours, theirs, *, rel=None, abs=None, differs=""):
    """Asserts agreement within one tolerance or, with a reason in `differs`, that there is none.

    A failure load has no tolerance: the test says itself what must hold of it.
    """
    __tracebackhide__ = True
    ours, theirs = (tuple(np.ravel(each).astype(float).tolist()) for each in (ours, theirs))
    if not ours or len(ours) != len(theirs):
        raise ValueError(f"{case}: {len(ours)} figures cannot be compared with {len(theirs)}.")
    if (rel is not None) + (abs is not None) != (source.kind is not Kind.LOAD_TEST):
        raise ValueError(f"{case}: give either `rel` or `abs`, and neither for a load test.")
    found = Comparison(source, case, ours, theirs, rel, abs, differs)
    assert np.isfinite(ours).all(), f"{case}: {ours}"
    if differs:
        assert not found.agrees, f"{case}: {ours} now agrees with {theirs}. Remove `differs`."
    elif source.kind is not Kind.LOAD_TEST:
        assert found.agrees, f"{case}: {ours} is not within {rel=}, {abs=} of {theirs} ({source.title})."
    return found
