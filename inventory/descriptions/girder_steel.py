"""The steel in one web of a girder and its share of the flanges. All webs are alike."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from .base import Contradiction, Description, Number, entry, gettext_noop
from .materials import PrestressingSteel

# Steel may end beyond the end bearings.
X_RANGE_M = (-10, 24_000)
_X = Annotated[Number, Field(ge=X_RANGE_M[0], le=X_RANGE_M[1])]
_Height = Annotated[Number, Field(gt=0, le=15)]
_STRESS_MPA = (100, 1600)


class Stretch(Description):
    from_m: Number | None = entry(
        gettext_noop("From x"), *X_RANGE_M, hint=gettext_noop("From the first support. Empty: the start.")
    )
    to_m: Number | None = entry(
        gettext_noop("To x"), *X_RANGE_M, hint=gettext_noop("From the first support. Empty: the end.")
    )

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.to_m is not None and self.to_m <= (self.from_m or 0):
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        return self


class Bars(Stretch):
    """One layer, from end to end as drawn."""

    face: Literal["top", "bottom"] | None = entry(gettext_noop("Face"))
    count: StrictInt | None = entry(gettext_noop("Number in each web"), 1, 500)
    diameter_mm: Number | None = entry(gettext_noop("Diameter"), 5, 50)
    axis_cover_mm: Number | None = entry(gettext_noop("Bar axis from the concrete face"), 15, 1000)


class Stirrups(Stretch):
    """Vertical. Where zones overlap they add up, and outside all zones there are none."""

    diameter_mm: Number | None = entry(gettext_noop("Diameter"), 4, 32)
    legs: StrictInt | None = entry(gettext_noop("Legs in each web"), 1, 20)
    spacing_mm: Number | None = entry(gettext_noop("Spacing"), 40, 1500)


class Tendons(Description):
    """Equal tendons that follow one profile."""

    count: StrictInt | None = entry(gettext_noop("Number in each web"), 1, 100)
    area_mm2: Number | None = entry(gettext_noop("Steel area of one tendon"), 20, 20_000)
    force_kn: Number | None = entry(gettext_noop("Force of one tendon after losses"), 10, 20_000)
    profile_m: Annotated[tuple[tuple[_X, _Height], ...], Field(min_length=3, max_length=601)] | None = entry(
        gettext_noop("Profile"),
        hint=gettext_noop(
            "Pairs of x and height above the soffit, from anchor to anchor. "
            "Points 1, 2, 3 lie on one parabola, points 3, 4, 5 on the next, and so on."
        ),
    )
    duct: Literal["steel", "plastic"] | None = entry(gettext_noop("Duct material"))
    duct_diameter_mm: Number | None = entry(gettext_noop("Outer diameter of the duct"), 15, 300)
    side_by_side: StrictInt | None = entry(gettext_noop("Ducts side by side"), 1, 20)
    grouted: StrictBool | None = entry(gettext_noop("Grouted"))

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.profile_m and len(self.profile_m) % 2 == 0:
            raise Contradiction("profile_m", gettext_noop("The number of points must be odd."))
        if any(right[0] - left[0] < 0.01 for left, right in pairwise(self.profile_m or ())):
            raise Contradiction("profile_m", gettext_noop("x must increase from each point to the next."))
        if self.count and (self.side_by_side or 0) > self.count:
            raise Contradiction("side_by_side", gettext_noop("There are not so many tendons."))
        if self.force_kn and self.area_mm2:
            stress_mpa = 1000 * self.force_kn / self.area_mm2
            if not _STRESS_MPA[0] <= stress_mpa <= _STRESS_MPA[1]:
                raise Contradiction(
                    "force_kn",
                    gettext_noop("This is a stress of %(stress)s N/mm². Check force and area."),
                    stress=round(stress_mpa),
                )
        return self


class Prestressing(Description):
    steel: PrestressingSteel | None = entry(gettext_noop("Prestressing steel"))
    proof_stress_mpa: Number | None = entry(
        gettext_noop("0.1 percent proof stress"),
        400,
        2000,
        hint=gettext_noop("Leave empty to derive it from the name of the steel."),
    )
    form: Literal["wires", "bars", "strands"] | None = entry(gettext_noop("Form of the steel"))
    susceptible: StrictBool | None = entry(gettext_noop("The steel is prone to stress corrosion cracking"))
    coupling_joints_m: Annotated[tuple[_X, ...], Field(max_length=120)] | None = entry(
        gettext_noop("Coupling joints"), hint=gettext_noop("An empty list says that there are none.")
    )
    coupling_joints_checked: StrictBool | None = entry(
        gettext_noop("A fatigue check of the coupling joints is on record")
    )
