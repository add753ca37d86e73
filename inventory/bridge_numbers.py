"""Bridge numbers after ASB-ING: seven digits for the structure, then the partial structure."""

import re

_OFFICIAL = re.compile(r"(\d{7})(?:[-. _/]+([0-9A-Za-z]{1,2})_?)?")


def normalise_number(text: str) -> str:
    """`1019500._0`, `1019500 0` and `1019500` all become `1019500-0`. Other schemes stay as they are."""
    text = " ".join(text.split())
    if found := _OFFICIAL.fullmatch(text):
        return f"{found[1]}-{(found[2] or '0').upper()}"
    return text
