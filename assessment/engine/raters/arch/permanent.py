"""The permanent load on each voussoir. Damage weakens the ring, but takes none of its weight away."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from ...arrays import Floats
from .inputs import ArchInputs
from .materials import UnitWeights
from .ring import Ring
from .statics import resultants


@dataclass(frozen=True)
class PermanentCase:
    unit_weights: UnitWeights
    earth_pressure: float
    loads: Floats


def permanent_cases(inputs: ArchInputs, ring: Ring) -> list[PermanentCase]:
    return [
        PermanentCase(weights, pressure, voussoir_loads(inputs, ring, weights, pressure))
        for weights, pressure in product(inputs.unit_weights, inputs.earth_pressures)
    ]


def voussoir_loads(inputs: ArchInputs, ring: Ring, weights: UnitWeights, earth_pressure: float) -> Floats:
    intact = ring.intact
    length_m = np.hypot(*np.diff(intact.centre_m, axis=0).T)
    own = resultants(_middles(intact.centre_m), 0.0, weights.ring * _middles(intact.depth_m) * length_m)

    back_m = _middles(intact.extrados_m)
    across_m, up_m = np.diff(intact.extrados_m, axis=0).T
    side = (np.arange(len(back_m)) >= ring.crown).astype(np.intp)
    backing_top_m = (
        np.array(ring.shape.springing_y_m)[side] + inputs.backing_m if inputs.backing_m else -np.inf
    )
    height_m = np.maximum(ring.road_y_m - back_m[:, 1], 0.0)
    surfacing_m = np.minimum(inputs.surfacing_m, height_m)
    backing_m = np.clip(backing_top_m - back_m[:, 1], 0.0, height_m - surfacing_m)
    fill_m = height_m - surfacing_m - backing_m
    pressure_kpa = weights.surfacing * surfacing_m + weights.fill * fill_m + weights.ring * backing_m
    sideways_kn = np.where(backing_m > 0, 0.0, earth_pressure * pressure_kpa * up_m)
    return own + resultants(back_m, sideways_kn, pressure_kpa * np.maximum(across_m, 0.0))


def _middles(values: Floats) -> Floats:
    return (values[:-1] + values[1:]) / 2
