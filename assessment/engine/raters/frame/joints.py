"""Shear across the construction joints at the head and the foot of the walls."""

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats, Ints
from ...checks.construction_joint import JointStrengths, joint_resistance_mpa
from ...outcome import Outcome
from ...result import Step, formula
from ...rule_set import RuleReader
from .cuts import clear_sections, location
from .family import Row
from .mesh import N, V
from .model import Model


class Joints:
    force = V

    def __init__(self, model: Model, rules: RuleReader, outcome: Outcome) -> None:
        rule, self._source = rules["frame.construction_joint"], rules.source("frame.construction_joint")
        materials, steel, self._h_m = model.inputs.materials, model.steel["walls"], model.inputs.shape.wall_m
        self._f_yd_mpa, f_cd_mpa = materials.f_yd.value, materials.f_cd.value
        self._strengths = JointStrengths(
            f_ctd_mpa=materials.f_cd.inputs["α"] * materials.f_ctd_mpa,
            greatest_stress_mpa=rule["greatest_stress_to_f_cd"] * f_cd_mpa,
            strut_mpa=rule["strut_share"] * (1 - materials.f_ck_mpa / rule["strut_zero_at_mpa"]) * f_cd_mpa,
        )
        d_m = self._h_m - max(layer.cover_m for layer in steel.layers)
        self._z_m = rules["frame.members"]["lever_arm_in_d"] * d_m
        foot = "bottom_corners" if model.inputs.shape.is_closed else "footings"
        self.rows: list[Row] = []
        columns = []
        for name, section in zip(
            (foot, "top_corners"), clear_sections(model, "walls")[[0, -1]].tolist(), strict=True
        ):
            entered = getattr(model.inputs.frame, name).construction_joint
            surface = outcome.assume(f"structure.{name}.construction_joint", entered, "smooth")
            area_m2 = sum(float(layer.acting_m2(model.mesh.s_m[section])) for layer in steel.layers)
            for sign in (1, -1) if surface != "monolithic" else ():
                self.rows.append(Row("corner_joint", section, sign, location(model, section)))
                columns.append([sign, rule[surface]["c"], rule[surface]["mu"], area_m2 / self._h_m])
        self._signs, self._c, self._mu, self._rho = np.array(columns).reshape(-1, 4).T

    def weights(self, n_kn: Floats) -> Floats:
        gain = self._mu * self._z_m / self._h_m
        is_capped = self._stress_mpa(np.arange(len(self.rows)), n_kn) >= self._strengths.strut_mpa
        gains = np.array([gain * ~is_capped, gain, np.zeros_like(gain)])
        return np.stack(np.broadcast_arrays(0.0, self._signs, -gains), axis=2)

    def resistance(self, rows: Ints, forces: Floats) -> Floats:
        return np.asarray(1000 * self._z_m * self._stress_mpa(rows, forces[:, N]))

    def _stress_mpa(self, rows: Ints, n_kn: Floats) -> Floats:
        return joint_resistance_mpa(
            c=self._c[rows],
            mu=self._mu[rows],
            sigma_n_mpa=n_kn / self._h_m / 1000,
            steel_mpa=self._rho[rows] * self._f_yd_mpa,
            strengths=self._strengths,
        )

    def steps(self, row: int, forces: Floats) -> Iterator[Step]:
        strengths, n_kn = self._strengths, float(forces[N])
        known = {"N_Ed": n_kn, "h": 1000 * self._h_m, "z": self._z_m, "f_yd": self._f_yd_mpa}
        known |= {
            "c": float(self._c[row]) * (n_kn >= 0),
            "μ": float(self._mu[row]),
            "ρ": float(self._rho[row]),
        }
        known |= {
            "f_ctd": strengths.f_ctd_mpa,
            "σ_max": strengths.greatest_stress_mpa,
            "v_max": strengths.strut_mpa,
        }
        known["σ_n"] = min(n_kn / known["h"], known["σ_max"])
        known["v_Rdi"] = float(self._stress_mpa(np.array([row]), forces[N:])[0])
        yield formula("σ_n", "min({N_Ed} / {h}; {σ_max})", known, known["σ_n"], "N/mm²", self._source)
        expression = "min(max({c} · {f_ctd} + {μ} · ({σ_n} + {ρ} · {f_yd}); 0); {v_max})"
        yield formula("v_Rdi", expression, known, known["v_Rdi"], "N/mm²", self._source)
        yield formula(
            "V_Rd", "1000 · {z} · {v_Rdi}", known, 1000 * self._z_m * known["v_Rdi"], "kN/m", self._source
        )
