"""The parts of an arch that not every arch has: bars, piers, and spans that differ from the others."""

from typing import Any, Literal, Self

from pydantic import StrictInt, model_validator

from .base import MAX_SPANS, Contradiction, Description, Number, entry, gettext_noop

THICKNESS_M = (0.08, 6.0)
Face = Literal["intrados", "extrados"]
_END_HINT = gettext_noop("Empty if the bars are anchored beyond the springing.")


def span_entry() -> Any:
    hint = gettext_noop("In a row of arches: from the left, from 1. Empty: every span.")
    return entry(gettext_noop("Number of the span"), 1, MAX_SPANS, hint=hint)


class RingBars(Description):
    """One layer along the span."""

    face: Face | None = entry(gettext_noop("Face of the ring"))
    diameter_mm: Number | None = entry(gettext_noop("Bar diameter"), 5, 50)
    spacing_mm: Number | None = entry(gettext_noop("Bar spacing"), 40, 1000)
    axis_cover_mm: Number | None = entry(gettext_noop("Bar axis from the concrete face"), 10, 300)
    from_m: Number | None = entry(gettext_noop("From x"), 0, 150, hint=_END_HINT)
    to_m: Number | None = entry(gettext_noop("To x"), 0, 150, hint=_END_HINT)
    span: StrictInt | None = span_entry()

    @model_validator(mode="after")
    def _is_a_layer(self) -> Self:
        if self.to_m is not None and self.to_m <= (self.from_m or 0):
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        if self.axis_cover_mm is not None and self.axis_cover_mm <= (self.diameter_mm or 0) / 2:
            raise Contradiction("axis_cover_mm", gettext_noop("The bars stick out of the concrete."))
        return self


class Pier(Description):
    """As wide as the barrel. Thicknesses run along the road."""

    height_m: Number | None = entry(
        gettext_noop("Height of the pier"), 0.1, 80, hint=gettext_noop("From the footing to the springing.")
    )
    thickness_m: Number | None = entry(gettext_noop("Thickness at the springing"), 0.3, 30)
    base_thickness_m: Number | None = entry(gettext_noop("Thickness at the base"), 0.3, 30)
    footing_width_m: Number | None = entry(
        gettext_noop("Width of the footing"), 0.3, 40, hint=gettext_noop("Along the road.")
    )
    subgrade_modulus_kn_m3: Number | None = entry(
        gettext_noop("Subgrade modulus"),
        1000,
        2_000_000,
        hint=gettext_noop("Leave empty for a footing that does not tilt."),
    )


class DifferingSpan(Description):
    """What one span of a row does not share with the others."""

    span: StrictInt | None = entry(gettext_noop("Number of the span"), 1, MAX_SPANS)
    rise_m: Number | None = entry(gettext_noop("Rise"), 0.1, 75)
    crown_thickness_m: Number | None = entry(gettext_noop("Thickness at the crown"), *THICKNESS_M)
    quarter_thickness_m: Number | None = entry(gettext_noop("Thickness at the quarter point"), *THICKNESS_M)
    springing_thickness_m: Number | None = entry(gettext_noop("Thickness at the springing"), *THICKNESS_M)
    cover_m: Number | None = entry(gettext_noop("Cover"), 0, 30)
    backing_height_m: Number | None = entry(gettext_noop("Height of the backing"), 0, 75)
