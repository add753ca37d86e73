"""Where along the girder something is."""

import math

import numpy as np

from inventory.descriptions.girder_damage import GirderDamage
from inventory.descriptions.girder_steel import Stretch

from ...arrays import Bools, Floats
from .layout import Layout


def ends_m(stretch: Stretch) -> tuple[float, float]:
    return (
        -math.inf if stretch.from_m is None else stretch.from_m,
        math.inf if stretch.to_m is None else stretch.to_m,
    )


def within(x_m: Floats, start_m: float, end_m: float, length_m: float) -> Bools:
    """Stretches that meet never overlap or leave a gap, and the girder's end belongs to the last."""
    return np.asarray((x_m >= start_m - 1e-9) & (np.minimum(x_m, length_m - 1e-6) < end_m - 1e-9))


def damaged(damage: GirderDamage, layout: Layout, x_m: Floats) -> Bools:
    """Webs × places."""
    along = within(x_m, *ends_m(damage), layout.beam.supports_m[-1])
    return np.asarray(on_webs(damage, layout)[:, None] & along)


def on_webs(damage: GirderDamage, layout: Layout) -> Bools:
    return np.array([damage.web in (None, web + 1) for web in range(layout.cross_section.web_count)])
