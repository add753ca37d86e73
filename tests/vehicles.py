"""Own vehicles for tests, and one bridge of each kind."""

import json
from pathlib import Path

import inventory
from assessment.engine import Case
from inventory.descriptions import parse_input, parse_vehicle

CRANE = {
    "name": "Crane 72 t",
    "axle_loads_kn": [120] * 6,
    "axle_spacings_m": [1.65, 2.9, 1.65, 2.45, 1.65],
    "track_m": 2.5,
    "contact_width_m": 0.45,
}


def vehicle(axles_kn, spacings_m=(), **changes):
    sizes = {"name": "Own", "track_m": 2.0, "contact_width_m": 0.6}
    return parse_vehicle({**sizes, "axle_loads_kn": axles_kn, "axle_spacings_m": spacings_m, **changes})


def slw_60(times=1.0):
    return vehicle([200 * times] * 3, [1.5, 1.5])


def example(kind):
    path = Path(inventory.__file__).parent / "examples" / f"{kind}.json"
    return json.loads(path.read_text(encoding="utf-8"))["structure"]


def outline(span_m, design_class, width_m=7.0):
    return {
        "kind": "outline",
        "spans_m": [span_m],
        "carriageway_width_m": width_m,
        "design_class": design_class,
    }


def case(structure, *vehicles, **more):
    return Case.of(parse_input({"structure": structure, **more}), vehicles=vehicles)
