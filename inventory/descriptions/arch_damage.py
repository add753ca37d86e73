"""Damage that changes the calculation of an arch (BASt B 5, part 1, sections 2.3 and 2.4)."""

from typing import Literal

from pydantic import Field, StrictInt

from .arch import Arch, check_within_barrel
from .arch_parts import Face, span_entry
from .base import DAMAGE_TYPE, Contradiction, Number, entry, gettext_noop
from .common_damage import BaseDamage, Loss


class ArchDamage(BaseDamage):
    span: StrictInt | None = span_entry()

    def check_against(self, arch: Arch) -> None:
        arch.check_span_number("span", self.span)


class StretchDamage(ArchDamage):
    face: Face | None = entry(gettext_noop("Face of the ring"))
    from_m: Number | None = entry(gettext_noop("From x"), 0, 150)
    to_m: Number | None = entry(gettext_noop("To x"), 0, 150)

    def check_against(self, arch: Arch) -> None:
        super().check_against(arch)
        if self.to_m is not None and (self.from_m or 0) > self.to_m:
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        arch.check_within_span("from_m", self.from_m, self.span)


class _Depth(BaseDamage):
    depth_m: Number | None = entry(gettext_noop("Depth"), 0, 3)


class SectionLoss(StretchDamage, _Depth):
    """Forms list the fields of the last base first."""


class RingBarLoss(StretchDamage, Loss):
    type: Literal["bar_loss"] = Field(title=DAMAGE_TYPE)


class JointWeathering(SectionLoss):
    type: Literal["joint_weathering"] = Field(title=DAMAGE_TYPE)


class MasonryLoss(SectionLoss):
    type: Literal["masonry_loss"] = Field(title=DAMAGE_TYPE)


class LongitudinalCrack(ArchDamage):
    type: Literal["longitudinal_crack"] = Field(title=DAMAGE_TYPE)
    offset_m: Number | None = entry(gettext_noop("Distance from the barrel's left edge"), 0, 200)

    def check_against(self, arch: Arch) -> None:
        super().check_against(arch)
        if self.offset_m is not None and arch.width_m is not None:
            check_within_barrel("offset_m", self.offset_m, arch.width_m)


class SpandrelDetached(ArchDamage):
    type: Literal["spandrel_detached"] = Field(title=DAMAGE_TYPE)
    side: Literal["left", "right", "both"] | None = entry(gettext_noop("Side"))
    width_m: Number | None = entry(gettext_noop("Distance of the crack from that edge"), 0, 10)

    def check_against(self, arch: Arch) -> None:
        super().check_against(arch)
        if self.width_m is not None and arch.width_m is not None:
            check_within_barrel("width_m", self.width_m, arch.width_m)


class OpenJoint(ArchDamage):
    type: Literal["open_joint"] = Field(title=DAMAGE_TYPE)
    at: (
        Literal["crown", "springing", "left_springing", "right_springing", "left_quarter", "right_quarter"]
        | None
    ) = entry(gettext_noop("Place"))
    x_m: Number | None = entry(gettext_noop("At x"), 0, 150)
    face: Face | None = entry(gettext_noop("Open face"))
    depth_m: Number | None = entry(gettext_noop("Depth"), 0, 6)

    def check_against(self, arch: Arch) -> None:
        super().check_against(arch)
        if self.at is not None and self.x_m is not None:
            raise Contradiction("x_m", gettext_noop("Give the place by name or by x, not both."))
        arch.check_within_span("x_m", self.x_m, self.span)


class TransverseCrack(ArchDamage):
    """Near the crown."""

    type: Literal["transverse_crack"] = Field(title=DAMAGE_TYPE)


class DeformedRing(ArchDamage):
    type: Literal["deformed_ring"] = Field(title=DAMAGE_TYPE)


AnyArchDamage = (
    JointWeathering
    | MasonryLoss
    | LongitudinalCrack
    | SpandrelDetached
    | OpenJoint
    | TransverseCrack
    | DeformedRing
    | RingBarLoss
)
