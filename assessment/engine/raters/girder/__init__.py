"""Rates box girders and T-beams."""

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage

from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .build import build_model


def rate_girder(girder: Girder, damage: tuple[AnyGirderDamage, ...], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered("bearings", "substructure", "fatigue")
    model = build_model(girder, damage, rules, outcome)
    if model is None:
        return outcome
    # Each family is called here: `check_x(model, rules, outcome)`.
    if not outcome.is_blocked:
        pass
    return outcome
