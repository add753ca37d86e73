"""Self-weight, surfacing and caps."""

from itertools import pairwise

import numpy as np

from inventory.descriptions.girder import Girder

from ...arrays import Floats
from ...mechanics.beam import Places
from .distribution import Share, shares, torsion_spans_m
from .layout import Layout
from .sections import concrete_at
from .stretches import ends_m


def weight_on_simple_spans(
    girder: Girder, layout: Layout, unit_weight_kn_m3: float, places: Places
) -> tuple[Floats, Floats, Floats]:
    """M, V and T, each webs × places."""
    section, supports_m = layout.cross_section, layout.beam.supports_m
    marks_m = [x_m for each in girder.thickenings or () for x_m in ends_m(each)]
    edges_m = np.unique(np.concatenate([supports_m, marks_m]).clip(0, supports_m[-1]))
    area_m2 = concrete_at(girder, layout, (edges_m[:-1] + edges_m[1:]) / 2).area_m2
    # Loads × places.
    own_kn_m = unit_weight_kn_m3 * area_m2 + laid_on_kn_m(layout) / section.web_count
    beyond_kn_m, torque_knm_m = beyond_equal_share(layout, unit_weight_kn_m3)
    m_knm, v_kn = np.zeros((2, section.web_count, len(places.x_m)))
    for span, (start_m, end_m) in enumerate(pairwise(supports_m)):
        here, pieces = places.span == span, np.flatnonzero((edges_m >= start_m) & (edges_m < end_m))
        x_m, span_m = places.x_m[here] - start_m, end_m - start_m
        from_m, to_m = edges_m[pieces, None] - start_m, edges_m[pieces + 1, None] - start_m
        reaction = (to_m - from_m) * (1 - (from_m + to_m) / (2 * span_m))
        passed_m = x_m.clip(from_m, to_m) - from_m
        loads_kn_m = own_kn_m[pieces] + beyond_kn_m[:, None]
        m_knm[:, here] = loads_kn_m @ (reaction * x_m - passed_m * (x_m - from_m - passed_m / 2))
        v_kn[:, here] = loads_kn_m @ (reaction - passed_m)
        for each in girder.span_cross_girders or ():
            if each.x_m is not None and start_m < each.x_m < end_m:
                at_m, load_kn = each.x_m - start_m, (each.weight_kn or 0.0) / section.web_count
                m_knm[:, here] += load_kn * (np.minimum(x_m, at_m) - x_m * at_m / span_m)
                v_kn[:, here] += load_kn * ((x_m <= at_m) - at_m / span_m)
    if not section.is_box:
        return m_knm, v_kn, np.zeros_like(m_knm)
    before_m, behind_m = torsion_spans_m(layout, places)
    return m_knm, v_kn, torque_knm_m[:, None] * ((before_m + behind_m) / 2 - places.x_m)


_EVERYWHERE = Share(np.array([0.0, 1.0]), np.array([1.0, 1.0]))


def beyond_equal_share(layout: Layout, unit_weight_kn_m3: float) -> tuple[Floats, Floats]:
    """For each web of a T-beam, the line load beyond an equal share. For those of a box, the line torque."""
    section = layout.cross_section
    found = np.array(
        [
            max(
                laid_on_kn_m(layout, share) + unit_weight_kn_m3 * _deck_area_m2(layout, share)
                for share in shares(section, web)
            )
            for web in range(section.web_count)
        ]
    )
    if section.is_box:
        return np.zeros_like(found), found
    whole_kn_m = laid_on_kn_m(layout) + unit_weight_kn_m3 * _deck_area_m2(layout, _EVERYWHERE)
    return found - whole_kn_m / section.web_count, np.zeros_like(found)


def laid_on_kn_m(layout: Layout, share: Share = _EVERYWHERE) -> float:
    road, width_m = layout.road, layout.cross_section.width_m
    carriageway_m = share.area_m(road.carriageway.left_m, road.carriageway.right_m)
    return (
        road.surfacing_kn_m2 * carriageway_m
        + road.caps_kn_m2 * (share.area_m(0.0, width_m) - carriageway_m)
        + road.edge_kn_m * (share.at(0.0) + share.at(width_m))
    )


def _deck_area_m2(layout: Layout, share: Share) -> float:
    """Weighted with the share, by Simpson's rule."""
    profile = layout.cross_section.deck_profile_m
    y_m = np.sort(np.concatenate([profile[0], layout.cross_section.webs_y_m]))
    at_m = np.array([y_m[:-1], (y_m[:-1] + y_m[1:]) / 2, y_m[1:]])
    values = np.interp(at_m, *profile) * np.interp(at_m, share.y_m, share.ordinates)
    return float(np.array([1, 4, 1]) / 6 @ values @ np.diff(y_m))
