"""Which webs stand on a bearing, and which hang in a cross-girder."""

import numpy as np

from ...arrays import Bools, Floats
from .model import GirderModel


def webs_from_axis_m(model: GirderModel) -> Floats:
    section = model.layout.cross_section
    return section.webs_y_m - section.width_m / 2


def to_nearest_bearing_m(model: GirderModel, support: int) -> Floats:
    """For each web, with the sign of y. It is 0 where the bearings are not known."""
    webs_m = webs_from_axis_m(model)
    bearings_m = model.girder.supports[support].bearings_y_m if model.girder.supports else None
    offsets_m = np.array(bearings_m or webs_m) - webs_m[:, None]
    return np.asarray(offsets_m[np.arange(len(webs_m)), np.abs(offsets_m).argmin(axis=1)])


def hanging_webs(model: GirderModel, support: int) -> Bools:
    """Those with no bearing's centre under them."""
    thickness_m = model.sections.concrete.web_thickness_m[support_sections(model, support)].min()
    return np.asarray(np.abs(to_nearest_bearing_m(model, support)) > thickness_m / 2 + 1e-9)


def support_sections(model: GirderModel, support: int) -> list[int]:
    """The sections before and behind the support. At an end support both are the same."""
    behind = int(np.searchsorted(model.sections.places.span, support))
    return [max(behind - 1, 0), min(behind, len(model.sections.x_m) - 1)]
