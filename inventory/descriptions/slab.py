"""Solid slabs of reinforced concrete: a parallelogram of constant depth on parallel line supports.

x runs from the first support, parallel to the free edges. y runs from the left edge, square to it.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from .base import DAMAGE_TYPE, MAX_SPANS, Contradiction, Description, Number, entry, gettext_noop
from .common_damage import Loss
from .girder import Caps, DeckSurfacing
from .girder_steel import Stretch
from .materials import ConcreteGrade
from .steel import ReinforcingSteel

Face = Literal["top", "bottom"]
Direction = Literal["longitudinal", "transverse"]
_FACE = gettext_noop("Face")
_DIRECTION = gettext_noop("Direction of the bars")
_Span = Annotated[Number, Field(ge=1, le=40)]


class Zone(Stretch):
    """A part of the slab's plan, with sides parallel to the supports and to the free edges."""

    left_m: Number | None = entry(
        gettext_noop("From y"), 0, 60, hint=gettext_noop("From the left edge. Empty: the left edge.")
    )
    right_m: Number | None = entry(
        gettext_noop("To y"), 0, 60, hint=gettext_noop("From the left edge. Empty: the right edge.")
    )

    @model_validator(mode="after")
    def _runs_to_the_right(self) -> Self:
        if self.right_m is not None and self.right_m <= (self.left_m or 0):
            raise Contradiction(
                "right_m", gettext_noop("The right end must lie to the right of the left end.")
            )
        return self


class _Layer(Description):
    face: Face | None = entry(_FACE)
    direction: Direction | None = entry(_DIRECTION)
    diameter_mm: Number | None = entry(gettext_noop("Bar diameter"), 5, 50)
    spacing_mm: Number | None = entry(
        gettext_noop("Bar spacing"), 40, 1000, hint=gettext_noop("Square to the bars.")
    )
    axis_cover_mm: Number | None = entry(gettext_noop("Bar axis from the concrete face"), 10, 300)


class SlabBars(Zone, _Layer):
    """One layer, from end to end as drawn."""


class SlabFill(Description):
    depth_m: Number | None = entry(
        gettext_noop("Depth of the fill"),
        0,
        15,
        hint=gettext_noop("Between slab and surfacing. 0 if there is none."),
    )
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 32)


class LineSupports(Description):
    width_m: Number | None = entry(
        gettext_noop("Width of the bearing strip"),
        0.02,
        2,
        hint=gettext_noop("Square to the support. The narrowest, if they differ."),
    )
    stiffness_kn_m2: Number | None = entry(
        gettext_noop("Vertical stiffness"),
        1e5,
        1e9,
        hint=gettext_noop("kN/m for each metre of support. Empty: that of a strip of concrete."),
    )
    single_bearings: StrictBool | None = entry(gettext_noop("On single bearings or columns"))


class Slab(Description):
    kind: Literal["slab"] = Field(title=gettext_noop("Kind of structure"))
    spans_m: Annotated[tuple[_Span, ...], Field(min_length=1, max_length=MAX_SPANS)] | None = entry(
        gettext_noop("Spans"), hint=gettext_noop("Between the axes of the supports, along the road.")
    )
    continuous: StrictBool | None = entry(gettext_noop("Continuous over the piers"))
    width_m: Number | None = entry(
        gettext_noop("Width of the slab"), 2.5, 60, hint=gettext_noop("Square to the road.")
    )
    thickness_m: Number | None = entry(gettext_noop("Thickness of the slab"), 0.12, 2.5)
    crossing_angle_gon: Number | None = entry(
        gettext_noop("Crossing angle"), 20, 100, hint=gettext_noop("100 gon is square.")
    )
    obtuse_corner: Literal["left", "right"] | None = entry(
        gettext_noop("Obtuse corner at the first support"),
        hint=gettext_noop("Looking along the bridge. Only for a skew slab."),
    )
    voided: StrictBool | None = entry(gettext_noop("The slab has voids"))
    prestressed: StrictBool | None = entry(gettext_noop("The slab is prestressed"))
    supports: LineSupports = Field(default=LineSupports(), title=gettext_noop("Supports"))
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 60)
    carriageway_offset_m: Number | None = entry(gettext_noop("Left kerb from the deck's left edge"), 0, 60)
    surfacing: DeckSurfacing = Field(default=DeckSurfacing(), title=gettext_noop("Surfacing"))
    fill: SlabFill = Field(default=SlabFill(), title=gettext_noop("Fill on the slab"))
    caps: Caps = Field(default=Caps(), title=gettext_noop("Edge caps"))
    concrete: ConcreteGrade | None = entry(gettext_noop("Concrete grade"))
    surveyed_unit_weight_kn_m3: Number | None = entry(
        gettext_noop("Surveyed unit weight of the concrete"),
        22,
        30,
        hint=gettext_noop("With its steel. Only if it and all dimensions were measured on the structure."),
    )
    reinforcing_steel: ReinforcingSteel | None = entry(gettext_noop("Reinforcing steel"))
    transverse_steel: ReinforcingSteel | None = entry(
        gettext_noop("Steel of the transverse bars"), hint=gettext_noop("Only if it differs.")
    )
    bars_ribbed: StrictBool | None = entry(gettext_noop("All bars are ribbed"))
    end_hooks: StrictBool | None = entry(gettext_noop("Plain bars end in hooks"))
    longitudinal_bars_run: Literal["along_edges", "square_to_supports"] | None = entry(
        gettext_noop("The longitudinal bars run"), hint=gettext_noop("Only for a skew slab.")
    )
    transverse_bars_run: Literal["along_supports", "square_to_edges"] | None = entry(
        gettext_noop("The transverse bars run"), hint=gettext_noop("Only for a skew slab.")
    )
    bars: Annotated[tuple[SlabBars, ...], Field(max_length=10 * MAX_SPANS)] | None = entry(
        gettext_noop("Layers of bars"),
        hint=gettext_noop(
            "Layers add up where they overlap. "
            "Enter lapped bars as one layer, and end a bent-up bar at its bend."
        ),
    )

    @model_validator(mode="after")
    def _is_a_slab(self) -> Self:
        used_m = (self.carriageway_offset_m or 0) + (self.carriageway_width_m or 0)
        if self.width_m and used_m > self.width_m + 1e-9:
            raise Contradiction(
                "carriageway_width_m" if self.carriageway_offset_m is None else "carriageway_offset_m",
                gettext_noop("The carriageway must lie on the deck, which is %(width)s m wide."),
                width=self.width_m,
            )
        for index, bars in enumerate(self.bars or ()):
            self.check_zone(bars, f"bars.{index}.")
            if self.thickness_m and (bars.axis_cover_mm or 0) >= 500 * self.thickness_m:
                raise Contradiction(
                    f"bars.{index}.axis_cover_mm",
                    gettext_noop("The bars must lie in their own half of the slab."),
                )
            if bars.spacing_mm and (bars.diameter_mm or 0) >= bars.spacing_mm:
                raise Contradiction(f"bars.{index}.spacing_mm", gettext_noop("The bars overlap."))
        return self

    def check_zone(self, zone: Zone, prefix: str = "") -> None:
        if self.spans_m and (zone.from_m or 0) >= sum(self.spans_m):
            raise Contradiction(
                f"{prefix}from_m",
                gettext_noop("Must lie on the bridge, which is %(length)s m long."),
                length=round(sum(self.spans_m), 3),
            )
        if zone.to_m is not None and zone.to_m <= 0:
            raise Contradiction(f"{prefix}to_m", gettext_noop("The stretch ends before it begins."))
        if self.width_m and (zone.left_m or 0) >= self.width_m:
            raise Contradiction(
                f"{prefix}left_m",
                gettext_noop("Must lie on the slab, which is %(width)s m wide."),
                width=self.width_m,
            )


class SlabBarLoss(Zone, Loss):
    """Without a place, a face or a direction it acts on all."""

    type: Literal["bar_loss"] = Field(title=DAMAGE_TYPE)
    face: Face | None = entry(_FACE)
    direction: Direction | None = entry(_DIRECTION)

    def check_against(self, slab: Slab) -> None:
        slab.check_zone(self)
