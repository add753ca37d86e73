"""The three checks of a joint as entries with their steps. Both methods end here."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...checks import joint as formulas
from ...checks.joint import Forces
from ...outcome import Entry
from ...result import FACTOR_CAP, Check, Step, formula, reported_factor
from .model import Model
from .strips import StripLoad

CHECKS = ("ring_eccentricity", "ring_stress", "ring_sliding")
_FORCES = (("N", "kN/m"), ("M", "kNm/m"), ("V", "kN/m"))
_SOURCES = {"elastic": "BASt B 5/1, 3.2", "thrust_line": "BASt B 5/1, 4", "plane_stress": "BASt B 5/1, 3.3"}
_SECTION_SOURCE = "traglast (DIN 1053-1)"


@dataclass(frozen=True)
class JointState:
    """The worst joint of one check, with its N, M and V."""

    check: str
    method: str
    factor: float
    joint: int
    eccentricity_limit: float
    permanent: tuple[float, ...]
    traffic: tuple[float, ...]
    permanent_case: int
    load: StripLoad
    position: Mapping[str, float | str]


def joint_factors(
    model: Model, permanent: Floats, traffic: Floats, depth_m: Floats, limit: Floats | float
) -> Floats:
    """From forces with (N, M, V) in their first axis to factors with `CHECKS` in theirs."""
    standing, moving = Forces(*permanent), Forces(*traffic)
    return np.array(
        [
            formulas.eccentricity_factor(standing, moving, limit * depth_m),
            formulas.stress_factor(standing, moving, depth_m, model.inputs.strength.permissible_kpa),
            formulas.sliding_factor(standing, moving, model.friction),
        ]
    )


def joint_entry(
    model: Model, state: JointState, admitted: bool, draw: Callable[[], Mapping[str, Any]]
) -> Entry:
    n_kn, m_knm, v_kn = _total(state, 1.0)
    demand, limit = _demand_and_limit(model, state, 1.0)
    joints = model.ring.joints
    check = Check(
        check=state.check,
        mode="ring",
        method=state.method,
        load_model=state.load.load_model,
        admitted=admitted,
        rating_factor=reported_factor(state.factor),
        utilisation=min(demand[-1].value / limit.value, FACTOR_CAP) if demand else None,
        location={"x_m": float(joints.station_m[state.joint])},
        position={**state.load.described(), **state.position},
        forces={"n_kn_m": n_kn, "m_knm_m": m_knm, "v_kn_m": v_kn},
    )
    return Entry(check, lambda: _steps(model, state), draw)


def _total(state: JointState, factor: float) -> list[float]:
    return [
        standing + factor * moving for standing, moving in zip(state.permanent, state.traffic, strict=True)
    ]


def _steps(model: Model, state: JointState) -> Iterator[Step]:
    """The check under the model's load, and once more at the rating factor, where it meets its limit."""
    source = _SOURCES[state.method]
    yield from span_steps(model)
    yield from state.load.steps()
    yield from permanent_steps(model, state.permanent_case)
    yield Step("d", "", {}, float(model.ring.joints.depth_m[state.joint]), "m", "")
    used = (0, 2) if state.check == "ring_sliding" else (0, 1)
    for index in used:
        symbol, unit = _FORCES[index]
        inputs = {"g": state.permanent[index], "q": state.traffic[index]}
        yield Step(f"{symbol}_g+q", "{g} + {q}", inputs, _total(state, 1.0)[index], unit, source)
    demand, limit = _demand_and_limit(model, state, 1.0)
    yield from (*demand, limit)
    factor = min(state.factor, FACTOR_CAP)
    yield Step("RF", "", {}, factor, "", source)
    for index in used:
        symbol, unit = _FORCES[index]
        inputs = {"g": state.permanent[index], "RF": factor, "q": state.traffic[index]}
        yield Step(f"{symbol}(RF)", "{g} + {RF} · {q}", inputs, _total(state, factor)[index], unit, source)
    yield from _demand_and_limit(model, state, factor, "(RF)")[0]


def span_steps(model: Model) -> Iterator[Step]:
    """The span of the axis, from the clear span and the slope of the ring at its springings."""
    profile, shape = model.inputs.profile, model.ring.shape
    if not profile.at_intrados:
        return
    left_deg, right_deg = (np.degrees(shape.sections.slope_rad[[0, -1]]) * [1, -1]).tolist()
    expression = "{l_w} + {d_s} · sin({β_l}°)"
    if abs(left_deg - right_deg) > 1e-6:
        expression = "{l_w} + {d_s} / 2 · (sin({β_l}°) + sin({β_r}°))"
    known = {"l_w": profile.span_m, "d_s": profile.springing_thickness_m, "β_l": left_deg, "β_r": right_deg}
    yield formula("L", expression, known, shape.span_m, "m", "traglast")


def permanent_steps(model: Model, index: int) -> Iterator[Step]:
    """Names the alternative that governs, where there are several."""
    case = model.permanent_cases[index]
    if len(model.inputs.unit_weights) > 1:
        yield Step("γ_ring", "", {}, case.unit_weights.ring, "kN/m³", "")
        yield Step("γ_fill", "", {}, case.unit_weights.fill, "kN/m³", "")
    if case.earth_pressure:
        yield Step("K", "", {}, case.earth_pressure, "", "traglast")


def _demand_and_limit(
    model: Model, state: JointState, factor: float, suffix: str = ""
) -> tuple[list[Step], Step]:
    """The demand is the last of its steps. It has none where no thrust passes through the joint."""
    n_kn, m_knm, v_kn = _total(state, factor)
    depth_m = float(model.ring.joints.depth_m[state.joint])
    inputs = {"N": n_kn, "M": m_knm, "V": v_kn, "d": depth_m}

    def step(symbol: str, expression: str, value: float, unit: str, **more: float) -> Step:
        return formula(symbol, expression, {**inputs, **more}, value, unit, _SECTION_SOURCE)

    if state.check == "ring_sliding":
        demand = [step(f"V/N{suffix}", "|{V}| / {N}", abs(v_kn) / n_kn, "")] if n_kn > 0 else []
        return demand, step("μ", "", model.friction, "")
    demand = [step(f"e{suffix}", "|{M}| / {N}", abs(m_knm) / n_kn, "m")] if n_kn > 0 else []
    if state.check == "ring_eccentricity":
        share = state.eccentricity_limit
        return demand, step("e_perm", "{rule_share} · {d}", share * depth_m, "m", rule_share=share)
    stress_kpa = formulas.edge_stress_kpa(n_kn, m_knm, depth_m)
    if stress_kpa is None:
        return [], model.inputs.strength.permissible
    e_m = demand[0].value
    expression = (
        "{N} / {d} · (1 + 6 · {e} / {d})" if e_m <= depth_m / 6 else "2 · {N} / (3 · ({d} / 2 − {e}))"
    )
    demand.append(step(f"σ{suffix}", f"{expression} / 1000", stress_kpa / 1000, "N/mm²", e=e_m))
    return demand, model.inputs.strength.permissible
