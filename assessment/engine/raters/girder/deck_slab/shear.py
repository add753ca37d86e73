"""Shear of the slab without shear reinforcement, under unspread wheels (BASt B 181, 4.1 and 7)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from ....checks.plain_shear import PlainShearCoefficients
from ....loads.models import LoadModel
from ....loads.surfaces import Loading
from ....outcome import Entry
from ....result import Check, Step, reported_factor
from ....rule_set import RuleReader
from .cuts import ShearCut
from .demand import Demand, picture, position
from .inputs import Deck
from .shear_resistance import PLAIN, RAISED, ShearResistance, shear_resistance
from .shear_wheels import shear_sweep
from .slab import Face, Slab
from .structure import SolvedDeck
from .sweep import Extremes


@dataclass(frozen=True)
class _Found:
    surface: int
    factor: float
    resistance: ShearResistance
    loading: Loading
    moment_knm_m: float
    wheel_share: float | None


class ShearChecks:
    """For the cuts of the cantilevers, or for those between the webs."""

    def __init__(
        self, deck: Deck, solved: SolvedDeck, cuts: Sequence[ShearCut], impact: Step, rules: RuleReader
    ) -> None:
        self._deck, self._rules, self._cuts = deck, rules, list(cuts) * len(deck.spans_m)
        self._sweep = shear_sweep(deck, solved, cuts, impact, rules)
        moments = solved.moment([cut.y_m for cut in cuts], [1] * len(cuts))
        self._moments = self._sweep.area_ordinates(moments)
        self._standing_knm_m = self._sweep.permanent_kn_m.sum(axis=0) @ np.hstack(
            [each.under_line_loads() for each in moments]
        )
        self._tendons_kn_m = np.array([_adverse_tendon_shear_kn_m(deck.slab, cut) for cut in self._cuts])
        self._coefficients = PlainShearCoefficients(**rules["shear.without_stirrups"])
        source = rules.source("shear.without_stirrups")
        self._plain = [
            [shear_resistance(deck, cut.y_m, face, self._coefficients, source) for face in _faces(cut)]
            for cut in cuts
        ] * len(deck.spans_m)

    def entries(self, model: LoadModel, raised_admitted: bool | None) -> Iterator[Entry]:
        """`raised_admitted` is None for a load model to which the raised factor does not apply at all."""
        extremes, factors = self._sweep.extremes(model), self._deck.factors
        demand = Demand(
            self._sweep, factors, self._tendons_kn_m, extremes.effect, factors.traffic[model.name]
        )
        weakest_kn_m = np.array([min(each.v_rd_kn_m for each in faces) for faces in self._plain])
        bounds = demand.rating_factors(weakest_kn_m)
        plain = cache(partial(self._by_plain_rule, extremes, demand))
        methods = [(PLAIN, True, plain)]
        if raised_admitted is not None:
            methods.append(
                (RAISED, raised_admitted, cache(lambda surface: self._raised(demand, plain(surface))))
            )
        for method, admitted, rate in methods:
            lowest: dict[str, _Found] = {}
            for surface in np.argsort(bounds, kind="stable").tolist():
                name = _check_name(self._cuts[surface])
                # The loads of a cut are only worked out while it can still govern.
                if name not in lowest or bounds[surface] < lowest[name].factor:
                    found = rate(surface)
                    lowest[name] = min(lowest.get(name, found), found, key=lambda each: each.factor)
            for name in sorted(lowest):
                yield self._entry(model, extremes, demand, lowest[name], method, admitted)

    def _by_plain_rule(self, extremes: Extremes, demand: Demand, surface: int) -> _Found:
        """The bars in tension count. Where it is uncertain which those are, the weaker face does."""
        loading, faces = self._sweep.loading(extremes, surface), self._plain[surface]
        reach, standing_knm_m = self._cuts[surface].reach, float(self._standing_knm_m[surface])
        across_knm_m = (loading.nodal_kn * self._moments[:, :, surface]).sum(axis=1)
        traffic_knm_m = float(across_knm_m.sum())
        # Nearly the same shear comes without the loads beyond the web, and prestress can turn the sign too.
        own_knm_m = float(across_knm_m[reach.side * (self._sweep.area_y_m - reach.face_m) > 0].sum())
        signs = {moment > 0 for moment in (standing_knm_m, traffic_knm_m, own_knm_m)}
        if len(signs) == 1 and self._deck.slab.tendons is None:
            resistance = faces[-1 if traffic_knm_m > 0 else 0]
        else:
            resistance = min(faces, key=lambda each: each.v_rd_kn_m)
        factor = float(demand.rating_factors(resistance.v_rd_kn_m)[surface])
        moment_knm_m = float(demand.gamma_g[surface]) * standing_knm_m + demand.gamma_q * traffic_knm_m
        return _Found(surface, factor, resistance, loading, moment_knm_m, None)

    def _raised(self, demand: Demand, plain: _Found) -> _Found:
        """A section that is too thin, or where wheels do not dominate, keeps the plain factor."""
        surface, key = plain.surface, "deck.raised_shear_factor"
        y_m, rule = self._cuts[surface].y_m, self._rules[key]
        wheels_kn_m = demand.gamma_q * self._sweep.of_wheels(plain.loading, surface)
        share = wheels_kn_m / max(demand.design(surface), wheels_kn_m, 1e-9)
        is_thin = round(self._deck.slab.thickness_m(y_m), 4) < rule["least_thickness_m"]
        if is_thin or share < self._rules["deck.least_wheel_share"]:
            return replace(plain, wheel_share=share)
        coefficients = replace(self._coefficients, c_rd_c=rule["c_rd_c"])
        resistance = shear_resistance(
            self._deck, y_m, plain.resistance.tension, coefficients, self._rules.source(key)
        )
        factor = float(demand.rating_factors(resistance.v_rd_kn_m)[surface])
        return replace(plain, factor=factor, resistance=resistance, wheel_share=share)

    def _entry(
        self, model: LoadModel, extremes: Extremes, demand: Demand, found: _Found, method: str, admitted: bool
    ) -> Entry:
        surface, resistance = found.surface, found.resistance
        cut, worst = self._cuts[surface], extremes.case(surface)
        check = Check(
            check=_check_name(cut),
            mode="deck_shear",
            method=method,
            load_model=model.name,
            admitted=admitted,
            rating_factor=reported_factor(found.factor),
            utilisation=demand.utilisation(surface, resistance.v_rd_kn_m),
            location={"y_m": round(cut.y_m, 3), "deck_section": cut.name, "tension_face": resistance.tension},
            position=position(worst, surface),
            forces={
                "v_ed_kn_m": demand.design(surface),
                "v_rd_kn_m": resistance.v_rd_kn_m,
                "m_ed_knm_m": found.moment_knm_m,
            },
        )

        def explain() -> Iterator[Step]:
            if found.wheel_share is not None:
                yield Step("v_wheels / v_Ed", "", {}, found.wheel_share, "", "BASt B 181, 7")
            steps = list(resistance.steps())
            yield from steps
            yield from demand.steps(surface, worst, steps[-1])

        return Entry(check, explain, lambda: {"deck": picture(cut.name, cut.y_m, found.loading)})


def _check_name(cut: ShearCut) -> str:
    if cut.reach.is_cantilever:
        return "deck_shear_cantilever"
    return "deck_shear_kink" if cut.name == "K" else "deck_shear_inner"


def _faces(cut: ShearCut) -> tuple[Face, ...]:
    return ("top",) if cut.reach.is_cantilever else ("top", "bottom")


def _adverse_tendon_shear_kn_m(slab: Slab, cut: ShearCut) -> float:
    """A tendon that falls towards the web adds shear. The relief from one that rises is not counted."""
    if slab.tendons is None:
        return 0.0
    step_m = 0.001
    fall_m = slab.tendons.depth_m(cut.y_m - cut.reach.side * step_m) - slab.tendons.depth_m(cut.y_m)
    return max(slab.tendons.force_kn_m * fall_m / step_m, 0.0)
