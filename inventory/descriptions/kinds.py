"""The kinds of structure, and the damage that each can have."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from .arch import Arch
from .arch_damage import AnyArchDamage
from .base import Description, gettext_noop
from .frame import AnyFrameDamage, FrameBridge
from .girder import BoxGirder, TBeam
from .girder_damage import AnyGirderDamage
from .girder_row import AnyGirderRowDamage, GirderRow
from .outline import Outline

Structure = Arch | GirderRow | BoxGirder | TBeam | FrameBridge | Outline
Damage = AnyArchDamage | AnyGirderRowDamage | AnyGirderDamage | AnyFrameDamage


@dataclass(frozen=True)
class Kind:
    label: str
    description: type[Structure]
    damage_types: Mapping[str, type[Damage]]


def _by_type(union: object) -> dict[str, type[Damage]]:
    return {_type_name(model): model for model in get_args(union)}


def _type_name(model: type[Description]) -> str:
    return str(get_args(model.model_fields["type"].annotation)[0])


KINDS: Mapping[str, Kind] = {
    "arch": Kind(gettext_noop("Arch"), Arch, _by_type(AnyArchDamage)),
    "girder_row": Kind(gettext_noop("Row of BT girders"), GirderRow, _by_type(AnyGirderRowDamage)),
    "box_girder": Kind(gettext_noop("Box girder"), BoxGirder, _by_type(AnyGirderDamage)),
    "t_beam": Kind(gettext_noop("T-beam"), TBeam, _by_type(AnyGirderDamage)),
    "frame": Kind(gettext_noop("Frame"), FrameBridge, _by_type(AnyFrameDamage)),
    "outline": Kind(gettext_noop("Outline (screening)"), Outline, {}),
}
