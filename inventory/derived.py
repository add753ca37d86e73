"""The columns that follow from a bridge's own fields. They are stored, so that lists can filter by them."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Any

from .code_lists import between_bars
from .load_classes import covers
from .presumptions import presume
from .presumptions.kinds import contradicts
from .presumptions.listed import Listed
from .presumptions.weaknesses import weaknesses_on_record
from .spelling import search_text

# The scores of RI-EBW-PRÜF from which a class must account for a finding, and from which to act at once.
LEAST_STABILITY = 2
ACT_AT_ONCE = 4

DERIVED_COLUMNS = (
    *("kind", "search_text", "alerts", "outside_class_meets_target"),
    *("presumed_kind", "presumed_design", "presumed_flags", "presumed_points"),
)


class Alert(StrEnum):
    """What is on record against a bridge, with or without a rating."""

    ACUTE_FINDING = "acute_finding"
    TRAFFIC_HAZARD = "traffic_hazard"
    # With S ≥ 2, and neither a damage nor an engineer's record that it needs none.
    BARE_FINDING = "bare_finding"
    # With S ≥ 2 and a damage, which only a calculation can account for.
    DAMAGE_FINDING = "damage_finding"
    SUSCEPTIBLE_STEEL = "susceptible_steel"
    OLD_COUPLING_JOINTS = "old_coupling_joints"
    KIND_CONTRADICTED = "kind_contradicted"


def derive_columns(bridge: Any) -> None:
    """Sets `DERIVED_COLUMNS`. A change to what they hold needs a migration that calls this again."""
    bridge.kind = bridge.structure["kind"] if bridge.structure else ""
    if bridge.kind == "outline":
        bridge.design_class = bridge.structure.get("design_class") or bridge.design_class
    bridge.search_text = search_text(
        *(bridge.number, bridge.name, bridge.place, bridge.district, bridge.structure_type, bridge.material),
        *(bridge.road, bridge.road.replace(" ", "")),
    )
    bridge.alerts = between_bars(_alerts(bridge))
    outside = bridge.external_class or bridge.design_class
    bridge.outside_class_meets_target = covers(outside, bridge.target_load_level)
    presumed = presume(bridge)
    bridge.presumed_kind = presumed.kind or ""
    bridge.presumed_design = presumed.design_loads.range if presumed.design_loads else ""
    bridge.presumed_flags = between_bars(presumed.flags)
    bridge.presumed_points = presumed.points


def finding_alerts(finding: dict[str, Any]) -> Iterator[Alert]:
    """Of one of a bridge's `open_findings`."""
    if finding["stability"] >= ACT_AT_ONCE:
        yield Alert.ACUTE_FINDING
    elif finding["stability"] >= LEAST_STABILITY and not finding.get("needs_no_damage"):
        yield Alert.DAMAGE_FINDING if finding.get("damage") else Alert.BARE_FINDING


def _alerts(bridge: Any) -> Iterator[Alert]:
    for finding in bridge.open_findings:
        yield from finding_alerts(finding)
    if bridge.worst_traffic_safety >= ACT_AT_ONCE:
        yield Alert.TRAFFIC_HAZARD
    if not bridge.structure:
        return
    on_record = weaknesses_on_record(bridge.structure)
    if on_record.get("stress_corrosion"):
        yield Alert.SUSCEPTIBLE_STEEL
    if on_record.get("coupling_joints"):
        yield Alert.OLD_COUPLING_JOINTS
    if contradicts(bridge.kind, Listed.of(bridge)):
        yield Alert.KIND_CONTRADICTED
