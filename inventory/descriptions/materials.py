"""Names of materials as drawings of any age write them. Their strengths are rule values."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field

from .base import Contradiction, gettext_noop

_GRADE = re.compile(r"(B|BN|BK|C)(\d+(?:[.,]\d)?(?:/\d+)?)")


def _tidy_concrete_grade(name: str) -> str:
    found = _GRADE.fullmatch(re.sub(r"\s", "", name.upper()))
    if not found:
        raise Contradiction(
            "",
            gettext_noop("“%(value)s” is not a concrete grade such as B 300, Bn 250, Bk 25, B 35 or C20/25."),
            value=name,
        )
    series, strength = found[1].capitalize(), found[2].replace(",", ".")
    return f"C{strength}" if series == "C" else f"{series} {strength}"


ConcreteGrade = Annotated[str, Field(max_length=20), AfterValidator(_tidy_concrete_grade)]


def _tidy_prestressing_steel(name: str) -> str:
    found = re.fullmatch(r"ST(\d+/\d+)", re.sub(r"\s", "", name.upper()))
    if not found:
        template = gettext_noop("“%(value)s” is not a prestressing steel such as St 140/160 or St 1570/1770.")
        raise Contradiction("", template, value=name)
    return f"St {found[1]}"


PrestressingSteel = Annotated[str, Field(max_length=20), AfterValidator(_tidy_prestressing_steel)]
