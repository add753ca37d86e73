"""Wheels near a web, after BASt B 181, 3.1.3."""

import numpy as np

from ..arrays import Floats


def near_web_factor(
    *, centre_m: Floats, contact_width_m: float, webs_m: Floats, d_m: float, reach_in_d: float
) -> Floats:
    """β for each wheel, from its clear distance a_v to the nearest web. `webs_m` holds pairs of faces."""
    beside_m = np.maximum(webs_m[:, 0] - centre_m[..., None], centre_m[..., None] - webs_m[:, 1])
    a_v_m = beside_m.min(axis=-1) - contact_width_m / 2
    return np.asarray(np.clip(a_v_m / (reach_in_d * d_m), 0.0, 1.0))
