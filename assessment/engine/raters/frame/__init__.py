"""Rates a reinforced-concrete frame of one span with its corners, on a strip one metre wide."""

from collections.abc import Sequence
from functools import partial

from inventory.descriptions.frame import AnyFrameDamage, FrameBridge, MemberName

from ...loads.models import rated_load_models
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from ...verdict import leaves_class_open
from .bending import Bending
from .corners import Corner, read_corners
from .cuts import corner_cuts, member_cuts
from .drawing import envelope_drawing, outline_drawing
from .entries import entry
from .family import Family
from .inputs import read_inputs
from .joints import Joints
from .limits import load
from .model import Model, build_model
from .notes import note_corner, note_detailing
from .permanent import combinations, has_temperature
from .redistribution import by_load_model, redistributed
from .shear import Shear
from .steel import note_gaps, read_steel


def rate_frame(frame: FrameBridge, damage: Sequence[AnyFrameDamage], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered(
        "serviceability", "frame_across", "frame_horizontal", "frame_foundation", "frame_buckling", "fatigue"
    )
    inputs = read_inputs(frame, rules, outcome)
    _note_missing_steel(frame, damage, outcome)
    if inputs is None or outcome.is_blocked:
        return outcome
    steel = {member: read_steel(inputs, member, damage, rules, outcome) for member in inputs.shape.members}
    corners = read_corners(inputs, steel, damage, rules, outcome)
    if not outcome.missing:
        _check(build_model(inputs, steel, rated_load_models(rules), rules), corners, rules, outcome)
    return outcome


def _note_missing_steel(frame: FrameBridge, damage: Sequence[AnyFrameDamage], outcome: Outcome) -> None:
    is_closed = frame.foundation == "base_slab"
    members: tuple[MemberName, ...] = ("deck", "walls", "base_slab")
    for member in members[: 2 + is_closed]:
        note_gaps(frame, member, outcome)
    for name in ("top_corners", "bottom_corners")[: 1 + is_closed]:
        corner = getattr(frame, name)
        if outcome.need(f"structure.{name}.splice", corner.splice, "unspliced") == "lap":
            outcome.need(f"structure.{name}.lap_length_m", corner.lap_length_m, 0.0)
    for index, each in enumerate(damage):
        outcome.need(f"damage.{index}.fraction", each.fraction, 0.0)


def _check(model: Model, corners: Sequence[Corner], rules: RuleReader, outcome: Outcome) -> None:
    cuts = [
        *member_cuts(model, corners, rules),
        *(cut for each in corners for cut in corner_cuts(model, each, rules)),
    ]
    families: list[Family] = [Bending(cuts), Shear(model, corners, rules), Joints(model, rules, outcome)]
    is_brittle = any(corner.grade == "C" for corner in corners)
    combined = combinations(model.inputs, rules, is_brittle=is_brittle)
    loaded = load(model, [family for family in families if family.rows], combined, rules)
    found = by_load_model(loaded)
    if rules["frame.redistribution.enabled"]:
        found, deltas = redistributed(model, corners[0], loaded, found, rules, outcome)
        outcome.assumptions += [
            message("frame_redistributed", name=name, delta=delta) for name, delta in deltas.items()
        ]
    outcome.drawing = outline_drawing(model)
    for limits in found.values():
        in_bending = min(
            (each for each in limits if each.loaded is loaded[0]), key=lambda each: each.rating_factor
        )
        outcome.entries += [
            entry(model, limit, partial(envelope_drawing, model, in_bending)) for limit in limits
        ]
    for corner in corners:
        note_corner(model, corner, loaded[0], rules, outcome)
    note_detailing(model, rules, outcome)
    if not has_temperature(model.inputs, rules):
        outcome.assumptions.append(message("frame_without_temperature"))
    _refer_opening(rules, outcome)


def _refer_opening(rules: RuleReader, outcome: Outcome) -> None:
    """A corner that opens without steel for it bars the class, unless that load model fails anyway."""
    checks = [each.check for each in outcome.entries]
    if names := [check.load_model for check in checks if not check.admitted]:
        notes = outcome.reasons if leaves_class_open(outcome.entries, rules) else outcome.warnings
        notes.append(message("frame_corner_opens", names=", ".join(names)))
