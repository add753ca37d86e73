"""Moves part of the closing moment out of the top corners, by a kink in each.

The kinks stay in for every check and position of the traffic, so each force field is in equilibrium.
"""

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...checks.section import bending_resistance
from ...outcome import Outcome
from ...result import Condition, message
from ...rule_set import RuleReader
from .bending import Bending
from .corners import Corner
from .limits import Limit, Loaded, limits
from .mesh import M, N
from .model import Model
from .permanent import KINKS

METHOD = "frame_redistribution"
# Of what is allowed. All of it may overload the span.
_SHARES = (0.5, 1.0)

ByModel = dict[str, list[Limit]]


def by_load_model(loaded: Sequence[Loaded], kinks: Floats | None = None) -> ByModel:
    found: ByModel = {each.load_model.name: [] for each in loaded[0].driven}
    for limit in (limit for each in loaded for limit in limits(each, kinks)):
        found[limit.driven.load_model.name].append(limit)
    return found


def redistributed(
    model: Model,
    corner: Corner,
    loaded: Sequence[Loaded],
    elastic: ByModel,
    rules: RuleReader,
    outcome: Outcome,
) -> tuple[ByModel, dict[str, float]]:
    """For each load model the best set of checks, and its δ where that is not 1."""
    conditions = {
        "frame_corner_is_class_a": corner.grade == "A",
        "frame_steel_is_ductile": model.inputs.frame.high_ductility,
        "frame_laps_are_full": corner.lap_share == 1,
        "frame_is_square": model.inputs.is_square,
    }
    outcome.conditions += [Condition(METHOD, message(code), met) for code, met in conditions.items()]
    if not all(conditions.values()):
        return elastic, {}
    allowed = {name: _allowed(model, _lowest(found), rules) for name, found in elastic.items()}
    best, deltas = dict(elastic), {}
    for share in _SHARES if any(delta < 1 for delta, _ in allowed.values()) else ():
        kinks = share * np.array([allowed[each.load_model.name][1] for each in loaded[0].driven])
        for name, found in by_load_model(loaded, kinks).items():
            if _lowest(found).rating_factor > _lowest(best[name]).rating_factor:
                best[name], deltas[name] = found, 1 - share * (1 - allowed[name][0])
    return best, deltas


def _lowest(found: Sequence[Limit]) -> Limit:
    return min(found, key=lambda limit: limit.rating_factor)


def _allowed(model: Model, limit: Limit, rules: RuleReader) -> tuple[float, list[float]]:
    """δ, and for each soil the kink that takes 1 − δ of the moment at the elastic limit away."""
    family, row, rule = limit.loaded.family, limit.row, rules["frame.redistribution"]
    nothing = 1.0, [0.0] * model.actions.shape[1]
    if (
        row.check != "corner_closing"
        or row.location["corner"] != "top_corners"
        or not isinstance(family, Bending)
    ):
        return nothing
    forces, cut = limit.forces(limit.rating_factor), family.cuts[limit.index]
    if not cut.section.steel:
        return nothing
    axis_m = float(bending_resistance(cut.section, float(forces[N]), cut.h_m / 2).neutral_axis_m)
    ratio = axis_m / min(steel.depth_m for steel in cut.section.steel)
    if not 0 < ratio <= rule["greatest_axis_to_depth"]:
        return nothing
    delta = min(max(constant + factor * ratio for constant, factor in rule["least_delta"]), 1.0)
    return delta, ((delta - 1) * forces[M] / model.actions[KINKS, :, row.section, M]).tolist()
