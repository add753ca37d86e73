"""How a load at y is shared among the webs of a T-beam, and how it twists a box."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...mechanics.beam import Places
from .layout import CrossSection, Layout


@dataclass(frozen=True)
class Share:
    """A transverse influence line, straight between its points."""

    y_m: Floats
    ordinates: Floats

    def at(self, y_m: float) -> float:
        return float(np.interp(y_m, self.y_m, self.ordinates))

    def pieces(self, left_m: float, right_m: float) -> Floats:
        """The ends of the straight pieces between two places."""
        inner_m = self.y_m[(self.y_m > left_m) & (self.y_m < right_m)]
        return np.concatenate([[left_m], inner_m, [right_m]])

    def area_m(self, left_m: float, right_m: float) -> float:
        y_m = self.pieces(left_m, right_m)
        return float(np.diff(y_m) @ np.interp((y_m[:-1] + y_m[1:]) / 2, self.y_m, self.ordinates))


def shares(section: CrossSection, web: int) -> list[Share]:
    """For a box, the lever towards this web. For a T-beam, this web's share of the load.

    Two webs share it by statics. With more, the truth lies between a rigid cross-section (Courbon) and a
    deck that is hinged over the webs (the lever rule), so both are tried.
    """
    edges_m, webs_m = np.array([0.0, section.width_m]), section.webs_y_m
    lever_m, offsets_m = edges_m - section.width_m / 2, webs_m - section.width_m / 2
    if section.is_box:
        return [Share(edges_m, np.sign(offsets_m[web]) * lever_m)]
    rigid = Share(edges_m, 1 / section.web_count + lever_m * offsets_m[web] / (offsets_m @ offsets_m))
    if section.web_count == 2:
        return [rigid]
    own, overhang = np.eye(section.web_count)[web], webs_m[0] / section.web_spacing_m
    left, right = own[0] + (own[0] - own[1]) * overhang, own[-1] + (own[-1] - own[-2]) * overhang
    return [rigid, Share(np.array([0.0, *webs_m, section.width_m]), np.array([left, *own, right]))]


def torsion_spans_m(layout: Layout, places: Places) -> tuple[Floats, Floats]:
    """For each place, the supports before and behind it that hold the girder against twisting."""
    holding = np.flatnonzero(layout.holds_torque)
    behind = np.searchsorted(holding, places.span, side="right")
    supports_m = layout.beam.supports_m
    return supports_m[holding[behind - 1]], supports_m[holding[behind]]
