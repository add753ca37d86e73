"""A user's own vehicle, such as a heavy transport."""

import re
from typing import Annotated, Self

from pydantic import Field, StrictStr, field_validator, model_validator

from .base import Contradiction, Description, Number, gettext_noop

MAX_AXLES = 80
NAME_TAKEN = gettext_noop("“%(name)s” is the name of a load model or of another vehicle. Choose another.")
_MAX_NAME = 60
# Bridge classes, the other load models, and the word that chooses them all.
_RESERVED = re.compile(r"\d+(/\d+)?|LM[12M]|MLC\d+|ALL")


class Vehicle(Description):
    name: StrictStr = Field(title=gettext_noop("Name"))
    axle_loads_kn: tuple[Annotated[Number, Field(ge=1, le=600)], ...] = Field(
        title=gettext_noop("Axle loads, front first"), min_length=1, max_length=MAX_AXLES
    )
    axle_spacings_m: tuple[Annotated[Number, Field(ge=0.5, le=60)], ...] = Field(
        default=(), title=gettext_noop("Distances between the axles"), max_length=MAX_AXLES - 1
    )
    track_m: Number = Field(title=gettext_noop("Track, between the wheels' centres"), ge=1, le=6)
    contact_width_m: Number = Field(
        title=gettext_noop("Contact width of a wheel"),
        description=gettext_noop("Twin tyres count as one wheel."),
        ge=0.1,
        le=1.5,
    )

    @property
    def width_m(self) -> float:
        """Over the wheels."""
        return self.track_m + self.contact_width_m

    @field_validator("name")
    @classmethod
    def _with_plain_spaces(cls, name: str) -> str:
        """Names are pasted from data sheets."""
        return re.sub("[\u00a0\u202f]", " ", name).strip(" ")

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        name = self.name
        if not (0 < len(name) <= _MAX_NAME and name.isprintable()):
            template = gettext_noop("A name is one line of 1 to %(most)s characters.")
            raise Contradiction("name", template, most=_MAX_NAME)
        if _RESERVED.fullmatch(re.sub(r"\s", "", name.upper())):
            raise Contradiction("name", NAME_TAKEN, name=name)
        if len(self.axle_spacings_m) != (axles := len(self.axle_loads_kn)) - 1:
            template = gettext_noop("Number of axles: %(axles)s. Number of values needed here: %(count)s.")
            raise Contradiction("axle_spacings_m", template, axles=axles, count=axles - 1)
        if self.contact_width_m > self.track_m:
            raise Contradiction("track_m", gettext_noop("The wheels of an axle overlap."))
        return self
