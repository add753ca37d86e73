"""Shear without stirrups. The principal shear is the greatest over all directions."""

import math
from collections.abc import Mapping
from functools import partial

import numpy as np

from inventory.descriptions.slab import Direction, Face

from ...arrays import Bools, Floats
from ...checks.plain_shear import PlainShear, PlainShearCoefficients, plain_shear
from ...mechanics.skew_plate import RESULTANTS, Cuts
from ...result import Step, formula
from ...rule_set import RuleReader
from .bars import Counted, SpanBars
from .model import SlabModel
from .sites import Limit, Sites

_SOURCE = "DIN EN 1992-2/NA, 6.2.2"
_FACES: tuple[Face, ...] = ("bottom", "top")
# The exact search also tries a third of a step to either side, which leaves less than 0.2 per cent.
_STEP_RAD = math.radians(20)
_ANGLES_RAD: Floats = _STEP_RAD * np.arange(-9, 9, dtype=np.float64)


def faces_in_tension(model: SlabModel, span: int, cuts: Cuts, m_x: Floats, m_x_at_ends: Floats) -> Bools:
    """Which may be, from the permanent moments: faces × cuts. Where traffic may turn the sign, both are."""
    end = (cuts.s_m > model.supports_m[span] + model.spans_m[span] / 2).astype(int)
    at_pier = np.array([model.is_pier(span), model.is_pier(span + 1)])[end]
    only_top = at_pier & (m_x < np.minimum(m_x_at_ends[end] / 2, 0))
    only_bottom = ~at_pier & (m_x > 0)
    return np.array([~only_top, ~only_bottom])


def shear_sites(model: SlabModel, cuts: Cuts, bars: SpanBars, in_tension: Bools, rules: RuleReader) -> Sites:
    coefficients = PlainShearCoefficients(**rules["shear.without_stirrups"])
    steel = [{each: bars.counted(cuts, face, each) for each in model.bar_sets} for face in _FACES]

    def resistances(at: slice, angles_rad: Floats) -> Floats:
        """Faces × cuts × directions."""
        found = [_Resistance(model, each, at, angles_rad, coefficients).v_rd_kn_m for each in steel]
        return np.where(in_tension[:, at, None], found, np.inf)

    def steps(face: int, at: slice, angle_rad: float) -> list[Step]:
        return _Resistance(model, steel[face], at, np.array([angle_rad]), coefficients).steps()

    def limits(cut: int, mix: int) -> list[Limit]:
        at, angles_rad = slice(cut, cut + 1), _ANGLES_RAD[mix] + _STEP_RAD / 3 * np.array([0, -1, 1])
        found = resistances(at, angles_rad)[:, 0]
        at_edge = min(cuts.from_y_m[cut], model.width_m - cuts.to_y_m[cut]) < model.depth_m / 2
        return [
            Limit(
                mix=np.array([math.cos(angle_rad), math.sin(angle_rad)]),
                resistance=float(found[face, index]),
                steps=partial(steps, face, at, angle_rad),
                location={
                    "slab_strip": "slab_free_edge" if at_edge else "slab_inner",
                    "tension_face": _FACES[face],
                    "shear_direction_deg": round(math.degrees(angle_rad), 1),
                },
                expression="%s · cos({θ}°) + %s · sin({θ}°)",
                inputs={"θ": math.degrees(angle_rad)},
            )
            for index, (angle_rad, face) in enumerate(
                zip(angles_rad.tolist(), found.argmin(axis=0).tolist(), strict=True)
            )
        ]

    return Sites(
        mode="shear",
        method="slab_plain_rule",
        cuts=cuts,
        effects=np.eye(len(RESULTANTS))[[RESULTANTS.index("v_x"), RESULTANTS.index("v_y")]],
        symbols=("v_x", "v_y"),
        mixes=np.column_stack([np.cos(_ANGLES_RAD), np.sin(_ANGLES_RAD)]),
        resistances=resistances(slice(None), _ANGLES_RAD).min(axis=0),
        checks=["shear_slab"] * len(_ANGLES_RAD),
        limits=limits,
        is_bare=np.zeros((len(cuts), len(_ANGLES_RAD)), dtype=bool),
    )


class _Resistance:
    """Of one face in tension: cuts × directions. Bars count by the cos² of their angle to the shear."""

    def __init__(
        self,
        model: SlabModel,
        steel: Mapping[Direction, Counted],
        at: slice,
        angles_rad: Floats,
        coefficients: PlainShearCoefficients,
    ) -> None:
        self._model, self._coefficients = model, coefficients
        self._areas_mm2_m = [steel[each].area_mm2_m[at, None] for each in model.bar_sets]
        self._turns_rad = [angles_rad - each.angle_rad for each in model.bar_sets.values()]
        parts = [
            area * np.cos(turn) ** 2 for area, turn in zip(self._areas_mm2_m, self._turns_rad, strict=True)
        ]
        depths_mm = [1000 * steel[each].depth_m[at, None] for each in model.bar_sets]
        self._area_mm2_m = parts[0] + parts[1]
        self._d_mm = depths_mm[0] + (depths_mm[1] - depths_mm[0]) * parts[1] / np.maximum(
            self._area_mm2_m, 1e-9
        )
        self._found: PlainShear = plain_shear(
            f_ck_mpa=model.f_ck_mpa,
            f_cd_mpa=model.f_cd_mpa,
            d_mm=self._d_mm,
            rho_l=self._area_mm2_m / (1000 * self._d_mm),
            sigma_cp_mpa=0.0,
            coefficients=coefficients,
        )
        self.v_rd_kn_m = self._found.v_rd_c_mpa * self._d_mm

    def steps(self) -> list[Step]:
        """For a single cut and direction."""
        found, rule = self._found, self._coefficients
        arrays = {"a_sl": self._area_mm2_m, "d": self._d_mm, "k": found.k, "ρ_l": found.rho_l}
        arrays |= {"v_min": found.v_min_mpa, "v_Rd": self.v_rd_kn_m}
        for number, (area, turn) in enumerate(zip(self._areas_mm2_m, self._turns_rad, strict=True), start=1):
            arrays |= {f"a_s{number}": area, f"θ_{number}": np.degrees(turn)}
        known = {name: float(value.item()) for name, value in arrays.items()}
        known |= {"f_ck": self._model.f_ck_mpa, "C": rule.c_rd_c, "rule_size": rule.size_mm}
        known |= {"rule_k": rule.greatest_size_factor, "rule_rho": rule.greatest_steel_ratio}
        known["rule_c_min"] = known["v_min"] / (known["k"] ** 1.5 * known["f_ck"] ** 0.5)
        lines = (
            ("a_sl", "{a_s1} · cos({θ_1}°)² + {a_s2} · cos({θ_2}°)²", "mm²/m"),
            ("d", "", "mm"),
            ("k", "min(1 + √({rule_size} / {d}); {rule_k})", ""),
            ("ρ_l", "min({a_sl} / (1000 · {d}); {rule_rho})", ""),
            ("v_min", "{rule_c_min} · {k}^1.5 · √({f_ck})", "N/mm²"),
            ("v_Rd", "max({C} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min}) · {d}", "kN/m"),
        )
        sources = {"a_sl": "traglast", "d": ""}
        return [
            formula(symbol, expression, known, known[symbol], unit, sources.get(symbol, _SOURCE))
            for symbol, expression, unit in lines
        ]
