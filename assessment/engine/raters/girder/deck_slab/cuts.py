"""Where the slab is checked: sections C, I and K of BASt B 181, Tab. 3-9, and further ones."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ....loads.lanes import Band
from .slab import Face, Slab

# Between the report's sections, a tapering slab is checked at least this often.
_GREATEST_GAP_M = 0.75
# How far from the kerb the inner edge of the outermost wheel can lie, for any contact width.
_WHEEL_EDGES_M = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)
_SHORTEST_M = 0.01
_ASIDE_M = 1e-6


@dataclass(frozen=True)
class Reach:
    """The slab from a web's face to the tip, or to the middle between two webs. `side` is −1 to the left."""

    face_m: float
    side: int
    length_m: float
    is_cantilever: bool

    def y_m(self, distance_m: float) -> float:
        """Never quite in the face, where the thickness may jump."""
        return self.face_m + self.side * max(distance_m, _ASIDE_M)

    def distance_m(self, y_m: float) -> float:
        return self.side * (y_m - self.face_m)


@dataclass(frozen=True)
class ShearCut:
    name: str
    reach: Reach
    y_m: float
    # Wheels that come closer than this on the side away from the web are disregarded.
    clear_m: float = 0.0


@dataclass(frozen=True)
class BendingCut:
    reach: Reach
    y_m: float
    tension: Face

    @property
    def is_at_web(self) -> bool:
        return self.reach.distance_m(self.y_m) < 2 * _ASIDE_M


def reaches(slab: Slab) -> list[Reach]:
    found = []
    for index, (left_m, right_m) in enumerate(slab.webs_m):
        for face_m, side, is_outer in ((left_m, -1, index == 0), (right_m, 1, index == len(slab.webs_m) - 1)):
            found.append(
                Reach(
                    face_m,
                    side,
                    slab.shape.cantilever_m if is_outer else slab.shape.clear_span_m / 2,
                    is_outer,
                )
            )
    return [reach for reach in found if reach.length_m > _SHORTEST_M]


def face_depth_m(slab: Slab, reach: Reach) -> float:
    """d_A. A haunch that is shorter than this depth is too steep to carry a wheel straight into the web."""
    d_m, haunch_m = slab.least_depth_m(reach.y_m(0)), slab.shape.haunch_length_m
    return d_m if reach.is_cantilever or haunch_m >= d_m else slab.least_depth_m(reach.y_m(haunch_m))


def shear_cuts(slab: Slab, reach: Reach, carriageway: Band, offset_in_d: float) -> Iterator[ShearCut]:
    """Shear towards this web only: the other sign is greater at the other end of the same slab."""
    first_m = offset_in_d * face_depth_m(slab, reach)
    if reach.is_cantilever and first_m >= reach.length_m - _SHORTEST_M:
        return
    yield ShearCut("C" if reach.is_cantilever else "I", reach, reach.y_m(min(first_m, reach.length_m)))

    def with_clear_strip(name: str, distance_m: float) -> ShearCut:
        y_m = reach.y_m(distance_m)
        return ShearCut(name, reach, y_m, offset_in_d * slab.least_depth_m(y_m))

    further_m = _anchorage_ends_m(slab, reach, shares=(1.0,))
    if reach.is_cantilever:
        kerb_m = max(reach.distance_m(carriageway.left_m), reach.distance_m(carriageway.right_m))
        before_wheels_m = [
            _before_wheel_m(slab, reach, kerb_m - at_m, offset_in_d) for at_m in _WHEEL_EDGES_M
        ]
        further_m += before_wheels_m + _between_m(first_m, before_wheels_m[-1])
    elif slab.shape.haunch_length_m > _SHORTEST_M:
        yield with_clear_strip("K", slab.shape.haunch_length_m)
        further_m += _between_m(first_m, slab.shape.haunch_length_m)
    yield from (
        with_clear_strip("further", at_m)
        for at_m in further_m
        if first_m < at_m < reach.length_m - _SHORTEST_M
    )


def bending_cuts(slab: Slab, reach: Reach) -> Iterator[BendingCut]:
    """A cantilever carries its load by hogging alone, so local sagging under a wheel is not checked there."""
    distances_m = [0.0, *_between_m(slab.shape.haunch_length_m * (not reach.is_cantilever), reach.length_m)]
    distances_m += [
        at_m for at_m in _anchorage_ends_m(slab, reach, (0.0, 1.0)) if 0 < at_m < reach.length_m - _SHORTEST_M
    ]
    if reach.is_cantilever:
        yield from (BendingCut(reach, reach.y_m(at_m), "top") for at_m in distances_m)
        return
    for at_m in sorted(
        {
            *distances_m,
            *_between_m(0.0, slab.shape.haunch_length_m),
            slab.shape.haunch_length_m,
            reach.length_m,
        }
    ):
        yield BendingCut(reach, reach.y_m(at_m), "top")
        yield BendingCut(reach, reach.y_m(at_m), "bottom")


def _between_m(start_m: float, end_m: float) -> list[float]:
    count = math.ceil((end_m - start_m) / _GREATEST_GAP_M)
    return [start_m + (end_m - start_m) * step / count for step in range(1, count)]


def _before_wheel_m(slab: Slab, reach: Reach, edge_m: float, offset_in_d: float) -> float:
    """The place on a cantilever that lies its own offset in front of a wheel's edge."""
    taper = (slab.shape.web_face_thickness_m - slab.shape.tip_thickness_m) / reach.length_m
    return (edge_m - offset_in_d * face_depth_m(slab, reach)) / max(1 - offset_in_d * taper, _ASIDE_M)


def _anchorage_ends_m(slab: Slab, reach: Reach, shares: tuple[float, ...]) -> list[float]:
    """The last places at which curtailed bars have less than these shares of their anchorage."""
    found = []
    for bars in slab.top_bars + slab.bottom_bars:
        for end_m, inwards in ((bars.from_m, 1), (bars.to_m, -1)):
            for share in shares if math.isfinite(end_m) else ():
                y_m = end_m
                # The shift is the depth at the place sought, which changes slowly.
                for _ in range(8):
                    y_m = end_m + inwards * (share * bars.anchorage_m + slab.least_depth_m(y_m))
                found.append(reach.distance_m(y_m - inwards * 0.002))
    return found
