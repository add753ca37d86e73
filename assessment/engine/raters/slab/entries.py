"""From the exact search to checks and their steps."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...loads.impact import main_lane_steps
from ...loads.models import LoadModel
from ...loads.surfaces import Loading, WorstOnSurfaces
from ...result import FACTOR_CAP, Check, Step, formula, reported_factor
from .demand import permanent_factors, ranks, restraint, without_traffic
from .model import SlabModel
from .search import Search, Site

_PLATE = "DIN EN 1992-1-1, 5.4"
_COMBINATION = "DIN EN 1990, 6.4.3"


@dataclass(frozen=True)
class Found:
    """One site under one load model. Effects are positive where they are adverse."""

    rank: float
    site: Site
    load_model: str
    gamma_q: float
    impact: Step
    worst: WorstOnSurfaces
    surface: int
    # The site's two effects under the traffic, and that traffic. Worked out only for a site that governs.
    pair: Floats | None = None
    loading: Loading | None = None

    @property
    def key(self) -> tuple[str, str, str]:
        return self.site.check, self.site.choice.surveyed.sites.method, self.load_model

    @property
    def is_undecided(self) -> bool:
        """A bare top face in tension cracks and sheds its moment, which an elastic plate cannot follow."""
        return self.site.is_bare and not self.site.limit.resistance and self.rank < 1

    @property
    def traffic(self) -> float:
        return max(float(self.worst.effect[self.surface]), 0.0)


def lowest_sites(search: Search, models: list[LoadModel], gammas: dict[str, float]) -> Iterator[Found]:
    """For each check, method and load model."""
    sites = search.sites
    standing = without_traffic(
        search.span.model, np.array([each.limit.mix @ each.standing for each in sites])
    )
    reserve = np.array([each.limit.resistance for each in sites]) - standing
    groups = defaultdict(list)
    for surface, site in enumerate(sites):
        groups[site.check, site.choice.surveyed.sites.method].append(surface)
    for model in models:
        cases, gamma_q = search.worst(model), gammas[model.name]
        effects = np.array([case.effect for case in cases])
        ranked = ranks(reserve, gamma_q * effects.max(axis=0)).tolist()
        for surfaces in groups.values():
            at = min(surfaces, key=ranked.__getitem__)
            worst = cases[effects[:, at].argmax()]
            yield Found(ranked[at], sites[at], model.name, gamma_q, search.span.impact, worst, at)


def with_loading(found: Found, search: Search) -> Found:
    loading, pair = search.loading(found.worst, found.surface)
    return replace(found, pair=pair, loading=loading)


def check_of(model: SlabModel, found: Found) -> Check:
    site, sites = found.site, found.site.choice.surveyed.sites
    design = float(without_traffic(model, site.limit.mix @ site.standing)) + found.gamma_q * found.traffic
    resistance = site.limit.resistance
    names = ("v_ed_kn_m", "v_rd_kn_m") if sites.mode == "shear" else ("m_ed_knm_m", "m_rd_knm_m")
    sign = -1 if sites.mode == "bending" and site.limit.location["tension_face"] == "top" else 1
    return Check(
        check=site.check,
        mode="slab_bare_top" if found.is_undecided else sites.mode,
        method=sites.method,
        load_model=found.load_model,
        admitted=not found.is_undecided,
        rating_factor=reported_factor(found.rank),
        utilisation=0.0 if design <= 0 else min(design / resistance, FACTOR_CAP) if resistance > 0 else None,
        location={"x_m": round(site.s_m, 3), "y_m": round(site.y_m, 3), **site.limit.location},
        position=found.worst.described(found.surface),
        forces=dict(zip(names, (sign * design, sign * resistance), strict=True)),
    )


def steps_of(model: SlabModel, found: Found) -> Iterator[Step]:
    site, limit = found.site, found.site.limit
    resistance = limit.steps()
    yield from resistance
    e, unit = resistance[-1].symbol[0], resistance[-1].unit
    yield from main_lane_steps(found.worst.traffic, found.impact)
    standing = limit.mix @ site.standing
    pairs = {f"g{number}": site.standing[:, number - 1] for number in (1, 2, 3)}
    if thermal := float(restraint(model, standing)):
        pairs["ΔT"] = site.standing[:, 3] * thermal / standing[3]
    if found.pair is not None:
        pairs["q"] = found.pair
    known = {"γ_Q": found.gamma_q, "k_T": model.factors.temperature, f"{e}_Rd": limit.resistance}
    known |= {
        f"γ_G{number}": float(each) for number, each in enumerate(permanent_factors(model, standing), start=1)
    }
    for action, pair in pairs.items():
        names = [f"{symbol}({action})" for symbol in site.choice.surveyed.sites.symbols]
        inputs = dict(zip(names, pair.tolist(), strict=True)) | dict(limit.inputs)
        expression = limit.expression % tuple(f"{{{name}}}" for name in names)
        known[f"{e}_{action}"] = float(limit.mix @ pair)
        yield Step(f"{e}_{action}", expression, inputs, known[f"{e}_{action}"], unit, _PLATE)
    known |= {f"{e}_q": found.traffic, f"{e}_Gd": float(without_traffic(model, standing))}
    terms = [f"{{γ_G{number}}} · {{{e}_g{number}}}" for number in (1, 2, 3)]
    terms += [f"{{k_T}} · {{{e}_ΔT}}"] if thermal else []
    yield formula(f"{e}_Gd", " + ".join(terms), known, known[f"{e}_Gd"], unit, _COMBINATION)
    acting = found.gamma_q * found.traffic
    yield formula(
        f"{e}_Ed", f"{{{e}_Gd}} + {{γ_Q}} · {{{e}_q}}", known, known[f"{e}_Gd"] + acting, unit, _COMBINATION
    )
    if abs(reserve := limit.resistance - known[f"{e}_Gd"]) < FACTOR_CAP * acting:
        expression = f"({{{e}_Rd}} − {{{e}_Gd}}) / ({{γ_Q}} · {{{e}_q}})"
        yield formula("RF", expression, known, reserve / acting, "", _COMBINATION)
