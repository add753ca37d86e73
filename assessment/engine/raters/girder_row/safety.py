"""Each girder's safety under one placing of the traffic, and the mean over them (BASt B 5, part 2, 3.3)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...checks.principal_stress import Stresses, limit_factor
from ...outcome import Entry
from ...result import FACTOR_CAP, Check, Step, reported_factor
from .drawing import loaded_picture
from .forces import Placing
from .row import Row

_SOURCE = "BASt B 5/2, 3.3"
# The mean falls smoothly with the traffic, so its limit is read off between these multiples.
_MULTIPLES = np.append(0.0, np.geomspace(0.02, FACTOR_CAP, 24))


@dataclass(frozen=True)
class Safety:
    row: Row
    prestress: Stresses
    permanent: Stresses
    stress_mpa: float
    required: float
    source: str

    def of_girders(self, forces: Floats) -> Floats:
        """The load factor at which σ_I from M, Q and M_T reaches its limit. Girders are the last axis."""
        loads = self.permanent.plus(self.row.girder.stresses(*forces))
        return np.minimum(limit_factor(self.prestress, loads, self.stress_mpa), FACTOR_CAP)

    def details(self, placing: Placing) -> dict[str, Any]:
        each = self.of_girders(placing.forces)
        return {
            "girder_safety": [reported_factor(value) for value in each.tolist()],
            "worst_safety": reported_factor(float(each.min())),
            "mean_safety": reported_factor(float(each.mean())),
            "required_safety": self.required,
        }


def read_safety(row: Row, code: Mapping[str, Any], source: str) -> Safety:
    prestress, permanent = row.girder.prestress(row.prestress_left), row.girder.permanent(row.extra_kn_m)
    return Safety(row, prestress, permanent, code["ultimate_mpa"]["combined"], code["load_factor"], source)


def mean_safety_entry(safety: Safety, load_model: str, placings: Sequence[Placing], admitted: bool) -> Entry:
    """The lowest of the placings that are worst for a single girder."""
    forces = np.array([placing.forces for placing in placings]).transpose(1, 0, 2)
    multiples = _MULTIPLES
    for _ in range(2):
        means = safety.of_girders(forces[:, None] * multiples[:, None, None]).mean(axis=2)
        short = np.flatnonzero(means.min(axis=1) < safety.required)
        first = int(short[0]) if len(short) else len(multiples) - 1
        placing = placings[int(means[first].argmin())]
        around = [first, max(first - 1, 0)]
        factor = float(np.interp(safety.required, means[around].min(axis=1), multiples[around]))
        multiples = np.linspace(multiples[around[1]], multiples[around[0]], 8)
    details = safety.details(placing)
    check = Check(
        check="principal_stress_mean_safety",
        mode="principal_stress",
        method="mean_safety",
        load_model=load_model,
        admitted=admitted,
        rating_factor=reported_factor(factor),
        utilisation=safety.required / details["mean_safety"] if details["mean_safety"] else None,
        location={"x_m": safety.row.girder.transition_m},
        position=placing.position,
        details=details,
    )

    def explain() -> Iterator[Step]:
        each = {f"γ_{number}": value for number, value in enumerate(details["girder_safety"], start=1)}
        expression = f"({' + '.join(f'{{{name}}}' for name in each)}) / {len(each)}"
        yield Step("σ_I,perm", "", {}, safety.stress_mpa, "N/mm²", safety.source)
        yield Step("γ_m", expression, each, details["mean_safety"], "", _SOURCE)
        yield Step("γ_req", "", {}, safety.required, "", safety.source)
        yield Step("RF", "", {}, factor, "", _SOURCE)

    return Entry(check, explain, lambda: loaded_picture(check, placing.loading, details))
