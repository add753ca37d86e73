"""The concrete and the bars of a reinforced ring, and what is left of them at each joint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import RingBarLoss
from inventory.descriptions.arch_parts import RingBars

from ....arrays import Bools, Floats
from ....outcome import Outcome
from ....result import Step, message
from ....rule_set import RuleReader
from ...materials import characteristic_strength_mpa, concrete_design_mpa, yield_strength_mpa
from ..geometry import Shape
from ..materials import concrete_strength_mpa, read_modulus_mpa
from ..ring import Ring, SpanDamage

_PATH = "structure.ring"
# 1 at the extrados and -1 at the intrados.
_SIDES = {"extrados": 1, "intrados": -1}


@dataclass(frozen=True)
class Layer:
    side: int
    area_m2: float
    diameter_m: float
    cover_m: float
    from_m: float | None
    to_m: float | None
    anchorage_m: float

    def anchored_m(self, shape: Shape) -> tuple[float, float]:
        """Along the ring. A bar counts from the ring's depth plus its anchorage length inside its end."""

        def inside(x_m: float | None, towards: int) -> float:
            if x_m is None:
                return -towards * math.inf
            s_m = shape.s_at(x_m)
            depth_m = float(np.interp(s_m, shape.sections.s_m, shape.sections.depth_m))
            return s_m + towards * (depth_m + self.anchorage_m)

        return inside(self.from_m, 1), inside(self.to_m, -1)


@dataclass(frozen=True)
class BarLoss:
    fraction: float
    sides: tuple[int, ...]
    from_m: float | None
    to_m: float | None

    def stretch_m(self, shape: Shape) -> tuple[float, float]:
        return shape.s_at(self.from_m or 0.0), math.inf if self.to_m is None else shape.s_at(self.to_m)


@dataclass(frozen=True)
class RingSteel:
    layers: tuple[Layer, ...]
    losses: tuple[BarLoss, ...]
    beta_r_mpa: float
    f_ck_mpa: float
    f_cd_mpa: float
    f_yk_mpa: float
    modulus_mpa: float

    def marks_m(self, shape: Shape) -> list[float]:
        """Where the steel changes."""
        stretches = [each.anchored_m(shape) for each in self.layers]
        return [
            s_m for ends in (*stretches, *(each.stretch_m(shape) for each in self.losses)) for s_m in ends
        ]


@dataclass(frozen=True)
class JointBars:
    """Arrays run over layers, then joints. Offsets run from the joint's centre towards the extrados."""

    area_m2: Floats
    offset_m: Floats


def read_steel(
    arch: Arch, damage: SpanDamage, rules: RuleReader, outcome: Outcome, span: int = 1
) -> RingSteel | None:
    """None unless the ring is reinforced. Of no use if the outcome is blocked afterwards."""
    ring = arch.ring
    if not ring.is_reinforced:
        return None
    layers = [
        _layer(bars, f"{_PATH}.bars.{index}", rules, outcome)
        for index, bars in enumerate(ring.bars or ())
        if bars.span in (None, span)
    ]
    if not layers:
        outcome.lack(f"{_PATH}.bars")
    losses = [
        BarLoss(
            outcome.need(f"damage.{index}.fraction", each.fraction, 0.0),
            (_SIDES[each.face],) if each.face else (1, -1),
            each.from_m,
            each.to_m,
        )
        for index, each in enumerate(damage)
        if isinstance(each, RingBarLoss)
    ]
    beta_r_mpa, f_ck_mpa, f_cd = _concrete(ring.concrete, rules, outcome)
    return RingSteel(
        layers=tuple(layers),
        losses=tuple(losses),
        beta_r_mpa=beta_r_mpa,
        f_ck_mpa=f_ck_mpa,
        f_cd_mpa=f_cd.value if f_cd else 1.0,
        f_yk_mpa=_yield_mpa(ring.reinforcing_steel, rules, outcome),
        modulus_mpa=read_modulus_mpa(ring, _PATH, 1.0, rules, outcome) if f_cd else 1.0,
    )


def joint_bars(steel: RingSteel, ring: Ring) -> JointBars:
    """Bars that a loss of section lays bare do not count. Of two losses at one place the greater holds."""
    joints, intact = ring.joints, ring.intact
    shift_m = np.sum((joints.centre_m - intact.centre_m) * joints.normal, axis=1)
    areas_m2, offsets_m = [], []
    for layer in steel.layers:
        offset_m = layer.side * (intact.depth_m / 2 - layer.cover_m) - shift_m
        is_covered = np.abs(offset_m) + layer.diameter_m / 2 < joints.depth_m / 2
        start_m, end_m = layer.anchored_m(ring.shape)
        cut_off = [each for each in ((-math.inf, start_m), (end_m, math.inf)) if each[0] < each[1]]
        lost = [
            loss.fraction * _within(ring, [loss.stretch_m(ring.shape)])
            for loss in steel.losses
            if layer.side in loss.sides
        ]
        remaining = 1 - np.max([_within(ring, cut_off), ~is_covered, *lost], axis=0)
        areas_m2.append(layer.area_m2 * remaining)
        offsets_m.append(offset_m)
    return JointBars(np.array(areas_m2), np.array(offsets_m))


def _within(ring: Ring, stretches_m: Sequence[tuple[float, float]]) -> Bools:
    """With the joints that stand for the stretches' ends, which may lie a little aside."""
    s_m = ring.joints.s_m
    aside_m = np.diff(s_m).mean() / 8
    inside = [(s_m >= start_m - aside_m) & (s_m <= end_m + aside_m) for start_m, end_m in stretches_m]
    return np.asarray(np.any([np.zeros(len(s_m), dtype=bool), *inside], axis=0))


def _layer(bars: RingBars, path: str, rules: RuleReader, outcome: Outcome) -> Layer:
    face: str = outcome.need(f"{path}.face", bars.face, "intrados")
    diameter_m = outcome.need(f"{path}.diameter_mm", bars.diameter_mm, 1.0) / 1000
    spacing_m = outcome.need(f"{path}.spacing_mm", bars.spacing_mm, 1.0) / 1000
    if bars.from_m is None or bars.to_m is None:
        outcome.assumptions.append(message("ring_bars_anchored"))
    return Layer(
        side=_SIDES[face],
        area_m2=math.pi * diameter_m**2 / 4 / spacing_m,
        diameter_m=diameter_m,
        cover_m=outcome.need(f"{path}.axis_cover_mm", bars.axis_cover_mm, 1.0) / 1000,
        from_m=bars.from_m,
        to_m=bars.to_m,
        anchorage_m=rules["arch.reinforced.anchorage_diameters"] * diameter_m,
    )


def _concrete(grade: str | None, rules: RuleReader, outcome: Outcome) -> tuple[float, float, Step | None]:
    """β_R for the global factor, then f_ck and f_cd for the partial ones."""
    if grade is None:
        outcome.lack(f"{_PATH}.concrete")
        return 1.0, 1.0, None
    f_cd = concrete_design_mpa(grade, f"{_PATH}.concrete", rules, outcome)
    beta_r_mpa = concrete_strength_mpa(grade, rules)
    if f_cd is not None and beta_r_mpa is None:
        outcome.reasons.append(message("ring_concrete_too_weak", name=grade))
    return beta_r_mpa or 1.0, characteristic_strength_mpa(grade, rules) or 1.0, f_cd


def _yield_mpa(name: str | None, rules: RuleReader, outcome: Outcome) -> float:
    path = f"{_PATH}.reinforcing_steel"
    if name is None:
        outcome.lack(path)
        return 1.0
    if (f_yk_mpa := yield_strength_mpa(name, rules)) is None:
        outcome.missing.append(message("unknown_grade", field=path, name=name))
    return f_yk_mpa or 1.0
