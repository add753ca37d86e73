"""The piers of a row: uncracked columns on footings that may tilt, each with a rigid head.

A pier's origin is the middle of its top, level with the springings of the intrados. Its joints run upwards.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_parts import Pier

from ....arrays import Floats
from ....outcome import Outcome
from ....result import message
from ....rule_set import RuleReader
from ..flexibility import flexibility
from ..geometry import Sections
from ..materials import Strength, material_weights, permissible_stress, read_modulus_mpa
from ..model import Model
from ..permanent import PermanentCase, voussoir_loads
from ..statics import resolution, resultants

_PATH = "structure.pier_material"
_JOINTS = 7
_MEMBERS = 40


@dataclass(frozen=True)
class Column:
    height_m: float
    top_m: float
    base_m: float
    # Against tilting, per metre of width.
    footing_knm: float

    def sections(self, count: int = _JOINTS) -> Sections:
        """Their stations are heights above the footing."""
        up_m = np.linspace(0, self.height_m, count)
        centre_m = np.column_stack([0 * up_m, up_m - self.height_m])
        depth_m = np.linspace(self.base_m, self.top_m, count)
        return Sections(up_m, up_m, centre_m, np.full(count, math.pi / 2), depth_m)

    def stiffness(self, modulus_mpa: float) -> Floats:
        """The resultant on its top, from a unit movement of it."""
        at_base = resolution(self.sections())[0, 1]
        tilting = np.outer(at_base, at_base) / self.footing_knm
        return np.linalg.inv(flexibility(self.sections(_MEMBERS + 1), modulus_mpa) + tilting)

    def own_forces(self, unit_weight_kn_m3: float) -> Floats:
        """(N, M, V) × joints. The pier has settled under its weight before the rings are closed."""
        joints = self.sections()
        n_kn = unit_weight_kn_m3 * (self.height_m - joints.s_m) * (joints.depth_m + self.top_m) / 2
        return np.array([n_kn, 0 * n_kn, 0 * n_kn])


@dataclass(frozen=True)
class Piers:
    columns: tuple[Column, ...]
    strength: Strength
    modulus_mpa: float
    # The alternatives that are each calculated.
    unit_weights_kn_m3: tuple[float, ...]

    def on_fixed_footings(self) -> "Piers":
        return replace(self, columns=tuple(replace(each, footing_knm=math.inf) for each in self.columns))


def read_piers(arch: Arch, count: int, rules: RuleReader, outcome: Outcome) -> Piers:
    """Of no use if the outcome is blocked afterwards."""
    if not arch.piers:
        outcome.lack("structure.piers")
    columns = [_column(each, index, rules, outcome) for index, each in enumerate(arch.piers or ())]
    material = arch.pier_material
    if material.material == "reinforced_concrete":
        outcome.assumptions.append(message("pier_bars_not_counted"))
    gaps = len(outcome.missing)
    stress = permissible_stress(material, _PATH, rules, outcome)
    is_known = len(outcome.missing) == gaps
    return Piers(
        columns=tuple(columns * count if len(columns) == 1 else columns),
        strength=Strength(stress, 0.0),
        modulus_mpa=read_modulus_mpa(material, _PATH, stress.value, rules, outcome) if is_known else 1.0,
        unit_weights_kn_m3=tuple(dict.fromkeys(material_weights(material, _PATH, rules, outcome))),
    )


def _column(pier: Pier, index: int, rules: RuleReader, outcome: Outcome) -> Column:
    path = f"structure.piers.{index}"
    height_m = outcome.need(f"{path}.height_m", pier.height_m, 0.1)
    top_m = outcome.need(f"{path}.thickness_m", pier.thickness_m, 30.0)
    if pier.thickness_m is None:
        return Column(height_m, top_m, top_m, math.inf)
    base_m = outcome.assume(f"{path}.base_thickness_m", pier.base_thickness_m, top_m)
    ratio, greatest = 2 * height_m / (top_m + base_m), rules["arch.greatest_pier_slenderness"]
    if ratio > greatest + 1e-9:
        outcome.reasons.append(message("pier_too_slender", number=index + 1, ratio=ratio, greatest=greatest))
    if pier.subgrade_modulus_kn_m3 is None:
        outcome.assumptions.append(message("pier_footings_fixed"))
        return Column(height_m, top_m, base_m, math.inf)
    width_m = outcome.assume(f"{path}.footing_width_m", pier.footing_width_m, base_m)
    return Column(height_m, top_m, base_m, pier.subgrade_modulus_kn_m3 * width_m**3 / 12)


def half_head_load(span: Model, end: int, top_m: Floats, case: PermanentCase) -> Floats:
    """All permanent load between one end (0 or -1) of the free ring and the axis of the pier at `top_m`.

    A resultant in the span's coordinates. The skewback weighs as the ring does.
    """
    ring, inputs, weights = span.ring, span.inputs, case.unit_weights
    whole = ring.shape.sections
    clamped = whole.at(np.sort(np.linspace(whole.s_m[end], ring.intact.s_m[end], 9)))
    stub = replace(ring, intact=clamped, crown=0 if end else len(clamped.s_m))
    haunch = voussoir_loads(inputs, stub, weights, case.earth_pressure).sum(axis=0)

    inner_m, outer_m = whole.intrados_m[end], whole.extrados_m[end]
    towards = 1 if end else -1
    # Negative where the rings run into each other above a thin pier: it takes off what both have counted.
    gap_m, skewback_m = towards * (top_m[0] - outer_m[0]), outer_m[1] - inner_m[1]
    height_m = max(ring.road_y_m - outer_m[1], 0.0)
    surfacing_m = min(inputs.surfacing_m, height_m)
    backing_top_m = ring.shape.springing_y_m[end] + inputs.backing_m if inputs.backing_m else -math.inf
    backing_m = min(max(backing_top_m - outer_m[1], 0.0), height_m - surfacing_m)
    pressure_kpa = (
        weights.ring * (skewback_m + backing_m)
        + weights.fill * (height_m - surfacing_m - backing_m)
        + weights.surfacing * surfacing_m
    )
    wedge_kn = weights.ring * abs(outer_m[0] - inner_m[0]) * skewback_m / 2
    at_m = [(outer_m + top_m) / 2, (inner_m + 2 * outer_m) / 3]
    return np.asarray(
        haunch + resultants(np.array(at_m), 0.0, np.array([pressure_kpa * gap_m, wedge_kn])).sum(axis=0)
    )
