"""Runs the methods on every ring and pier of a row, and keeps only what governs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from ....outcome import Entry, lowest_of_each_check
from ....rule_set import RuleReader
from .. import elastic
from ..punching import is_crown_cracked, punching_entries
from ..reinforced import ReinforcedRing, RingSteel
from ..reinforced.temperature import Restraint, restraint_between_abutments, temperature_states_k
from ..ring import SpanDamage
from .chain import Chain
from .loading import Loading
from .members import Member, members_of, with_restraint
from .thrust import SpanOnPiers


@dataclass(frozen=True)
class Span:
    """What the statics do not need of a span."""

    steel: RingSteel | None
    damage: SpanDamage


@dataclass(frozen=True)
class Place:
    """A joint under permanent load, with its eccentricity as a share of its depth."""

    check: str
    x_m: float
    share: float
    is_reinforced: bool = False


@dataclass
class RowChecks:
    rules: RuleReader
    # While every span has a line of thrust.
    has_thrust_lines: bool
    entries: list[Entry] = field(default_factory=list)
    # Where the elastic model fails without traffic, and where its joints open most.
    failures: list[Place] = field(default_factory=list)
    widest: list[Place] = field(default_factory=list)
    # A method for punching counts only if every crown may use it.
    punching_methods: list[set[str]] = field(default_factory=list)

    def on_piers(self, chain: Chain, spans: Sequence[Span], supports: str) -> None:
        loading = Loading(chain, self.rules)
        for index in _distinct_spans(chain, spans):
            whole = loading.model(index)
            ring, *piers = members = members_of(whole, chain, index, supports)
            restraint = None
            if spans[index].steel is not None:
                states_k = temperature_states_k(whole.inputs.cover_m, self.rules)
                everywhere = Restraint(states_k, loading.thermal_forces(index))
                restraint = replace(everywhere, unit_forces=everywhere.unit_forces[..., ring.joints])
                piers = [with_restraint(pier, everywhere.forces[..., pier.joints]) for pier in piers]
            self._ring(ring, spans[index], restraint)
            for pier in piers:
                self._unreinforced(pier)
            if self.has_thrust_lines:
                on_piers = SpanOnPiers(whole, members, chain, self.rules)
                self.has_thrust_lines = on_piers.permanent is not None
                self._keep(on_piers.entries())

    def on_rigid_piers(self, chain: Chain, spans: Sequence[Span]) -> None:
        models = [id(model) for model in chain.spans]
        for index, (model, span) in enumerate(zip(chain.spans, spans, strict=True)):
            if models.index(id(model)) == index:
                restraint = (
                    restraint_between_abutments(model, chain.modulus_mpa, self.rules) if span.steel else None
                )
                ring = Member(model, index, float(chain.origins_m[index, 0]), "piers_rigid", slice(None))
                self._ring(ring, span, restraint)

    def _ring(self, ring: Member, span: Span, restraint: Restraint | None) -> None:
        if span.steel is None or restraint is None:
            self._unreinforced(ring)
            punching = list(punching_entries(ring.model, is_crown_cracked(span.damage), self.rules))
        else:
            reinforced = ReinforcedRing(ring.model, span.steel, restraint, self.rules)
            if failure := reinforced.permanent_failure():
                self.failures.append(Place(failure[0], ring.x_m(failure[1]), 0.0, is_reinforced=True))
            self._keep(ring.placed(reinforced.entries()))
            punching = list(reinforced.punching_entries(span.damage))
        self.punching_methods.append({entry.check.method for entry in punching})
        self._keep(ring.placed(punching))

    def _unreinforced(self, member: Member) -> None:
        shares = elastic.eccentricities(member.model)
        if failure := elastic.permanent_failure(member.model):
            check, joint = failure
            self.failures.append(Place(member.check_name(check), member.x_m(joint), float(shares[joint])))
        self.widest.append(Place("", member.x_m(int(shares.round(9).argmax())), float(shares.max())))
        admitted = "elastic" in self.rules["arch.admitted_methods"]
        self._keep(member.placed(elastic.elastic_entries(member.model, admitted)))

    def _keep(self, entries: Iterable[Entry]) -> None:
        self.entries = lowest_of_each_check([*self.entries, *entries])


def _distinct_spans(chain: Chain, spans: Sequence[Span]) -> list[int]:
    """One of those that feel the same surroundings."""
    found: dict[object, int] = {}
    # Vehicles drive both ways, so one half of a symmetric row tells all.
    for index in range((len(spans) + 1) // 2 if _is_symmetric(chain, spans) else len(spans)):
        reach = chain.reach(index)
        supports = (None, *chain.piers.columns, None)[reach.start : reach.stop + 1]
        found.setdefault((index - reach.start, supports, *(id(chain.spans[each]) for each in reach)), index)
    return list(found.values())


def _is_symmetric(chain: Chain, spans: Sequence[Span]) -> bool:
    mirrored = zip(chain.spans, reversed(chain.spans), strict=True)
    return (
        all(span.steel is None for span in spans)
        and all(left is right and left.is_symmetric for left, right in mirrored)
        and chain.piers.columns == chain.piers.columns[::-1]
    )
