"""From the actions on one cut to its rating factor, for shear and bending alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....arrays import Floats
from ....loads.impact import main_lane_steps
from ....loads.surfaces import Loading, WorstOnSurfaces
from ....result import FACTOR_CAP, Step, formula
from ..materials import Factors
from .sweep import Sweep

_LEAST_TRAFFIC = 1e-9
_SOURCE = "BASt B 181, 8"


@dataclass(frozen=True)
class Demand:
    """Characteristic effects on each surface of a sweep, positive where adverse."""

    sweep: Sweep
    factors: Factors
    prestress: Floats
    traffic: Floats
    gamma_q: float

    @property
    def gamma_g(self) -> Floats:
        is_adverse = self.sweep.self_weight + self.sweep.superimposed > 0
        return np.where(is_adverse, self.factors.permanent_adverse, self.factors.permanent_favourable)

    @property
    def standing(self) -> Floats:
        permanent = self.sweep.self_weight + self.sweep.superimposed
        return np.asarray(self.gamma_g * permanent + self.factors.prestress * self.prestress)

    def design(self, surface: int) -> float:
        return float(self.standing[surface] + self.gamma_q * self.traffic[surface])

    def rating_factors(self, resistance: Floats | float) -> Floats:
        return np.asarray(
            (resistance - self.standing) / np.maximum(self.gamma_q * self.traffic, _LEAST_TRAFFIC)
        )

    def utilisation(self, surface: int, resistance: float) -> float | None:
        if (design := self.design(surface)) <= 0:
            return 0.0
        return min(design / resistance, FACTOR_CAP) if resistance > 0 else None

    def steps(self, surface: int, worst: WorstOnSurfaces, resistance: Step) -> Iterator[Step]:
        """The effects take their letter and unit from the resistance."""
        yield from main_lane_steps(worst.traffic, self.sweep.impact)
        e, prestress = resistance.symbol[0], float(self.prestress[surface])
        known = {
            "γ_G": float(self.gamma_g[surface]),
            f"{e}_g1": float(self.sweep.self_weight[surface]),
            f"{e}_g2": float(self.sweep.superimposed[surface]),
            "γ_P": self.factors.prestress,
            f"{e}_p": prestress,
            "γ_Q": self.gamma_q,
            f"{e}_q": float(self.traffic[surface]),
            f"{e}_Gd": float(self.standing[surface]),
            resistance.symbol: resistance.value,
        }
        standing = f"{{γ_G}} · ({{{e}_g1}} + {{{e}_g2}})" + (f" + {{γ_P}} · {{{e}_p}}" if prestress else "")
        yield formula(f"{e}_Gd", standing, known, known[f"{e}_Gd"], resistance.unit, _SOURCE)
        design = f"{{{e}_Gd}} + {{γ_Q}} · {{{e}_q}}"
        yield formula(f"{e}_Ed", design, known, self.design(surface), resistance.unit, _SOURCE)
        if abs(factor := float(self.rating_factors(resistance.value)[surface])) < FACTOR_CAP:
            expression = f"({{{resistance.symbol}}} − {{{e}_Gd}}) / ({{γ_Q}} · {{{e}_q}})"
            yield formula("RF", expression, known, factor, "", "traglast")


def position(worst: WorstOnSurfaces, surface: int) -> dict[str, float | str]:
    """The cut may lie anywhere along the bridge, so the vehicle's place is given from it."""
    return {
        "case": worst.traffic.name,
        "main_lane_y_m": round(float(worst.centres_m[0, surface]), 4),
        "vehicle_from_section_m": abs(float(worst.x_m[0, surface])),
    }


def picture(name: str, y_m: float, loading: Loading) -> Mapping[str, Any]:
    """The section, and the heaviest wheel of each track."""
    tracks = {wheel.band: wheel.load_kn for wheel in sorted(loading.wheels, key=lambda wheel: wheel.load_kn)}
    wheels = [
        {"y_m": round(band.centre_m, 4), "width_m": band.width_m, "load_kn": load_kn}
        for band, load_kn in sorted(tracks.items(), key=lambda track: track[0].left_m)
    ]
    return {"section": name, "section_y_m": y_m, "wheels": wheels}
