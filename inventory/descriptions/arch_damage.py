"""Damage that changes the calculation of an arch (BASt B 5, part 1, sections 2.3 and 2.4)."""

from typing import Literal

from pydantic import Field

from .arch import Arch, check_within_barrel
from .base import DAMAGE_TYPE, Contradiction, Number, entry, gettext_noop
from .common_damage import BaseDamage

Face = Literal["intrados", "extrados"]


class SectionLoss(BaseDamage):
    depth_m: Number | None = entry(gettext_noop("Depth"), 0, 3)
    face: Face | None = entry(gettext_noop("Face of the ring"))
    from_m: Number | None = entry(gettext_noop("From x"), 0, 150)
    to_m: Number | None = entry(gettext_noop("To x"), 0, 150)

    def check_against(self, arch: Arch) -> None:
        if self.to_m is not None and (self.from_m or 0) > self.to_m:
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        _check_within_span("from_m", self.from_m, arch)


class JointWeathering(SectionLoss):
    type: Literal["joint_weathering"] = Field(title=DAMAGE_TYPE)


class MasonryLoss(SectionLoss):
    type: Literal["masonry_loss"] = Field(title=DAMAGE_TYPE)


class LongitudinalCrack(BaseDamage):
    type: Literal["longitudinal_crack"] = Field(title=DAMAGE_TYPE)
    offset_m: Number | None = entry(gettext_noop("Distance from the barrel's left edge"), 0, 200)

    def check_against(self, arch: Arch) -> None:
        if self.offset_m is not None and arch.width_m is not None:
            check_within_barrel("offset_m", self.offset_m, arch.width_m)


class SpandrelDetached(BaseDamage):
    type: Literal["spandrel_detached"] = Field(title=DAMAGE_TYPE)
    side: Literal["left", "right", "both"] | None = entry(gettext_noop("Side"))
    width_m: Number | None = entry(gettext_noop("Distance of the crack from that edge"), 0, 10)

    def check_against(self, arch: Arch) -> None:
        if self.width_m is not None and arch.width_m is not None:
            check_within_barrel("width_m", self.width_m, arch.width_m)


class OpenJoint(BaseDamage):
    type: Literal["open_joint"] = Field(title=DAMAGE_TYPE)
    at: (
        Literal["crown", "springing", "left_springing", "right_springing", "left_quarter", "right_quarter"]
        | None
    ) = entry(gettext_noop("Place"))
    x_m: Number | None = entry(gettext_noop("At x"), 0, 150)
    face: Face | None = entry(gettext_noop("Open face"))
    depth_m: Number | None = entry(gettext_noop("Depth"), 0, 6)

    def check_against(self, arch: Arch) -> None:
        if self.at is not None and self.x_m is not None:
            raise Contradiction("x_m", gettext_noop("Give the place by name or by x, not both."))
        _check_within_span("x_m", self.x_m, arch)


class TransverseCrack(BaseDamage):
    """Near the crown."""

    type: Literal["transverse_crack"] = Field(title=DAMAGE_TYPE)


class DeformedRing(BaseDamage):
    type: Literal["deformed_ring"] = Field(title=DAMAGE_TYPE)


def _check_within_span(field: str, x_m: float | None, arch: Arch) -> None:
    span_m = arch.measured_span_m
    if x_m is not None and span_m is not None and x_m > span_m:
        raise Contradiction(
            field, gettext_noop("Must lie within the span of %(span)s m."), span=round(span_m, 3)
        )


AnyArchDamage = (
    JointWeathering
    | MasonryLoss
    | LongitudinalCrack
    | SpandrelDetached
    | OpenJoint
    | TransverseCrack
    | DeformedRing
)
