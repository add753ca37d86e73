"""What all descriptions share: strict fields with physical ranges, and translatable labels."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictFloat

MAX_SPANS = 60


def gettext_noop(text: str) -> str:
    """Marks a text for translation in code that must not import Django."""
    return text


DAMAGE_TYPE = gettext_noop("Type of damage")


class Description(BaseModel):
    """Every field may be absent, so that a half-filled description can be stored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Contradiction(ValueError):
    """Raised by a validator for a field that does not fit the others."""

    def __init__(self, field: str, template: str, **params: object) -> None:
        super().__init__(template % params)
        self.field = field
        self.template = template
        self.params: Mapping[str, object] = params


def entry(title: str, low: float | None = None, high: float | None = None, *, hint: str | None = None) -> Any:
    """An optional field. Its range is physical, so that a value in the wrong unit is caught."""
    return Field(default=None, title=title, description=hint, ge=low, le=high)


def plain_class_name(value: object) -> object:
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    if isinstance(value, str):
        return re.sub(r"^(BK|SLW|BRÜCKENKLASSE)", "", re.sub(r"\s", "", value.upper()))
    return value


Number = StrictFloat
Span = Annotated[Number, Field(ge=1, le=400)]
ClassName = Annotated[str, BeforeValidator(plain_class_name), Field(pattern=r"^[A-Z0-9/-]{1,20}$")]
