"""What all descriptions share: strict fields with physical ranges, and translatable labels."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictFloat, model_validator

MAX_SPANS = 60
# As in `DIN: 60/30`, `DIN 1072 BK 60`, `Bkl. 30` or `DIN FB 101: LM1`, without their spaces.
_BEFORE_A_CLASS = re.compile(
    r"^((DIN(-?(FB|FACHBERICHT)(101)?|EN(1991-2)?|1072)?|TGL|BKL?|BR\.?-?KL|BR(Ü|UE)CKENKLASSE|KLASSE|SLW)[.:,]*-?)+"
)


def gettext_noop(text: str) -> str:
    """Marks a text for translation in code that must not import Django."""
    return text


DAMAGE_TYPE = gettext_noop("Type of damage")


def _without_zero_decimals(value: object) -> object:
    """Spreadsheets and many programs write 9 as 9.0."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


class Description(BaseModel):
    """Every field may be absent, so that a half-filled description can be stored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _take_whole_numbers(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        return {name: _without_zero_decimals(value) for name, value in data.items()}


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
        text = _BEFORE_A_CLASS.sub("", re.sub(r"\s", "", value.upper()))
        return text or value.strip()
    return value


Number = StrictFloat
Span = Annotated[Number, Field(ge=1, le=400)]
ClassName = Annotated[str, BeforeValidator(plain_class_name), Field(pattern=r"^[A-Z0-9/-]{1,20}$")]
