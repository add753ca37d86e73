"""The frame's outline, and the envelope of its moments against the resistance."""

from typing import Any

import numpy as np

from .limits import Limit
from .mesh import M
from .model import Model
from .permanent import KINKS

_OUTLINE = (
    "is_closed",
    "span_m",
    "height_m",
    "deck_m",
    "built_face_m",
    "haunch_m",
    "wall_m",
    "base_m",
    "footing_m",
    "heel_m",
)


def outline_drawing(model: Model) -> dict[str, Any]:
    """`sections_m` are those of the left half at which the envelopes are given, corners included."""
    shape, mesh = model.inputs.shape, model.mesh
    return {
        "outline": {name: getattr(shape, name) for name in _OUTLINE},
        "road_m": shape.road_m,
        "sections_m": {each: mesh.s_m[mesh.sections(each)].round(2).tolist() for each in shape.members},
    }


def envelope_drawing(model: Model, limit: Limit) -> dict[str, Any]:
    """Of the load model of a limit in bending. For each member: positive moments, then negative ones.

    Each place shows the case with the least reserve, and the resistance under that case's axial force.
    """
    loaded, name = limit.loaded, limit.driven.load_model.name
    family = loaded.family
    traffic = loaded.traffic([each for each in loaded.driven if each.load_model.name == name])
    standing = loaded.standing + limit.factors[KINKS] * loaded.actions[:, KINKS]
    forces = (standing + traffic[:, None]).reshape(-1, 3)
    rows = np.arange(len(forces)) % len(family.rows)
    signs, sections = np.array([(row.sign, row.section) for row in family.rows]).T
    demand = (signs[rows] * forces[:, M]).reshape(-1, len(signs))
    resistance = family.resistance(rows, forces).reshape(demand.shape)
    worst = (demand - resistance).argmax(axis=0), np.arange(len(signs))
    found: dict[str, Any] = {}
    for key, m_knm in (("demand_knm_m", demand[worst]), ("resistance_knm_m", resistance[worst])):
        table = np.zeros((2, len(model.mesh.s_m)), dtype=int)
        table[(signs < 0).astype(int), sections] = (signs * m_knm).round()
        found[key] = {
            each: table[:, model.mesh.sections(each)].tolist() for each in model.inputs.shape.members
        }
    return found
