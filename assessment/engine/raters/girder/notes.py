"""What a girder's rating presumes, and the risks that it does not cover."""

from inventory.descriptions.girder import Girder

from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .layout import SQUARE_GON
from .model import GirderModel


def note_risks(girder: Girder, rules: RuleReader, outcome: Outcome) -> None:
    """What is not on record counts as a risk."""
    if not girder.tendons:
        return
    outcome.leave_uncovered("stress_corrosion")
    entered, year = girder.prestressing, girder.design_year or 0
    before = rules["girder.coupling_joints_before"]
    if year < before and not entered.coupling_joints_checked:
        if entered.coupling_joints_m:
            outcome.warnings.append(message("coupling_joints_at_risk", year=str(before)))
        elif entered.coupling_joints_m is None and len(girder.spans_m or ()) > 1 and girder.continuous:
            outcome.warnings.append(message("coupling_joints_unknown", year=str(before)))
    if entered.susceptible:
        outcome.warnings.append(message("steel_is_susceptible"))
    elif entered.susceptible is None:
        until = rules["girder.susceptible_steel_until"]
        if year <= (until.get(entered.steel, -1) if entered.steel else max(until.values())):
            outcome.warnings.append(message("steel_may_be_susceptible"))


def note_assumptions(model: GirderModel, outcome: Outcome) -> None:
    layout = model.layout
    if model.girder.stirrups and model.girder.stirrup_steel is None:
        outcome.assume("structure.stirrup_steel", None, str(model.girder.reinforcing_steel))
    if model.girder.span_cross_girders is None:
        outcome.assumptions.append(message("no_span_cross_girders"))
    if layout.is_continuous:
        outcome.assumptions.append(message("constant_stiffness"))
    if not layout.cross_section.is_box:
        two = layout.cross_section.web_count == 2
        outcome.assumptions.append(message("webs_share_by_statics" if two else "webs_share_by_bounds"))
    if layout.crossing_angle_gon < SQUARE_GON:
        outcome.warnings.append(message("girder_taken_as_square"))
    if any(each.type == "shear_cracks" for each in model.damage):
        outcome.warnings.append(message("girder_shear_cracks"))
