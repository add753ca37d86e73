"""The ring's shape. x runs from the left springing of the measured line, y upwards from it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...arrays import Floats
from .inputs import Profile

_SAMPLES = 801


@dataclass(frozen=True)
class Sections:
    """Cuts through the ring, normal to the measured line. Points are arrays over sections, then x and y."""

    # Length along the measured line, and that line's x.
    s_m: Floats
    station_m: Floats
    centre_m: Floats
    slope_rad: Floats
    depth_m: Floats

    @property
    def normal(self) -> Floats:
        """Towards the extrados."""
        return np.column_stack([-np.sin(self.slope_rad), np.cos(self.slope_rad)])

    @property
    def extrados_m(self) -> Floats:
        return self.off_centre_m(self.depth_m / 2)

    @property
    def intrados_m(self) -> Floats:
        return self.off_centre_m(-self.depth_m / 2)

    def off_centre_m(self, distance_m: Floats) -> Floats:
        return self.centre_m + self.normal * distance_m[:, None]

    def at(self, s_m: Floats) -> "Sections":
        station, x, y, slope, depth = (
            np.interp(s_m, self.s_m, values)
            for values in (self.station_m, *self.centre_m.T, self.slope_rad, self.depth_m)
        )
        return Sections(s_m, station, np.column_stack([x, y]), slope, depth)


@dataclass(frozen=True)
class Shape:
    """The whole intact ring, finely sampled. The span is that of its axis."""

    sections: Sections
    crown: int
    # Of the measured line, left and right.
    springing_y_m: tuple[float, float]

    @property
    def crown_s_m(self) -> float:
        return float(self.sections.s_m[self.crown])

    @property
    def span_m(self) -> float:
        return float(self.sections.centre_m[-1, 0] - self.sections.centre_m[0, 0])

    @property
    def is_single_valued(self) -> bool:
        """False if the axis doubles back, as a spline through rough points can."""
        return bool(np.all(np.diff(self.sections.centre_m[:, 0]) > -1e-4 * self.span_m))

    def rise_to_span(self, start_m: float, end_m: float) -> float:
        """Of the axis between two sections."""
        left, crown, right = self.sections.at(np.array([start_m, self.crown_s_m, end_m])).centre_m
        return float(
            (crown[1] - np.interp(crown[0], [left[0], right[0]], [left[1], right[1]])) / (right[0] - left[0])
        )

    def s_at(self, station_m: float) -> float:
        return float(np.interp(station_m, np.maximum.accumulate(self.sections.station_m), self.sections.s_m))

    def above(self, height_m: float) -> tuple[float, float]:
        """The stretch whose extrados stands this far above its own springing."""
        y_m, s_m = self.sections.extrados_m[:, 1], self.sections.s_m
        left, right = slice(0, self.crown + 1), slice(None, self.crown - 1, -1)
        start_m, end_m = (
            float(np.interp(base_m + height_m, np.maximum.accumulate(y_m[half]), s_m[half]))
            for base_m, half in zip(self.springing_y_m, (left, right), strict=True)
        )
        return start_m, end_m


def build_shape(profile: Profile) -> Shape:
    points_m = _measured_line(profile)
    x_m = points_m[:, 0]
    s_m = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points_m, axis=0).T))])
    tangent = np.gradient(points_m, axis=0, edge_order=2)
    crown = int(points_m[:, 1].argmax())
    # 0 at the crown and 1 at either springing.
    outward = np.abs(np.interp(x_m, [x_m[0], x_m[crown], x_m[-1]], [-1, 0, 1]))
    crown_m, springing_m = profile.crown_thickness_m, profile.springing_thickness_m
    quarter_m = profile.quarter_thickness_m or (crown_m + springing_m) / 2
    depth_m = np.interp(outward, [0, 0.5, 1], [crown_m, quarter_m, springing_m])
    slope_rad = np.arctan2(tangent[:, 1], tangent[:, 0])
    sections = Sections(s_m, x_m, points_m, slope_rad, depth_m)
    if profile.at_intrados:
        sections = Sections(s_m, x_m, sections.extrados_m, slope_rad, depth_m)
    return Shape(sections, crown, (0.0, float(points_m[-1, 1])))


def joint_places_m(
    start_m: float, crown_m: float, end_m: float, marks_m: Iterable[float], count: int
) -> Floats:
    """About `count` voussoirs of like length, with joints at the ends, the crown and every mark between."""
    length_m = (end_m - start_m) / count
    fixed_m = [start_m, crown_m, end_m]
    for mark_m in marks_m:
        if start_m < mark_m < end_m and min(abs(mark_m - other_m) for other_m in fixed_m) > length_m / 10:
            fixed_m.append(mark_m)
    fixed_m.sort()
    stretches = (
        np.linspace(left_m, right_m, max(round((right_m - left_m) / length_m + 1e-6), 1), endpoint=False)
        for left_m, right_m in pairwise(fixed_m)
    )
    return np.concatenate([*stretches, [end_m]])


def _measured_line(profile: Profile) -> Floats:
    span_m, rise_m = profile.span_m, profile.rise_m
    along = np.linspace(-1, 1, _SAMPLES)
    if profile.shape == "surveyed":
        return _through(np.array(profile.points_m))
    if profile.shape == "circle":
        radius_m = span_m**2 / (8 * rise_m) + rise_m / 2
        angle = along * 2 * math.atan(2 * rise_m / span_m)
        return np.column_stack(
            [span_m / 2 + radius_m * np.sin(angle), rise_m - radius_m * (1 - np.cos(angle))]
        )
    drop = along**2
    if profile.shape == "catenary" and profile.load_ratio > 1.001:
        drop = (np.cosh(along * math.acosh(profile.load_ratio)) - 1) / (profile.load_ratio - 1)
    return np.column_stack([span_m * (along + 1) / 2, rise_m * (1 - drop)])


def _through(points_m: Floats) -> Floats:
    # Imported here: it would double the start-up time of every other rating.
    from scipy.interpolate import CubicSpline

    chords_m = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points_m, axis=0).T))])
    return np.asarray(CubicSpline(chords_m, points_m - points_m[0])(np.linspace(0, chords_m[-1], _SAMPLES)))
