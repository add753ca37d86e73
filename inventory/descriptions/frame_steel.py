"""The members and corners of a frame, with their steel per metre of width."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from .base import Contradiction, Description, Number, entry, gettext_noop

Face = Literal["outer", "inner"]
Surface = Literal["monolithic", "rough", "smooth"]
THICKNESS_M = (0.12, 4.0)
FACE_HINT = gettext_noop("The inner face looks into the opening.")


class MemberStretch(Description):
    from_m: Number | None = entry(
        gettext_noop("Begins at"),
        -4,
        60,
        hint=gettext_noop(
            "In a slab from the wall's inner face, mirrored at the other wall. In a wall upwards from its "
            "foot. Empty: anchored in the corner or footing."
        ),
    )
    to_m: Number | None = entry(
        gettext_noop("Ends at"),
        0.05,
        60,
        hint=gettext_noop("Empty: through midspan in a slab, and anchored in the top corner in a wall."),
    )

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.to_m is not None and self.from_m is not None and self.to_m <= self.from_m:
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        return self


class FrameBars(MemberStretch):
    """One layer, from end to end as drawn. Two layers that overlap end to end make a lap."""

    face: Face | None = entry(gettext_noop("Face"), hint=FACE_HINT)
    diameter_mm: Number | None = entry(gettext_noop("Bar diameter"), 5, 50)
    spacing_mm: Number | None = entry(gettext_noop("Bar spacing"), 40, 1000)
    axis_cover_mm: Number | None = entry(gettext_noop("Bar axis from the concrete face"), 15, 500)
    round_corner: StrictBool | None = entry(
        gettext_noop("Bent round the corner"),
        hint=gettext_noop("Only these outer bars carry the corner. Enter them in both members."),
    )

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.round_corner and self.face == "inner":
            raise Contradiction("round_corner", gettext_noop("Only outer bars run round the corner."))
        if self.spacing_mm and (self.diameter_mm or 0) >= self.spacing_mm:
            raise Contradiction("spacing_mm", gettext_noop("The bars are thicker than their spacing."))
        return self


class FrameLinks(MemberStretch):
    """Square to the member. Where zones overlap they add up."""

    diameter_mm: Number | None = entry(gettext_noop("Diameter"), 4, 32)
    spacing_mm: Number | None = entry(gettext_noop("Spacing along the member"), 40, 1500)
    leg_spacing_mm: Number | None = entry(gettext_noop("Spacing of the legs across"), 40, 1500)


class FrameMember(Description):
    thickness_m: Number | None = entry(gettext_noop("Thickness"), *THICKNESS_M)
    bars: Annotated[tuple[FrameBars, ...], Field(max_length=16)] | None = entry(gettext_noop("Main bars"))
    stirrups: Annotated[tuple[FrameLinks, ...], Field(max_length=8)] | None = entry(
        gettext_noop("Stirrups"), hint=gettext_noop("An empty list says that there are none.")
    )

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        for index, bars in enumerate(self.bars or ()):
            if self.thickness_m and (bars.axis_cover_mm or 0) >= 500 * self.thickness_m:
                raise Contradiction(
                    f"bars.{index}.axis_cover_mm",
                    gettext_noop("The bars must lie in their own half of the member."),
                )
        return self


class FrameDeck(FrameMember):
    face_thickness_m: Number | None = entry(
        gettext_noop("Thickness at the walls"),
        *THICKNESS_M,
        hint=gettext_noop("Only with haunches. The other thickness is then that at midspan."),
    )
    haunch_length_m: Number | None = entry(
        gettext_noop("Haunch length"), 0, 30, hint=gettext_noop("From the inner face of the wall.")
    )

    @model_validator(mode="after")
    def _is_thickest_at_the_walls(self) -> Self:
        if self.face_thickness_m and (self.thickness_m or 0) > self.face_thickness_m:
            raise Contradiction("face_thickness_m", gettext_noop("The deck must be thickest at the walls."))
        return self


class FrameCorner(Description):
    mandrel_diameter_mm: Number | None = entry(
        gettext_noop("Mandrel diameter"), 20, 6000, hint=gettext_noop("The smallest of the outer bars.")
    )
    side_cover_mm: Number | None = entry(gettext_noop("Cover square to the plane of the bend"), 5, 1000)
    splice: Literal["unspliced", "lap", "coupler"] | None = entry(gettext_noop("Splice of the outer bars"))
    lap_length_m: Number | None = entry(gettext_noop("Lap length"), 0.05, 10)
    lapped_share: Number | None = entry(
        gettext_noop("Share of the bars lapped in one place"), 0.05, 1, hint=gettext_noop("1 for all bars.")
    )
    lap_gap_mm: Number | None = entry(gettext_noop("Clear distance between the lapped bars"), 0, 500)
    inner_bars_looped: StrictBool | None = entry(
        gettext_noop("The inner bars end in loops or overlapping U-bars")
    )
    link_diameter_mm: Number | None = entry(gettext_noop("Diameter of the diagonal links"), 4, 32)
    link_legs: StrictInt | None = entry(gettext_noop("Legs in each set of diagonal links"), 1, 40)
    link_spacing_mm: Number | None = entry(gettext_noop("Spacing of these sets across the road"), 40, 1500)
    construction_joint: Surface | None = entry(
        gettext_noop("Construction joint"), hint=gettext_noop("Across the wall, where it meets the slab.")
    )
