"""Precast prestressed girders of the GDR's BT series, side by side on one span.

The girders are numbered from 1 at the left, edge girders aside. Joint n lies to the right of girder n, and
joint 0 between the left edge girder and girder 1.
"""

import re
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, StrictBool, StrictInt, model_validator

from .base import DAMAGE_TYPE, ClassName, Contradiction, Description, Number, entry, gettext_noop
from .common_damage import BaseDamage, Loss, ShearCracks, StirrupLoss
from .materials import ConcreteGrade, PrestressingSteel

GIRDER_WIDTH_M = 1.0
USUAL_EDGE_GIRDER_WIDTH_M = 0.5
_MAX_GIRDERS = 40


def _tidy_series(name: object) -> object:
    found = (
        re.fullmatch(r"BT(\d+)(NSP)?", re.sub(r"[\s-]", "", name.upper())) if isinstance(name, str) else None
    )
    return f"BT {found[1]}{' NSp' if found[2] else ''}" if found else name


Series = Annotated[Literal["BT 50", "BT 70", "BT 50 NSp", "BT 500", "BT 700"], BeforeValidator(_tidy_series)]


class EdgeGirders(Description):
    width_m: Number | None = entry(
        gettext_noop("Width"), 0, 2.5, hint=gettext_noop("Of each; 0 if there are none.")
    )
    stiffness_ratio: Number | None = entry(
        gettext_noop("Relative stiffness"),
        0.05,
        20,
        hint=gettext_noop("Per metre of width, against the girders."),
    )


class ExtraSurfacing(Description):
    thickness_m: Number | None = entry(gettext_noop("Thickness"), 0, 1)
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 32)


class GirderSection(Description):
    height_m: Number | None = entry(gettext_noop("Height"), 0.2, 2)
    centroid_m: Number | None = entry(gettext_noop("Centroid above the soffit"), 0.05, 1.5)
    second_moment_m4: Number | None = entry(gettext_noop("Second moment of area"), 0.0005, 1)
    torsion_constant_m4: Number | None = entry(gettext_noop("Torsion constant"), 0.0005, 1)
    torsion_modulus_m3: Number | None = entry(gettext_noop("Torsional section modulus"), 0.005, 1)
    shear_area_m2: Number | None = entry(
        gettext_noop("Shear area"),
        0.02,
        1.5,
        hint=gettext_noop("Shear force over shear stress at the centroid."),
    )
    transition_m: Number | None = entry(
        gettext_noop("Transition section from the bearing"),
        0.1,
        5,
        hint=gettext_noop("Where the solid end meets the hollow part."),
    )

    @model_validator(mode="after")
    def _centroid_lies_within(self) -> Self:
        if self.height_m is not None and (self.centroid_m or 0) >= self.height_m:
            raise Contradiction("centroid_m", gettext_noop("Must be less than the height."))
        return self


class Prestress(Description):
    """At the transition section, after losses."""

    top_stress_mpa: Number | None = entry(
        gettext_noop("Stress at the top"), -30, 5, hint=gettext_noop("Compression is negative.")
    )
    bottom_stress_mpa: Number | None = entry(
        gettext_noop("Stress at the soffit"), -40, 0, hint=gettext_noop("Compression is negative.")
    )
    shear_kn: Number | None = entry(
        gettext_noop("Shear force"), -1000, 0, hint=gettext_noop("Negative, as it acts against the load.")
    )


class Tendons(Description):
    """Of one girder, at midspan."""

    area_mm2: Number | None = entry(gettext_noop("Area"), 100, 10_000)
    depth_m: Number | None = entry(gettext_noop("Depth below the top"), 0.1, 2)
    stress_mpa: Number | None = entry(gettext_noop("Stress after losses"), 0, 1500)
    steel: PrestressingSteel | None = entry(gettext_noop("Prestressing steel"))
    top_slab_m: Number | None = entry(gettext_noop("Thickness of the girder's top slab"), 0.04, 2)
    webs_m: Number | None = entry(gettext_noop("Width of both webs"), 0.05, 1)


class GirderRow(Description):
    kind: Literal["girder_row"] = Field(title=gettext_noop("Kind of structure"))
    series: Series | None = entry(gettext_noop("Series"))
    span_m: Number | None = entry(gettext_noop("Span"), 3, 35)
    girder_count: StrictInt | None = entry(gettext_noop("Girders, without edge girders"), 2, _MAX_GIRDERS)
    crossing_angle_gon: Number | None = entry(
        gettext_noop("Crossing angle"), 10, 190, hint=gettext_noop("100 for a right bridge.")
    )
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 45)
    carriageway_offset_m: Number | None = entry(gettext_noop("Left kerb from the deck's left edge"), 0, 45)
    catalogue_class: ClassName | None = entry(gettext_noop("Catalogue class"))
    catalogue_conditions_met: StrictBool | None = entry(
        gettext_noop("The catalogue's conditions are met"),
        hint=gettext_noop("Also those of the guideline of 1992, and the bridge is in good condition."),
    )
    permanent_load_increased: StrictBool | None = entry(gettext_noop("Permanent load has been increased"))
    extra_surfacing: ExtraSurfacing = Field(default=ExtraSurfacing(), title=gettext_noop("Extra surfacing"))
    steel_origin: Literal["hennigsdorf", "other_works"] | None = entry(
        gettext_noop("Origin of the prestressing steel")
    )
    concrete: ConcreteGrade | None = entry(gettext_noop("Concrete grade"))
    permanent_load_kn_m: Number | None = entry(
        gettext_noop("Original permanent load"),
        3,
        80,
        hint=gettext_noop("On one girder, with its own weight."),
    )
    edge_girders: EdgeGirders = Field(default=EdgeGirders(), title=gettext_noop("Edge girders"))
    section: GirderSection = Field(default=GirderSection(), title=gettext_noop("Girder section"))
    prestress: Prestress = Field(default=Prestress(), title=gettext_noop("Prestress"))
    tendons: Tendons = Field(default=Tendons(), title=gettext_noop("Tendons at midspan"))

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if self.span_m is not None and (self.section.transition_m or 0) > self.span_m / 3:
            raise Contradiction("section.transition_m", gettext_noop("Must lie within a third of the span."))
        if self.girder_count is None:
            return self
        edge_m = USUAL_EDGE_GIRDER_WIDTH_M if self.edge_girders.width_m is None else self.edge_girders.width_m
        width_m = self.girder_count * GIRDER_WIDTH_M + 2 * edge_m
        if (self.carriageway_offset_m or 0) + (self.carriageway_width_m or 0) > width_m + 1e-9:
            raise Contradiction(
                "carriageway_width_m" if self.carriageway_offset_m is None else "carriageway_offset_m",
                gettext_noop("The carriageway must lie on the deck, which is %(width)s m wide."),
                width=round(width_m, 3),
            )
        return self


class JointDamage(BaseDamage):
    joint: StrictInt | None = entry(gettext_noop("Joint"), 0, _MAX_GIRDERS)

    def check_against(self, structure: GirderRow) -> None:
        _check_number("joint", self.joint, structure)


class JointFailure(JointDamage):
    type: Literal["joint_failure"] = Field(title=DAMAGE_TYPE)


class JointCrack(JointDamage):
    type: Literal["joint_crack"] = Field(title=DAMAGE_TYPE)


class JointLeak(JointDamage):
    type: Literal["joint_leak"] = Field(title=DAMAGE_TYPE)


class GirderLoss(Loss):
    girder: StrictInt | None = entry(gettext_noop("Girder"), 1, _MAX_GIRDERS)

    def check_against(self, structure: GirderRow) -> None:
        _check_number("girder", self.girder, structure)


class TendonLoss(GirderLoss):
    type: Literal["tendon_loss"] = Field(title=DAMAGE_TYPE)


class PrestressLoss(GirderLoss):
    """The tendons are whole, but have lost force."""

    type: Literal["prestress_loss"] = Field(title=DAMAGE_TYPE)


def _check_number(field: str, number: int | None, row: GirderRow) -> None:
    if number is not None and row.girder_count is not None and number > row.girder_count:
        raise Contradiction(
            field, gettext_noop("The row has only %(count)s girders."), count=row.girder_count
        )


AnyGirderRowDamage = (
    ShearCracks | JointFailure | JointCrack | JointLeak | TendonLoss | PrestressLoss | StirrupLoss
)
