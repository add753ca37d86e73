"""Rates a filled arch, or a row of them, after BASt B 5, part 1, on a strip one metre wide."""

from collections.abc import Callable, Sequence
from functools import partial

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import AnyArchDamage, DeformedRing

from ...arrays import Floats
from ...loads.models import is_load_model
from ...mechanics.errors import MechanismError
from ...outcome import Entry, Outcome, lowest_of_each_check
from ...result import FACTOR_CAP, Message, message
from ...rule_set import RuleReader
from ...verdict import lowest_of_each_method
from . import elastic, reinforced, thrust_line
from .drawing import line_of_thrust, ring_picture
from .geometry import build_shape
from .inputs import read_inputs
from .model import Model, build_model, read_barrel
from .punching import is_crown_cracked, punching_entries
from .refined import note_out_of_scope, refined_entries
from .ring import SpanDamage, build_ring
from .row import rate_row


def rate_arch(arch: Arch, damage: Sequence[AnyArchDamage], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    spans = arch.each_span()
    below = "substructure" if len(spans) == 1 else "row_foundations"
    outcome.leave_uncovered("spandrels", below, *reinforced.not_covered(arch), "fatigue")
    reinforced.note_idle_damage(arch, damage, outcome)
    if len(spans) > 1:
        rate_row(arch, damage, partial(_model, rules=rules, outcome=outcome), rules, outcome)
        note_out_of_scope(rules, outcome)
        return outcome
    [arch] = spans
    deformed = any(isinstance(each, DeformedRing) for each in damage)
    if deformed and not arch.points_m:
        outcome.missing.append(message("survey_deformed_ring", field="structure.points_m"))
    steel = reinforced.read_steel(arch, damage, rules, outcome)
    model = _model(arch, damage, steel, rules, outcome)
    if model is None:
        return outcome
    outcome.drawing = ring_picture(model.ring, model.inputs.backing_m)
    if steel is not None:
        note_out_of_scope(rules, outcome)
        return reinforced.rate_ring(model, steel, damage, rules, outcome)
    refined = partial(refined_entries, arch, model, damage, rules, outcome)
    permanent = _check_ring(model, deformed, refined, rules, outcome)
    outcome.drawing["permanent_thrust_m"] = line_of_thrust(model.ring, permanent[0])
    if not outcome.is_blocked:
        cracked = is_crown_cracked(damage)
        outcome.entries = lowest_of_each_check([*outcome.entries, *punching_entries(model, cracked, rules)])
    return outcome


def _model(
    arch: Arch, damage: SpanDamage, steel: reinforced.RingSteel | None, rules: RuleReader, outcome: Outcome
) -> Model | None:
    inputs = read_inputs(arch, rules, outcome)
    if outcome.is_blocked:
        return None
    shape = build_shape(inputs.profile)
    if not shape.is_single_valued:
        outcome.reasons.append(message("axis_doubles_back"))
        return None
    ring = build_ring(inputs, shape, damage, rules, outcome, steel.marks_m(shape) if steel else ())
    barrel = read_barrel(inputs, ring, damage, rules, outcome)
    if outcome.is_blocked:
        return None
    try:
        return build_model(inputs, ring, barrel, rules)
    except MechanismError:
        outcome.reasons.append(message("arch_is_mechanism", hinges=len(ring.hinges)))
        return None


def _check_ring(
    model: Model, deformed: bool, refined: Callable[[], list[Entry]], rules: RuleReader, outcome: Outcome
) -> Floats:
    """Runs the methods, and returns the permanent forces of one that explains why the ring stands."""
    admitted = rules["arch.admitted_methods"]
    outcome.conditions = thrust_line.conditions(model, deformed, rules)
    applies = all(condition.met for condition in outcome.conditions)
    limits = thrust_line.joint_limits(model, rules)
    lines = thrust_line.permanent_lines(model, limits) if applies else None
    outcome.conditions.append(thrust_line.hinge_condition(lines is not None if applies else None, rules))

    entries = list(elastic.elastic_entries(model, "elastic" in admitted))
    if lines is not None:
        entries += thrust_line.thrust_line_entries(model, limits, lines, thrust_line.METHOD in admitted)
    entries += refined()
    failure = elastic.permanent_failure(model)
    # A line of thrust that exists only until the lightest lorry arrives does not explain a bridge in use.
    if failure is not None and not _carries_any_load_model(entries, rules):
        outcome.reasons.append(
            _permanent_message("model_does_not_explain", model, failure[1], check=failure[0])
        )
        outcome.missing.extend(message(f"survey_{subject}") for subject in ("backing", "shape", "strength"))
        return model.permanent_forces
    shares = elastic.eccentricities(model)
    if shares.max() > rules["arch.permanent_eccentricity_warning"]:
        joint = int(shares.round(9).argmax())
        outcome.warnings.append(_permanent_message("joints_open_under_permanent_load", model, joint))
    outcome.entries += entries
    if failure is None or lines is None:
        return model.permanent_forces
    outcome.warnings.append(message("only_thrust_line_explains"))
    return lines


def _carries_any_load_model(entries: Sequence[Entry], rules: RuleReader) -> bool:
    lowest = lowest_of_each_method(each for each in entries if is_load_model(each.check.load_model, rules))
    return any(entry.check.admitted and entry.check.rating_factor >= 1 for entry in lowest)


def _permanent_message(code: str, model: Model, joint: int, **params: str) -> Message:
    share = min(float(elastic.eccentricities(model)[joint]), FACTOR_CAP)
    return message(code, x_m=float(model.ring.joints.station_m[joint]), share=share, **params)
