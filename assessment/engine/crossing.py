"""Finds the lightest driving condition under which a vehicle may cross one bridge. It is a pre-check."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from inventory.descriptions import Structure, Vehicle

from .alarms import ACUTE, IDLE_DAMAGE, JOINTS_AT_RISK, STEEL_AT_RISK
from .case import Case
from .extra_loads import only_one, rate_extra
from .loads.own_vehicles import CONDITIONS, DrivingCondition, own_load_model
from .outcome import Outcome
from .raters.outline.members import compare_members
from .rating import form_result
from .result import Message, Result, message, plain_data
from .rule_set import RuleReader, RuleSet
from .vehicles import described, ordinary_traffic, too_wide
from .verdict import lowest_of_each_method, modes_by_load_model, verdict

MAX_DISTANCE_M = 1000
# The S score from which a finding must be accounted for, whatever the rule set warns of.
_REFER_FROM_STABILITY = 2
_NEEDS_AN_ENGINEER = (*ACUTE, "indirect_support_damaged")
# An undecided condition is worse than one that passes, and better than one that fails.
_UNDECIDED_RANK = 1 - 1e-9


@dataclass(frozen=True)
class Crossing:
    outcome: Literal["passes", "fails", "data_lacking", "refer_to_engineer"]
    # The lightest under which it passes. Each includes those before it.
    condition: DrivingCondition | None
    method: Literal["calculation", "comparison"] | None
    # Under that condition, or under the strictest if it fails.
    factor: float | None
    factors: Mapping[str, float | None]
    reasons: tuple[Message, ...]
    # Its one load model is the vehicle, under the deciding condition. It says nothing of the class.
    result: Result | None

    def as_dict(self) -> dict[str, Any]:
        """Plain JSON data."""
        data: dict[str, Any] = plain_data(self)
        return data


def check_crossing(case: Case, vehicle: Vehicle, rules: RuleSet, *, distance_m: float) -> Crossing:
    """`distance_m` is kept clear ahead and behind under the condition `distance`. Raises `ValueError`."""
    if not 0 <= distance_m <= MAX_DISTANCE_M:
        raise ValueError(f"distance_m must lie between 0 and {MAX_DISTANCE_M} m.")
    case, reader = replace(case, vehicles=()), RuleReader(rules)
    unknown: dict[str, float | None] = dict.fromkeys(CONDITIONS)
    if (structure := case.structure) is None:
        missing = message("missing_description", field="structure")
        return _referred(case, Crossing("data_lacking", None, None, None, unknown, (missing,), None))
    method: Literal["calculation", "comparison"] = (
        "comparison" if structure.kind == "outline" else "calculation"
    )
    if misfit := too_wide(vehicle, structure):
        return _referred(case, Crossing("fails", None, method, None, unknown, (misfit,), None))

    outcome = _rate_conditions(case, structure, vehicle, reader, distance_m)
    own = _factors(outcome)
    # Whoever may do more may also do less, so a condition is no better than any stricter one.
    worst = {
        each: min(CONDITIONS[index:], key=lambda name: _rank(own[name]))
        for index, each in enumerate(CONDITIONS)
    }
    factors: dict[str, float | None] = {each: own[worst[each]] for each in CONDITIONS}
    lightest = next((each for each in CONDITIONS if _rank(factors[each]) >= 1), None)
    deciding = lightest or CONDITIONS[-1]

    outcome = only_one(outcome, _key(worst[deciding]), [_key(each) for each in CONDITIONS], vehicle.name)
    outcome.warnings.insert(0, message("crossing_only"))
    outcome.assumptions += [
        described(vehicle, reader),
        *_driving(structure, vehicle, deciding, worst[deciding], reader, distance_m),
    ]
    result = form_result(case, outcome, rules, reader)
    if result.status == "not_rated":
        found = Crossing("data_lacking", None, method, None, unknown, result.reasons + result.missing, result)
    elif lightest:
        found = Crossing("passes", lightest, method, factors[lightest], factors, (), result)
    elif governing := result.load_models[vehicle.name].governing:
        reasons = (message("crossing_fails", check=governing),)
        found = Crossing("fails", None, method, factors[deciding], factors, reasons, result)
    else:
        found = Crossing(
            "refer_to_engineer", None, method, None, factors, (message("crossing_open"),), result
        )
    return _referred(case, found)


def _key(condition: DrivingCondition) -> str:
    """The name of its load model during the pass. No user's name can hold these marks."""
    return f"\x02{condition}\x03"


def _rank(factor: float | None) -> float:
    return _UNDECIDED_RANK if factor is None else factor


def _rate_conditions(
    case: Case, structure: Structure, vehicle: Vehicle, rules: RuleReader, distance_m: float
) -> Outcome:
    ordinary = ordinary_traffic(structure, rules)
    models = [
        replace(own_load_model(vehicle, ordinary, rules, each, distance_m), name=_key(each))
        for each in CONDITIONS
    ]
    outcome = rate_extra(case, models, rules)
    if structure.kind == "outline" and not outcome.is_blocked:
        compare_members(structure, rules.rating(models), outcome)
    return outcome


def _factors(outcome: Outcome) -> dict[DrivingCondition, float | None]:
    """By calculation only: a catalogue proves its classes, and no other vehicle."""
    models = modes_by_load_model(lowest_of_each_method(outcome.entries))
    return {
        each: verdict(modes, is_blocked=outcome.is_blocked, proved_by=None).rating_factor
        if (modes := models.get(_key(each)))
        else None
        for each in CONDITIONS
    }


def _driving(
    structure: Structure,
    vehicle: Vehicle,
    deciding: DrivingCondition,
    shown: DrivingCondition,
    rules: RuleReader,
    distance_m: float,
) -> Iterator[Message]:
    """What the calculation that is shown presumes."""
    imposed = CONDITIONS[: CONDITIONS.index(shown) + 1]
    if shown != deciding:
        yield message("crossing_stricter_is_worse")
    if "alone" in imposed:
        yield message("crossing_alone")
    else:
        yield message("vehicle_in_traffic", name=vehicle.name, traffic=ordinary_traffic(structure, rules))
    if shown == "distance":
        yield message("crossing_distance", distance_m=float(distance_m))
    if "centre" in imposed:
        yield message("crossing_centre", off_centre_m=rules["own_vehicles.sizes"]["off_centre_m"])
    if "walking_speed" in imposed:
        yield message("crossing_walking_speed")


def _referred(case: Case, crossing: Crossing) -> Crossing:
    """Damage that the calculation does not account for overrules all that it finds, and a risk any pass."""
    result = crossing.result
    warnings = result.warnings if result else ()
    is_calculated = result is not None and result.status != "not_rated"
    idle = {IDLE_DAMAGE.get(each.code) for each in warnings}
    reasons = [each for each in warnings if each.code in _NEEDS_AN_ENGINEER] + [
        message("crossing_finding", number=str(each.number), stability=str(each.stability))
        for each in case.findings
        if each.stability >= _REFER_FROM_STABILITY
        and not (is_calculated and (each.damage.type not in idle if each.damage else each.needs_no_damage))
    ]
    risks = [each for each in warnings if each.code in (*STEEL_AT_RISK, *JOINTS_AT_RISK)]
    if not reasons and (not risks or crossing.outcome == "fails"):
        return crossing
    reasons += risks
    reasons += [each for each in crossing.reasons if each not in reasons]
    return replace(crossing, outcome="refer_to_engineer", condition=None, factor=None, reasons=tuple(reasons))
