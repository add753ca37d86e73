"""What the symbols in a check's steps mean.

Each table gives meaning and unit, and is keyed by the beginnings of the names of the checks that it serves.
"#" stands for a running number.
"""

import re

from django.utils.translation import gettext

from ..texts import label
from . import arch, arch_refined, frame, general, girder_sections, girders, indirect_support, slab

_PARTS = (general, arch, arch_refined, frame, girder_sections, girders, indirect_support, slab)
_NARROWEST_FIRST = sorted(
    ((start, table) for part in _PARTS for starts, table in part.SYMBOLS.items() for start in starts),
    key=lambda scope: -len(scope[0]),
)


def symbol_meaning(symbol: str, check: str) -> tuple[str, str]:
    """Its words and its unit. Both are empty for a symbol that no table has."""
    plain = symbol.partition("(")[0]
    stem = re.sub(r"\d+$", "", plain)
    for name in (plain, f"{stem}#", stem):
        for start, table in _NARROWEST_FIRST:
            if check.startswith(start) and name in table:
                return gettext(table[name][0]), table[name][1]
    return "", ""


def force_label(name: str) -> str:
    words = general.FORCES.get(re.sub(r"_knm?(_m)?$", "", name))
    return gettext(words) if words else label(name)
