"""A filled arch of one span. x runs from the left springing, y upwards."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from .base import Contradiction, Description, Number, entry, gettext_noop
from .materials import ConcreteGrade

_SPAN_M = (1.0, 150.0)
_THICKNESS_M = (0.08, 6.0)
_RISE_TO_SPAN = (0.03, 1.0)
_Coordinate = Annotated[Number, Field(ge=-10_000, le=10_000)]
_Points = Annotated[tuple[tuple[_Coordinate, _Coordinate], ...], Field(min_length=5, max_length=200)]


class Ring(Description):
    material: Literal["masonry", "concrete", "reinforced_concrete"] | None = entry(gettext_noop("Material"))
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 32)
    permissible_stress_mpa: Number | None = entry(
        gettext_noop("Permissible stress"),
        0.1,
        30,
        hint=gettext_noop("Leave empty to derive it from stone and mortar, or from the concrete grade."),
    )
    masonry: Literal["brick", "rubble", "hammer_dressed", "coursed", "ashlar"] | None = entry(
        gettext_noop("Type of masonry")
    )
    stone: (
        Literal[
            "soft_limestone",
            "tuff",
            "soft_sandstone",
            "dense_limestone",
            "dolomite",
            "quartzitic_sandstone",
            "greywacke",
            "granite",
            "basalt",
        ]
        | None
    ) = entry(gettext_noop("Natural stone"))
    stone_strength_mpa: Number | None = entry(
        gettext_noop("Strength of the stone"), 2, 400, hint=gettext_noop("For brick, its strength class.")
    )
    mortar_group: Literal["I", "II", "IIa", "III", "IIIa"] | None = entry(gettext_noop("Mortar group"))
    joint_width_mm: Number | None = entry(gettext_noop("Joint width"), 1, 150)
    concrete: ConcreteGrade | None = entry(gettext_noop("Concrete grade"))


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
    crown_thickness_m: Number | None = entry(gettext_noop("Thickness at the crown"), *_THICKNESS_M)
    quarter_thickness_m: Number | None = entry(gettext_noop("Thickness at the quarter point"), *_THICKNESS_M)
    springing_thickness_m: Number | None = entry(gettext_noop("Thickness at the springing"), *_THICKNESS_M)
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
        self._check_proportions()
        self._check_cross_section()
        return self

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

    def _check_cross_section(self) -> None:
        if self.cover_m is not None and (self.surfacing.thickness_m or 0) > self.cover_m:
            raise Contradiction(
                "surfacing.thickness_m", gettext_noop("The surfacing is thicker than the cover.")
            )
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
