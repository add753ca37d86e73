"""The bars that count at a cut of one span."""

import math
from dataclasses import dataclass, replace

import numpy as np

from inventory.descriptions.slab import Direction, Face

from ...arrays import Bools, Floats
from ...checks.laps import LapCoefficients, anchorage_length_m
from ...mechanics.skew_plate import Cuts
from ...rule_set import RuleReader
from .model import Layer, Region, SlabModel

# A cut on the very limit of a region takes the weaker side.
_ON_LIMIT_M = 1e-6
# A bar that stops this short of a free edge stops only for its cover.
_EDGE_COVER_M = 0.1 + _ON_LIMIT_M


@dataclass(frozen=True)
class Counted:
    """For each cut. Where no bar counts, the depth is the least of the slab's bars."""

    area_mm2_m: Floats
    depth_m: Floats
    # Where none would count even without losses.
    is_bare: Bools


class SpanBars:
    """A bar counts from d and its anchorage length inside its end, and a loss acts for d beyond its zone."""

    def __init__(self, model: SlabModel, span: int, gamma_s: float, rules: RuleReader) -> None:
        self._model, self._span, self._ends_m = model, span, model.supports_m[span : span + 2]
        shift_m = rules["slab.shift_in_d"] * model.depth_m
        self._layers = []
        for layer in model.layers:
            reach_m = shift_m + _anchorage_m(model, layer, gamma_s, rules)
            region = self._inside(self._anchored(self._to_edges(layer)), layer.direction, reach_m)
            if self._is_near(region) and region.from_s_m < region.to_s_m and region.from_y_m < region.to_y_m:
                self._layers.append(replace(layer, region=region))
        self._losses = [
            replace(loss, direction=direction, region=region)
            for loss in model.losses
            for direction in model.bar_sets
            if loss.direction in (None, direction)
            and self._is_near(region := self._inside(loss.region, direction, -shift_m))
        ]

    def near_pier(self, cuts: Cuts) -> Bools:
        """Whether the slab runs through over the nearer support."""
        at_ends = np.array([self._model.is_pier(self._span), self._model.is_pier(self._span + 1)])
        return np.asarray(at_ends[(cuts.s_m > sum(self._ends_m) / 2).astype(np.intp)])

    def limits_m(self, direction: Direction) -> tuple[Floats, Floats]:
        """Where the steel of this direction changes, along and across."""
        regions = [each.region for each in self._layers if each.direction == direction]
        regions += [each.region for each in self._losses if each.direction == direction]
        s_m = np.unique([(each.from_s_m, each.to_s_m) for each in regions])
        y_m = np.unique([(each.from_y_m, each.to_y_m) for each in regions])
        first_m, last_m = self._ends_m
        return s_m[(s_m > first_m) & (s_m < last_m)], y_m[(y_m > 0) & (y_m < self._model.width_m)]

    def counted(self, cuts: Cuts, face: Face, direction: Direction) -> Counted:
        area_mm2_m, moment = np.zeros(len(cuts)), np.zeros(len(cuts))
        is_bare = np.ones(len(cuts), dtype=bool)
        losses = [each for each in self._losses if each.face in (None, face) and each.direction == direction]
        for layer in self._layers:
            if (layer.face, layer.direction) == (face, direction):
                share = present = _share(cuts, layer.region, _ON_LIMIT_M)
                is_bare &= present == 0
                for loss in losses:
                    lost = loss.fraction * _share(cuts, _overlap(layer.region, loss.region), -_ON_LIMIT_M)
                    # Losses in different parts of a cut add up, and on the same part they multiply.
                    share = share - np.where(
                        lost < loss.fraction * present - 1e-9, lost, loss.fraction * share
                    )
                area_mm2_m += share.clip(0) * layer.area_mm2_m
                moment += share.clip(0) * layer.area_mm2_m * layer.depth_m
        least_m = min(layer.depth_m for layer in self._model.layers)
        depth_m = np.where(area_mm2_m > 0, moment / np.maximum(area_mm2_m, 1e-300), least_m)
        return Counted(area_mm2_m, depth_m, is_bare)

    def _to_edges(self, layer: Layer) -> Region:
        region = layer.region
        if not self._model.bar_sets[layer.direction].angle_rad:
            return region
        return replace(
            region,
            from_y_m=-math.inf if region.from_y_m <= _EDGE_COVER_M else region.from_y_m,
            to_y_m=math.inf if region.to_y_m >= self._model.width_m - _EDGE_COVER_M else region.to_y_m,
        )

    def _anchored(self, region: Region) -> Region:
        """In a chain of simple spans every support is an end support."""
        if self._model.is_continuous:
            return region
        first_m, last_m = self._ends_m
        return replace(
            region,
            from_s_m=-math.inf if region.from_s_m <= first_m + _ON_LIMIT_M else region.from_s_m,
            to_s_m=math.inf if region.to_s_m >= last_m - _ON_LIMIT_M else region.to_s_m,
        )

    def _is_near(self, region: Region) -> bool:
        beyond_m = 2 * self._model.depth_m if self._model.is_continuous else 0.0
        return region.to_s_m > self._ends_m[0] - beyond_m and region.from_s_m < self._ends_m[1] + beyond_m

    def _inside(self, region: Region, direction: Direction, reach_m: float) -> Region:
        """Where the bars stay within the region for this length to both sides."""
        angle_rad = self._model.bar_sets[direction].angle_rad
        s_m = reach_m * round(abs(math.cos(angle_rad) - self._model.skew * math.sin(angle_rad)), 9)
        y_m = reach_m * round(abs(math.sin(angle_rad)), 9)
        return Region(region.from_s_m + s_m, region.to_s_m - s_m, region.from_y_m + y_m, region.to_y_m - y_m)


def _anchorage_m(model: SlabModel, layer: Layer, gamma_s: float, rules: RuleReader) -> float:
    """Of a straight bar at its design strength (EN 1992-1-1, 8.4.2 and 8.4.3)."""
    rule, bars = rules["girder.bond"], model.bar_sets[layer.direction]
    f_bd_mpa = rule["of_tensile_strength"] * rule["tensile_strength"] * model.f_ck_mpa ** (2 / 3)
    f_bd_mpa *= (rule["at_top"] if layer.face == "top" else 1.0) / rules["partial_factor.concrete"]
    f_bd_mpa *= rule["plain"] if bars.is_plain else 1.0
    laps = LapCoefficients(**rules["frame.laps"])
    return anchorage_length_m(layer.diameter_mm, bars.f_yk_mpa / gamma_s, f_bd_mpa, laps)


def _overlap(one: Region, other: Region) -> Region:
    return Region(
        max(one.from_s_m, other.from_s_m),
        min(one.to_s_m, other.to_s_m),
        max(one.from_y_m, other.from_y_m),
        min(one.to_y_m, other.to_y_m),
    )


def _share(cuts: Cuts, region: Region, margin_m: float) -> Floats:
    """Of each cut, the part that lies in the region."""

    def within(from_m: Floats, to_m: Floats, first_m: float, last_m: float) -> Floats:
        is_inside = (from_m > first_m + margin_m) & (to_m < last_m - margin_m)
        length_m = (np.minimum(to_m, last_m) - np.maximum(from_m, first_m)).clip(0)
        return np.where(to_m > from_m, length_m / np.maximum(to_m - from_m, 1e-12), is_inside)

    along = within(cuts.from_s_m, cuts.to_s_m, region.from_s_m, region.to_s_m)
    return along * within(cuts.from_y_m, cuts.to_y_m, region.from_y_m, region.to_y_m)
