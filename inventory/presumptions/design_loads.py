"""The classes that a bridge of its year and road was likely designed for."""

from dataclasses import dataclass
from functools import lru_cache

from inventory.load_classes import CLASSES

from .listed import Listed

UNKNOWN = "unknown"
# A bridge is finished some years after its design.
_YEARS_TO_BUILD = 3
_MAIN_ROADS = ("motorway", "federal", "state")
_12_TO_60 = ("60", "45", "30", "24", "16", "12")


@dataclass(frozen=True)
class _Edition:
    """In force until the next begins."""

    since: int
    main_roads: tuple[str, ...]
    minor_roads: tuple[str, ...]


_EARLY = _Edition(0, (UNKNOWN,), (UNKNOWN,))
_SINCE_2003 = (_Edition(2003, ("LM1",), ("LM1",)), _Edition(2013, ("LMM",), ("LMM",)))
_WEST = (
    _EARLY,
    _Edition(1952, ("60", "45"), _12_TO_60),
    # Class 60/30 was in use two years before DIN 1072 had it.
    _Edition(1983, ("60/30", "60", "45"), _12_TO_60),
    _Edition(1985, ("60/30",), ("60/30", "30/30")),
    *_SINCE_2003,
)
_EAST = (
    _EARLY,
    _Edition(1952, ("60", "45", "30"), _12_TO_60),
    _Edition(1991, ("60/30",), ("60/30", "30/30")),
    *_SINCE_2003,
)


@dataclass(frozen=True)
class DesignLoads:
    # The highest first.
    classes: tuple[str, ...]
    # It may be older than the classes, with vehicles of mostly up to 24 t.
    may_be_unknown: bool

    @property
    def range(self) -> str:
        """The lowest and the highest, such as `45-60`, `LM1` or `unknown-60`."""
        names = (*self.classes, *([UNKNOWN] if self.may_be_unknown else []))
        return "-".join(dict.fromkeys((names[-1], names[0])))


def likely_design_loads(listed: Listed) -> DesignLoads:
    return _design_loads(listed.year, listed.in_west, listed.in_east, listed.road_class)


@lru_cache(maxsize=4000)
def _design_loads(year: int | None, in_west: bool, in_east: bool, road_class: str) -> DesignLoads:
    names: set[str] = set()
    for editions in ([_WEST] if in_west else []) + ([_EAST] if in_east else []):
        ends = [*(each.since + _YEARS_TO_BUILD for each in editions[1:]), 10_000]
        for edition, end in zip(editions, ends, strict=True):
            if year is None or edition.since <= year < end:
                names.update(edition.main_roads if road_class in ("", *_MAIN_ROADS) else ())
                names.update(edition.minor_roads if road_class not in _MAIN_ROADS else ())
    return DesignLoads(tuple(name for name in CLASSES if name in names), UNKNOWN in names)
