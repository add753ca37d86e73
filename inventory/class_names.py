"""Reads a bridge class from the ways in which bridge books and their programs write it."""

import re

from .descriptions.base import plain_class_name
from .load_classes import CLASSES

# The keys of ASB-ING for the load-bearing capacity, after 14005 and without their closing zeros.
_KEYS = (
    "111=LMM 121=LM1 2111=60/30 2112=30/30 2121=16/16 2122=12/12 2123=9/9 2124=6/6 2125=3/3 "
    "2211=60 2212=30 2213=12 2221=45 2222=24 2223=16 2224=9 2225=6 2226=3 "
    "311=60 312=45 313=30 314=15 321=24 322=18 323=12 324=9 325=6 326=3"
)
_BY_KEY = dict(pair.split("=") for pair in _KEYS.split())
_KEY = re.compile(r"14005([1-9]{3,4})0*(?:[.,]0+)?")
# DIN-Fachbericht 101 has only one load model for road traffic.
_FACHBERICHT = re.compile(r"(?:DIN-?)?(?:FB|FACHBERICHT)-?101")
_CODE = r"(?:(?:DIN-?)?(?:FB|FACHBERICHT)(?:-?101)?|(?:EC|EUROCODE)1?|(?:DIN)?EN1991-2)"
# “Lastmodell 1” alone does not say which: the Eurocode calls LMM so too.
_LOAD_MODEL = re.compile(
    rf"(?:{_CODE}[-–:,]?)?(?:LASTMODELL1)?\(?(?:HAUPTLASTMODELL|LASTMODELL)?[-–:]?(LM[1M])\)?"
    rf"(?:\(?(?:NACH|GEM\.|GEMÄSS)?{_CODE}\)?)?"
)
_WORD_BEFORE = re.compile(r"^KL[.:]*")
_TWO_LORRIES = re.compile(r"(\d\d?)[-–/](\d\d?)")
_STANDARD_BEHIND = re.compile(r"\(?(?:NACH|GEM\.|GEMÄSS)?(?:DIN1072|TGL13000)\)?$")


def known_class(value: object) -> str | None:
    """One of `CLASSES`, or None for whatever is not surely one, such as `16 t` or `MLC 50/30`."""
    if not isinstance(name := plain_class_name(value), str):
        return None
    if _FACHBERICHT.fullmatch("".join(str(value).upper().split())):
        return "LM1"
    name = _STANDARD_BEHIND.sub("", _WORD_BEFORE.sub("", name.removeprefix("13000").lstrip(":")))
    if found := _KEY.fullmatch(name):
        return _BY_KEY.get(found[1])
    if found := _LOAD_MODEL.fullmatch(name):
        return found[1]
    if found := _TWO_LORRIES.fullmatch(name):
        name = f"{found[1]}/{found[2]}"
    return name if name in CLASSES else None
