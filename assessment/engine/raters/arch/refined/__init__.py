"""The methods that a rule set may add for the ring: plane stress with its backing, and limit analysis."""

from collections.abc import Sequence
from importlib import import_module

from numpy.linalg import LinAlgError

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import AnyArchDamage

from ....outcome import Entry, Outcome
from ....result import Condition, message
from ....rule_set import RuleReader
from ..model import Model


def refined_entries(
    arch: Arch, model: Model, damage: Sequence[AnyArchDamage], rules: RuleReader, outcome: Outcome
) -> list[Entry]:
    """Notes the methods' conditions and assumptions in the outcome."""
    entries: list[Entry] = []
    for method in _wanted(rules):
        outcome.conditions.append(Condition(method, message("single_plain_ring"), True))
        # Imported here: their solvers would double the start-up time of every other rating.
        run = import_module(f"{__name__}.{method}").entries
        try:
            entries += run(arch, model, damage, rules, outcome)
        except (ArithmeticError, LinAlgError):
            outcome.conditions.append(Condition(method, message("method_converges"), False))
    return entries


def note_out_of_scope(rules: RuleReader, outcome: Outcome) -> None:
    """Of a row or a reinforced ring."""
    outcome.conditions += [Condition(each, message("single_plain_ring"), False) for each in _wanted(rules)]


def _wanted(rules: RuleReader) -> list[str]:
    has_factors = None not in rules["arch.limit_analysis.partial_factors"].values()
    wanted = {
        "plane_stress": "plane_stress" in rules["arch.admitted_methods"],
        "limit_analysis": has_factors or rules["arch.limit_analysis.shown"],
    }
    return [method for method, is_wanted in wanted.items() if is_wanted]
