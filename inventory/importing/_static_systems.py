"""What a cell says of a deck's static system."""

import re
from contextlib import suppress
from typing import Literal

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted

from ._cells import BadCell, Cell, as_flag, as_text
from ._headers import key

# `other` has hinges, or is no plain beam. `open` says that continuity is not known.
System = Literal["continuous", "simple", "open", "other"]

# The first that matches counts: by its ASB-ING key, or by a word within the text.
_SYSTEMS: tuple[tuple[System, str], ...] = (
    (
        "other",
        "gerber|(?<!ohne)gelenk|einhaenge|koppeltraeger|kragtraeger|rahmen|bogen|gewoelbe|seil|haenge"
        "|unterspannt|unregelmaessig|zusatzunterst|besondere|sonstige|hinge|halfjoint|dropin|cantilever"
        r"|frame|arch|cable|^140011(111|13[12]|14|[234])\d*$",
    ),
    # A slab that runs over simple girders makes them neither one thing nor the other.
    ("open", r"ortbetonplatte|teilweise|partly|unbekannt|nichterkennbar|unknown|^140011(121|[56])\d*$"),
    ("simple", r"ohnedurchlauf|nichtdurchlauf|(not|non|dis)continuous|^1400111[12]0*$"),
    ("open", "durchlauf.*einfeld|einfeld.*durchlauf|continuous.*simpl|simpl.*continuous"),
    ("continuous", r"durchlauf|continuous|^dlt$|^140011130*$"),
    ("simple", "einfeld|freiaufliegend|simplespan|simplysupported|singlespan|^eft$"),
)


def as_system(cell: Cell, *, is_flag: bool) -> System:
    """`is_flag` is for a column that asks whether the deck is continuous."""
    if is_flag:
        with suppress(BadCell):
            return "continuous" if as_flag(cell) else "simple"
    text = key(as_text(cell))
    if system := next((system for system, words in _SYSTEMS if re.search(words, text)), None):
        return system
    message = _("%(value)s does not say whether the deck is continuous.")
    raise BadCell(message % {"value": quoted(as_text(cell))})
