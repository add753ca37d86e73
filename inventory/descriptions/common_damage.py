"""Damage that concrete bridges of several kinds can have."""

from typing import Any, Literal

from pydantic import Field

from .base import DAMAGE_TYPE, Description, Number, entry, gettext_noop


class BaseDamage(Description):
    def check_against(self, structure: Any, /) -> None:
        """Raises `Contradiction` if the damage cannot be on this structure."""


class Loss(BaseDamage):
    fraction: Number | None = entry(
        gettext_noop("Share lost"), 0, 1, hint=gettext_noop("0.2 for 20 per cent.")
    )


class StirrupLoss(Loss):
    type: Literal["stirrup_loss"] = Field(title=DAMAGE_TYPE)


class ShearCracks(BaseDamage):
    """From shear or torsion."""

    type: Literal["shear_cracks"] = Field(title=DAMAGE_TYPE)
