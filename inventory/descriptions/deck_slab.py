"""The deck slab of a box girder or T-beam. Both cantilevers are alike, and so are the slabs between webs."""

from typing import Annotated, Self

from pydantic import Field, StrictBool, model_validator

from .base import Contradiction, Description, Number, entry, gettext_noop
from .materials import PrestressingSteel

_THICKNESS_M = (0.08, 1.5)
_END_HINT = gettext_noop("From the deck's left edge. Leave empty for bars that are anchored at the edge.")


class TransverseBars(Description):
    diameter_mm: Number | None = entry(gettext_noop("Bar diameter"), 5, 40)
    spacing_mm: Number | None = entry(gettext_noop("Bar spacing"), 40, 1000)
    axis_cover_mm: Number | None = entry(gettext_noop("Bar axis from the concrete face"), 10, 200)
    from_m: Number | None = entry(gettext_noop("Left end of the bars"), 0, 60, hint=_END_HINT)
    to_m: Number | None = entry(gettext_noop("Right end of the bars"), 0, 60, hint=_END_HINT)

    @model_validator(mode="after")
    def _runs_to_the_right(self) -> Self:
        if self.to_m is not None and self.to_m <= (self.from_m or 0):
            raise Contradiction("to_m", gettext_noop("The right end must lie to the right of the left end."))
        return self


class TransverseTendons(Description):
    """Bonded, anchored at mid-depth of both tips, and straight between the depths given."""

    steel: PrestressingSteel | None = entry(gettext_noop("Prestressing steel"))
    spacing_m: Number | None = entry(gettext_noop("Tendon spacing"), 0.1, 3)
    area_mm2: Number | None = entry(gettext_noop("Steel area of one tendon"), 20, 3000)
    force_kn: Number | None = entry(gettext_noop("Force of one tendon after losses"), 10, 4000)
    depth_at_webs_mm: Number | None = entry(gettext_noop("Tendon axis below the top, at the webs"), 20, 1500)
    depth_in_middle_mm: Number | None = entry(
        gettext_noop("Tendon axis below the top, midway between the webs"), 20, 1500
    )


_Layers = Annotated[tuple[TransverseBars, ...], Field(max_length=12)]


class DeckSlab(Description):
    cantilever_m: Number | None = entry(
        gettext_noop("Cantilever length"), 0, 8, hint=gettext_noop("From the outer face of the web.")
    )
    clear_span_m: Number | None = entry(gettext_noop("Clear span between the webs"), 0.5, 15)
    tip_thickness_m: Number | None = entry(gettext_noop("Thickness at the cantilever's tip"), *_THICKNESS_M)
    web_face_thickness_m: Number | None = entry(gettext_noop("Thickness at the web faces"), *_THICKNESS_M)
    middle_thickness_m: Number | None = entry(gettext_noop("Thickness between the haunches"), *_THICKNESS_M)
    haunch_length_m: Number | None = entry(
        gettext_noop("Haunch length"), 0, 7.5, hint=gettext_noop("From the inner face of the web.")
    )
    top_bars: _Layers | None = entry(gettext_noop("Transverse bars at the top"))
    bottom_bars: _Layers | None = entry(gettext_noop("Transverse bars at the bottom"))
    bars_ribbed: StrictBool | None = entry(gettext_noop("The transverse bars are ribbed"))
    tendons: TransverseTendons = Field(
        default=TransverseTendons(), title=gettext_noop("Transverse prestress")
    )

    @model_validator(mode="after")
    def _is_a_slab(self) -> Self:
        self._check_haunches()
        self._check_depths()
        return self

    def _check_haunches(self) -> None:
        if self.clear_span_m is not None and 2 * (self.haunch_length_m or 0) > self.clear_span_m + 1e-9:
            raise Contradiction("haunch_length_m", gettext_noop("The haunches are longer than the slab."))
        for field in ("tip_thickness_m", "middle_thickness_m"):
            if self.web_face_thickness_m and (getattr(self, field) or 0) > self.web_face_thickness_m:
                raise Contradiction(field, gettext_noop("The slab must be thickest at the web faces."))

    def _check_depths(self) -> None:
        thinnest_m = min(self.tip_thickness_m or _THICKNESS_M[1], self.middle_thickness_m or _THICKNESS_M[1])
        for field in ("top_bars", "bottom_bars"):
            if any((bars.axis_cover_mm or 0) > 500 * thinnest_m for bars in getattr(self, field) or ()):
                raise Contradiction(field, gettext_noop("The bars must lie in their own half of the slab."))
        for field, thickness_m in (
            ("depth_at_webs_mm", self.web_face_thickness_m),
            ("depth_in_middle_mm", self.middle_thickness_m),
        ):
            if thickness_m and (getattr(self.tendons, field) or 0) >= 1000 * thickness_m:
                raise Contradiction(f"tendons.{field}", gettext_noop("The tendons must lie within the slab."))
