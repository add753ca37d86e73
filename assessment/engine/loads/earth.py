"""Earth pressure of level, drained backfill on an upright wall. Equations are those of Peter (2019)."""

import math

import numpy as np

from ..arrays import Floats


def at_rest_coefficient(friction_deg: float) -> float:
    """Eq. 5.9."""
    return 1 - math.sin(math.radians(friction_deg))


def active_coefficient(friction_deg: float, wall_friction_deg: float) -> float:
    """The horizontal part of Eq. 5.13."""
    phi, delta = math.radians(friction_deg), math.radians(wall_friction_deg)
    return (math.cos(phi) / (1 + math.sqrt(math.sin(phi + delta) * math.sin(phi) / math.cos(delta)))) ** 2


def mobilised_factor(*, span_m: float, height_m: float, per_m: float, per_m2: float) -> float:
    """On the pressure at rest, while the deck lengthens: Eq. 5.14, but never less than 1."""
    return max(1 + span_m * (per_m - per_m2 * height_m), 1.0)


def vogt_coefficient(depth_m: Floats, moved_m: Floats, *, at_rest: float, passive: float, a: float) -> Floats:
    """Where the wall has moved so far into the soil (RE-ING, part 2)."""
    return at_rest + (passive - at_rest) * moved_m / np.maximum(a * depth_m + moved_m, 1e-12)


def spread_share(width_m: float, depth_m: Floats, friction_deg: float) -> Floats:
    """What is left of a load on a lane of this width, at a depth: Eq. 5.11."""
    return width_m / (width_m + 2 * depth_m * math.tan(math.radians(friction_deg)))


def heel_share(
    *, width_m: float, length_m: float | None, depth_m: float, friction_deg: float, room_m: float
) -> float:
    """The same on a heel, within the room between the wing walls. A patch with a length also spreads back."""
    spread_m = depth_m * math.tan(math.radians(friction_deg))
    along = 1.0 if length_m is None else length_m / (length_m + spread_m)
    return along * width_m / min(width_m + 2 * spread_m, room_m)
