"""Supports at which a web hangs in a cross-girder instead of standing on a bearing."""

from collections.abc import Sequence

import numpy as np

from ....outcome import Entry, Outcome, lowest_of_each_check, rank
from ....result import message
from ....rule_set import RuleReader
from ....verdict import lowest_of_each_method
from ..inputs import is_complete
from ..model import GirderModel
from ..web_shear.places import read_places
from .actions import read_actions
from .cross_girder import cross_girder_entries
from .joints import read_hanging
from .levels import LEVEL_A, LEVEL_B, level_a_entries, level_b_entries, read_cases
from .sites import screen


def check_indirect_support(model: GirderModel, rules: RuleReader, outcome: Outcome) -> None:
    """Adds no entries where every web stands on a bearing."""
    sites = list(screen(model, rules, outcome))
    if not sites:
        return
    supports = [site.index for site in sites]
    actions = read_actions(model, supports)
    outcome.entries += lowest_of_each_check(
        entry
        for place, site in enumerate(sites)
        for entry in cross_girder_entries(site, place, actions, rules)
    )
    joints = [(site, web) for site in sites for web in np.flatnonzero(site.is_indirect).tolist()]
    if not is_complete(model.girder, outcome, "bars", "stirrups", "tendons", "ducts"):
        outcome.reasons += [
            message("indirect_support_not_checked", support=site.index + 1) for site, _ in joints
        ]
    elif joints:
        count = len(model.sections.x_m)
        places = read_places(model, rules, np.arange(count), np.zeros(count, dtype=bool))
        hangings = [read_hanging(site, web, places, rules, outcome) for site, web in joints]
        cases = read_cases(hangings, supports, actions, rules)
        entries = list(level_a_entries(cases, actions, rules))
        if cases.has_further_paths.any():
            entries += level_b_entries(cases, actions, rules)
        _note_levels(entries, outcome)
        outcome.entries += entries


def _note_levels(entries: Sequence[Entry], outcome: Outcome) -> None:
    lowest = [entry for entry in lowest_of_each_method(entries) if entry.check.admitted]
    if not lowest:
        outcome.reasons.append(message("indirect_support_no_method"))
    if any(entry.check.method == LEVEL_B and not entry.check.admitted for entry in entries):
        outcome.warnings.append(message("indirect_support_level_b_only_shown"))
    factors = {(entry.check.load_model, entry.check.method): rank(entry) for entry in lowest}
    names = dict.fromkeys(name for name, _ in factors)
    levels = {name: (factors.get((name, LEVEL_A), 0.0), factors.get((name, LEVEL_B), 0.0)) for name in names}
    if any(level_b > level_a for level_a, level_b in levels.values()):
        outcome.warnings.append(message("indirect_support_needs_ductility"))
    if failing := [name for name, both in levels.items() if max(both) < 1]:
        outcome.warnings.append(message("indirect_support_not_verified", names=", ".join(failing)))
