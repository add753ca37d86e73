"""Bending at failure along the girder. The tendons are part of the resistance, their restraint is a load."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats
from ...loads.models import LoadModel
from ...mechanics.beam import Places
from ...outcome import Entry, Outcome
from ...result import FACTOR_CAP, Check, reported_factor
from ...rule_set import RuleReader
from ..materials import SteelSafety, steel_safeties
from .bending_steps import bending_steps
from .build import model_at
from .capacity import capacities_knm
from .forces import Forces
from .inputs import is_complete
from .model import HOGGING, SAGGING, GirderModel
from .traffic import Extremes

_SENSES = (SAGGING, HOGGING)
_SIGNS = np.array([1.0, -1.0])[:, None, None]
# Between the two neighbours of the worst section.
_CLOSER_PARTS = 10
# Less than this is rounding.
_NOTHING_KNM = 1e-3


@dataclass(frozen=True)
class _Worst:
    model: GirderModel
    safety: SteelSafety
    traffic: Extremes[Forces]
    # Sense, web and section.
    at: tuple[int, int, int]
    factor: float
    resistance_knm: float


def check_bending(model: GirderModel, rules: RuleReader, outcome: Outcome) -> None:
    if not is_complete(model.girder, outcome, "bars"):
        return
    methods = []
    for index, safety in enumerate(steel_safeties(rules)):
        # Built anew, since bars with a higher design stress need a longer anchorage.
        stronger = replace(model, materials=model.materials.for_bending(safety))
        own = model_at(stronger, model.sections.places, rules) if index else model
        resistance_knm = capacities_knm(own, _SENSES, safety, rules)
        found = {name: _worst(own, safety, resistance_knm, each) for name, each in model.traffic.items()}
        outcome.entries += [_entry(worst, rules) for worst in _looked_at_closer(own, safety, found, rules)]
        methods.append((resistance_knm, found))
    best = max(methods, key=lambda method: min(worst.factor for worst in method[1].values()))
    outcome.drawing["bending"] = _drawing(model, *best)


def _standing_knm(model: GirderModel) -> Floats:
    """Senses × webs × sections, positive in each sense."""
    return np.asarray((_SIGNS * model.without_traffic.m_knm[:, None]).max(axis=0))


def _traffic_knm(model: GirderModel, traffic: Extremes[Forces]) -> Floats:
    return np.asarray(model.factors.traffic[traffic.load_model.name] * _SIGNS * traffic.forces.m_knm[:2])


def _worst(
    model: GirderModel, safety: SteelSafety, resistance_knm: Floats, traffic: Extremes[Forces]
) -> _Worst:
    margin_knm, acting_knm = resistance_knm - _standing_knm(model), _traffic_knm(model, traffic)
    idle = (acting_knm < _NOTHING_KNM) & (margin_knm > -_NOTHING_KNM)
    factors = np.where(idle, np.inf, margin_knm / np.maximum(acting_knm, _NOTHING_KNM))
    # Of sections that fail without traffic, the most overloaded. Rounded, so that of mirrored ones the first.
    ranks = np.where(factors < 0, margin_knm, factors).round(6)
    sense, web, index = (int(each) for each in np.unravel_index(ranks.argmin(), ranks.shape))
    at = (sense, web, index)
    return _Worst(model, safety, traffic, at, float(factors[at]), float(resistance_knm[at]))


def _looked_at_closer(
    model: GirderModel, safety: SteelSafety, found: Mapping[str, _Worst], rules: RuleReader
) -> Iterator[_Worst]:
    """Within a span, the worst place seldom falls on a section."""
    sections, by_index = model.sections, defaultdict[int, list[LoadModel]](list)
    for worst in found.values():
        if sections.from_support_m[worst.at[2]] > 1e-6 and worst.factor > 0:
            by_index[worst.at[2]].append(worst.traffic.load_model)
        else:
            yield worst
    for index, load_models in by_index.items():
        x_m = np.linspace(sections.x_m[index - 1], sections.x_m[index + 1], _CLOSER_PARTS + 1)[1:-1]
        narrowed = replace(model, layout=replace(model.layout, load_models=tuple(load_models)))
        closer = model_at(narrowed, Places(np.full(len(x_m), sections.places.span[index]), x_m), rules)
        resistance_knm = capacities_knm(closer, _SENSES, safety, rules)
        for name, traffic in closer.traffic.items():
            yield min(
                found[name], _worst(closer, safety, resistance_knm, traffic), key=lambda worst: worst.factor
            )


def _entry(worst: _Worst, rules: RuleReader) -> Entry:
    model, traffic, (sense, web, index) = worst.model, worst.traffic, worst.at
    name, sign = traffic.load_model.name, float(_SIGNS[sense, 0, 0])
    state = int((sign * model.without_traffic.m_knm[:, web, index]).argmax())
    standing, acting = model.without_traffic, traffic.forces * model.factors.traffic[name]
    forces = {
        field: float(getattr(standing, field)[state, web, index] + getattr(acting, field)[worst.at])
        for field in ("m_knm", "v_kn", "t_knm")
    }
    demand_knm = max(sign * forces["m_knm"], 0.0)
    check = Check(
        check="bending",
        mode="bending",
        method=worst.safety.method,
        load_model=name,
        admitted=True,
        rating_factor=reported_factor(worst.factor),
        utilisation=min(demand_knm / worst.resistance_knm, FACTOR_CAP) if worst.resistance_knm > 0 else None,
        location={
            "x_m": float(model.sections.x_m[index]),
            "web": web + 1,
            "sense": "sagging" if sense == SAGGING else "hogging",
        },
        position=traffic.position(*worst.at),
        forces=forces,
    )
    return Entry(
        check, lambda: bending_steps(model, worst.safety, traffic, model.states[state], worst.at, rules)
    )


def _drawing(model: GirderModel, resistance_knm: Floats, found: Mapping[str, _Worst]) -> dict[str, Any]:
    """Of each load model's worst web. The demand is smooth, so the tenth points show it well enough."""
    x_m, span = model.sections.x_m, model.sections.places.span
    tenths = 10 * model.sections.from_support_m / np.array(model.layout.beam.spans_m)[span]
    shown = np.abs(tenths - tenths.round()) < 1e-6

    def whole(m_knm: Floats) -> list[list[int]]:
        return list((_SIGNS[:, 0] * m_knm).round().astype(int).tolist())

    webs = {name: worst.at[1] for name, worst in found.items()}
    demands_knm = {name: _standing_knm(model) + _traffic_knm(model, model.traffic[name]) for name in found}
    return {
        "x_m": x_m.round(2).tolist(),
        "resistance_knm": {str(web + 1): whole(resistance_knm[:, web]) for web in sorted(set(webs.values()))},
        "demand_x_m": x_m[shown].round(2).tolist(),
        "load_models": {
            name: {"web": web + 1, "demand_knm": whole(demands_knm[name][:, web, shown])}
            for name, web in webs.items()
        },
    }
