"""Rates solid slabs as plates.

Span by span, traffic is estimated at every site. The few sites that may govern then get the exact search.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import numpy as np

from inventory.descriptions.slab import Slab, SlabBarLoss

from ...loads.models import LoadModel, rated_load_models
from ...outcome import Entry, Outcome
from ...result import message
from ...rule_set import RuleReader
from ...verdict import leaves_class_open
from ..materials import steel_safeties, traffic_factor
from .bending import Bending
from .choice import Choice, choose
from .drawing import picture, plan
from .entries import Found, check_of, lowest_sites, steps_of, with_loading
from .estimate import Lanes
from .inputs import read_slab
from .model import SlabModel
from .search import searches
from .span import Span
from .survey import Survey, Surveyed

# Plates that stay factorised between the two passes.
_KEPT = 2


def rate_slab(slab: Slab, damage: tuple[SlabBarLoss, ...], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered(
        "serviceability", "slab_details", "settlement", "bearings", "substructure", "fatigue"
    )
    if (model := read_slab(slab, damage, rules, outcome)) is None:
        return outcome
    models, against_kerb = rated_load_models(rules), rules["slab.wheels_against_kerb"]
    gammas = {each.name: traffic_factor(each, rules) for each in models}
    lanes = Lanes(model, gammas, models, against_kerb)
    bendings = [Bending(model, safety, rules) for safety in steel_safeties(rules)]
    span = lru_cache(_KEPT)(lambda index: Span(model, index, rules))
    surveyed: list[Surveyed] = []
    uplifts = []
    for index in range(len(model.spans_m)):
        survey = Survey(span(index), lanes, rules)
        surveyed += survey.surveyed(bendings)
        uplifts.append(survey.uplift())
        # It holds the largest array of all.
        del survey

    rows = {each.name: row for row, each in enumerate(models)}
    search = partial(_search, span, models, gammas, against_kerb)
    by_key: dict[tuple[str, str, str], Found] = {}
    search(first := choose(surveyed, model.depth_m / 2), by_key)
    # Where the estimate overrates a site, it may have hidden another.
    found = {key[:2]: np.array([by_key[*key[:2], name].rank for name in rows]) for key in by_key}
    search([each for each in choose(surveyed, model.depth_m / 2, found) if each not in first], by_key)
    lowest = sorted(by_key.values(), key=lambda each: each.rank)
    outcome.entries = [
        Entry(
            check_of(model, each),
            partial(steps_of, model, each),
            partial(picture, each, rows[each.load_model], surveyed),
        )
        for each in lowest
    ]
    outcome.drawing = plan(model)
    _note(
        model,
        lowest,
        {name: min(float(each[row]) for each in uplifts) for name, row in rows.items()},
        outcome,
    )
    _refer_bare_top(lowest, rules, outcome)
    return outcome


def _search(
    span: Callable[[int], Span],
    models: list[LoadModel],
    gammas: dict[str, float],
    against_kerb: bool,
    choices: Sequence[Choice],
    lowest: dict[tuple[str, str, str], Found],
) -> None:
    """Enters in `lowest` whatever is lower."""
    for index in sorted({each.surveyed.span for each in choices}, reverse=True):
        own = [each for each in choices if each.surveyed.span == index]
        for search in searches(span(index), own, models, against_kerb):
            for found in lowest_sites(search, models, gammas):
                if found.key not in lowest or found.rank <= lowest[found.key].rank:
                    lowest[found.key] = found
            # Loads are worked out while the search is at hand, and only for what will be explained.
            for found in _governing(list(lowest.values())):
                if found.loading is None:
                    lowest[found.key] = with_loading(found, search)


def _governing(found: Sequence[Found]) -> list[Found]:
    ordered = sorted(found, key=lambda each: each.rank)
    return list({(*each.key[1:], each.is_undecided): each for each in reversed(ordered)}.values())


def _note(model: SlabModel, lowest: Sequence[Found], uplift: dict[str, float], outcome: Outcome) -> None:
    outcome.assumptions.append(message("slab_bars_anchored"))
    if any(model.curvatures_per_m):
        outcome.assumptions.append(message("slab_temperature_along"))
    elif model.is_continuous:
        outcome.assumptions.append(message("slab_temperature_left_out"))
    if min(uplift.values()) < 0:
        outcome.warnings.append(message("slab_lifts_off"))
    elif lifting := [name for name, rank in uplift.items() if rank < 1]:
        outcome.warnings.append(message("slab_lifts_under_traffic", names=", ".join(lifting)))
    for each in lowest:
        if each.rank < 1 and not each.site.limit.has_bars and not each.is_undecided:
            outcome.warnings.append(message("slab_fails_without_bars", check=each.site.check))


def _refer_bare_top(lowest: Sequence[Found], rules: RuleReader, outcome: Outcome) -> None:
    notes = outcome.missing if leaves_class_open(outcome.entries, rules) else outcome.warnings
    for check, found in {each.site.check: each for each in reversed(lowest) if each.is_undecided}.items():
        place = {"x_m": round(found.site.s_m, 2), "y_m": round(found.site.y_m, 2)}
        notes.append(message("slab_top_is_bare", field="structure.bars", check=check, **place))
