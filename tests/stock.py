"""Bridges and ratings for tests, made the way the product makes them."""

import json
from dataclasses import replace
from pathlib import Path

import inventory
from assessment import engine
from assessment.engine.result import Verdict
from assessment.jobs.rating import run_job, run_next_job
from assessment.rules import shipped_rule_set
from assessment.services import start_run
from assessment.stock import bridges_with_ratings
from inventory.models import Bridge

EXAMPLES = Path(inventory.__file__).parent / "examples"


def example(kind, **changes):
    """The `structure` of the example input file."""
    return {**json.loads((EXAMPLES / f"{kind}.json").read_text(encoding="utf-8"))["structure"], **changes}


def add_bridge(number="BW 1", **values):
    return Bridge.objects.create(number=number, **values)


def edit(bridge, **values):
    for name, value in values.items():
        setattr(bridge, name, value)
    bridge.save()


def work_off():
    while run_next_job():
        pass


def rate(*bridges, **options):
    run = start_run(bridges, by=None, **options)
    work_off()
    return run


def listed(bridge):
    return bridges_with_ratings().get(pk=bridge.pk)


def rate_as(monkeypatch, classes, **options):
    """Rates `{bridge: class}` with an engine that says just that. None passes no class; "?" is not rated."""
    blank = engine.rate(engine.Case(None), shipped_rule_set())
    run = start_run(classes, **{"by": None, **options})
    for bridge, name in classes.items():
        status = "not_rated" if name == "?" else "rated"
        verdicts = {
            "60/30": Verdict(name == "60/30", 1.25 if name == "60/30" else 0.75, "elastic", "bending")
        }
        result = replace(
            blank, status=status, bridge_class=None if name == "?" else name, load_models=verdicts, missing=()
        )
        with monkeypatch.context() as patch:
            patch.setattr(engine, "rate", lambda case, rules, result=result: result)
            # The bridges may be alike, and must not share a calculation.
            patch.setattr("assessment.jobs.rating._lock_twins", lambda job: [])
            run_job(run.jobs.get(bridge=bridge).pk)
    return run
