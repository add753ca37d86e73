"""The checks of the backing as entries with their steps: its compression, and the shear in its bonds."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....arrays import Floats
from ....checks.joint import Forces, sliding_factor
from ....outcome import Entry
from ....result import FACTOR_CAP, Check, Step, reported_factor
from ..joint_checks import permanent_steps
from ..strips import StripLoad
from .composite import Composite

_SOURCE = "traglast (BASt B 5/1, 3.3)"


@dataclass(frozen=True)
class Loaded:
    """The values of all sites under permanent load, and what one way of loading adds for each unit of RF."""

    composite: Composite
    case: int
    load: StripLoad
    position: Mapping[str, float | str]
    permanent: Floats
    traffic: Floats
    draw: Callable[[], Mapping[str, Any]]


def compression_entry(loaded: Loaded, method: str) -> Entry:
    sites, strength = loaded.composite.sites, loaded.composite.model.inputs.strength
    permanent, traffic = loaded.permanent[sites.patches], loaded.traffic[sites.patches]
    factors = _compression_factors(permanent, traffic, strength.permissible_kpa)
    patch = int(factors.argmin())

    def stress(factor: float, suffix: str) -> list[Step]:
        steps = _sums(
            ("σ_x", "σ_y", "τ_xy"), permanent[patch] / 1000, traffic[patch] / 1000, factor, suffix, "N/mm²"
        )
        x, y, shear = (step.value for step in steps)
        expression = "√(({σ_x} − {σ_y})² / 4 + {τ_xy}²) − ({σ_x} + {σ_y}) / 2"
        value = float(np.hypot((x - y) / 2, shear)) - (x + y) / 2
        return [
            *steps,
            Step(f"σ_2{suffix}", expression, {"σ_x": x, "σ_y": y, "τ_xy": shear}, value, "N/mm²", _SOURCE),
        ]

    def steps(factor: float, suffix: str) -> list[Step]:
        return [*stress(factor, suffix), strength.permissible]

    return _entry(loaded, "ring_backing_stress", method, float(factors[patch]), sites.patches_m[patch], steps)


def bond_entry(loaded: Loaded, method: str) -> Entry:
    sites, model = loaded.composite.sites, loaded.composite.model
    permanent, traffic = loaded.permanent[sites.bonds], loaded.traffic[sites.bonds]
    bond_kpa = 1000 * model.inputs.strength.bond_mpa
    # The bond acts as a further normal force would.
    held = permanent + np.outer(bond_kpa * sites.bond_lengths_m / model.friction, [1, 0, 0])
    factors = sliding_factor(Forces(*held.T), Forces(*traffic.T), model.friction)
    bond = int(factors.argmin())

    def steps(factor: float, suffix: str) -> list[Step]:
        way = -1.0 if permanent[bond, 2] + factor * traffic[bond, 2] < 0 else 1.0
        parts = (each[bond, ::2] * (1.0, way) for each in (permanent, traffic))
        normal, shear = _sums(("N", "V"), next(parts), next(parts), factor, suffix, "kN/m")
        length_m = float(sites.bond_lengths_m[bond])
        inputs = {"τ_0": bond_kpa, "l": length_m, "μ": model.friction, "N": normal.value}
        limit_kn = bond_kpa * length_m + model.friction * normal.value
        return [
            normal,
            shear,
            Step(f"V_perm{suffix}", "{τ_0} · {l} + {μ} · {N}", inputs, limit_kn, "kN/m", _SOURCE),
        ]

    return _entry(
        loaded, "ring_backing_bond", method, float(factors[bond]), sites.bond_middles_m[bond], steps
    )


def _compression_factors(permanent: Floats, traffic: Floats, limit_kpa: float) -> Floats:
    """The limit is reached where the stress tensor, raised by it, becomes singular."""
    (g_x, g_y, g_xy), (q_x, q_y, q_xy) = (permanent + np.array([limit_kpa, limit_kpa, 0.0])).T, traffic.T
    a, b, c = q_x * q_y - q_xy**2, g_x * q_y + g_y * q_x - 2 * g_xy * q_xy, g_x * g_y - g_xy**2
    return np.asarray(2 * c / np.maximum(np.sqrt(np.maximum(b**2 - 4 * a * c, 0.0)) - b, 1e-9))


def _sums(
    symbols: tuple[str, ...], permanent: Floats, traffic: Floats, factor: float, suffix: str, unit: str
) -> list[Step]:
    expression, more = ("{g} + {RF} · {q}", {"RF": factor}) if suffix else ("{g} + {q}", {})
    return [
        Step(f"{symbol}{suffix}", expression, {"g": g, **more, "q": q}, g + factor * q, unit, _SOURCE)
        for symbol, g, q in zip(symbols, permanent.tolist(), traffic.tolist(), strict=True)
    ]


def _entry(
    loaded: Loaded,
    name: str,
    method: str,
    factor: float,
    at_m: Floats,
    steps: Callable[[float, str], list[Step]],
) -> Entry:
    """The last two of `steps` are the demand and its limit."""

    def explain() -> Iterator[Step]:
        yield from loaded.load.steps()
        yield from permanent_steps(loaded.composite.model, loaded.case)
        yield from steps(1.0, "")
        yield Step("RF", "", {}, min(factor, FACTOR_CAP), "", _SOURCE)
        yield from (step for step in steps(min(factor, FACTOR_CAP), "(RF)") if step.symbol.endswith("(RF)"))

    demand, limit = (step.value for step in steps(1.0, "")[-2:])
    check = Check(
        check=name,
        mode="ring",
        method=method,
        load_model=loaded.load.load_model,
        admitted=True,
        rating_factor=reported_factor(factor),
        utilisation=min(max(demand, 0.0) / limit, FACTOR_CAP) if limit > 0 else None,
        location={"x_m": float(at_m[0])},
        position={**loaded.load.described(), **loaded.position},
    )
    return Entry(
        check,
        explain,
        lambda: {**loaded.draw(), "check": name, "rating_factor": check.rating_factor, "joint_m": []},
    )
