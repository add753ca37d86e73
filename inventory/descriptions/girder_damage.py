"""Damage that changes the calculation of a box girder or T-beam. Without a place it acts everywhere."""

from typing import Literal

from pydantic import Field, StrictInt

from .base import DAMAGE_TYPE, Contradiction, entry, gettext_noop
from .common_damage import BaseDamage, Loss
from .girder import Girder
from .girder_steel import Stretch

_GROUP = gettext_noop("Group of tendons")
_GROUP_HINT = gettext_noop("Its number in the list of tendons, from 1.")
Member = Literal["girder", "deck", "cross_girder"]


class GirderDamage(Stretch, BaseDamage):
    web: StrictInt | None = entry(gettext_noop("Web"), 1, 12, hint=gettext_noop("From the left, from 1."))

    def check_against(self, girder: Girder) -> None:
        """Raises `Contradiction` if the damage cannot be on this girder."""
        girder.check_on_bridge("from_m", self.from_m)
        if self.to_m is not None and self.to_m <= 0:
            raise Contradiction("to_m", gettext_noop("The stretch ends before it begins."))
        if self.web and girder.webs and self.web > girder.webs:
            raise Contradiction("web", gettext_noop("There are only %(count)s."), count=girder.webs)


class SteelLoss(GirderDamage, Loss):
    member: Member | None = entry(gettext_noop("Member"))

    def acts_on(self, member: Member) -> bool:
        if self.member is not None:
            return self.member == member
        return member != "deck" or self.web is None


class GirderTendonLoss(SteelLoss):
    type: Literal["tendon_loss"] = Field(title=DAMAGE_TYPE)
    group: StrictInt | None = entry(_GROUP, 1, 120, hint=_GROUP_HINT)

    def acts_on(self, member: Member) -> bool:
        return super().acts_on(member) if self.group is None else member == "girder"

    def check_against(self, girder: Girder) -> None:
        super().check_against(girder)
        _check_group(self.group, girder)
        if self.group is not None and self.member not in (None, "girder"):
            raise Contradiction("group", gettext_noop("Only the girder has groups of tendons."))


class GirderStirrupLoss(SteelLoss):
    type: Literal["stirrup_loss"] = Field(title=DAMAGE_TYPE)

    def check_against(self, girder: Girder) -> None:
        super().check_against(girder)
        if self.member == "deck":
            raise Contradiction("member", gettext_noop("The deck slab has no stirrups."))


class GirderBarLoss(SteelLoss):
    type: Literal["bar_loss"] = Field(title=DAMAGE_TYPE)
    face: Literal["top", "bottom"] | None = entry(gettext_noop("Face"))


class UngroutedDucts(GirderDamage):
    type: Literal["ungrouted_ducts"] = Field(title=DAMAGE_TYPE)
    group: StrictInt | None = entry(_GROUP, 1, 120, hint=_GROUP_HINT)

    def check_against(self, girder: Girder) -> None:
        super().check_against(girder)
        _check_group(self.group, girder)


class GirderShearCracks(GirderDamage):
    type: Literal["shear_cracks"] = Field(title=DAMAGE_TYPE)


def _check_group(group: int | None, girder: Girder) -> None:
    if group and girder.tendons is not None and group > len(girder.tendons):
        raise Contradiction("group", gettext_noop("There are only %(count)s."), count=len(girder.tendons))


AnyGirderDamage = GirderTendonLoss | GirderStirrupLoss | GirderBarLoss | UngroutedDucts | GirderShearCracks
