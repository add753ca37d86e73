"""Transverse bending of the slab, under wheels that spread to its mid-plane."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....arrays import Floats
from ....checks.section import Section, Steel, Strains, bending_resistance
from ....loads.models import LoadModel
from ....outcome import Entry
from ....result import Check, Step, formula, reported_factor
from ....rule_set import RuleReader
from ...materials import SteelSafety, shifted_m, steel_safeties
from .cuts import BendingCut
from .demand import Demand, picture, position
from .inputs import Deck
from .slab import Slab
from .structure import SolvedDeck
from .sweep import Extremes, Sweep, Wheels

_SOURCE = "DIN EN 1992-1-1, 6.1"


class BendingChecks:
    """For the cuts of the cantilevers, or for those between the webs."""

    def __init__(
        self, deck: Deck, solved: SolvedDeck, cuts: Sequence[BendingCut], impact: Step, rules: RuleReader
    ) -> None:
        slab, shape, repeats = deck.slab, deck.slab.shape, len(deck.spans_m)
        self._deck, self._cuts = deck, list(cuts) * repeats
        thinnest_m = shape.tip_thickness_m if cuts[0].reach.is_cantilever else shape.middle_thickness_m
        slope = math.tan(math.radians(rules["deck.wheel_spread_deg"]))
        sagging_m = [cut.y_m for cut in cuts if cut.tension == "bottom"]
        wheels = Wheels(
            spread_m=slope * (deck.road.surfacing_m + thinnest_m / 2),
            shares=None,
            centres_m=lambda _: sagging_m,
            against_kerb=rules["deck.wheels_against_kerb"],
        )
        signs = [1 if cut.tension == "bottom" else -1 for cut in cuts]
        at_m = [cut.y_m for cut in cuts]
        influences = solved.moment(at_m, signs)
        self._sweep = Sweep(deck, influences, at_m, wheels, impact)
        y_m = influences[0].y_m
        primary_knm_m = _primary_moments_knm_m(slab, y_m)
        at_cuts_knm_m = np.tile(signs * np.interp(np.round(at_m, 3), y_m, primary_knm_m), repeats)
        # The tendons act as loads where their moment kinks. Their primary moment is part of the resistance.
        loads_kn_m = -np.diff(np.diff(primary_knm_m) / np.diff(y_m), prepend=0, append=0)
        self._secondary_knm_m = loads_kn_m @ self._sweep.under_line_loads - at_cuts_knm_m
        strains = Strains(**rules["section.strains"])
        self._resistances = {
            safety.method: [_resistance_steps(deck, cut, strains, safety) for cut in cuts] * repeats
            for safety in steel_safeties(rules)
        }

    def entries(self, model: LoadModel) -> Iterator[Entry]:
        extremes, factors = self._sweep.extremes(model), self._deck.factors
        demand = Demand(
            self._sweep, factors, self._secondary_knm_m, extremes.effect, factors.traffic[model.name]
        )
        for method, resistances in self._resistances.items():
            rating_factors = demand.rating_factors(np.array([steps[-1].value for steps in resistances]))
            for face in sorted({cut.tension for cut in self._cuts}):
                surfaces = [surface for surface, cut in enumerate(self._cuts) if cut.tension == face]
                lowest = min(surfaces, key=rating_factors.__getitem__)
                yield self._entry(model, method, extremes, demand, lowest)

    def _entry(
        self, model: LoadModel, method: str, extremes: Extremes, demand: Demand, surface: int
    ) -> Entry:
        cut, worst, steps = self._cuts[surface], extremes.case(surface), self._resistances[method][surface]
        m_rd_knm_m, sign = steps[-1].value, 1 if cut.tension == "bottom" else -1
        part = "cantilever" if cut.reach.is_cantilever else "sagging" if sign > 0 else "hogging"
        check = Check(
            check=f"deck_bending_{part}",
            mode="deck_bending",
            method=method,
            load_model=model.name,
            admitted=True,
            rating_factor=reported_factor(float(demand.rating_factors(m_rd_knm_m)[surface])),
            utilisation=demand.utilisation(surface, m_rd_knm_m),
            location={"y_m": round(cut.y_m, 3), "tension_face": cut.tension},
            position=position(worst, surface),
            forces={"m_ed_knm_m": sign * demand.design(surface), "m_rd_knm_m": sign * m_rd_knm_m},
        )
        return Entry(
            check,
            lambda: [*steps, *demand.steps(surface, worst, steps[-1])],
            lambda: {"deck": picture("bending", cut.y_m, self._sweep.loading(extremes, surface))},
        )


def _primary_moments_knm_m(slab: Slab, y_m: Floats) -> Floats:
    if slab.tendons is None:
        return np.zeros(len(y_m))
    below_centre_m = np.interp(y_m, *slab.tendons.profile_m) - np.interp(y_m, *slab.outline) / 2
    below_centre_m[[0, -1]] = 0.0
    return np.asarray(-slab.tendons.force_kn_m * below_centre_m)


def _resistance_steps(deck: Deck, cut: BendingCut, strains: Strains, safety: SteelSafety) -> list[Step]:
    """The last is the resistance. Bars in the compressed face are left out."""
    slab, materials = deck.slab, deck.materials.for_bending(safety)
    # A higher design stress needs a longer anchorage.
    longer = materials.f_yd_mpa / deck.materials.f_yd_mpa
    layers = [replace(bars, anchorage_m=longer * bars.anchorage_m) for bars in slab.bars(cut.tension)]
    h_m = slab.thickness_m(cut.y_m)
    # The force in the bars follows the moment at d nearer its peak, and at a web that peak is in the face.
    shift_m = 0.0 if cut.is_at_web else slab.least_depth_m(cut.y_m)
    steel = [
        Steel(
            area_mm2_m / 1e6,
            shifted_m(h_m - bars.axis_cover_m, safety.bars_shift_m),
            materials.f_yd_mpa,
            materials.e_s_mpa,
        )
        for bars in layers
        if (area_mm2_m := bars.area_mm2_m * bars.anchored_share(cut.y_m, shift_m))
    ]
    steps = [
        *safety.shift_steps(),
        Step("a_s", "", {}, 1e6 * sum(each.area_m2 for each in steel), "mm²/m", ""),
    ]
    if (tendons := slab.tendons) and tendons.area_mm2_m:
        depth_m, modulus_mpa = tendons.depth_m(cut.y_m), tendons.steel.e_p_mpa
        limit_mpa = tendons.steel.f_p01k_mpa / safety.tendons if tendons.is_bonded else tendons.stress_mpa
        depth_m = shifted_m(depth_m if cut.tension == "bottom" else h_m - depth_m, safety.tendons_shift_m)
        steel.append(
            Steel(tendons.area_mm2_m / 1e6, depth_m, limit_mpa, modulus_mpa, tendons.stress_mpa / modulus_mpa)
        )
        steps.append(Step("a_p", "", {}, tendons.area_mm2_m, "mm²/m", ""))
    found = (
        bending_resistance(Section(((1.0, h_m),), tuple(steel), materials.f_cd_mpa, strains))
        if steel
        else None
    )
    if found is None or not found.m_knm > 0:
        return [*steps, Step("m_Rd", "", {}, 0.0, "kNm/m", _SOURCE)]
    known = {"F_c": float(found.concrete_kn), "z": float(found.m_knm / found.concrete_kn)}
    return [
        *steps,
        Step("x", "", {}, float(found.neutral_axis_m), "m", _SOURCE),
        formula("m_Rd", "{F_c} · {z}", known, float(found.m_knm), "kNm/m", _SOURCE),
    ]
