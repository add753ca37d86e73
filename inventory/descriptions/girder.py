"""Straight box girders and T-beams of constant depth, with vertical webs.

x runs from the first support, y from the deck's left edge, and heights from the soffit.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from .base import MAX_SPANS, Contradiction, Description, Number, Span, entry, gettext_noop
from .deck_slab import DeckSlab
from .girder_steel import Bars, Prestressing, Stirrups, Stretch, Tendons
from .girder_support import Support
from .materials import ConcreteGrade
from .steel import ReinforcingSteel

_KIND = gettext_noop("Kind of structure")
_WEB_M = (0.1, 4.0)
_BOTTOM_SLAB_M = (0.08, 3.0)
_MAX_ZONES = 10 * MAX_SPANS


class Thickening(Stretch):
    web_thickness_m: Number | None = entry(gettext_noop("Web thickness"), *_WEB_M)
    bottom_slab_thickness_m: Number | None = entry(gettext_noop("Bottom slab thickness"), *_BOTTOM_SLAB_M)


class SpanCrossGirder(Description):
    x_m: Number | None = entry(gettext_noop("At x"), 0, 24_000)
    weight_kn: Number | None = entry(gettext_noop("Weight"), 0, 10_000)


class DeckSurfacing(Description):
    thickness_m: Number | None = entry(gettext_noop("Thickness"), 0, 1)
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 32)


class Caps(Description):
    load_kn_m2: Number | None = entry(gettext_noop("Weight between kerb and deck edge"), 0, 40)
    edge_load_kn_m: Number | None = entry(
        gettext_noop("Weight on each deck edge"), 0, 60, hint=gettext_noop("Cornice, railing and barrier.")
    )


class Girder(Description):
    kind: str
    spans_m: Annotated[tuple[Span, ...], Field(min_length=1, max_length=MAX_SPANS)] | None = entry(
        gettext_noop("Spans")
    )
    continuous: StrictBool | None = entry(gettext_noop("Continuous over the piers"))
    crossing_angle_gon: Number | None = entry(
        gettext_noop("Crossing angle"), 20, 100, hint=gettext_noop("100 gon is square.")
    )
    design_year: StrictInt | None = entry(gettext_noop("Year of design"), 1880, 2100)
    depth_m: Number | None = entry(gettext_noop("Overall depth"), 0.4, 15)
    web_thickness_m: Number | None = entry(gettext_noop("Web thickness"), *_WEB_M)
    thickenings: Annotated[tuple[Thickening, ...], Field(max_length=_MAX_ZONES)] | None = entry(
        gettext_noop("Thickened stretches")
    )
    deck: DeckSlab = Field(default=DeckSlab(), title=gettext_noop("Deck slab"))
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 60)
    carriageway_offset_m: Number | None = entry(gettext_noop("Left kerb from the deck's left edge"), 0, 60)
    surfacing: DeckSurfacing = Field(default=DeckSurfacing(), title=gettext_noop("Surfacing"))
    caps: Caps = Field(default=Caps(), title=gettext_noop("Edge caps"))
    span_cross_girders: Annotated[tuple[SpanCrossGirder, ...], Field(max_length=_MAX_ZONES)] | None = entry(
        gettext_noop("Cross-girders within the spans")
    )
    concrete: ConcreteGrade | None = entry(gettext_noop("Concrete grade"))
    surveyed_unit_weight_kn_m3: Number | None = entry(
        gettext_noop("Surveyed unit weight of the concrete"),
        22,
        30,
        hint=gettext_noop("With its steel. Only if it and all dimensions were measured on the structure."),
    )
    reinforcing_steel: ReinforcingSteel | None = entry(gettext_noop("Reinforcing steel"))
    stirrup_steel: ReinforcingSteel | None = entry(
        gettext_noop("Steel of the stirrups"), hint=gettext_noop("Only if it differs.")
    )
    bars: Annotated[tuple[Bars, ...], Field(max_length=_MAX_ZONES)] | None = entry(
        gettext_noop("Longitudinal bars")
    )
    stirrups: Annotated[tuple[Stirrups, ...], Field(max_length=_MAX_ZONES)] | None = entry(
        gettext_noop("Stirrups"), hint=gettext_noop("Only those that are anchored in both chords.")
    )
    tendons: Annotated[tuple[Tendons, ...], Field(max_length=2 * MAX_SPANS)] | None = entry(
        gettext_noop("Tendons"), hint=gettext_noop("An empty list says that the girder is not prestressed.")
    )
    prestressing: Prestressing = Field(default=Prestressing(), title=gettext_noop("Prestressing"))
    supports: Annotated[tuple[Support, ...], Field(max_length=MAX_SPANS + 1)] | None = entry(
        gettext_noop("Supports")
    )

    @property
    def webs(self) -> int | None:
        return 2

    @property
    def bottom_slab_m(self) -> float | None:
        return 0.0

    @property
    def deck_width_m(self) -> float | None:
        deck, webs = self.deck, self.webs
        if deck.cantilever_m is None or not (webs and deck.clear_span_m and self.web_thickness_m):
            return None
        return 2 * deck.cantilever_m + webs * self.web_thickness_m + (webs - 1) * deck.clear_span_m

    @model_validator(mode="after")
    def _is_a_girder(self) -> Self:
        self._check_along()
        self._check_depths()
        self._check_widths()
        return self

    def _check_along(self) -> None:
        if not self.spans_m:
            return
        if self.supports is not None and len(self.supports) != len(self.spans_m) + 1:
            raise Contradiction(
                "supports", gettext_noop("These spans have %(count)s supports."), count=len(self.spans_m) + 1
            )
        for name in ("thickenings", "bars", "stirrups"):
            for index, stretch in enumerate(getattr(self, name) or ()):
                self.check_on_bridge(f"{name}.{index}.from_m", stretch.from_m)
        for index, cross_girder in enumerate(self.span_cross_girders or ()):
            self.check_on_bridge(f"span_cross_girders.{index}.x_m", cross_girder.x_m)
        for index, tendons in enumerate(self.tendons or ()):
            # The last point may be an anchor beyond the end bearing.
            for x_m, _ in (tendons.profile_m or ())[:-1]:
                self.check_on_bridge(f"tendons.{index}.profile_m", x_m)

    def check_on_bridge(self, field: str, x_m: float | None) -> None:
        if x_m is not None and self.spans_m and x_m > sum(self.spans_m):
            raise Contradiction(
                field,
                gettext_noop("Must lie on the bridge, which is %(length)s m long."),
                length=round(sum(self.spans_m), 3),
            )

    def _check_depths(self) -> None:
        if self.depth_m is None:
            return
        thickened = (each.bottom_slab_thickness_m or 0 for each in self.thickenings or ())
        if (self.deck.web_face_thickness_m or 0) + max([self.bottom_slab_m or 0, *thickened]) >= self.depth_m:
            raise Contradiction("depth_m", gettext_noop("The slabs leave no room for a web."))
        for index, bars in enumerate(self.bars or ()):
            if (bars.axis_cover_mm or 0) >= 500 * self.depth_m:
                raise Contradiction(
                    f"bars.{index}.axis_cover_mm",
                    gettext_noop("The bars must lie in their own half of the girder."),
                )
        for index, tendons in enumerate(self.tendons or ()):
            if any(height_m >= self.depth_m for _, height_m in tendons.profile_m or ()):
                raise Contradiction(
                    f"tendons.{index}.profile_m", gettext_noop("The tendons must lie within the girder.")
                )

    def _check_widths(self) -> None:
        web_m, width_m = self.web_thickness_m, self.deck_width_m
        for index, each in enumerate(self.thickenings or ()):
            added_m = (each.web_thickness_m or 0) - (web_m or _WEB_M[1])
            if self.deck.clear_span_m and added_m >= self.deck.clear_span_m:
                raise Contradiction(f"thickenings.{index}.web_thickness_m", gettext_noop("The webs overlap."))
            if each.bottom_slab_thickness_m and self.bottom_slab_m == 0:
                raise Contradiction(
                    f"thickenings.{index}.bottom_slab_thickness_m",
                    gettext_noop("A T-beam has no bottom slab."),
                )
        for index, tendons in enumerate(self.tendons or ()):
            if web_m and (tendons.side_by_side or 1) * (tendons.duct_diameter_mm or 0) >= 1000 * web_m:
                raise Contradiction(
                    f"tendons.{index}.side_by_side", gettext_noop("The ducts are wider than the web.")
                )
        if width_m and (self.carriageway_offset_m or 0) + (self.carriageway_width_m or 0) > width_m + 1e-9:
            raise Contradiction(
                "carriageway_width_m" if self.carriageway_offset_m is None else "carriageway_offset_m",
                gettext_noop("The carriageway must lie on the deck, which is %(width)s m wide."),
                width=round(width_m, 3),
            )


class BoxGirder(Girder):
    """Of a single cell."""

    kind: Literal["box_girder"] = Field(title=_KIND)
    bottom_slab_thickness_m: Number | None = entry(gettext_noop("Bottom slab thickness"), *_BOTTOM_SLAB_M)

    @property
    def bottom_slab_m(self) -> float | None:
        return self.bottom_slab_thickness_m


class TBeam(Girder):
    kind: Literal["t_beam"] = Field(title=_KIND)
    web_count: StrictInt | None = entry(gettext_noop("Number of webs"), 2, 12)

    @property
    def webs(self) -> int | None:
        return self.web_count
