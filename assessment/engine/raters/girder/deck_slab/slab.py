"""The deck slab across the bridge, with its steel. y runs from its left edge."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ....arrays import Floats
from ..layout import CrossSection
from ..materials import TendonSteel

Face = Literal["top", "bottom"]


@dataclass(frozen=True)
class Bars:
    """One layer, less any loss. An end that is anchored at the deck's edge lies at infinity."""

    area_mm2_m: float
    axis_cover_m: float
    from_m: float
    to_m: float
    anchorage_m: float

    def anchored_share(self, y_m: float, shift_m: float) -> float:
        """The bars must reach past a section by the shift before their anchorage begins."""
        embedded_m = min(y_m - self.from_m, self.to_m - y_m) - shift_m
        return min(max(embedded_m / self.anchorage_m, 0.0), 1.0)


@dataclass(frozen=True)
class Tendons:
    """For one metre of the deck's length, less any loss."""

    area_mm2_m: float
    force_kn_m: float
    stress_mpa: float
    steel: TendonSteel
    is_bonded: bool
    # y and the depth below the top, straight in between.
    profile_m: tuple[Floats, Floats]

    def depth_m(self, y_m: float) -> float:
        return float(np.interp(y_m, *self.profile_m))


@dataclass(frozen=True)
class Slab:
    shape: CrossSection
    top_bars: tuple[Bars, ...]
    bottom_bars: tuple[Bars, ...]
    tendons: Tendons | None

    @cached_property
    def webs_m(self) -> tuple[tuple[float, float], ...]:
        """The faces of each web."""
        half_m = self.shape.web_thickness_m / 2
        return tuple((y_m - half_m, y_m + half_m) for y_m in self.shape.webs_y_m.tolist())

    @cached_property
    def outline(self) -> tuple[Floats, Floats]:
        return self.shape.deck_profile_m

    def thickness_m(self, y_m: float) -> float:
        return float(np.interp(y_m, *self.outline))

    def bars(self, face: Face) -> tuple[Bars, ...]:
        return self.top_bars if face == "top" else self.bottom_bars

    def least_depth_m(self, y_m: float) -> float:
        """The effective depth of the top bars that lie deepest. It places the sections and the wheels."""
        return self.thickness_m(y_m) - max(bars.axis_cover_m for bars in self.top_bars)
