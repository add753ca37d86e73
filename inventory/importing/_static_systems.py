"""What a cell says of a deck's static system."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Literal

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.presumptions.listed import BEAMS_AND_SLABS, form_of

from ._cells import BadCell, Cell, as_flag, as_text
from ._headers import key, words

# `other` has hinges, or is no plain beam. `open` says that continuity is not known.
System = Literal["continuous", "simple", "open", "other"]

_HINGES = "gerber|gelenk|einhaenge|koppeltraeger|hinge|halfjoint|dropin"
_NO_BEAM = (
    "kragtraeger|auslege|rahmen|bogen|boegen|gewoelb|seil|haenge|unterspannt|fachwerk|sprengwerk|spannband"
    "|integral|beweglich|(klapp|hub|dreh)bruecke|cantilever|frame|arch|vault|cable|suspension|truss"
)
# The first that matches counts: by its ASB-ING key, or by a word within the text.
_SYSTEMS: tuple[tuple[System, str], ...] = (
    (
        "other",
        f"{_HINGES}|{_NO_BEAM}|unregelmaessig|zusatzunterst|besondere|sonstige"
        r"|^140011(111|13[12]|14|[234])\d*$",
    ),
    # A slab that runs over simple girders makes them neither one thing nor the other.
    ("open", r"ortbetonplatte|teilweise|partly|unbekannt|nichterkennbar|unknown|^140011(121|[56])\d*$"),
    ("open", "durchlauf.*(einfeld|freiaufl)|(einfeld|freiaufl).*durchlauf"),
    ("open", "continuous.*simpl|simpl.*continuous"),
    ("continuous", r"durchlauf|continuous|^dlt$|^140011130*$"),
    ("simple", "einfeld|freiaufliegend|simplespan|simplysupported|singlespan|^eft$|^1400111[12]0*$"),
)
_NOT = "(?:ohne|nicht|kein(?:e[mnrs]?)?|no[nt]?|without)"
_NO = "(?:nein|keine?|ohne|nicht vorhanden|entfaellt|no|none|false|falsch|0)"
_HINGE, _CONTINUITY = r"(?:gerber ?)?(?:gelenk|hinge)\w*", r"(?:durchlauf\w*|continu\w+|dlt)"
_NO_HINGES = re.compile(rf"\b(?:{_NOT} ?{_HINGE}\b(?! ja| yes)|{_HINGE} {_NO}$|gelenk(?:los|frei)\w*)")
_NO_CONTINUITY = re.compile(rf"\b(?:(?:{_NOT}|dis) ?(?:als )?{_CONTINUITY}|{_CONTINUITY} {_NO}$)")
# Any other denial or doubt may turn the meaning round, as in `kein Einfeldträger`.
_DOUBT = re.compile(
    rf"\b(?:{_NOT}|{_NO}|k a|unklar|ungeklaert|unsicher|fraglich|vermutl\w*|evtl|eventuell|wahrscheinlich"
    r"|fehl\w+|aufgehoben|ehem\w*|unclear|probably)\b"
)
_UNANSWERED = re.compile(r"\?|:\W*$")


def as_system(cell: Cell, *, is_flag: bool) -> System:
    """`is_flag` is for a column that asks whether the deck is continuous."""
    if is_flag:
        with suppress(BadCell):
            return "continuous" if as_flag(cell) else "simple"
    text = _without_denials(as_text(cell))
    system = next((system for system, pattern in _SYSTEMS if re.search(pattern, key(text))), None)
    is_doubtful = _DOUBT.search(text) or _UNANSWERED.search(as_text(cell))
    if system and (system in ("other", "open") or not is_doubtful):
        return system
    message = _("%(value)s does not say whether the deck is continuous.")
    raise BadCell(message % {"value": quoted(as_text(cell))})


@lru_cache(maxsize=1000)
def names_hinges(structure_type: str) -> bool:
    return re.search(_HINGES, key(_without_denials(structure_type))) is not None


@lru_cache(maxsize=1000)
def names_no_beam(structure_type: str) -> bool:
    return re.search(_NO_BEAM, key(structure_type)) is not None


@lru_cache(maxsize=1000)
def is_beam_or_slab(structure_type: str) -> bool:
    """Stricter than a presumption, which one word satisfies: every kind of bridge has a deck slab."""
    if (form := form_of(structure_type)) == "slab":
        form = form_of(re.split(r"(?i) (?:mit|with) |fahrbahnplatte", structure_type)[0])
    return form in BEAMS_AND_SLABS and not names_no_beam(structure_type)


def _without_denials(text: str) -> str:
    """Drops hinges that are denied, and words denied continuity as simple spans. A denial ends at a comma."""
    clauses = (" ".join(words(clause)) for clause in re.split(r"[,;/\n]", text))
    return " ".join(_NO_CONTINUITY.sub("einfeld", _NO_HINGES.sub("", each).strip()) for each in clauses)
