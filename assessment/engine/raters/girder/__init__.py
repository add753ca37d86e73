"""Rates box girders and T-beams."""

from collections.abc import Callable, Mapping

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage

from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .bending import check_bending
from .build import build_model
from .deck_slab import check_deck_slab
from .drawing import outline_drawing
from .indirect_support import check_indirect_support
from .model import GirderModel
from .notes import note_assumptions, note_risks
from .web_shear import check_web_shear

_Families = Mapping[str, Callable[[GirderModel, RuleReader, Outcome], None]]
# These need the forces along the girder.
_ALONG: _Families = {
    "bending": check_bending,
    "web_shear": check_web_shear,
    "indirect_support": check_indirect_support,
}
_ACROSS: _Families = {"deck_slab": check_deck_slab}


def rate_girder(girder: Girder, damage: tuple[AnyGirderDamage, ...], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered(
        "serviceability", "distortion", "girder_details", "settlement", "bearings", "substructure", "fatigue"
    )
    note_risks(girder, rules, outcome)
    model = build_model(girder, damage, rules, outcome)
    can_run = {**({} if outcome.is_blocked else _ALONG), **_ACROSS}
    if model is not None:
        outcome.drawing = outline_drawing(model.layout)
        note_assumptions(model, outcome)
    for family in (*_ALONG, *_ACROSS):
        gaps_before = len(outcome.missing) + len(outcome.reasons)
        if model is not None and family in can_run:
            can_run[family](model, rules, outcome)
            if len(outcome.missing) + len(outcome.reasons) == gaps_before:
                continue
        outcome.reasons.append(message("family_not_checked", check=family))
    return outcome
