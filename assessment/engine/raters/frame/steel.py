"""The bars and stirrups of one member, and how much of them can act at a place. s runs along the member."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from inventory.descriptions.frame import AnyFrameDamage, FrameBarLoss, FrameBridge, MemberName
from inventory.descriptions.frame_steel import Face, FrameMember, MemberStretch

from ...arrays import Floats
from ...checks.laps import LapCoefficients, anchorage_length_m, lap_factor, least_lap_m
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .inputs import Inputs

FACES: tuple[Face, Face] = ("inner", "outer")
# Where steel ends that is anchored beyond the member.
_FAR_M = 1e3
_BARS = ("face", "diameter_mm", "spacing_mm", "axis_cover_mm")
_STIRRUPS = ("diameter_mm", "spacing_mm", "leg_spacing_mm")


@dataclass(frozen=True)
class Layer:
    face: Face
    diameter_mm: float
    spacing_mm: float
    cover_m: float
    ends_m: tuple[float, float]
    round_corner: bool
    # The share that damage has left.
    left: float
    anchorage_m: float
    lap_m: float
    # At each end, the share of its force that it hands on in a lap.
    lapped: tuple[float, float] = (0.0, 0.0)

    @property
    def built_m2(self) -> float:
        return math.pi * self.diameter_mm**2 / 4 / self.spacing_mm / 1000

    def acting_m2(self, s_m: Floats) -> Floats:
        """A bar gains its force evenly from each end, and more slowly in a lap."""
        shares = [
            lapped * np.clip(inside_m / self.lap_m, 0, 1)
            + (1 - lapped) * np.clip(inside_m / self.anchorage_m, 0, 1)
            for inside_m, lapped in zip(
                (s_m - self.ends_m[0], self.ends_m[1] - s_m), self.lapped, strict=True
            )
        ]
        return np.asarray(self.left * self.built_m2 * np.minimum(*shares))

    def kinks_m(self) -> Iterator[tuple[float, int]]:
        """Of its force, each with the direction in which that grows."""
        for end_m, inwards, lapped in zip(self.ends_m, (1, -1), self.lapped, strict=True):
            for inside_m in {0.0, self.anchorage_m * (lapped < 1), self.lap_m * (lapped > 0)}:
                yield end_m + inwards * inside_m, inwards


@dataclass(frozen=True)
class Stirrups:
    ends_m: tuple[float, float]
    area_m2_m2: float
    spacing_m: float
    leg_spacing_m: float


@dataclass(frozen=True)
class MemberSteel:
    layers: tuple[Layer, ...]
    stirrups: tuple[Stirrups, ...]
    length_m: float

    def on(self, face: Face) -> tuple[Layer, ...]:
        return tuple(layer for layer in self.layers if layer.face == face)

    def cover_m(self, face: Face) -> float:
        """Of the face's outermost layer."""
        return min(layer.cover_m for layer in self.on(face) or self.layers)

    def least_m2(self, layers: Sequence[Layer], s_m: Floats, shift_m: Floats) -> Floats:
        """Places × layers, where together they are weakest within the shift: cracks carry a force so far."""
        if not layers:
            return np.zeros((len(s_m), 0))
        kinks_m = np.array([-_FAR_M, _FAR_M, *(at_m for layer in layers for at_m, _ in layer.kinks_m())])
        near_m = np.clip(kinks_m, (s_m - shift_m)[:, None], (s_m + shift_m)[:, None]).clip(0, self.length_m)
        areas_m2 = np.stack([layer.acting_m2(near_m) for layer in layers], axis=2)
        return np.asarray(areas_m2[np.arange(len(s_m)), areas_m2.sum(axis=2).argmin(axis=1)])

    def stirrups_m2_m2(self, s_m: Floats, widest_m: Floats | float = np.inf) -> Floats:
        """The lesser side of each place, without those that are spaced more widely."""
        sides_m = np.clip([s_m - 0.011, s_m + 0.011], 1e-6, self.length_m - 1e-6)
        zones = [
            each.area_m2_m2
            * ((sides_m > each.ends_m[0]) & (sides_m < each.ends_m[1]) & (each.spacing_m <= widest_m))
            for each in self.stirrups
        ]
        return np.asarray(sum(zones, np.zeros_like(sides_m)).min(axis=0))


def crack_m(d_m: Floats | float, rules: RuleReader) -> Floats:
    """z · cot θ. A shear crack can pass between stirrups that are further apart."""
    return np.asarray(
        rules["frame.members"]["lever_arm_in_d"] * d_m * rules["frame.strut_cot"]["compression"]
    )


def note_gaps(frame: FrameBridge, member: MemberName, outcome: Outcome) -> None:
    entered: FrameMember = getattr(frame, member)
    if not entered.bars:
        outcome.lack(f"structure.{member}.bars")
    if entered.stirrups is None:
        outcome.assumptions.append(message("frame_no_stirrups", field=f"structure.{member}.stirrups"))
    for steel, names in (("bars", _BARS), ("stirrups", _STIRRUPS)):
        for index, each in enumerate(getattr(entered, steel) or ()):
            for name in (name for name in names if getattr(each, name) is None):
                outcome.lack(f"structure.{member}.{steel}.{index}.{name}")


def share_left(damage: Sequence[AnyFrameDamage], members: Sequence[MemberName], face: Face | None) -> float:
    """Of the bars on a face or, without one, of the stirrups."""
    return math.prod(
        1 - (each.fraction or 0.0)
        for each in damage
        if each.member in (None, *members)
        and (
            face is not None and each.face in (None, face) if isinstance(each, FrameBarLoss) else face is None
        )
    )


def read_steel(
    inputs: Inputs, member: MemberName, damage: Sequence[AnyFrameDamage], rules: RuleReader, outcome: Outcome
) -> MemberSteel:
    entered: FrameMember = getattr(inputs.frame, member)
    length_m, laps = inputs.shape.length_m(member), LapCoefficients(**rules["frame.laps"])
    layers = []
    for bars in entered.bars or ():
        if not (bars.face and bars.diameter_mm and bars.spacing_mm and bars.axis_cover_mm):
            raise ValueError("Gaps in the bars must be noted first.")
        at_top = (member, bars.face) in (("deck", "outer"), ("base_slab", "inner"))
        anchorage_m = bar_anchorage_m(bars.diameter_mm, inputs, rules, at_top=at_top)
        lap_m = lap_factor(bars.diameter_mm, 1.0, laps) * anchorage_m
        layers += [
            Layer(
                bars.face,
                bars.diameter_mm,
                bars.spacing_mm,
                bars.axis_cover_mm / 1000,
                ends_m,
                bool(bars.round_corner),
                share_left(damage, [member], bars.face),
                anchorage_m,
                lap_m,
            )
            for ends_m in _stretches_m(bars, member, length_m, lap_m)
        ]
    stirrups, left = [], share_left(damage, [member], None)
    for links in entered.stirrups or ():
        if not (links.diameter_mm and links.spacing_mm and links.leg_spacing_mm):
            raise ValueError("Gaps in the stirrups must be noted first.")
        area_m2_m2 = left * math.pi * links.diameter_mm**2 / 4 / links.spacing_mm / links.leg_spacing_mm
        stirrups += [
            Stirrups(ends_m, area_m2_m2, links.spacing_mm / 1000, links.leg_spacing_mm / 1000)
            for ends_m in _stretches_m(links, member, length_m, 0.0)
        ]
    lapped = tuple(_lapped(layer, layers, member, laps, outcome) for layer in layers)
    return MemberSteel(lapped, tuple(stirrups), length_m)


def bar_anchorage_m(diameter_mm: float, inputs: Inputs, rules: RuleReader, *, at_top: bool) -> float:
    bond, materials = rules["girder.bond"], inputs.materials
    f_bd_mpa = bond["of_tensile_strength"] * materials.f_ctd_mpa * (bond["at_top"] if at_top else 1.0)
    laps = LapCoefficients(**rules["frame.laps"])
    return anchorage_length_m(diameter_mm, materials.f_yd.value, f_bd_mpa, laps)


def reaches(layer: Layer, end: int) -> bool:
    """Whether it is anchored beyond the member's start (0) or end (1)."""
    return abs(layer.ends_m[end]) > _FAR_M / 2


def _stretches_m(
    steel: MemberStretch, member: MemberName, length_m: float, lap_m: float
) -> list[tuple[float, float]]:
    """A stretch that overlaps its mirror image by a lap runs through, and is never doubled."""
    from_m = -_FAR_M if steel.from_m is None else steel.from_m
    if member == "walls":
        return [(from_m, _FAR_M if steel.to_m is None else steel.to_m)]
    if steel.to_m is None or steel.to_m >= min((length_m + lap_m) / 2, length_m - (steel.from_m or 0)) - 1e-9:
        return [(from_m, length_m - from_m)]
    return [(from_m, steel.to_m), (length_m - steel.to_m, length_m - from_m)]


def _lapped(
    layer: Layer, layers: Sequence[Layer], member: MemberName, laps: LapCoefficients, outcome: Outcome
) -> Layer:
    """A layer is lapped with those that end within it and run on past its own end."""
    start_m, end_m = layer.ends_m
    same_face = [other for other in layers if other.face == layer.face]
    before = [each for each in same_face if each.ends_m[0] < start_m < each.ends_m[1] < end_m]
    after = [each for each in same_face if start_m < each.ends_m[0] < end_m < each.ends_m[1]]
    for other in after:
        least_m = min(least_lap_m(each.diameter_mm, each.lap_m, laps) for each in (layer, other))
        if end_m - other.ends_m[0] < least_m:
            field = f"structure.{member}.bars"
            outcome.reasons.append(message("frame_lap_too_short", field=field, length_m=least_m))
    first, second = (
        min(sum(each.built_m2 for each in side) / layer.built_m2, 1.0) for side in (before, after)
    )
    return replace(layer, lapped=(first, second))
