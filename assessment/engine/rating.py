"""Runs the rater of a bridge's kind, and forms the result."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from .case import Case
from .extra_loads import run_rater
from .findings import note_findings
from .loads.models import is_load_model, rated_names
from .military import military_classes
from .outcome import Entry, Outcome
from .result import Check, Message, Result, Status, UncheckedRule, Verdict, message
from .rule_notes import rule_set_warnings
from .rule_set import RuleReader, RuleSet
from .single_axle import verified_axle_kn
from .vehicles import add_vehicles, check_names
from .verdict import Modes, bridge_class, carries_nothing, lowest_of_each_method, modes_by_load_model, verdict

# Raise it whenever a result changes: every stored rating is then stale.
ENGINE_VERSION = 2


def rate(case: Case, rules: RuleSet) -> Result:
    """Raises `InvalidDescription` if a vehicle's name is taken."""
    reader = RuleReader(rules)
    check_names(case, reader)
    outcome = run_rater(case, reader)
    if outcome.entries:
        order = rated_names(reader)
        outcome.entries.sort(key=lambda entry: order.index(entry.check.load_model))
    add_vehicles(case, outcome, reader)
    return form_result(case, outcome, rules, reader, with_military=reader["military.enabled"])


def form_result(
    case: Case, outcome: Outcome, rules: RuleSet, reader: RuleReader, *, with_military: bool = False
) -> Result:
    note_findings(case.findings, outcome, reader)
    lowest = lowest_of_each_method(outcome.entries)
    models = modes_by_load_model(lowest)
    standard = {name: modes for name, modes in models.items() if is_load_model(name, reader)}
    has_method = any(modes.each_has_a_method for modes in (standard or models).values())
    fails_anyway = carries_nothing(each for each in lowest if each.check.load_model in (standard or models))
    if not (outcome.is_blocked or outcome.proofs or has_method or fails_anyway):
        outcome.reasons.append(message("no_method_admitted"))
    verdicts = {
        name: verdict(modes, is_blocked=outcome.is_blocked, proved_by=outcome.proofs.get(name))
        for name, modes in models.items()
    }
    for vehicle in case.vehicles:
        verdicts[vehicle.name] = verdicts.pop(vehicle.name, Verdict(None, None, None, None))
    status: Status = "not_rated" if outcome.is_blocked else "screened" if outcome.design_class else "rated"
    found_class = None if outcome.is_blocked else outcome.design_class
    if status == "rated" and standard:
        found_class = bridge_class(verdicts, reader)
        outcome.warnings += _proved_but_failing(verdicts, standard)
    checks = _explained(outcome.entries, lowest)
    drawing = {**outcome.drawing, "load_models": _pictures(models)} if outcome.drawing else {}
    if further := _further_pictures(lowest, models):
        drawing["further"] = further
    axle_kn = verified_axle_kn(standard, reader) if status == "rated" else None
    military_class, military_proofs = military_classes(case, outcome, reader) if with_military else (None, {})
    # Last, since steps read rules too.
    outcome.warnings[:0] = rule_set_warnings(case, rules, reader)
    unchecked = [
        UncheckedRule(key, rule.source) for key, rule in reader.used.items() if rule.status == "unchecked"
    ]
    if unchecked:
        outcome.warnings.append(message("unchecked_rules", count=len(unchecked)))
    return Result(
        status=status,
        kind=case.structure.kind if case.structure else None,
        bridge_class=found_class,
        rule_set={"name": rules.name, "version": rules.version},
        engine_version=ENGINE_VERSION,
        load_models=verdicts,
        verified_axle_kn=axle_kn,
        military_class=military_class,
        military_proofs=military_proofs,
        checks=checks,
        conditions=tuple(outcome.conditions),
        reasons=_each_once(outcome.reasons),
        assumptions=_each_once(outcome.assumptions),
        warnings=_each_once(outcome.reasons + outcome.warnings),
        missing=_each_once(outcome.missing),
        not_covered=tuple(outcome.not_covered),
        unchecked_rules=tuple(sorted(unchecked, key=lambda rule: rule.key)),
        drawing=drawing,
    )


def _proved_but_failing(verdicts: Mapping[str, Verdict], models: Mapping[str, Modes]) -> list[Message]:
    """A warning for the highest load model that a catalogue passes, and the calculation does not."""
    failing = (
        message(
            "calculation_fails_catalogue_class",
            name=name,
            check=worst.check,
            factor=math.floor(100 * worst.rating_factor + 1e-6) / 100,
        )
        for name, modes in models.items()
        if verdicts[name].passed and modes.deciding and (worst := modes.deciding[0].check).rating_factor < 1
    )
    return list(islice(failing, 1))


def _explained(entries: Sequence[Entry], governing: Iterable[Entry]) -> tuple[Check, ...]:
    chosen = {id(entry) for entry in governing}
    return tuple(
        replace(entry.check, steps=tuple(entry.explain())) if id(entry) in chosen else entry.check
        for entry in entries
    )


def _pictures(models: Mapping[str, Modes]) -> dict[str, Mapping[str, Any]]:
    """For each load model, that of the worst mode which has one."""
    draws = {name: [entry.draw for entry in modes.deciding if entry.draw] for name, modes in models.items()}
    return {name: found[0]() for name, found in draws.items() if found}


def _further_pictures(lowest: Iterable[Entry], models: Mapping[str, Modes]) -> dict[str, Mapping[str, Any]]:
    """For each load model, that of a method which does not decide, but is always drawn."""
    return {
        entry.check.load_model: {**entry.draw(), "admitted": entry.check.admitted}
        for entry in lowest
        if entry.always_drawn and entry.draw and entry not in models[entry.check.load_model].deciding
    }


def _each_once(messages: Iterable[Message]) -> tuple[Message, ...]:
    return tuple({(each.code, *each.params.items()): each for each in messages}.values())
