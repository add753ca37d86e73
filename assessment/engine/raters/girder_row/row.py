"""The row of girders as it stands: its deck, its road, its added load and its damage."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from inventory.descriptions.girder_row import (
    GIRDER_WIDTH_M,
    USUAL_EDGE_GIRDER_WIDTH_M,
    AnyGirderRowDamage,
    GirderLoss,
    GirderRow,
    JointDamage,
    JointFailure,
    TendonLoss,
)

from ...arrays import Floats
from ...loads.impact import impact_factor
from ...loads.lanes import Band
from ...loads.surfaces import Road
from ...mechanics.plate import Plate
from ...outcome import Outcome
from ...result import Step, message
from ...rule_set import RuleReader
from .girder import Girder, read_girder


@dataclass(frozen=True)
class Row:
    girder: Girder
    plate: Plate
    # The plate's strips that are girders, which leaves out the edge girders.
    strips: slice
    road: Road
    impact: Step
    # For each girder.
    extra_kn_m: Floats
    tendons_left: Floats
    prestress_left: Floats

    @property
    def count(self) -> int:
        return len(self.extra_kn_m)

    @property
    def searched_count(self) -> int:
        """Lanes are tried on both sides, so the left half of a symmetric deck tells all."""
        left, right = self.road.footways
        parts = (self.plate.transverse, self.plate.joined, self.tendons_left, self.prestress_left)
        mirrored = abs(left.width_m - right.width_m) < 1e-9 and all(
            np.all(each == each[::-1]) for each in parts
        )
        return (self.count + 1) // 2 if mirrored else self.count

    def as_designed(self) -> "Row":
        """Intact and hinged, as the catalogue presumes."""
        plate = replace(self.plate, transverse=0 * self.plate.transverse, joined=self.plate.joined | True)
        whole = np.ones(self.count)
        return replace(self, plate=plate, extra_kn_m=0 * whole, tendons_left=whole, prestress_left=whole)


def read_row(
    row: GirderRow, damage: Sequence[AnyGirderRowDamage], rules: RuleReader, outcome: Outcome
) -> Row | None:
    series: str = outcome.need("structure.series", row.series, "BT 70")
    span_m = outcome.need("structure.span_m", row.span_m, 1.0)
    count = int(outcome.need("structure.girder_count", row.girder_count, 1.0))
    carriageway_m = outcome.need("structure.carriageway_width_m", row.carriageway_width_m, 1.0)
    angle_gon = outcome.assume("structure.crossing_angle_gon", row.crossing_angle_gon, 100.0)
    if abs(angle_gon - 100) > (skew_gon := rules["girder_row.greatest_skew_gon"]):
        outcome.reasons.append(message("too_skew", angle_gon=angle_gon, skew_gon=skew_gon))
    if outcome.is_blocked:
        return None
    girder = read_girder(row, series, span_m, rules, outcome)
    tendons_left, prestress_left = _remaining(count, damage, outcome)
    if outcome.is_blocked:
        return None
    plate, strips = _plate(row, series, girder, count, damage, rules, outcome)
    width_m = float(plate.widths_m.sum())
    kerb_m = outcome.assume(
        "structure.carriageway_offset_m", row.carriageway_offset_m, (width_m - carriageway_m) / 2
    )
    impact = impact_factor(rules, length_m=span_m)
    footways = (Band(0.0, kerb_m), Band(kerb_m + carriageway_m, width_m))
    road = Road(Band(kerb_m, kerb_m + carriageway_m), footways, impact.value)
    extra_kn_m = np.full(count, GIRDER_WIDTH_M * _extra_kn_m2(row, rules, outcome))
    return Row(girder, plate, strips, road, impact, extra_kn_m, tendons_left, prestress_left)


def _plate(
    row: GirderRow,
    series: str,
    girder: Girder,
    count: int,
    damage: Sequence[AnyGirderRowDamage],
    rules: RuleReader,
    outcome: Outcome,
) -> tuple[Plate, slice]:
    """One concrete throughout, so its modulus drops out."""
    edge_m = outcome.assume(
        "structure.edge_girders.width_m", row.edge_girders.width_m, USUAL_EDGE_GIRDER_WIDTH_M
    )
    widths_m, stiffness = np.full(count + 2, GIRDER_WIDTH_M), np.ones(count + 2)
    if edge_m:
        ratio = outcome.assume(
            "structure.edge_girders.stiffness_ratio", row.edge_girders.stiffness_ratio, 1.0
        )
        widths_m[[0, -1]], stiffness[[0, -1]] = edge_m, ratio * edge_m / GIRDER_WIDTH_M
    share = rules["girder_row.transverse_stiffness"].get(series, 0.0)
    transverse = np.full(count + 1, share * girder.second_moment_m4 / GIRDER_WIDTH_M)
    joined = np.ones(count + 1, dtype=bool)
    for each in damage:
        if isinstance(each, JointDamage):
            joints = slice(None) if each.joint is None else each.joint
            transverse[joints] = 0.0
            joined[joints] &= not isinstance(each, JointFailure)
    outcome.assumptions.append(message("joints_stiff", share=share) if share else message("joints_hinged"))
    kept = slice(None) if edge_m else slice(1, -1)
    torsion = rules["girder_row.concrete"]["shear_to_elastic_modulus"] * girder.torsion_constant_m4
    bending, torsions = stiffness[kept] * girder.second_moment_m4, stiffness[kept] * torsion
    plate = Plate(girder.span_m, widths_m[kept], bending, torsions, transverse[kept], joined[kept])
    return plate, slice(1, -1) if edge_m else slice(None)


def _remaining(count: int, damage: Sequence[AnyGirderRowDamage], outcome: Outcome) -> tuple[Floats, Floats]:
    """Each girder's share of its tendons, and of its prestress. Losses on one girder add up."""
    tendons_lost, force_lost = np.zeros(count), np.zeros(count)
    for index, each in enumerate(damage):
        if isinstance(each, GirderLoss):
            lost = tendons_lost if isinstance(each, TendonLoss) else force_lost
            girders = slice(None) if each.girder is None else each.girder - 1
            lost[girders] += outcome.need(f"damage.{index}.fraction", each.fraction, 0.0)
    tendons_left = (1 - tendons_lost).clip(0)
    return tendons_left, tendons_left * (1 - force_lost).clip(0)


def _extra_kn_m2(row: GirderRow, rules: RuleReader, outcome: Outcome) -> float:
    thickness_m = row.extra_surfacing.thickness_m
    if thickness_m is None and row.permanent_load_increased:
        thickness_m = rules["girder_row.usual_extra_surfacing_m"]
        outcome.assume("structure.extra_surfacing.thickness_m", None, thickness_m)
        outcome.warnings.append(message("extra_load_unknown", thickness_m=thickness_m))
    if not thickness_m:
        outcome.assume("structure.permanent_load_increased", row.permanent_load_increased, False)
        return 0.0
    weight_kn_m3 = row.extra_surfacing.unit_weight_kn_m3
    if weight_kn_m3 is None:
        heaviest = float(rules["unit_weights_kn_m3"]["asphalt"][1])
        weight_kn_m3 = outcome.assume("structure.extra_surfacing.unit_weight_kn_m3", None, heaviest)
    return thickness_m * weight_kn_m3
