"""A filled arch, or a row of them. x runs from the left springing of its span, y upwards."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from .arch_material import ArchMaterial, Ring
from .arch_parts import THICKNESS_M, DifferingSpan, Pier
from .base import MAX_SPANS, Contradiction, Description, Number, entry, gettext_noop

_SPAN_M = (1.0, 150.0)
_RISE_TO_SPAN = (0.03, 1.0)
_Coordinate = Annotated[Number, Field(ge=-10_000, le=10_000)]
_Points = Annotated[tuple[tuple[_Coordinate, _Coordinate], ...], Field(min_length=5, max_length=200)]
_Span = Annotated[Number, Field(ge=_SPAN_M[0], le=_SPAN_M[1])]


class Fill(Description):
    type: Literal["loose", "bound"] | None = entry(gettext_noop("Type of fill"))
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 3, 28)
    earth_pressure: StrictBool | None = entry(gettext_noop("Horizontal earth pressure acts"))
    friction_angle_deg: Number | None = entry(gettext_noop("Friction angle"), 15, 50)


class Surfacing(Description):
    thickness_m: Number | None = entry(
        gettext_noop("Thickness"), 0, 1.5, hint=gettext_noop("Part of the cover.")
    )
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 32)


class Arch(Description):
    kind: Literal["arch"] = Field(title=gettext_noop("Kind of structure"))
    span_m: Number | None = entry(gettext_noop("Span"), *_SPAN_M)
    spans_m: Annotated[tuple[_Span, ...], Field(min_length=1, max_length=MAX_SPANS)] | None = entry(
        gettext_noop("Spans of a row of arches"),
        hint=gettext_noop("From the left, in place of the one span."),
    )
    rise_m: Number | None = entry(gettext_noop("Rise"), 0.1, 75)
    measured_at: Literal["axis", "intrados"] | None = entry(gettext_noop("Measured at"))
    shape: Literal["circle", "parabola", "catenary", "surveyed"] | None = entry(gettext_noop("Shape"))
    load_ratio: Number | None = entry(
        gettext_noop("Load ratio of the catenary"),
        1,
        30,
        hint=gettext_noop("Permanent load at the springing over that at the crown."),
    )
    points_m: _Points | None = entry(
        gettext_noop("Surveyed points"), hint=gettext_noop("Pairs of x and y, from springing to springing.")
    )
    supports: Literal["fixed", "two_hinged", "three_hinged"] | None = entry(gettext_noop("Supports"))
    crown_thickness_m: Number | None = entry(gettext_noop("Thickness at the crown"), *THICKNESS_M)
    quarter_thickness_m: Number | None = entry(gettext_noop("Thickness at the quarter point"), *THICKNESS_M)
    springing_thickness_m: Number | None = entry(gettext_noop("Thickness at the springing"), *THICKNESS_M)
    cover_m: Number | None = entry(
        gettext_noop("Cover"), 0, 30, hint=gettext_noop("From the road surface to the extrados at the crown.")
    )
    backing_height_m: Number | None = entry(
        gettext_noop("Height of the backing"),
        0,
        75,
        hint=gettext_noop("Solid masonry or concrete on the haunches, above the springing."),
    )
    backing_length_m: Number | None = entry(
        gettext_noop("Length of the backing on the abutment"),
        0.1,
        50,
        hint=gettext_noop("How far it reaches behind the extrados at the springing."),
    )
    backing_modulus_ratio: Number | None = entry(
        gettext_noop("Modulus of the backing over that of the ring"), 0.05, 2
    )
    backing_bonded: StrictBool | None = entry(
        gettext_noop("Bond of the backing is confirmed"),
        hint=gettext_noop(
            "For example by cores: it is bonded to ring and abutment, and as strong as the ring."
        ),
    )
    width_m: Number | None = entry(gettext_noop("Barrel width"), 2.5, 200)
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 60)
    carriageway_offset_m: Number | None = entry(gettext_noop("Left kerb from the barrel's left edge"), 0, 200)
    longitudinal_joints_m: Annotated[tuple[Number, ...], Field(max_length=20)] | None = entry(
        gettext_noop("Continuous longitudinal joints"), hint=gettext_noop("From the barrel's left edge.")
    )
    ring: Ring = Field(default=Ring(), title=gettext_noop("Ring"))
    fill: Fill = Field(default=Fill(), title=gettext_noop("Fill"))
    surfacing: Surfacing = Field(default=Surfacing(), title=gettext_noop("Surfacing"))
    differing_spans: Annotated[tuple[DifferingSpan, ...], Field(max_length=MAX_SPANS)] | None = entry(
        gettext_noop("Spans that differ"), hint=gettext_noop("In a row: only what differs from the above.")
    )
    piers: Annotated[tuple[Pier, ...], Field(max_length=MAX_SPANS - 1)] | None = entry(
        gettext_noop("Piers"), hint=gettext_noop("In a row: each from the left, or one that stands for all.")
    )
    pier_material: ArchMaterial = Field(default=ArchMaterial(), title=gettext_noop("Material of the piers"))

    def each_span(self) -> list["Arch"]:
        """As single arches, from the left."""
        if not self.spans_m:
            return [self]
        own = {
            each.span: each.model_dump(exclude={"span"}, exclude_none=True)
            for each in self.differing_spans or ()
        }
        alone = dict.fromkeys(("spans_m", "differing_spans", "piers"))
        return [
            self.model_copy(update={**alone, "span_m": span_m, **own.get(number, {})})
            for number, span_m in enumerate(self.spans_m, start=1)
        ]

    @property
    def measured_span_m(self) -> float | None:
        return self.points_m[-1][0] - self.points_m[0][0] if self.points_m else self.span_m

    @property
    def measured_rise_m(self) -> float | None:
        """For surveyed points, the greatest height above the chord between the springings."""
        if not self.points_m:
            return self.rise_m
        (x_0, y_0), (x_1, y_1) = self.points_m[0], self.points_m[-1]
        return max(y - y_0 - (y_1 - y_0) * (x - x_0) / (x_1 - x_0) for x, y in self.points_m)

    @model_validator(mode="after")
    def _is_an_arch(self) -> Self:
        self._check_points()
        self._check_row()
        self._check_spans()
        self._check_cross_section()
        return self

    def _check_row(self) -> None:
        count = len(self.spans_m or (None,))
        if self.spans_m and (self.span_m is not None or self.points_m):
            raise Contradiction(
                "spans_m", gettext_noop("A row of arches has neither a single span nor surveyed points.")
            )
        if self.piers and (count == 1 or len(self.piers) not in (1, count - 1)):
            raise Contradiction(
                "piers",
                gettext_noop("Piers between these spans: %(count)s. Enter each, or one that stands for all."),
                count=count - 1,
            )
        numbers = [each.span for each in self.differing_spans or ()]
        for index, number in enumerate(numbers):
            if not self.spans_m or number is None or number in numbers[:index]:
                raise Contradiction(
                    f"differing_spans.{index}.span",
                    gettext_noop("Name a span of the row, and each only once."),
                )
            self.check_span_number(f"differing_spans.{index}.span", number)
        for index, bars in enumerate(self.ring.bars or ()):
            self.check_span_number(f"ring.bars.{index}.span", bars.span)
            self.check_within_span(f"ring.bars.{index}.from_m", bars.from_m, bars.span)

    def check_span_number(self, field: str, number: int | None) -> None:
        if (number or 1) > (count := len(self.spans_m or (None,))):
            raise Contradiction(field, gettext_noop("There are only %(count)s."), count=count)

    def check_within_span(self, field: str, x_m: float | None, number: int | None) -> None:
        """Without a number, within every span."""
        span_m = self.measured_span_m
        if self.spans_m:
            span_m = self.spans_m[number - 1] if number else min(self.spans_m)
        if x_m is not None and span_m is not None and x_m > span_m:
            raise Contradiction(
                field, gettext_noop("Must lie within the span of %(span)s m."), span=round(span_m, 3)
            )

    def _check_spans(self) -> None:
        own = {each.span: (index, each) for index, each in enumerate(self.differing_spans or ())}
        for number, span in enumerate(self.each_span(), start=1):
            try:
                span._check_proportions()
                span._check_depths(number)
            except Contradiction as error:
                if number in own and getattr(own[number][1], error.field, None) is not None:
                    error.field = f"differing_spans.{own[number][0]}.{error.field}"
                raise

    def _check_points(self) -> None:
        if not self.points_m:
            return
        if self.shape not in (None, "surveyed"):
            raise Contradiction("points_m", gettext_noop("Points need the shape “surveyed”."))
        if any(right[0] - left[0] < 0.001 for left, right in pairwise(self.points_m)):
            raise Contradiction("points_m", gettext_noop("x must increase from each point to the next."))
        span_m = self.points_m[-1][0] - self.points_m[0][0]
        if not _SPAN_M[0] <= span_m <= _SPAN_M[1]:
            raise Contradiction(
                "points_m",
                gettext_noop("The points span %(span)s m. Are they in metres?"),
                span=round(span_m, 3),
            )
        if max(y for _, y in self.points_m[1:-1]) <= max(self.points_m[0][1], self.points_m[-1][1]):
            raise Contradiction("points_m", gettext_noop("The crown must lie above both springings."))

    def _check_proportions(self) -> None:
        span_m, rise_m = self.measured_span_m, self.measured_rise_m
        if span_m is None or rise_m is None:
            return
        highest = 0.5 if self.shape == "circle" else _RISE_TO_SPAN[1]
        if not _RISE_TO_SPAN[0] * span_m <= rise_m <= highest * span_m + 1e-9:
            raise Contradiction(
                "points_m" if self.points_m else "rise_m",
                gettext_noop("For this span and shape the rise must lie between %(low)s and %(high)s m."),
                low=round(_RISE_TO_SPAN[0] * span_m, 3),
                high=round(highest * span_m, 3),
            )
        for field in ("crown_thickness_m", "quarter_thickness_m", "springing_thickness_m"):
            if (getattr(self, field) or 0) > span_m / 2:
                raise Contradiction(field, gettext_noop("The ring is thicker than half its span."))
        if (self.backing_height_m or 0) > rise_m + (self.crown_thickness_m or 0) + (self.cover_m or 0):
            raise Contradiction("backing_height_m", gettext_noop("The backing reaches above the road."))

    def _check_depths(self, number: int) -> None:
        thicknesses_m = (self.crown_thickness_m, self.quarter_thickness_m, self.springing_thickness_m)
        least_mm = 1000 * min(filter(None, thicknesses_m), default=THICKNESS_M[1])
        for index, bars in enumerate(self.ring.bars or ()):
            if bars.span in (None, number) and (bars.axis_cover_mm or 0) > least_mm / 2:
                raise Contradiction(
                    f"ring.bars.{index}.axis_cover_mm", gettext_noop("The bars lie beyond the ring's axis.")
                )
        if self.cover_m is not None and (self.surfacing.thickness_m or 0) > self.cover_m:
            raise Contradiction(
                "surfacing.thickness_m", gettext_noop("The surfacing is thicker than the cover.")
            )

    def _check_cross_section(self) -> None:
        if self.width_m is None:
            return
        for offset_m in self.longitudinal_joints_m or ():
            check_within_barrel("longitudinal_joints_m", offset_m, self.width_m)
        if (self.carriageway_offset_m or 0) + (self.carriageway_width_m or 0) > self.width_m + 1e-9:
            raise Contradiction(
                "carriageway_width_m" if self.carriageway_offset_m is None else "carriageway_offset_m",
                gettext_noop("The carriageway must lie on the barrel, which is %(width)s m wide."),
                width=self.width_m,
            )


def check_within_barrel(field: str, offset_m: float, width_m: float) -> None:
    if not 0 < offset_m < width_m:
        raise Contradiction(
            field, gettext_noop("Must lie within the barrel's width of %(width)s m."), width=width_m
        )
