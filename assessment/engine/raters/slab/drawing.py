"""What a slab's drawing needs: its plan, and for each load model the wheels and an envelope."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Floats
from .entries import Found
from .model import SlabModel
from .survey import Surveyed


def plan(model: SlabModel) -> dict[str, Any]:
    return {
        "supports_m": list(model.supports_m),
        "continuous": model.is_continuous,
        "width_m": model.width_m,
        "skew": model.skew,
        "carriageway_m": [model.carriageway.left_m, model.carriageway.right_m],
    }


def picture(found: Found, row: int, surveyed: Sequence[Surveyed]) -> dict[str, Any]:
    """The envelope is the estimate for the longitudinal bars, on the strip nearest to the governing site."""
    site, own = found.site, found.site.choice.surveyed
    along = next(
        each
        for each in surveyed
        if each.span == own.span
        and each.sites.mode == "bending"
        and (own.sites.mode == "shear" or each.sites.method == own.sites.method)
    )
    cuts = along.sites.cuts
    y_m = cuts.y_m[np.abs(cuts.y_m - site.y_m).argmin()]
    strip = np.flatnonzero(cuts.y_m == y_m)
    design, resistances = (along.standing + along.traffic[row])[strip], along.sites.resistances[strip]
    wheels = found.loading.wheels if found.loading else ()
    return {
        "check": site.check,
        "span": own.span,
        "site_m": [site.s_m, site.y_m],
        "lanes_m": [
            [each.band.left_m, each.band.right_m]
            for each in (found.loading.lanes if found.loading else ())
            if each.band.width_m
        ],
        # x, y and the load.
        "wheels": [[each.x_m, each.band.centre_m, each.load_kn] for each in wheels],
        "strip_y_m": float(y_m),
        "x_m": cuts.s_m[strip].round(3).tolist(),
        "m_ed_knm_m": [
            _rounded(design[:, :2].max(axis=1).clip(0)),
            _rounded(-design[:, 2:].max(axis=1).clip(0)),
        ],
        "m_rd_knm_m": [_rounded(resistances[:, 0]), _rounded(-resistances[:, 2])],
    }


def _rounded(moments_knm_m: Floats) -> list[int]:
    return [round(each) for each in moments_knm_m.tolist()]
