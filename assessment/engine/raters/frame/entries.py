"""A limit as a check, with its calculation."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ...outcome import Entry
from ...result import FACTOR_CAP, Check, Step, formula, reported_factor
from .family import MODES
from .limits import Limit
from .mesh import M, N, V
from .model import Model
from .permanent import ACTIONS

_ANALYSIS = "DIN EN 1992-1-1, 5.4"
_COMBINATION = "DIN EN 1990, 6.4.3"
_SYMBOLS = {M: ("M", "kNm/m"), V: ("V", "kN/m"), N: ("N", "kN/m")}


def entry(model: Model, limit: Limit, draw: Callable[[], Mapping[str, Any]]) -> Entry:
    row, family, driven = limit.row, limit.loaded.family, limit.driven
    forces = limit.forces(1.0)
    demand = max(row.sign * float(forces[family.force]), 0.0)
    resistance = float(family.resistance(np.array([limit.index]), forces[None])[0])
    mode, method = MODES[row.check.partition("_")[0]]
    # The engineer must judge it. That is neither a pass nor a failure.
    is_open = not row.is_covered and limit.rating_factor < 1
    moduli_kn_m3, location = model.inputs.ground.moduli_kn_m3, dict(row.location)
    if len(moduli_kn_m3) > 1:
        location["subgrade_modulus_kn_m3"] = moduli_kn_m3[limit.loaded.soil[limit.line]]
    check = Check(
        check=row.check if row.is_covered else "corner_stays_closed",
        mode="corner_opening" if is_open else mode,
        method=method,
        load_model=driven.load_model.name,
        admitted=not is_open,
        rating_factor=reported_factor(limit.rating_factor),
        utilisation=min(demand / resistance, FACTOR_CAP) if resistance > 0 else None,
        location=location,
        position={"case": driven.traffic.name, **driven.worst.described(limit.loaded.first + limit.line)},
        forces=dict(zip(("m_knm_m", "v_kn_m", "n_kn_m"), forces.tolist(), strict=True)),
        details=row.details,
    )
    return Entry(check, lambda: _steps(limit), draw)


def _steps(limit: Limit) -> Iterator[Step]:
    """The forces are those at the limit, since the resistance depends on them: traffic is multiplied by λ."""
    family, sign = limit.loaded.family, limit.row.sign
    multiplier = min(limit.rating_factor, FACTOR_CAP)
    yield from limit.driven.steps
    known = {"γ_Q": limit.driven.partial_factor, "λ": multiplier}
    forces = limit.forces(multiplier)
    for force in (family.force, N):
        name, unit = _SYMBOLS[force]
        standing = _standing(limit, force)
        known |= {f"{name}_0": standing.value, f"{name}_Q": float(limit.traffic[force])}
        yield standing
        expression = f"{{{name}_0}} + {{λ}} · {{γ_Q}} · {{{name}_Q}}"
        yield formula(f"{name}_Ed", expression, known, float(forces[force]), unit, _COMBINATION)
    *working, resistance = family.steps(limit.index, forces)
    yield from (*working, resistance)
    name = _SYMBOLS[family.force][0]
    known[resistance.symbol] = resistance.value
    acting = known["γ_Q"] * known[f"{name}_Q"]
    factor = (sign * resistance.value - known[f"{name}_0"]) / acting if abs(acting) > 1e-9 else np.inf
    if multiplier and abs(factor - multiplier) < 2e-3 * multiplier:
        expression = f"({'−' * (sign < 0)}{{{resistance.symbol}}} − {{{name}_0}}) / ({{γ_Q}} · {{{name}_Q}})"
        yield formula("RF", expression, known, reported_factor(multiplier), "", _COMBINATION)
    else:
        # It fails without traffic, is never reached, or its resistance drops by a step at λ.
        yield Step("RF", "", {}, reported_factor(multiplier), "", _ANALYSIS)


def _standing(limit: Limit, force: int) -> Step:
    """The characteristic value of each action stands among the inputs."""
    name, unit = _SYMBOLS[force]
    effects, terms = limit.loaded.actions[limit.line, :, force], []
    inputs: dict[str, float] = {}
    for action, factor, effect in zip(ACTIONS, limit.factors.tolist(), effects.tolist(), strict=True):
        if abs(factor * effect) > 1e-4:
            inputs |= {f"γ_{action}": factor, f"{name}_{action}": effect}
            terms.append(f"{{γ_{action}}} · {{{name}_{action}}}")
    return Step(f"{name}_0", " + ".join(terms), inputs, float(limit.factors @ effects), unit, _COMBINATION)
