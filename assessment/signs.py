"""The signs of the StVO that a rating suggests. They are proposals: the traffic authority orders them."""

import math
from dataclasses import dataclass

from django.conf import settings
from django.utils.translation import gettext as _

from assessment.wording import number_text

# DIN 1072 counts a tonne as 10 kN.
_KN_PER_TONNE = 10
_UNSIGNED_ABOVE_T = 30


@dataclass(frozen=True)
class Sign:
    # 262 limits the actual mass, 263 the actual axle load. 250 closes the road to vehicles.
    number: int
    limit_t: float | None

    @property
    def text(self) -> str:
        if self.limit_t is None:
            return _("No class is verified: consider closing the bridge to vehicles (sign 250)")
        limit = {"limit": number_text(self.limit_t)}
        if self.number == 262:
            return _("Weight limit of %(limit)s t (sign 262)") % limit
        return _("Axle-load limit of %(limit)s t (sign 263)") % limit


def proposed_signs(status: str, bridge_class: str | None, verified_axle_kn: float | None) -> list[Sign]:
    """From the fields of a result, or the columns of a rating."""
    if status == "not_rated":
        return []
    if not bridge_class:
        return [Sign(250, None)]
    signs = []
    if (tonnes := class_tonnes(bridge_class)) is not None and (
        tonnes < _UNSIGNED_ABOVE_T or (tonnes == _UNSIGNED_ABOVE_T and settings.TRAGLAST_SIGN_30_TONNES)
    ):
        signs.append(Sign(262, tonnes))
    if verified_axle_kn:
        axle_t = math.floor(2 * tonnes_of(verified_axle_kn)) / 2
        # No axle of an admitted vehicle can be heavier than the weight limit.
        if not signs or axle_t < (tonnes or 0):
            signs.append(Sign(263, axle_t))
    return signs


def tonnes_of(load_kn: float) -> float:
    return load_kn / _KN_PER_TONNE


def class_tonnes(name: str) -> int | None:
    """Of the main vehicle. None for a load model that is not named after its weight."""
    first = name.partition("/")[0]
    return int(first) if first.isascii() and first.isdecimal() else None
