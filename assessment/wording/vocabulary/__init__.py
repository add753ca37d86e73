"""The words for the codes in a result. Stored ratings hold these codes, so none is ever removed."""

from inventory.descriptions import KINDS
from inventory.descriptions.labels import CHOICE_LABELS

from . import (
    arch,
    arch_refined,
    deck_slab,
    frame,
    general,
    girder,
    girder_row,
    indirect_support,
    outline,
    slab,
    vehicles,
    web_shear,
)

_PARTS = (
    general,
    outline,
    arch,
    arch_refined,
    frame,
    girder_row,
    girder,
    deck_slab,
    web_shear,
    indirect_support,
    slab,
    vehicles,
)

LABELS = {
    **CHOICE_LABELS,
    **{name: kind.label for name, kind in KINDS.items()},
    **{code: text for part in _PARTS for code, text in part.LABELS.items()},
}
MESSAGES = {code: text for part in _PARTS for code, text in part.MESSAGES.items()}
