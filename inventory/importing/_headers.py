"""Reduces the many spellings of a header to one."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "°": "deg"})
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def words(header: str) -> list[str]:
    """`Länge (m)` has the words `laenge` and `m`."""
    if "Ã" in header:
        # UTF-8 that a spreadsheet has read as Windows-1252.
        with suppress(UnicodeError):
            header = header.encode("cp1252").decode()
    return re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKC", header).casefold().translate(_SPELLED_OUT))


def key(header: str) -> str:
    """`Ring material`, `ring.material` and `ringMaterial` have the same key."""
    return "".join(words(header))


def merged_extra(stored: Mapping[str, str], given: Mapping[str, str]) -> dict[str, str]:
    """A header in another case, or with spaces for underscores, still means the stored column."""
    spellings = {_folded(name): name for name in stored if name not in given}
    renamed = {
        name if name in stored else spellings.pop(_folded(name), name): text for name, text in given.items()
    }
    return {**stored, **renamed}


def _folded(name: str) -> str:
    return name.casefold().replace("_", " ")


def in_brackets(header: str) -> list[str]:
    return _BRACKETS.findall(header)


def without_brackets(header: str) -> str:
    return _BRACKETS.sub(" ", header)
