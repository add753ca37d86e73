"""Rigid-block limit analysis: the multiple of the traffic at which the ring collapses."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import AnyArchDamage, DeformedRing, SpandrelDetached

from ....mechanics.rigid_blocks import Collapse
from ....outcome import Entry, Outcome
from ....result import FACTOR_CAP, Check, Condition, Step, message, reported_factor
from ....rule_set import RuleReader
from ..drawing import line_of_thrust, traffic_picture
from ..joint_checks import permanent_steps
from ..model import Model
from ..strips import StripLoad
from .collapse import SOURCE, Blocks, PartialFactors, Resistances, read_resistances
from .mechanism import Mechanism, joint_steps, mechanism_picture, read_mechanism, resisting_steps
from .search import Placed, trial_loads, worst_placings

METHOD = "limit_analysis"
_TRIAL_PLACES = 30


def entries(
    arch: Arch, model: Model, damage: Sequence[AnyArchDamage], rules: RuleReader, outcome: Outcome
) -> list[Entry]:
    """One for each way of loading. Notes its conditions and assumptions in the outcome."""
    entered = rules["arch.limit_analysis.partial_factors"]
    has_factors = None not in entered.values()
    factors = PartialFactors(**entered) if has_factors else PartialFactors()
    conditions = _conditions(model, damage, has_factors, rules)
    outcome.conditions += conditions
    resistances = read_resistances(model, _friction_angle_deg(arch, damage, rules, outcome), factors, rules)
    blocks = Blocks(model, resistances, factors)
    stands = blocks.stands()
    outcome.conditions.append(Condition(METHOD, message("blocks_stand"), stands))
    if not stands:
        return []
    admitted = all(condition.met for condition in conditions)
    return [
        _Collapsed(model, blocks, resistances, factors, placed, load, share).entry(admitted)
        for placed in search(model, blocks)
        for load, share in placed.family.members
    ]


def search(model: Model, blocks: Blocks) -> list[Placed[Collapse]]:
    trials = list(trial_loads(blocks.unit, model.ring, _TRIAL_PLACES))
    return worst_placings(model.families, blocks.unit, trials, blocks.solve)


def _conditions(
    model: Model, damage: Sequence[AnyArchDamage], has_factors: bool, rules: RuleReader
) -> list[Condition]:
    """Rigid blocks cannot snap through, so the method supports no class where a line of thrust may not."""
    rule, ring = rules["arch.thrust_line"], model.ring
    span_m, ratio = ring.shape.span_m, ring.shape.rise_to_span(*ring.joints.s_m[[0, -1]])
    least, greatest_m = rule["least_rise_to_span"], rule["greatest_span_m"]
    found = [
        (message("partial_factors_entered"), has_factors),
        (message("no_deformation"), not any(isinstance(each, DeformedRing) for each in damage)),
        (message("least_rise", ratio=ratio, least=least), ratio >= least - 1e-9),
        (message("greatest_span", span_m=span_m, greatest_m=greatest_m), span_m <= greatest_m + 1e-9),
    ]
    return [Condition(METHOD, text, bool(met)) for text, met in found]


def _friction_angle_deg(
    arch: Arch, damage: Sequence[AnyArchDamage], rules: RuleReader, outcome: Outcome
) -> float | None:
    """None if the fill does not resist. It can only while the spandrel walls hold it."""
    if arch.fill.earth_pressure is False or any(isinstance(each, SpandrelDetached) for each in damage):
        outcome.assumptions.append(message("no_passive_pressure"))
        return None
    angle_deg: float = arch.fill.friction_angle_deg or rules["arch.fill_friction_angle_deg"]
    share = rules["arch.limit_analysis.passive_share"]
    outcome.assumptions.append(message("passive_pressure", share=share, angle_deg=angle_deg))
    return angle_deg


@dataclass(frozen=True)
class _Collapsed:
    model: Model
    blocks: Blocks
    resistances: Resistances
    factors: PartialFactors
    placed: Placed[Collapse]
    load: StripLoad
    share: float

    @property
    def factor(self) -> float:
        return self.placed.solution.factor / (self.share * self.factors.traffic)

    @cached_property
    def mechanism(self) -> Mechanism:
        return read_mechanism(self.model.ring.joints, self.placed.solution.state)

    def entry(self, admitted: bool) -> Entry:
        joints, mechanism = self.model.ring.joints, self.mechanism
        joint = int(
            (np.abs(mechanism.rotation) * joints.depth_m + np.abs(mechanism.slip_m)).round(6).argmax()
        )
        check = Check(
            check="ring_collapse",
            mode="ring",
            method=METHOD,
            load_model=self.load.load_model,
            admitted=admitted,
            rating_factor=reported_factor(self.factor),
            utilisation=min(1 / self.factor, FACTOR_CAP) if self.factor > 0 else None,
            location={"x_m": float(joints.station_m[joint])},
            position={**self.load.described(), **self.placed.worst.described(0)},
        )
        return Entry(check, self._steps, self._picture, always_drawn=True)

    def _steps(self) -> Iterator[Step]:
        """The equation of virtual work."""
        standing, resistances = self.blocks.cases[self.placed.solution.case], self.resistances
        yield from self.load.steps()
        yield from permanent_steps(self.model, standing.case)
        yield from filter(None, (resistances.strength, resistances.friction, resistances.passive))
        yield from joint_steps(self.mechanism)
        works = [*resisting_steps(self.mechanism, standing, resistances.strength.value), self._traffic_work()]
        yield from works
        inputs = {"γ_G": standing.factor, "γ_Q": self.factors.traffic, **{w.symbol: w.value for w in works}}
        if self.factor < FACTOR_CAP:
            yield Step(
                "RF", "({γ_G} · {W_G} + {W_E} + {W_c}) / ({γ_Q} · {W_Q})", inputs, self.factor, "", SOURCE
            )

    def _traffic_work(self) -> Step:
        unit, motion = self.blocks.unit, self.mechanism.motion.ravel()
        sinking_m = unit.axles[self.load.contact_length_m] @ motion
        total_knm = rest_knm = self.share * float(self.placed.load @ motion)
        terms, inputs = [], dict[str, float]()
        for number, (x_m, load_kn) in enumerate(self.placed.axles(self.share), start=1):
            way_m = float(np.interp(x_m, unit.x_m, sinking_m))
            terms.append(f"{{Q_{number}}} · {{δ_{number}}}")
            inputs |= {f"Q_{number}": load_kn, f"δ_{number}": way_m}
            rest_knm -= load_kn * way_m
        if area_kpa := self.load.train.line_kn_m:
            terms.append("{p} · {A_p}")
            inputs |= {"p": area_kpa, "A_p": round(rest_knm / area_kpa, 6)}
        return Step("W_Q", " + ".join(terms), inputs, total_knm, "kNm/m", SOURCE)

    def _picture(self) -> Mapping[str, Any]:
        return {
            "method": METHOD,
            "check": "ring_collapse",
            "rating_factor": reported_factor(self.factor),
            "thrust_m": line_of_thrust(self.model.ring, self.placed.solution.state.forces),
            "mechanism": mechanism_picture(self.mechanism),
            **traffic_picture(self.model, self.placed.axles(self.share), self.placed.under_area_load),
        }
