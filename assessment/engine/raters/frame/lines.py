"""Influence lines that run over backfill, deck and backfill, for the load search."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...loads import earth
from ...loads.influence import Companions, Lines, node_integrals
from .model import HEEL, NEXT_LANE, OTHER_LANES, OWN_LANE, Model

# Over the deck and the spread of a wheel.
STEPS = 32
# Most axle spacings are multiples of it, so that the positions to try fall together.
_STEP_M = 0.3
_ASIDE_M = 0.001


@dataclass(frozen=True)
class Targets:
    """What traffic is to make greatest: for each line a soil, a section, and weights on M, V and N."""

    soil: Ints
    section: Ints
    weights: Floats
    # Places on the deck where the shear is checked.
    jumps_m: Floats


@dataclass(frozen=True)
class Footprint:
    """All that the lines depend on, of a load model."""

    # Of a wheel in the middle of the deck.
    wheel_m: float
    # Of the patch as which a vehicle acts on the backfill.
    patch_m: float
    lane_m: float


def influence_lines(
    model: Model, targets: Targets, size: Footprint
) -> tuple[Companions, Companions, Companions]:
    """On the deck for kN per metre of width. On the backfill, in the strip's lane and beside it, for kN."""
    behind_m, area, wheels = _on_backfill(model, size)
    x_m = _nodes_m(model, targets, size.wheel_m / 2, behind_m)
    edges_m = np.concatenate([x_m[:1], (x_m[:-1] + x_m[1:]) / 2, x_m[-1:]])
    cells = node_integrals(model.deck_x_m, edges_m[:-1], edges_m[1:]) / np.diff(edges_m)[:, None]
    spread = node_integrals(model.deck_x_m, x_m - size.wheel_m / 2, x_m + size.wheel_m / 2) / size.wheel_m
    deck = model.deck[:, targets.soil, targets.section]
    own, beside = (
        _companions(behind_m, targets, (area, from_area), (wheels, from_wheels))
        for from_area, from_wheels in _from_backfill(model, targets, size)
    )
    return _companions(x_m, targets, (cells, deck), (spread, deck)), own, beside


def _on_backfill(model: Model, size: Footprint) -> tuple[Floats, Floats, Floats]:
    """Nodes, and the kN/m² that a unit line load and a unit axle put behind each wall: nodes × sides."""
    shape, half_wheel_m = model.inputs.shape, size.wheel_m / 2
    # A wheel presses on a wall with all its share once it has spread over the sliding wedge.
    wedge_m = (shape.top_m + shape.base_m) * math.tan(math.radians(45 - model.inputs.ground.friction_deg / 2))
    reach_m = min(size.wheel_m, wedge_m)
    zone_m = max(size.patch_m + max(reach_m - half_wheel_m, 0.0), half_wheel_m)
    # From the back of the left wall outwards.
    kinks_m = np.array([zone_m, reach_m - half_wheel_m, _ASIDE_M, -_ASIDE_M, -half_wheel_m])
    left_m = -shape.wall_m - kinks_m
    x_m = np.unique(np.concatenate([left_m, shape.span_m - left_m]).round(6))
    behind_m = np.stack([-x_m, x_m - shape.span_m], axis=1) - shape.wall_m
    wheels = np.clip((behind_m + half_wheel_m) / reach_m, 0, 1) / size.patch_m
    return x_m, (behind_m > 0) / zone_m / size.lane_m, wheels / size.lane_m


def _from_backfill(model: Model, targets: Targets, size: Footprint) -> Floats:
    """Own lane and the others × area loads and vehicles × sides × lines × (M, V, N), if they do harm."""
    depth_m, friction_deg = model.inputs.shape.road_m, model.inputs.ground.friction_deg
    area, patch = (
        earth.heel_share(
            width_m=size.lane_m,
            length_m=length_m,
            depth_m=depth_m,
            friction_deg=friction_deg,
            room_m=model.inputs.width_m,
        )
        for length_m in (None, size.patch_m)
    )
    reaches_heel = depth_m * math.tan(math.radians(friction_deg)) > size.lane_m / 2
    unit = model.backfill[size.lane_m][:, :, targets.soil, targets.section].swapaxes(0, 1)
    on_heel = np.multiply.outer([[area, patch], [1 - area, reaches_heel * patch]], unit[HEEL])
    forces = unit[np.array([[OWN_LANE, OWN_LANE], [OTHER_LANES, NEXT_LANE]])] + on_heel
    return np.asarray(forces * (np.einsum("...le,le->...l", forces, targets.weights) > 0)[..., None])


def _companions(x_m: Floats, targets: Targets, *area_and_wheels: tuple[Floats, Floats]) -> Companions:
    """Each pair is nodes × unit loads, and the forces from those loads."""
    area, wheels = (
        shares @ np.einsum("ule,le->ul", unit, targets.weights) for shares, unit in area_and_wheels
    )
    return Companions(
        Lines(x_m, area, wheels), *(np.tensordot(shares, unit, 1) for shares, unit in area_and_wheels)
    )


def _nodes_m(model: Model, targets: Targets, half_wheel_m: float, behind_m: Floats) -> Floats:
    """The search tries the deck's nodes only, so they include those of the backfill."""
    shape = model.inputs.shape
    half_m = shape.span_m / 2 + shape.wall_m + half_wheel_m
    wanted_m = 2 * half_m / STEPS
    step_m = _STEP_M * (wanted_m // _STEP_M or 1 / math.ceil(_STEP_M / wanted_m))
    count = int(half_m / step_m)
    even_m = shape.span_m / 2 + step_m * np.arange(-count, count + 1)
    ends_m = shape.span_m / 2 + np.array([-half_m, half_m])
    # Shear is greatest with a wheel just clear of its section.
    return np.unique(np.concatenate([even_m, ends_m, behind_m, targets.jumps_m + half_wheel_m]).round(6))
