"""A slab as the calculation needs it. s runs along the free edges, and x = s + skew · (y − width / 2)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from inventory.descriptions.slab import Direction, Face

from ...arrays import Floats
from ...loads.lanes import Band
from ...mechanics.skew_plate import PlateSection


@dataclass(frozen=True)
class Region:
    """A side that reaches the slab's end or edge is at infinity."""

    from_s_m: float
    to_s_m: float
    from_y_m: float
    to_y_m: float


@dataclass(frozen=True)
class Layer:
    face: Face
    direction: Direction
    region: Region
    diameter_mm: float
    area_mm2_m: float
    depth_m: float


@dataclass(frozen=True)
class BarLoss:
    face: Face | None
    direction: Direction | None
    region: Region
    fraction: float


@dataclass(frozen=True)
class BarSet:
    """What the bars of one direction share. The angle runs from x towards y."""

    angle_rad: float
    f_yk_mpa: float
    is_plain: bool


@dataclass(frozen=True)
class Weights:
    own_kn_m2: float
    fill_kn_m2: float
    surfacing_kn_m2: float
    caps_kn_m2: float
    edge_kn_m: float


@dataclass(frozen=True)
class Factors:
    # On the slab's own weight, on surfacing and fill, and on the caps.
    adverse: tuple[float, float, float]
    favourable: float
    # On the uncracked restraint: partial factor, combination factor and the share that cracking leaves.
    temperature: float


@dataclass(frozen=True)
class SlabModel:
    spans_m: tuple[float, ...]
    is_continuous: bool
    width_m: float
    skew: float
    section: PlateSection
    bearing_m: float
    spring_kn_m2: float
    carriageway: Band
    fill_m: float
    # Added to each side of a contact area: in all, and by the fill alone.
    spread_m: float
    fill_spread_m: float
    weights: Weights
    # Free sagging curvatures, with the top warmer and with the bottom warmer.
    curvatures_per_m: tuple[float, float]
    factors: Factors
    f_ck_mpa: float
    f_cd_mpa: float
    bar_sets: Mapping[Direction, BarSet]
    layers: tuple[Layer, ...]
    losses: tuple[BarLoss, ...]

    @cached_property
    def supports_m(self) -> tuple[float, ...]:
        return tuple(round(each_m, 9) for each_m in accumulate(self.spans_m, initial=0.0))

    @property
    def sine(self) -> float:
        """Of the crossing angle: a length along s times this is square to the supports."""
        return 1 / math.hypot(1, self.skew)

    @cached_property
    def depth_m(self) -> float:
        """The d that places sections: that of the longitudinal bottom bars."""
        main = [each for each in self.layers if (each.face, each.direction) == ("bottom", "longitudinal")]
        return sum(each.area_mm2_m * each.depth_m for each in main) / sum(each.area_mm2_m for each in main)

    @property
    def footways(self) -> tuple[Band, ...]:
        return Band(0.0, self.carriageway.left_m), Band(self.carriageway.right_m, self.width_m)

    def is_pier(self, support: int) -> bool:
        """True where the slab runs through."""
        return self.is_continuous and 0 < support < len(self.spans_m)

    def shift_m(self, y_m: Floats) -> Floats:
        """x − s."""
        return self.skew * (y_m - self.width_m / 2)
