"""Rates a row of BT girders after BASt B 5, part 2: by its catalogue class, and always by calculation too."""

from collections.abc import Sequence

from inventory.descriptions.common_damage import ShearCracks, StirrupLoss
from inventory.descriptions.girder_row import AnyGirderRowDamage, GirderRow

from ...loads.models import rated_load_models
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .bending import check_bending
from .catalogue import check_catalogue
from .drawing import deck_picture
from .forces import find_extremes
from .row import read_row
from .stress_checks import stress_entries


def rate_girder_row(
    description: GirderRow, damage: Sequence[AnyGirderRowDamage], rules: RuleReader
) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered(
        "edge_girders", "joints", "stress_corrosion", "bearings", "substructure", "fatigue"
    )
    check_catalogue(description, damage, rules, outcome)
    _flag_risks(description, damage, rules, outcome)
    row = read_row(description, damage, rules, outcome)
    if row is not None:
        found = find_extremes(row, rated_load_models(rules))
        outcome.drawing = deck_picture(row)
        outcome.entries += stress_entries(row, found, rules)
        check_bending(description, row, found, rules, outcome)
    return outcome


def _flag_risks(
    row: GirderRow, damage: Sequence[AnyGirderRowDamage], rules: RuleReader, outcome: Outcome
) -> None:
    if any(isinstance(each, ShearCracks) for each in damage):
        outcome.reasons.append(message("shear_cracks"))
    if any(isinstance(each, StirrupLoss) for each in damage):
        outcome.warnings.append(message("stirrups_not_counted"))
    steel = rules["girder_row.steel"]
    if row.tendons.steel in (None, steel) and row.steel_origin != "other_works":
        code = "stress_corrosion_known" if row.steel_origin else "stress_corrosion_possible"
        outcome.warnings.append(message(code, name=steel))
