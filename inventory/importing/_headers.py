"""Reduces the many spellings of a header to one."""

import re
import unicodedata

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "°": "deg"})
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def words(header: str) -> list[str]:
    """`Länge (m)` has the words `laenge` and `m`."""
    return re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKC", header).casefold().translate(_SPELLED_OUT))


def key(header: str) -> str:
    """`Ring material`, `ring.material` and `ringMaterial` have the same key."""
    return "".join(words(header))


def without_brackets(header: str) -> str:
    return _BRACKETS.sub(" ", header)
