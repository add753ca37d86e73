"""The girder's outline, for its drawing."""

from typing import Any

from .layout import Layout


def outline_drawing(layout: Layout) -> dict[str, Any]:
    section, road = layout.cross_section, layout.road
    y_m, thickness_m = section.deck_profile_m
    return {
        "supports_m": layout.beam.supports_m.tolist(),
        "depth_m": section.depth_m,
        "deck_y_m": y_m.tolist(),
        "deck_thickness_m": thickness_m.tolist(),
        "webs_y_m": section.webs_y_m.tolist(),
        "web_thickness_m": section.web_thickness_m,
        "bottom_slab_m": section.bottom_slab_m,
        "kerbs_y_m": [road.carriageway.left_m, road.carriageway.right_m],
    }
