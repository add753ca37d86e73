"""Masonry arches that were loaded to collapse, under the one set of assumptions of docs/arches-refined.md."""

from dataclasses import dataclass

import numpy as np

from assessment.engine.loads.influence import node_shares
from assessment.engine.raters.arch.refined.collapse import Blocks, PartialFactors, read_resistances
from tests.engine.refined_arches import REFINED, model_of, refined
from tests.rating import reader


@dataclass(frozen=True)
class Bridge:
    span_m: float
    rise_m: float
    ring_m: float
    cover_m: float
    width_m: float
    load_at: float
    collapse_kn: float
    # What is recalled or assumed, and not from a source.
    assumed: str = ""
    # Where they are published. Otherwise the same for all.
    strength_mpa: float = 5.0
    ring_kn_m3: float = 20.0
    fill_kn_m3: float = 20.0
    friction_deg: float = 30.0


_MOST = "rise, thickness, cover, width, materials"
_BOLTON = {"strength_mpa": 20, "ring_kn_m3": 23.7, "fill_kn_m3": 22.2, "friction_deg": 60}
BRIDGES = {
    "Prestwood": Bridge(6.55, 1.428, 0.22, 0.165, 3.8, 0.25, 228, strength_mpa=4.5, friction_deg=37),
    "Bolton 3-1": Bridge(3.0, 0.75, 0.215, 0.3, 2.88, 0.25, 540, "cover, width, load position", **_BOLTON),
    "Bolton 5-1": Bridge(5.0, 1.25, 0.445, 0.35, 3.01, 0.25, 1720, "all but span and materials", **_BOLTON),
    "Bolton 6 m": Bridge(6.0, 1.0, 0.22, 0.3, 6.0, 0.25, 1170, "all but the span"),
    "Preston": Bridge(5.18, 1.64, 0.36, 0.38, 5.7, 0.333, 2110, "rise, cover, width, materials"),
    "Torksey": Bridge(4.9, 1.15, 0.343, 0.246, 7.8, 0.25, 1080, _MOST),
    "Shinafoot": Bridge(6.16, 1.19, 0.39, 0.215, 7.03, 0.25, 2524, _MOST),
    "Strathmashie": Bridge(9.42, 2.99, 0.6, 0.41, 5.81, 0.25, 1325, _MOST),
    "Barlae": Bridge(8.53, 1.69, 0.45, 0.295, 9.8, 0.25, 2900, _MOST),
    "Bridgemill": Bridge(
        18.29, 2.85, 0.711, 0.2, 8.3, 0.25, 3100, "rise, thickness, load position, materials"
    ),
    "Bargower": Bridge(10.36, 5.18, 0.58, 1.2, 8.68, 0.333, 5600, "cover, width, materials"),
}
_STRIP_M = 0.3


def calculated_kn(bridge):
    """Under a line load across the whole barrel."""
    ratio = REFINED.rules["arch.limit_analysis.strength_to_permissible"].value
    structure = {
        "kind": "arch",
        "shape": "circle",
        "span_m": bridge.span_m,
        "rise_m": bridge.rise_m,
        "crown_thickness_m": bridge.ring_m,
        "cover_m": bridge.cover_m,
        "width_m": bridge.width_m,
        "carriageway_width_m": bridge.width_m,
        "ring": {
            "unit_weight_kn_m3": bridge.ring_kn_m3,
            "permissible_stress_mpa": bridge.strength_mpa / ratio,
        },
        "fill": {"unit_weight_kn_m3": bridge.fill_kn_m3},
    }
    vehicle = {**REFINED.rules["vehicle.SLW 60"].value, "contact_length_m": _STRIP_M}
    rules = refined("60", changes={"vehicle.SLW 60": vehicle})
    model, factors = model_of(structure, rules), PartialFactors()
    blocks = Blocks(model, read_resistances(model, bridge.friction_deg, factors, reader(rules)), factors)
    at_m = np.array([bridge.load_at * bridge.span_m])
    load = node_shares(model.road_x_m, at_m, 0.0)[0] @ blocks.unit.axles[_STRIP_M]
    return blocks.solve(load, None).factor * bridge.width_m
