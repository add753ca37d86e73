"""Bridges and ratings for tests, made the way the product makes them."""

import json
from pathlib import Path

import inventory
from assessment.jobs.rating import run_next_job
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
