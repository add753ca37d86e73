"""How users' own vehicles stand on a bridge. The official load patterns are not known."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import LOAD_MODELS, Choice, Number, Record, Shape


def rules() -> dict[str, Rule]:
    sizes = {"contact_length_m": 0.2, "overhang_m": 1.5, "off_centre_m": 0.5}
    return {
        "own_vehicles.ordinary_traffic": Rule("60/30", "traglast (BEM-ING 3)", "unchecked"),
        "own_vehicles.partial_factor_as": Rule("din_1072", "traglast (Nachrechnungsrichtlinie)", "unchecked"),
        "own_vehicles.sizes": Rule(sizes, "traglast (DIN 1072)", "added"),
    }


TOPIC = _("Own vehicles and heavy transports")
SHAPES: dict[str, Shape] = {
    "own_vehicles.ordinary_traffic": Choice(
        _("Load model whose other loads accompany an own vehicle"),
        LOAD_MODELS,
        hint=_("An outline takes those of its design class of DIN 1072."),
    ),
    "own_vehicles.partial_factor_as": Choice(
        _("Own vehicles take the partial factor of"), ["din_1072", "LM1", "LMM"]
    ),
    "own_vehicles.sizes": Record(
        _("Sizes that an own vehicle does not give"),
        {
            "contact_length_m": Number(_("Contact length of a wheel"), 0.1, 1, "m"),
            "overhang_m": Number(_("Length beyond the first and the last axle"), 0, 10, "m"),
            "off_centre_m": Number(_("How far a vehicle in the centre may stray from it"), 0, 2, "m"),
        },
    ),
}
