"""Runs the rater of a bridge's kind, and forms the result."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from .case import Case
from .extra_loads import run_rater
from .findings import note_findings
from .loads.models import is_load_model, rated_names
from .outcome import Entry, Outcome
from .result import Check, Message, Result, Status, UncheckedRule, Verdict, message
from .rule_notes import rule_set_warnings
from .rule_set import RuleReader, RuleSet
from .single_axle import verified_axle_kn
from .vehicles import add_vehicles, check_names
from .verdict import Modes, bridge_class, lowest_of_each_method, modes_by_load_model, verdict

# Raise it whenever a result changes: every stored rating is then stale.
ENGINE_VERSION = 1


def rate(case: Case, rules: RuleSet) -> Result:
    """Raises `InvalidDescription` if a vehicle's name is taken."""
    reader = RuleReader(rules)
    check_names(case, reader)
    outcome = run_rater(case, reader)
    if outcome.entries:
        order = rated_names(reader)
        outcome.entries.sort(key=lambda entry: order.index(entry.check.load_model))
    add_vehicles(case, outcome, reader)
    return form_result(case, outcome, rules, reader)


def form_result(case: Case, outcome: Outcome, rules: RuleSet, reader: RuleReader) -> Result:
    note_findings(case.findings, outcome, reader)
    lowest = lowest_of_each_method(outcome.entries)
    models = modes_by_load_model(lowest)
    standard = {name: modes for name, modes in models.items() if is_load_model(name, reader)}
    has_method = any(modes.each_has_a_method for modes in (standard or models).values())
    if not (outcome.is_blocked or outcome.proofs or has_method):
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
    checks = _explained(outcome.entries, lowest)
    drawing = {**outcome.drawing, "load_models": _pictures(models)} if outcome.drawing else {}
    if further := _further_pictures(lowest, models):
        drawing["further"] = further
    axle_kn = verified_axle_kn(standard, reader) if status == "rated" else None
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
