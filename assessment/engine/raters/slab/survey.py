"""Estimates the rating factor at every site of a span, and chooses those that may govern."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...mechanics.skew_plate import RESULTANTS, Cuts
from ...rule_set import RuleReader
from .bars import SpanBars
from .bending import Bending
from .cuts import SpanCuts
from .demand import ranks, without_traffic
from .estimate import Estimate, Lanes
from .shear import faces_in_tension, shear_sites
from .sites import Sites
from .span import Span

# Numbers in one array, which bounds the memory and suits the processor's cache.
_BLOCK = 400_000
# Sites whose estimates are this close stand for each other, as mirrored ones do.
_ALIKE = 2e-4
# Of a check that may decide its mode, so many sites are searched, as far as they are this close to the lowest.
CHOSEN, CLOSE = 3, 0.06
_MAY_DECIDE = 0.15


@dataclass(frozen=True, eq=False)
class Surveyed:
    span: int
    sites: Sites
    # Design effects: cuts × mixes, and for traffic load models × cuts × mixes.
    standing: Floats
    traffic: Floats


@dataclass(frozen=True)
class Choice:
    surveyed: Surveyed
    cut: int
    mix: int


def survey_span(
    span: Span, lanes: Lanes, bendings: Sequence[Bending], rules: RuleReader
) -> tuple[list[Surveyed], Floats]:
    """Also the rank of the corner that lifts first, for each load model."""
    estimate, cuts = Estimate(span, lanes), SpanCuts(span.model, span.index, rules)
    found = [
        Surveyed(span.index, sites, *_effects(span, estimate, sites.cuts, sites.effects, sites.mixes, sites.mode))
        for sites in _sites(span, cuts, bendings, rules)
    ]
    deflection = np.eye(len(RESULTANTS))[[-1, -1]]
    standing, traffic = _effects(span, estimate, cuts.corners(), deflection, np.array([[-1.0, 0.0]]), "uplift")
    return found, ranks(-standing * span.model.spring_kn_m2, traffic * span.model.spring_kn_m2).min(axis=(1, 2))


def choose(surveyed: Sequence[Surveyed]) -> list[Choice]:
    """For each check and load model the lowest site, and its rivals where the check may decide."""
    groups = defaultdict(list)
    for number, each in enumerate(surveyed):
        estimated = ranks(each.sites.resistances - each.standing, each.traffic)
        for check in dict.fromkeys(each.sites.checks.ravel().tolist()):
            masked = np.where(each.sites.checks == check, estimated, np.inf)
            mixes, lowest = masked.argmin(axis=2), masked.min(axis=2)
            cuts = np.flatnonzero(np.isfinite(lowest[0]))
            places = np.column_stack([np.full(len(cuts), number), cuts])
            groups[each.sites.mode, each.sites.method, check].append((lowest[:, cuts], mixes[:, cuts], places))
    of_method: dict[tuple[str, str], Floats] = {}
    for (mode, method, _), parts in groups.items():
        lowest = np.min([part[0].min(axis=1) for part in parts], axis=0)
        of_method[mode, method] = np.minimum(lowest, of_method.get((mode, method), lowest))
    chosen: dict[tuple[int, int, int], None] = {}
    for (mode, method, _), parts in groups.items():
        estimates, mixes = (np.concatenate([part[index] for part in parts], axis=1) for index in (0, 1))
        places, taken = np.concatenate([part[2] for part in parts]), np.zeros(estimates.shape[1], dtype=bool)
        for row, row_mixes, deciding in zip(estimates, mixes, of_method[mode, method], strict=True):
            for site in _rivals(row, taken, CHOSEN if row.min() <= (1 + _MAY_DECIDE) * deciding else 1):
                taken[site] = True
                chosen[int(places[site, 0]), int(places[site, 1]), int(row_mixes[site])] = None
    return [Choice(surveyed[number], cut, mix) for number, cut, mix in chosen]


def _rivals(estimates: Floats, taken: Bools, count: int) -> Iterator[int]:
    """Of sites that are alike, one that is searched anyway comes first."""
    lowest = estimates.min()
    left = np.flatnonzero(estimates <= lowest + CLOSE * abs(lowest))
    for _ in range(count):
        if not len(left):
            return
        alike = estimates[left] <= estimates[left].min() + _ALIKE * abs(lowest)
        yield int(left[alike][taken[left[alike]].argmax()])
        left = left[~alike]


def _sites(span: Span, cuts: SpanCuts, bendings: Sequence[Bending], rules: RuleReader) -> Iterator[Sites]:
    model = span.model
    bars = [SpanBars(model, span.index, each.safety.bars, rules) for each in bendings]
    for bending, counted in zip(bendings, bars, strict=True):
        yield bending.sites(cuts.longitudinal(counted), counted, "longitudinal")
        yield bending.sites(cuts.transverse(counted), counted, "transverse")
    shear = cuts.shear(bars[0])
    ends = Cuts(np.array(span.ends_m), np.array(span.ends_m), np.zeros(2), np.full(2, model.width_m))
    in_tension = faces_in_tension(model, span.index, shear, span.permanent_m_x(shear), span.permanent_m_x(ends))
    yield shear_sites(model, shear, bars[0], in_tension, rules)


def _effects(
    span: Span, estimate: Estimate, cuts: Cuts, effects: Floats, mixes: Floats, mode: str
) -> tuple[Floats, Floats]:
    standing, traffic = [], []
    at_once = max(_BLOCK // (len(mixes) * estimate.size), 8)
    for first in range(0, len(cuts), at_once):
        some = cuts[first : first + at_once]
        influences = span.plate.influences(some, effects)
        standing.append(without_traffic(span.model, mixes @ span.standing(influences)))
        ends = span.nearer_end(some) if mode == "shear" else None
        traffic.append(estimate.design_effects(influences.coefficients, mixes, ends))
    return np.concatenate(standing), np.concatenate(traffic, axis=1)
