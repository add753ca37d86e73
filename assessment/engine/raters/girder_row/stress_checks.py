"""The principal tensile stress at the transition section, in service and at failure load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...checks.principal_stress import Stresses, limit_factor, principal_stress
from ...loads.impact import main_lane_steps
from ...outcome import Entry
from ...result import FACTOR_CAP, Check, Step, formula, reported_factor
from ...rule_set import RuleReader
from .drawing import loaded_picture
from .forces import Extremes, Placing
from .row import Row
from .safety import Safety, mean_safety_entry, read_safety

_SOURCE = "BASt B 5/2, 3.2"
# Whether the shear stress from Q, and that from M_T, takes part. The one that usually governs is first.
_ACTIONS = {"combined": (1, 1), "shear": (1, 0), "torsion": (0, 1)}


@dataclass(frozen=True)
class _Limit:
    row: Row
    action: str
    state: str
    load_factor: float
    stress_mpa: float
    source: str

    @cached_property
    def standing(self) -> Stresses:
        """In each girder: prestress, which takes no load factor, and permanent load."""
        girder = self.row.girder
        total = girder.prestress(self.row.prestress_left).plus(
            girder.permanent(self.row.extra_kn_m), self.load_factor
        )
        return total.only(*_ACTIONS[self.action])

    def traffic(self, placing: Placing) -> Stresses:
        return self.row.girder.stresses(*placing.forces).only(*_ACTIONS[self.action]).times(self.load_factor)

    def worst_surface(self, extremes: Extremes) -> tuple[int, int]:
        """Traffic hardly changes σ at the centroid, so the shear stress alone tells which surface governs."""
        effects = extremes.shear_stresses_mpa
        count = effects.shape[1]
        rows = np.flatnonzero((np.abs(extremes.signs) == _ACTIONS[self.action]).all(axis=1))
        allowed = np.sqrt(np.maximum(self.stress_mpa * (self.stress_mpa - self.standing.sigma[:count]), 0.0))
        reserve = allowed - extremes.signs[rows, :1] * self.standing.tau_q[:count]
        ratios = reserve / np.maximum(effects[rows], 1e-12)
        at, girder = divmod(int(ratios.round(9).argmin()), count)
        return int(rows[at]), girder


def stress_entries(row: Row, found: Sequence[Extremes], rules: RuleReader) -> Iterator[Entry]:
    admitted = rules["girder_row.admitted_methods"]
    key = f"girder_row.stresses.{rules['girder_row.stress_code']}"
    code = rules[key]
    limits = [
        _Limit(row, action, state, factor, code[f"{state}_mpa"][action], rules.source(key))
        for state, factor in (("ultimate", code["load_factor"]), ("service", 1.0))
        for action in _ACTIONS
    ]
    safety = read_safety(row, code, rules.source(key))
    for extremes in found:
        surfaces = [limit.worst_surface(extremes) for limit in limits]
        placings = {surface: extremes.placing(*surface) for surface in dict.fromkeys(surfaces)}
        entries = [
            _entry(limit, extremes.model.name, placings[surface], safety, "every_girder" in admitted)
            for limit, surface in zip(limits, surfaces, strict=True)
        ]
        yield from entries
        # The mean stands in for the checks at failure load only.
        by_mean = "mean_safety" in admitted
        yield mean_safety_entry(safety, extremes.model.name, list(placings.values()), by_mean)
        for limit, entry in zip(limits, entries, strict=True):
            if by_mean and limit.state == "service":
                yield replace(entry, check=replace(entry.check, method="mean_safety", admitted=True))


def _entry(limit: _Limit, load_model: str, placing: Placing, safety: Safety, admitted: bool) -> Entry:
    traffic = limit.traffic(placing)
    factors = limit_factor(limit.standing, traffic, limit.stress_mpa)
    stresses_mpa = principal_stress(limit.standing.plus(traffic))
    girder = int(np.where(factors == 0, -stresses_mpa, factors).round(9).argmin())
    factor = min(float(factors[girder]), FACTOR_CAP)
    m_knm, q_kn, m_t_knm = placing.forces[:, girder].tolist()
    check = Check(
        check=f"principal_stress_{limit.action}_{limit.state}",
        mode="principal_stress",
        method="every_girder",
        load_model=load_model,
        admitted=admitted,
        rating_factor=reported_factor(factor),
        utilisation=float(stresses_mpa[girder]) / limit.stress_mpa,
        location={"x_m": limit.row.girder.transition_m, "girder": girder + 1},
        position=placing.position,
        forces={"m_p_knm": m_knm, "q_p_kn": q_kn, "m_t_knm": m_t_knm},
        details=safety.details(placing) if (limit.action, limit.state) == ("combined", "ultimate") else {},
    )

    def draw() -> Mapping[str, Any]:
        return loaded_picture(check, placing.loading, safety.details(placing))

    return Entry(check, partial(_steps, limit, placing, girder, factor), draw)


def _steps(limit: _Limit, placing: Placing, index: int, factor: float) -> Iterator[Step]:
    """The check under the model's load, and once more at the rating factor, where it meets its limit."""
    row, girder = limit.row, limit.row.girder
    prestress, permanent = girder.prestress(row.prestress_left), girder.permanent(row.extra_kn_m)
    m_knm, q_kn, m_t_knm = placing.forces[:, index].tolist()
    values = {
        "γ": limit.load_factor,
        "σ_v": float(prestress.sigma[index]),
        "σ_g": float(permanent.sigma[index]),
        "k": girder.at_centroid(-girder.top_mpa_per_knm, girder.bottom_mpa_per_knm),
        "M_p": m_knm,
        "Q_v": float(prestress.tau_q[index]) / girder.shear_mpa_per_kn,
        "Q_g": float(permanent.tau_q[index]) / girder.shear_mpa_per_kn,
        "Q_p": q_kn,
        "τ_1": girder.shear_mpa_per_kn,
        "M_T": m_t_knm,
        "W_T": girder.torsion_modulus_m3,
        "RF": factor,
    }
    yield from main_lane_steps(placing.traffic, row.impact)
    for multiple, times, suffix in ((1.0, "", ""), (factor, "{RF} · ", "(RF)")):
        total = limit.standing.plus(limit.traffic(placing), multiple)
        found = {
            "σ": total.sigma,
            "τ_Q": np.abs(total.tau_q),
            "τ_T": np.abs(total.tau_t),
            "σ_I": principal_stress(total),
        }
        values.update({symbol: float(each[index]) for symbol, each in found.items()})
        shear = {
            "τ_Q": f"|{{Q_v}} + {{γ}} · ({{Q_g}} + {times}{{Q_p}})| · {{τ_1}}",
            "τ_T": f"{{γ}} · {times}|{{M_T}}| / {{W_T}} / 1000",
        }
        shear = {
            symbol: each
            for (symbol, each), acts in zip(shear.items(), _ACTIONS[limit.action], strict=True)
            if acts
        }
        tau = " + ".join(f"{{{symbol}}}" for symbol in shear)
        formulas = {
            "σ": f"{{σ_v}} + {{γ}} · ({{σ_g}} + {times}{{k}} · {{M_p}})",
            **shear,
            "σ_I": f"{{σ}} / 2 + √({{σ}}² / 4 + ({tau})²)",
        }
        if suffix:
            yield Step("σ_I,perm", "", {}, limit.stress_mpa, "N/mm²", limit.source)
            yield Step("RF", "", {}, factor, "", _SOURCE)
        for symbol, expression in formulas.items():
            yield formula(symbol + suffix, expression, values, values[symbol], "N/mm²", _SOURCE)
