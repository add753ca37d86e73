"""Where one span is checked. Each cut is a short line, over which the effects are averaged."""

import math
from collections.abc import Iterable

import numpy as np

from ...arrays import Floats
from ...mechanics.skew_plate import Cuts
from ...rule_set import RuleReader
from . import mesh
from .bars import SpanBars
from .model import SlabModel

# Wheels stand on the same steps from the middle of the carriageway, so they meet these cuts squarely.
_STEP_ACROSS_M = 0.5
_STATIONS = 20


def shear_sections_m(model: SlabModel, rules: RuleReader) -> list[float]:
    """Along s from a support's axis. Since near wheels count less, the end of that zone is checked too."""
    in_d = {rules["slab.shear_section_in_d"], rules["slab.wheel_reduction"]["within_d"]}
    first = rules["slab.shear_section_in_d"]
    return [
        (model.bearing_m / 2 + each * model.depth_m) / model.sine for each in sorted(in_d) if each >= first
    ]


class SpanCuts:
    def __init__(self, model: SlabModel, span: int, rules: RuleReader) -> None:
        self._model, self._span = model, span
        self._first_m, self._last_m = model.supports_m[span : span + 2]
        self._mean_over_m = rules["slab.averaging_in_d"] * model.depth_m
        # Of a cut that runs along a support.
        self._wide_m = min(self._mean_over_m * model.sine, model.width_m)
        self._sections_m = np.minimum(shear_sections_m(model, rules), model.spans_m[span] / 2)

    @property
    def extent_m(self) -> tuple[float, float]:
        """Over a pier a cut reaches into the next span."""
        return self._first_m - self._mean_over_m / 2, self._last_m + self._mean_over_m / 2

    def longitudinal(self, bars: SpanBars) -> Cuts:
        s_limits_m, y_limits_m = bars.limits_m("longitudinal")
        s_m = [*self._stations_m(_STATIONS), *self._from_supports(self._sections_m[:1] / 2), *s_limits_m]
        return self._along_supports(np.array(s_m), self._strips_m(3, y_limits_m))

    def transverse(self, bars: SpanBars) -> Cuts:
        model, (s_limits_m, y_limits_m) = self._model, bars.limits_m("transverse")
        half_m = min(self._mean_over_m, model.spans_m[self._span]) / 2
        s_m = np.concatenate([self._stations_m(_STATIONS // 2), s_limits_m - half_m, s_limits_m + half_m])
        s_m = s_m.clip(
            self._first_m + half_m * (not model.is_pier(self._span)),
            self._last_m - half_m * (not model.is_pier(self._span + 1)),
        )
        edge_m = np.minimum(model.depth_m * np.array([0.25, 0.5, 1.0]), model.width_m / 2)
        y_m = np.concatenate(
            [edge_m, model.width_m - edge_m, self._steps_m(2), self._outer_wheels_m(), y_limits_m]
        )
        s_m, y_m = _grid(s_m, y_m[(y_m > 0) & (y_m < model.width_m)])
        return Cuts(s_m - half_m, s_m + half_m, y_m, y_m)

    def shear(self, bars: SpanBars) -> Cuts:
        """Near both supports, and wherever longitudinal bars stop between those sections."""
        s_limits_m, y_limits_m = bars.limits_m("longitudinal")
        first_m, last_m = self._from_supports(self._sections_m[:1])
        stops_m = s_limits_m[(s_limits_m > first_m) & (s_limits_m < last_m)]
        s_m = np.concatenate([self._from_supports(self._sections_m), stops_m])
        road = self._model.carriageway
        kerbs_m = [road.left_m + _STEP_ACROSS_M / 3, road.right_m - _STEP_ACROSS_M / 3]
        return self._along_supports(s_m, np.append(self._strips_m(2, y_limits_m), kerbs_m))

    def corners(self) -> Cuts:
        return self._along_supports(
            np.array([self._first_m, self._last_m]), np.array([0, self._model.width_m])
        )

    def _along_supports(self, s_m: Floats, y_m: Floats) -> Cuts:
        half_m = self._wide_m / 2
        s_m, y_m = _grid(s_m, y_m.clip(half_m, self._model.width_m - half_m))
        return Cuts(s_m, s_m, y_m - half_m, y_m + half_m)

    def _strips_m(self, every: int, limits_m: Floats) -> Floats:
        """Also at and near both edges, under the outer wheels, and on both sides of a change of steel."""
        beside_m = np.add.outer(limits_m, [-self._wide_m / 2, self._wide_m / 2]).ravel()
        edge_m = self._wide_m / 2 + self._model.depth_m * np.array([0, 0.75])
        return np.concatenate(
            [edge_m, self._model.width_m - edge_m, self._outer_wheels_m(), self._steps_m(every), beside_m]
        )

    def _outer_wheels_m(self) -> list[float]:
        return [
            self._model.carriageway.left_m + _STEP_ACROSS_M,
            self._model.carriageway.right_m - _STEP_ACROSS_M,
        ]

    def _steps_m(self, every: int) -> Floats:
        step_m = _STEP_ACROSS_M * max(every // mesh.REFINEMENT, 1)
        count = math.ceil(self._model.width_m / step_m)
        return np.asarray(self._model.carriageway.centre_m + step_m * np.arange(-count, count + 1))

    def _stations_m(self, count: int) -> Floats:
        return np.linspace(self._first_m, self._last_m, round(count * mesh.REFINEMENT) + 1)

    def _from_supports(self, distances_m: Floats) -> Floats:
        return np.concatenate([self._first_m + distances_m, self._last_m - distances_m])


def around(cuts: Cuts, chosen: Iterable[int], *, along: bool) -> Cuts:
    """A finer grid between each chosen cut and its neighbours."""

    def near_m(all_m: Floats, cut: int) -> Floats:
        steps_m = np.unique(all_m.round(7))
        at = np.abs(steps_m - all_m[cut]).argmin()
        return np.asarray(np.interp(at + np.arange(-2, 3) / 3, np.arange(len(steps_m)), steps_m))

    s_m, y_m = cuts.s_m, cuts.y_m
    grids = [_grid(near_m(s_m, cut) if along else s_m[[cut]], near_m(y_m, cut)) for cut in chosen]
    s_m, y_m = np.unique(np.hstack(grids), axis=1)
    half_s_m, half_y_m = (cuts.to_s_m[0] - cuts.from_s_m[0]) / 2, (cuts.to_y_m[0] - cuts.from_y_m[0]) / 2
    return Cuts(s_m - half_s_m, s_m + half_s_m, y_m - half_y_m, y_m + half_y_m)


def _grid(s_m: Floats, y_m: Floats) -> tuple[Floats, Floats]:
    along_m, across_m = np.meshgrid(np.unique(s_m.round(9)), np.unique(y_m.round(9)), indexing="ij")
    return along_m.ravel(), across_m.ravel()
