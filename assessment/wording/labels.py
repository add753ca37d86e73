"""Names of what a result's codes stand for."""

from django.utils.translation import gettext

from inventory.descriptions import KINDS
from inventory.descriptions.base import gettext_noop
from inventory.descriptions.labels import CHOICE_LABELS

_LABELS = {
    **CHOICE_LABELS,
    **{name: kind.label for name, kind in KINDS.items()},
    # Status
    "rated": gettext_noop("rated"),
    "screened": gettext_noop("screening only"),
    "not_rated": gettext_noop("not rated"),
    # Checks
    "ring_eccentricity": gettext_noop("eccentricity in the ring"),
    "ring_stress": gettext_noop("edge stress in the ring"),
    "ring_sliding": gettext_noop("sliding in a joint"),
    "punching": gettext_noop("punching"),
    "bending": gettext_noop("bending"),
    "shear": gettext_noop("shear"),
    "reaction": gettext_noop("support reaction"),
    # Methods
    "elastic": gettext_noop("elastic method"),
    "thrust_line": gettext_noop("thrust-line method"),
    "wheel_perimeter": gettext_noop("perimeter under the wheel"),
    "screening": gettext_noop("screening"),
    # Places, positions and forces
    "x_m": "x",
    "case": gettext_noop("load case"),
    "lanes": gettext_noop("vehicles and area loads"),
    "single_axle": gettext_noop("single axle"),
    "lane_count": gettext_noop("lanes with a vehicle"),
    "effective_width_m": gettext_noop("effective width"),
    "strip_from_m": gettext_noop("strip from"),
    "strip_to_m": gettext_noop("strip to"),
    "vehicle_centre_x_m": gettext_noop("vehicle centre at x"),
    "wheel_x_m": gettext_noop("wheel at x"),
    "direction": gettext_noop("direction"),
    "forward": gettext_noop("towards greater x"),
    "backward": gettext_noop("towards lesser x"),
    "axles_left_off": gettext_noop("relieving axles left off"),
    "area_load": gettext_noop("area load"),
    "left_half": gettext_noop("on the left half"),
    "right_half": gettext_noop("on the right half"),
    "whole_span": gettext_noop("on the whole span"),
}


def label(code: str) -> str:
    return gettext(_LABELS[code]) if code in _LABELS else code
