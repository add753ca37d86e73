"""Names of reinforcing steels as drawings of any age write them. Their strengths are rule values."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field

from .base import Contradiction, gettext_noop

_WESTERN_BARS = re.compile(r"(?:BST|ST|B)(I{1,3}|IV|\d\d/\d\d|\d{3})(?:/\d{3})?[ABGKMPRSU]{0,2}")
_GDR_BARS = re.compile(r"ST([ABT])-?(0|I{1,3}|IV)")


def _tidy_reinforcing_steel(name: str) -> str:
    plain = re.sub(r"\s", "", name.upper())
    if found := _GDR_BARS.fullmatch(plain):
        return f"St {found[1]}-{found[2]}"
    if found := _WESTERN_BARS.fullmatch(plain):
        return f"BSt {found[1]}"
    raise Contradiction(
        "",
        gettext_noop("“%(value)s” is not a reinforcing steel such as BSt III, BSt 42/50, BSt 500 or St A-I."),
        value=name,
    )


ReinforcingSteel = Annotated[str, Field(max_length=20), AfterValidator(_tidy_reinforcing_steel)]
