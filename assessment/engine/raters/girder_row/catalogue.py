"""The catalogue class stands while its conditions hold (BASt B 5, part 2, section 4)."""

from collections.abc import Sequence

from inventory.descriptions.common_damage import ShearCracks
from inventory.descriptions.girder_row import AnyGirderRowDamage, GirderRow

from ...outcome import Outcome
from ...result import Condition, message
from ...rule_set import RuleReader

_METHOD = "catalogue"


def check_catalogue(
    row: GirderRow, damage: Sequence[AnyGirderRowDamage], rules: RuleReader, outcome: Outcome
) -> None:
    covers = rules["girder_row.catalogue_covers"]
    increased = True if row.extra_surfacing.thickness_m else row.permanent_load_increased
    conditions = {
        "catalogue_series": row.series and row.series in rules["girder_row.catalogue_series"],
        "catalogue_class_known": row.catalogue_class and row.catalogue_class in covers,
        "catalogue_conditions": row.catalogue_conditions_met,
        "no_shear_damage": not any(isinstance(each, ShearCracks) for each in damage),
        "no_other_damage": all(isinstance(each, ShearCracks) for each in damage),
        "load_not_increased": None if increased is None else not increased,
    }
    outcome.conditions += [
        Condition(_METHOD, message(code), None if met is None else bool(met))
        for code, met in conditions.items()
    ]
    if all(conditions.values()) and _METHOD in rules["girder_row.admitted_methods"]:
        outcome.proofs = dict.fromkeys(covers[row.catalogue_class], _METHOD)
        outcome.assumptions.append(message("catalogue_stands", name=str(row.catalogue_class)))
