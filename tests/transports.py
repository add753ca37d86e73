"""Vehicles and pre-checks for tests.

The outline is a simple span of 10 m. By hand, three axles of P at 1.5 m give it 6·P kNm and 2.55·P kN,
times φ = 1.32 unless they move at walking speed.
"""

from assessment.transports.checks import start_check
from assessment.transports.vehicles import save_vehicle
from tests.stock import add_bridge, work_off


def vehicle_file(axle_kn=120, name="Crane", **changes):
    axles = {"axle_loads_kn": [axle_kn] * 3, "axle_spacings_m": [1.5, 1.5]}
    return {"name": name, **axles, "track_m": 2.0, "contact_width_m": 0.6, **changes}


def add_vehicle(axle_kn=120, name="Crane"):
    return save_vehicle(vehicle_file(axle_kn, name), by=None)


def outline(design_class):
    widths = {"carriageway_width_m": 6, "footway_width_m": 0}
    return {"kind": "outline", "spans_m": [10], "design_class": design_class, **widths}


def add_outline(number, design_class="60", **values):
    return add_bridge(number, structure=outline(design_class), **values)


def check_route(vehicle, *numbers, **options):
    check = start_check(vehicle, numbers, **{"distance_m": 50, "by": None, **options})
    work_off()
    return check
