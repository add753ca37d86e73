"""A row of arches (Gewölbereihe) on piers that give, with traffic over all its spans."""

from collections.abc import Callable, Sequence

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import AnyArchDamage, DeformedRing

from ....loads.models import is_load_model
from ....outcome import Entry, Outcome
from ....result import FACTOR_CAP, message
from ....rule_set import RuleReader
from ....verdict import lowest_of_each_method
from .. import thrust_line
from ..materials import read_modulus_mpa
from ..model import Model
from ..reinforced import RingSteel, note_failure, read_steel
from ..ring import SpanDamage
from .chain import Chain
from .checks import RowChecks, Span
from .drawing import row_picture
from .piers import read_piers
from .thrust import pier_condition, row_conditions, stands_alone

# A span between rigid abutments, or None if the outcome is blocked.
_Builder = Callable[[Arch, SpanDamage, RingSteel | None], Model | None]


def rate_row(
    arch: Arch, damage: Sequence[AnyArchDamage], build: _Builder, rules: RuleReader, outcome: Outcome
) -> Outcome:
    """Spandrels and fill stiffen the piers, and nobody knows by how much: so stiffer ones are tried too."""
    if any(isinstance(each, DeformedRing) for each in damage):
        outcome.reasons.append(message("row_is_deformed"))
    piers = read_piers(arch, len(arch.spans_m or ()) - 1, rules, outcome)
    spans, models = _spans(arch, damage, build, rules, outcome)
    if outcome.is_blocked:
        return outcome
    outcome.assumptions.append(message("row_model"))
    steel, stress = spans[0].steel, models[0].inputs.strength.permissible
    modulus_mpa = (
        steel.modulus_mpa
        if steel
        else read_modulus_mpa(arch.ring, "structure.ring", stress.value, rules, outcome)
    )
    chain = Chain(models, piers, modulus_mpa)
    outcome.drawing = row_picture(chain)
    distinct = list({id(model): model for model in models}.values())
    applies = steel is None and _thrust_line_applies(distinct, rules, outcome)

    checks = RowChecks(rules, has_thrust_lines=applies)
    checks.on_piers(chain, spans, "piers_give")
    if (fixed := piers.on_fixed_footings()) != piers:
        checks.on_piers(Chain(models, fixed, modulus_mpa), spans, "footings_fixed")
    checks.on_rigid_piers(chain, spans)
    if steel is None:
        outcome.conditions.append(pier_condition(checks.has_thrust_lines if applies else None))
    _conclude(checks, rules, outcome)
    return outcome


def _spans(
    arch: Arch, damage: Sequence[AnyArchDamage], build: _Builder, rules: RuleReader, outcome: Outcome
) -> tuple[list[Span], list[Model]]:
    """Equal spans share one model."""
    spans, models = [], []
    built: dict[tuple[Arch, Span], Model | None] = {}
    for number, alone in enumerate(arch.each_span(), start=1):
        own = tuple(each if each.span in (None, number) else None for each in damage)
        spans.append(span := Span(read_steel(alone, own, rules, outcome, number), own))
        if (alone, span) not in built:
            built[alone, span] = build(alone, own, span.steel)
        if model := built[alone, span]:
            models.append(model)
    return spans, models


def _thrust_line_applies(models: Sequence[Model], rules: RuleReader, outcome: Outcome) -> bool:
    outcome.conditions = row_conditions(models, rules)
    applies = all(condition.met for condition in outcome.conditions)
    stands = all(stands_alone(model, rules) for model in models) if applies else None
    outcome.conditions.append(thrust_line.hinge_condition(stands, rules))
    return bool(stands)


def _conclude(checks: RowChecks, rules: RuleReader, outcome: Outcome) -> None:
    for_punching = set.intersection(*checks.punching_methods)
    entries = [
        entry
        for entry in checks.entries
        if (checks.has_thrust_lines or entry.check.method != thrust_line.METHOD)
        and (entry.check.mode != "punching" or entry.check.method in for_punching)
    ]
    by_thrust_line = lowest_of_each_method(
        each
        for each in entries
        if each.check.method == thrust_line.METHOD and is_load_model(each.check.load_model, rules)
    )
    if checks.failures and not any(
        each.check.admitted and each.check.rating_factor >= 1 for each in by_thrust_line
    ):
        worst = max(checks.failures, key=lambda place: round(place.share, 9))
        if worst.is_reinforced:
            note_failure(worst.check, worst.x_m, outcome)
            return
        share = min(worst.share, FACTOR_CAP)
        outcome.reasons.append(
            message("model_does_not_explain", check=worst.check, x_m=worst.x_m, share=share)
        )
        outcome.missing.extend(
            message(f"survey_{each}") for each in ("piers", "backing", "shape", "strength")
        )
        return
    widest = max(checks.widest, key=lambda place: round(place.share, 9))
    if widest.share > rules["arch.permanent_eccentricity_warning"]:
        share = min(widest.share, FACTOR_CAP)
        outcome.warnings.append(message("joints_open_under_permanent_load", x_m=widest.x_m, share=share))
    if checks.failures:
        outcome.warnings.append(message("only_thrust_line_explains"))
    if checks.has_thrust_lines:
        outcome.assumptions.append(message("piers_shared_by_two_rings"))
    outcome.entries = sorted(entries, key=_in_reading_order)


def _in_reading_order(entry: Entry) -> tuple[bool, bool, bool, str]:
    """The thrust-line method keeps its own, in which the check that ends its search comes first."""
    check, by_thrust_line = entry.check, entry.check.method == thrust_line.METHOD
    name = "" if by_thrust_line else check.check
    return check.mode == "punching", by_thrust_line, name.endswith("_pier"), name
