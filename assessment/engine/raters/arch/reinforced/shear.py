"""Shear and punching of a reinforced ring without stirrups: DIN EN 1992-2, with partial factors."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ....arrays import Floats
from ....checks.plain_shear import PlainShear, PlainShearCoefficients, plain_shear
from ....loads.impact import main_lane_factor
from ....loads.models import rated_load_models
from ....outcome import Entry
from ....result import FACTOR_CAP, Check, Step, formula, reported_factor
from ....rule_set import RuleReader
from ...materials import traffic_factor
from ..joint_checks import permanent_steps, span_steps
from ..model import Model
from ..punching import under_wheel, wheels
from ..strips import StripLoad
from .search import Found, LinearLimits, worst_states
from .steel import JointBars, RingSteel
from .temperature import Restraint

_METHOD = "without_stirrups"
_SOURCE = "DIN EN 1992-2/NA, 6.2.2"
_PUNCHING_SOURCE = "traglast (DIN EN 1992-2/NA, 6.4.4)"


class Shear:
    """The face that gives the lower resistance counts, whichever is in tension."""

    def __init__(
        self, model: Model, steel: RingSteel, bars: JointBars, restraint: Restraint, rules: RuleReader
    ) -> None:
        self._model, self._steel, self._restraint, self._rules = model, steel, restraint, rules
        self._coefficients = c = PlainShearCoefficients(**rules["shear.without_stirrups"])
        self._on_traffic = {each.name: traffic_factor(each, rules) for each in rated_load_models(rules)}
        self._on_permanent = list(rules["partial_factor.permanent"].values())
        self._on_restraint = float(np.prod(list(rules["arch.temperature.in_shear"].values())))
        h_m = model.ring.joints.depth_m
        areas_m2, depths_m = np.transpose([_face(steel, bars, h_m, side) for side in (1, -1)], (1, 0, 2))
        weaker = (
            (self._strength(areas_m2, depths_m).v_rd_c_mpa * depths_m).argmin(axis=0),
            np.arange(len(h_m)),
        )
        self._area_m2, self._d_m = areas_m2[weaker], depths_m[weaker]
        self._has_bars = np.asarray(bars.area_m2.any(axis=0))

        unstressed_kn = 1000 * self._strength(self._area_m2, self._d_m).v_rd_c_mpa * self._d_m
        greatest_kn = unstressed_kn + 1000 * c.k_1 * c.greatest_stress_to_f_cd * steel.f_cd_mpa * self._d_m
        one = np.ones_like(h_m)
        rows = [
            [-gain, 0 * one, sign * one] for gain in (c.k_1 * self._d_m / h_m, 0 * one) for sign in (1, -1)
        ]
        permanent = np.einsum("g,cfj->cgfj", self._on_permanent, model.permanent_forces)
        standing = permanent[:, :, None] + self._on_restraint * restraint.forces
        self.limits = LinearLimits(
            np.transpose(rows, (2, 0, 1)),
            np.column_stack([unstressed_kn, unstressed_kn, greatest_kn, greatest_kn]),
            standing.reshape(-1, *standing.shape[3:]),
            np.transpose(rows, (0, 2, 1)),
        )

    def entries(self) -> Iterator[Entry]:
        for unfactored in worst_states(self._model, "shear_ring", self.limits, np.ones_like(self._d_m)):
            name = unfactored.state.load.load_model
            state = replace(unfactored.state, factor=unfactored.state.factor / self._on_traffic[name])
            found = replace(unfactored, state=state)
            n_kn, _, v_kn = self._forces(found, 1.0)
            v_rd_kn = self._known(state.joint, n_kn)["V_Rd"]
            check = Check(
                check=state.check,
                mode="shear",
                method=_METHOD,
                load_model=name,
                admitted=True,
                rating_factor=reported_factor(state.factor),
                utilisation=min(abs(v_kn) / v_rd_kn, FACTOR_CAP) if v_rd_kn else None,
                location={"x_m": float(self._model.ring.joints.station_m[state.joint])},
                position={**state.load.described(), **state.position},
                forces={"n_kn_m": n_kn, "v_ed_kn_m": v_kn, "v_rd_kn_m": v_rd_kn},
            )
            yield Entry(
                check, partial(self._steps, found), partial(found.draw, replace(state, method=_METHOD))
            )

    def punching_entries(self) -> list[Entry]:
        """With the least shear strength, since the bars across the span are not known.

        None unless the crown has bars and no hinge.
        """
        entries = []
        for load, wheel_kn, width_m in wheels(self._model):
            perimeter, within = under_wheel(self._model, load.contact_length_m, width_m)
            if not self._has_bars[within].all() or self._model.ring.hinges.keys() & set(within.tolist()):
                return []
            entries.append(self._punching(load, wheel_kn, perimeter, int(within[self._d_m[within].argmin()])))
        return entries

    def _punching(self, load: StripLoad, wheel_kn: float, perimeter: Step, joint: int) -> Entry:
        model, known = self._model, self._known(joint, 0.0)
        phi, on_traffic = main_lane_factor(load.traffic, load.impact.value), self._on_traffic[load.load_model]
        v_ed_mpa = on_traffic * phi * wheel_kn / (perimeter.value * known["d"])
        factor = known["v_min"] / v_ed_mpa
        known |= {"γ_Q": on_traffic, "φ": phi, "P": wheel_kn, "u": perimeter.value, "v_Ed": v_ed_mpa}

        def explain() -> Iterator[Step]:
            if load.traffic.placing.impact_on_main_lane:
                yield from (*span_steps(model), load.impact)
            yield perimeter
            yield formula(
                "v_Ed", "{γ_Q} · {φ} · {P} / ({u} · {d})", known, v_ed_mpa, "N/mm²", _PUNCHING_SOURCE
            )
            yield from _least_strength_steps(known)
            if factor < FACTOR_CAP:
                yield formula("RF", "{v_min} / {v_Ed}", known, factor, "", _PUNCHING_SOURCE)

        check = Check(
            check="punching_reinforced",
            mode="punching",
            method=_METHOD,
            load_model=load.load_model,
            admitted=True,
            rating_factor=reported_factor(factor),
            utilisation=min(1 / factor, FACTOR_CAP),
            location={"x_m": float(model.ring.joints.station_m[model.ring.crown])},
            position={
                **load.described(),
                "wheel_x_m": float(model.ring.joints.centre_m[model.ring.crown, 0]),
            },
            forces={"wheel_kn": phi * wheel_kn},
        )
        return Entry(check, explain)

    def _strength(self, area_m2: Floats, d_m: Floats, stress_mpa: float = 0.0) -> PlainShear:
        return plain_shear(
            f_ck_mpa=self._steel.f_ck_mpa,
            f_cd_mpa=self._steel.f_cd_mpa,
            d_mm=1000 * d_m,
            rho_l=area_m2 / d_m,
            sigma_cp_mpa=stress_mpa,
            coefficients=self._coefficients,
        )

    def _forces(self, found: Found, factor: float) -> list[float]:
        state = found.state
        traffic = factor * self._on_traffic[state.load.load_model] * np.array(state.traffic)
        return list((self.limits.standing[found.alternative, :, state.joint] + traffic).tolist())

    def _known(self, joint: int, n_kn: float) -> dict[str, float]:
        c, f_ck_mpa = self._coefficients, self._steel.f_ck_mpa
        h_mm, d_mm = 1000 * float(self._model.ring.joints.depth_m[joint]), 1000 * float(self._d_m[joint])
        found = self._strength(self._area_m2[joint], self._d_m[joint], n_kn / h_mm)
        return {
            "d": d_mm,
            "h": h_mm,
            "a_sl": 1e6 * float(self._area_m2[joint]),
            "N_Ed": n_kn,
            "f_ck": f_ck_mpa,
            "f_cd": self._steel.f_cd_mpa,
            "k": float(found.k),
            "ρ_l": float(found.rho_l),
            "σ_cp": float(found.sigma_cp_mpa),
            "v_min": float(found.v_min_mpa),
            "V_Rd": float(found.v_rd_c_mpa) * d_mm,
            "rule_c": c.c_rd_c,
            "rule_c_min": float(found.v_min_mpa / found.k**1.5 / f_ck_mpa**0.5),
            "rule_size": c.size_mm,
            "rule_k": c.greatest_size_factor,
            "rule_rho": c.greatest_steel_ratio,
            "rule_stress": c.greatest_stress_to_f_cd,
            "rule_k_1": c.k_1,
        }

    def _steps(self, found: Found) -> Iterator[Step]:
        """Under the model's load, and once more at the rating factor, where V_Ed meets V_Rd."""
        model, state, joint = self._model, found.state, found.state.joint
        yield from (*span_steps(model), *state.load.steps(), *permanent_steps(model, state.permanent_case))
        slower, temperature = divmod(found.alternative, len(self._restraint.states_k))
        source = self._rules.source("arch.temperature")
        restrained = {force: self._restraint.step(temperature, force, joint, source) for force in (0, 2)}
        yield from restrained.values()
        known = self._known(joint, 0.0)
        yield from _least_strength_steps(known)
        yield formula("ρ_l", "min({a_sl} / (1000 · {d}); {rule_rho})", known, known["ρ_l"], "", _SOURCE)
        limit = min(state.factor, FACTOR_CAP)
        for factor, suffix, traffic in ((1.0, "", "{q}"), (limit, "(RF)", "{RF} · {q}")):
            if suffix:
                yield Step("RF", "", {}, limit, "", _SOURCE)
            forces = self._forces(found, factor)
            for index, each in restrained.items():
                known = {
                    "γ_G": self._on_permanent[slower % len(self._on_permanent)],
                    "g": state.permanent[index],
                }
                known |= {
                    "γ_Q": self._on_traffic[state.load.load_model],
                    "RF": factor,
                    "q": state.traffic[index],
                }
                known |= {"k_T": self._on_restraint, each.symbol: each.value}
                expression = f"{{γ_G}} · {{g}} + {{γ_Q}} · {traffic} + {{k_T}} · {{{each.symbol}}}"
                yield formula(
                    f"{each.symbol[0]}_Ed{suffix}", expression, known, forces[index], "kN/m", _SOURCE
                )
            known = self._known(joint, forces[0])
            expression = "min({N_Ed} / {h}; {rule_stress} · {f_cd})"
            yield formula(f"σ_cp{suffix}", expression, known, known["σ_cp"], "N/mm²", _SOURCE)
            strength = "max({rule_c} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min}) + {rule_k_1} · {σ_cp}"
            expression = f"({strength}) · {{d}}" if known["V_Rd"] else ""
            yield formula(f"V_Rd{suffix}", expression, known, known["V_Rd"], "kN/m", _SOURCE)


def _least_strength_steps(known: dict[str, float]) -> Iterator[Step]:
    yield formula("k", "min(1 + √({rule_size} / {d}); {rule_k})", known, known["k"], "", _SOURCE)
    yield formula("v_min", "{rule_c_min} · {k}^1.5 · √({f_ck})", known, known["v_min"], "N/mm²", _SOURCE)


def _face(steel: RingSteel, bars: JointBars, h_m: Floats, side: int) -> tuple[Floats, Floats]:
    """The area of the bars at one face, and their depth. Without any, that of the deepest cover."""
    own = [layer.side == side for layer in steel.layers]
    area_m2 = bars.area_m2[own].sum(axis=0)
    offset_m = side * (bars.area_m2 * bars.offset_m)[own].sum(axis=0) / np.maximum(area_m2, 1e-12)
    bare_m = h_m / 2 - max(layer.cover_m for layer in steel.layers)
    return area_m2, h_m / 2 + np.maximum(np.where(area_m2 > 0, offset_m, bare_m), 0.0)
