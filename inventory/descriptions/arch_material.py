"""What the ring of an arch, or its piers, are made of."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .arch_parts import RingBars
from .base import Contradiction, Description, Number, entry, gettext_noop
from .materials import ConcreteGrade
from .steel import ReinforcingSteel


class ArchMaterial(Description):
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
    modulus_mpa: Number | None = entry(
        gettext_noop("Modulus of elasticity"),
        100,
        60_000,
        hint=gettext_noop("For rows and reinforced rings. Leave empty to derive it from the strength."),
    )


class Ring(ArchMaterial):
    reinforcing_steel: ReinforcingSteel | None = entry(gettext_noop("Reinforcing steel"))
    bars: Annotated[tuple[RingBars, ...], Field(max_length=40)] | None = entry(
        gettext_noop("Layers of bars in the ring")
    )

    @property
    def is_reinforced(self) -> bool:
        return self.material == "reinforced_concrete"

    @model_validator(mode="after")
    def _bars_lie_in_concrete(self) -> Self:
        if self.bars and not self.is_reinforced:
            raise Contradiction("material", gettext_noop("A ring with bars is of reinforced concrete."))
        return self
