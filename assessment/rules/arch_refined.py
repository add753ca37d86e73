"""The refined methods for arches: ring and backing in plane stress, and rigid-block limit analysis."""

from collections.abc import Iterator, Mapping

from django.utils.translation import gettext

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import MPA, Flag, Number, Place, Record, Shape, Values

_PARTIAL_FACTORS = {
    "permanent_unfavourable": (_("On permanent load, upper value"), 1, 2),
    "permanent_favourable": (_("On permanent load, lower value"), 0.5, 1),
    "traffic": (_("On traffic"), 1, 5),
    "strength": (_("On the compressive strength"), 1, 10),
    "friction": (_("On friction in the joints"), 1, 5),
    "passive_pressure": (_("On the passive pressure of the fill"), 1, 100),
}


def rules() -> dict[str, Rule]:
    plane_stress = {"tension_mpa": 0.05, "backing_modulus": 0.5, "backing_counted_up_to": 0.95}
    return {
        "arch.plane_stress": Rule(plane_stress, "traglast (BASt B 5/1, 3.3)", "added"),
        "arch.limit_analysis.shown": Rule(False, "traglast", "added"),
        # None are known for German practice.
        "arch.limit_analysis.partial_factors": Rule(dict.fromkeys(_PARTIAL_FACTORS), "traglast", "added"),
        # β_R = 2.67 · σ_0.
        "arch.limit_analysis.strength_to_permissible": Rule(2.67, "DIN 1053-1:1996", "unchecked"),
        "arch.limit_analysis.passive_share": Rule(1 / 3, "traglast", "added"),
    }


def _all_or_none(factors: Mapping[str, float | None], _values: Values) -> Iterator[tuple[Place, str]]:
    if any(factors.values()):
        text = gettext("Enter all partial factors, or none.")
        yield from (((name,), text) for name, factor in factors.items() if factor is None)


TOPIC = _("Arches: refined methods")
SHAPES: dict[str, Shape] = {
    "arch.plane_stress": Record(
        _("Ring and backing in plane stress"),
        {
            "tension_mpa": Number(_("Tension that may remain in the backing"), 0.01, 0.2, MPA),
            "backing_modulus": Number(
                _("Modulus of the backing over that of the ring, where none is entered"), 0.05, 2
            ),
            "backing_counted_up_to": Number(_("Share of the rise up to which backing counts"), 0.1, 0.97),
        },
    ),
    "arch.limit_analysis.shown": Flag(_("Limit analysis is shown even without partial factors")),
    "arch.limit_analysis.partial_factors": Record(
        _("Partial factors with which limit analysis supports a class"),
        {
            name: Number(title, low, high, optional=True, hint=_("If empty, the method supports no class."))
            for name, (title, low, high) in _PARTIAL_FACTORS.items()
        },
        check=_all_or_none,
    ),
    "arch.limit_analysis.strength_to_permissible": Number(
        _("Compressive strength over permissible stress, in limit analysis"), 1, 6
    ),
    "arch.limit_analysis.passive_share": Number(
        _("Share of the passive earth pressure that is reached"), 0, 1
    ),
}
