"""A pre-check over 100 demo bridges: freezing the inputs, every job, and reading the result.

It runs in one process on SQLite, so that the CPU time holds all the work of queue and database.
"""

import os
from statistics import median

import django

from benchmarks.timing import against_p, cpu_seconds, pycba_envelope

BRIDGES = 100
TARGET_P = 25


def measure():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.core.management import call_command

    from assessment.models.transports import StoredVehicle
    from assessment.transports.demo import add_demo_vehicles
    from inventory.demo import add_demo_stock

    call_command("migrate", verbosity=0)
    add_demo_stock(BRIDGES)
    add_demo_vehicles()
    pycba_envelope()
    for vehicle in StoredVehicle.objects.all():
        yield route_line(vehicle)


def route_line(vehicle):
    from assessment.jobs.rating import run_next_job
    from assessment.transports.checks import start_check
    from assessment.transports.routes import route_of
    from inventory.models import Bridge

    numbers, checks = list(Bridge.objects.values_list("number", flat=True)), []
    seconds = cpu_seconds(lambda: checks.append(start_check(vehicle, numbers, distance_m=50, by=None)))
    peer_seconds = []
    # Jobs and peer take turns, so that a busy machine slows both.
    for _ in range(4):
        seconds += cpu_seconds(lambda: [run_next_job() for _ in range(BRIDGES // 4)])
        peer_seconds.append(cpu_seconds(pycba_envelope))
    seconds += cpu_seconds(lambda: route_of(checks[0]))
    route = route_of(checks[0])
    if route.is_open or route.counts["broke_off"]:
        raise RuntimeError(f"Not every bridge was checked: {route.counts}")
    outcomes = ", ".join(f"{count} {outcome}" for outcome, count in route.counts.items() if count)
    return against_p(
        f"{vehicle} over {BRIDGES} bridges ({outcomes})", seconds, median(peer_seconds), TARGET_P
    )
