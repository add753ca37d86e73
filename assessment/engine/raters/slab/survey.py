"""The permanent loads, and an estimate of the traffic, at every site of a span."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...arrays import Floats, Ints
from ...mechanics.skew_plate import RESULTANTS, Cuts
from ...rule_set import RuleReader
from .bars import SpanBars
from .bending import Bending
from .cuts import SpanCuts, around
from .demand import ranks, without_traffic
from .estimate import Estimate, Lanes
from .shear import faces_in_tension, shear_sites
from .sites import Sites
from .span import Span

# Numbers in one array, which bounds the memory and suits the processor's cache.
_BLOCK = 800_000
# A factor above this is not worth narrowing in on.
AMPLE = 2.5


@dataclass(frozen=True, eq=False)
class Surveyed:
    span: int
    sites: Sites
    # Design effects: cuts × mixes, and for traffic load models × cuts × mixes.
    standing: Floats
    traffic: Floats

    def by_check(self) -> Iterator[tuple[str, Floats, Ints]]:
        """The lowest estimate, and its mix: load models × cuts."""
        ranked, checks = ranks(self.sites.resistances - self.standing, self.traffic), self.sites.checks
        for check in dict.fromkeys(checks):
            own = np.flatnonzero([each == check for each in checks])
            for is_bare in (False, True):
                if (applies := self.sites.is_bare[:, own] == is_bare).any():
                    part = np.where(applies, ranked[:, :, own], np.inf)
                    yield (
                        self.sites.check(own[0], is_bare=is_bare),
                        part.min(axis=2),
                        own[part.argmin(axis=2)],
                    )


class Survey:
    def __init__(self, span: Span, lanes: Lanes, rules: RuleReader) -> None:
        self._span, self._rules = span, rules
        self._estimate, self._cuts = Estimate(span, lanes), SpanCuts(span.model, span.index, rules)
        self._influences = span.plate.influences_within(*self._cuts.extent_m)

    def surveyed(self, bendings: Sequence[Bending]) -> Iterator[Surveyed]:
        """Each group of cuts, followed by a finer one around its lowest sites."""
        bars = [
            SpanBars(self._span.model, self._span.index, each.safety.bars, self._rules) for each in bendings
        ]
        for bending, counted in zip(bendings, bars, strict=True):
            sites_at = partial(bending.sites, bars=counted)
            yield from self._narrowed(
                self._cuts.longitudinal(counted), partial(sites_at, direction="longitudinal")
            )
            yield from self._narrowed(
                self._cuts.transverse(counted), partial(sites_at, direction="transverse")
            )
        yield from self._narrowed(self._cuts.shear(bars[0]), partial(self._shear_sites, bars=bars[0]))

    def uplift(self) -> Floats:
        """For each load model, the factor at which a corner lifts. Negative if it needs no traffic."""
        reaction = self._span.model.spring_kn_m2 * np.eye(len(RESULTANTS))[[RESULTANTS.index("w")] * 2]
        standing, traffic = self._effects(self._cuts.corners(), reaction, np.array([[-1.0, 0.0]]), False)
        return np.asarray(ranks(-standing, traffic).min(axis=(1, 2)))

    def _narrowed(self, cuts: Cuts, sites_at: Callable[[Cuts], Sites]) -> Iterator[Surveyed]:
        yield (coarse := self._surveyed(sites_at(cuts)))
        lowest = {
            int(row.argmin())
            for _, ranked, _ in coarse.by_check()
            for row in ranked
            if 0 <= row.min() < AMPLE
        }
        if lowest:
            yield self._surveyed(sites_at(around(cuts, lowest, along=coarse.sites.mode == "bending")))

    def _surveyed(self, sites: Sites) -> Surveyed:
        effects = self._effects(sites.cuts, sites.effects, sites.mixes, sites.mode == "shear")
        return Surveyed(self._span.index, sites, *effects)

    def _shear_sites(self, cuts: Cuts, bars: SpanBars) -> Sites:
        span, model = self._span, self._span.model
        ends = Cuts(np.array(span.ends_m), np.array(span.ends_m), np.zeros(2), np.full(2, model.width_m))
        in_tension = faces_in_tension(
            model, span.index, cuts, self._permanent_m_x(cuts), self._permanent_m_x(ends)
        )
        return shear_sites(model, cuts, bars, in_tension, self._rules)

    def _permanent_m_x(self, cuts: Cuts) -> Floats:
        m_x = np.eye(len(RESULTANTS))[[RESULTANTS.index("m_x")]]
        parts = (self._influences(cuts[first : first + 200], m_x) for first in range(0, len(cuts), 200))
        return np.concatenate([self._span.standing(each)[:, 0, :3].sum(axis=1) for each in parts])

    def _effects(self, cuts: Cuts, effects: Floats, mixes: Floats, is_shear: bool) -> tuple[Floats, Floats]:
        span, standing, traffic = self._span, [], []
        at_once = max(_BLOCK // (len(mixes) * self._estimate.size), 2)
        for first in range(0, len(cuts), at_once):
            some = cuts[first : first + at_once]
            influences = self._influences(some, effects)
            standing.append(without_traffic(span.model, mixes @ span.standing(influences)))
            ends = span.nearer_end(some) if is_shear else None
            traffic.append(self._estimate.design_effects(influences.coefficients, mixes, ends))
        return np.concatenate(standing), np.concatenate(traffic, axis=1)
