"""From a description that may have gaps to the values that the calculation needs."""

import math
from dataclasses import dataclass

from inventory.descriptions.arch import Arch

from ...loads.lanes import Band
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .materials import Strength, UnitWeights, read_strength, read_unit_weights


@dataclass(frozen=True)
class Profile:
    """Span, rise and points are those of the measured line."""

    shape: str
    span_m: float
    rise_m: float
    points_m: tuple[tuple[float, float], ...]
    load_ratio: float
    at_intrados: bool
    crown_thickness_m: float
    quarter_thickness_m: float | None
    springing_thickness_m: float


@dataclass(frozen=True)
class ArchInputs:
    profile: Profile
    supports: str
    cover_m: float
    surfacing_m: float
    backing_m: float
    barrel: Band
    carriageway: Band
    longitudinal_joints_m: tuple[float, ...]
    spread_deg: float
    strength: Strength
    # The alternatives that are each calculated.
    unit_weights: tuple[UnitWeights, ...]
    earth_pressures: tuple[float, ...]


def read_inputs(arch: Arch, rules: RuleReader, outcome: Outcome) -> ArchInputs:
    """Of no use if the outcome is blocked afterwards."""
    cover_m = outcome.need("structure.cover_m", arch.cover_m, 1.0)
    width_m = outcome.need("structure.width_m", arch.width_m, 1.0)
    carriageway_m = outcome.need("structure.carriageway_width_m", arch.carriageway_width_m, 1.0)
    kerb_m = (width_m - carriageway_m) / 2 if arch.carriageway_offset_m is None else arch.carriageway_offset_m
    fill_type: str = outcome.assume("structure.fill.type", arch.fill.type, "loose")
    unit_weights = read_unit_weights(arch, rules, outcome)
    if arch.surfacing.thickness_m is None:
        outcome.assumptions.append(message("surfacing_as_fill"))
    return ArchInputs(
        profile=_read_profile(arch, cover_m, unit_weights[0], outcome),
        supports=outcome.assume("structure.supports", arch.supports, "fixed"),
        cover_m=cover_m,
        surfacing_m=arch.surfacing.thickness_m or 0.0,
        backing_m=outcome.assume("structure.backing_height_m", arch.backing_height_m, 0.0),
        barrel=Band(0.0, width_m),
        carriageway=Band(kerb_m, kerb_m + carriageway_m),
        longitudinal_joints_m=arch.longitudinal_joints_m or (),
        spread_deg=rules["arch.spread_deg"][fill_type],
        strength=read_strength(arch.ring, rules, outcome),
        unit_weights=unit_weights,
        earth_pressures=_earth_pressures(arch, rules, outcome),
    )


def _read_profile(arch: Arch, cover_m: float, weights: UnitWeights, outcome: Outcome) -> Profile:
    shape: str = "surveyed" if arch.points_m else outcome.need("structure.shape", arch.shape, "circle")
    span_m, rise_m = arch.measured_span_m, arch.measured_rise_m
    if shape == "surveyed" and not arch.points_m:
        outcome.lack("structure.points_m")
        span_m = rise_m = 1.0
    span_m, rise_m = (
        outcome.need("structure.span_m", span_m, 1.0),
        outcome.need("structure.rise_m", rise_m, 1.0),
    )
    if any(
        abs((entered or used) - used) > 0.02
        for entered, used in ((arch.span_m, span_m), (arch.rise_m, rise_m))
    ):
        outcome.warnings.append(message("points_override_dimensions", span_m=span_m, rise_m=rise_m))
    crown_m = outcome.need("structure.crown_thickness_m", arch.crown_thickness_m, 1.0)
    springing_m = arch.springing_thickness_m or crown_m
    if arch.crown_thickness_m is not None:
        outcome.assume("structure.springing_thickness_m", arch.springing_thickness_m, crown_m)
    load_ratio = 1.0
    if shape == "catenary" and not outcome.missing:
        at_crown = weights.ring * crown_m + weights.fill * cover_m
        at_springing = weights.ring * springing_m + weights.fill * (cover_m + rise_m)
        load_ratio = outcome.assume(
            "structure.load_ratio", arch.load_ratio, round(at_springing / at_crown, 2)
        )
    return Profile(
        shape=shape,
        span_m=span_m,
        rise_m=rise_m,
        points_m=arch.points_m or (),
        load_ratio=load_ratio,
        at_intrados=outcome.assume("structure.measured_at", arch.measured_at, "intrados") == "intrados",
        crown_thickness_m=crown_m,
        quarter_thickness_m=arch.quarter_thickness_m,
        springing_thickness_m=springing_m,
    )


def _earth_pressures(arch: Arch, rules: RuleReader, outcome: Outcome) -> tuple[float, ...]:
    """The coefficients of active and at-rest pressure. Passive pressure is never counted on."""
    if not outcome.assume("structure.fill.earth_pressure", arch.fill.earth_pressure, False):
        return (0.0,)
    angle_deg = arch.fill.friction_angle_deg
    if angle_deg is None:
        angle_deg = outcome.assume(
            "structure.fill.friction_angle_deg", None, rules["arch.fill_friction_angle_deg"]
        )
    sin = math.sin(math.radians(angle_deg))
    return ((1 - sin) / (1 + sin), 1 - sin)
