"""N-M interaction of a reinforced ring, with the global safety factor of DIN 1075 and β_R of DIN 1045."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from ....arrays import Floats
from ....checks.section import Section, Steel, Strains, bending_resistance
from ....outcome import Entry
from ....result import FACTOR_CAP, Check, Step, formula, reported_factor
from ....rule_set import RuleReader
from ..joint_checks import permanent_steps, span_steps
from ..model import Model
from .search import METHOD, Found, LinearLimits, worst_states
from .steel import JointBars, RingSteel
from .temperature import Restraint

_SOURCE = "DIN 1075; DIN 1045:1988, 17.2"
# Chords lie inside the curve, which is safe. They are shortest where N is low, as it mostly is.
_CHORDS = 48
_LEVELS = 4000
# The curve's slopes, as shares of the depth: each limit is a moment about a point that far from the centre.
_ARMS = (0.45, 0.35, 0.2, 0.0, -0.25)


class Bending:
    def __init__(
        self, model: Model, steel: RingSteel, bars: JointBars, restraint: Restraint, rules: RuleReader
    ) -> None:
        self._model, self._steel, self._restraint, self._rules = model, steel, restraint, rules
        depth_m, rule = model.ring.joints.depth_m, rules["arch.reinforced.safety"]
        self._area_m2 = bars.area_m2.sum(axis=0)
        self._percent = 100 * self._area_m2 / depth_m
        self._safety = np.maximum(rule["base"] - rule["per_steel_percent"] * self._percent, rule["least"])
        self._sections = [
            (self._section(bars, joint, 1), self._section(bars, joint, -1)) for joint in range(len(depth_m))
        ]
        curve = cache(_curve)
        self._curves = _concave(np.array([curve(*each) for each in self._sections]))
        standing = (self._safety * model.permanent_forces)[:, None] + self._on_restraint * restraint.forces
        one = np.ones_like(depth_m)
        lines = [[-arm * depth_m, sign * one, 0 * one] for arm in _ARMS for sign in (1, -1)]
        self.limits = LinearLimits(
            *_chords(self._curves), standing.reshape(-1, *standing.shape[2:]), np.transpose(lines, (0, 2, 1))
        )

    @property
    def _on_restraint(self) -> float:
        return float(self._rules["arch.reinforced.restraint_safety"])

    def entries(self) -> Iterator[Entry]:
        for found in worst_states(self._model, "bending_ring", self.limits, self._safety):
            state = found.state
            n_kn, m_knm, _ = self._forces(found, 1.0)
            levels_kn, *resistances = self._curves[state.joint]
            m_r_knm = max(
                float(np.interp(n_kn, levels_kn, resistances[int(m_knm < 0)], left=0, right=0)), 0.0
            )
            check = Check(
                check=state.check,
                mode="ring",
                method=METHOD,
                load_model=state.load.load_model,
                admitted=METHOD in self._rules["arch.admitted_methods"],
                rating_factor=reported_factor(state.factor),
                utilisation=min(abs(m_knm) / m_r_knm, FACTOR_CAP) if m_r_knm else None,
                location={"x_m": float(self._model.ring.joints.station_m[state.joint])},
                position={**state.load.described(), **state.position},
                forces={"n_kn_m": n_kn, "m_knm_m": m_knm, "m_rd_knm_m": m_r_knm},
            )
            yield Entry(check, partial(self._steps, found), partial(found.draw, state))

    def _section(self, bars: JointBars, joint: int, compressed: int) -> Section:
        # Rounded, so that mirrored joints share their curve.
        depth_m = round(float(self._model.ring.joints.depth_m[joint]), 7)
        modulus_mpa = self._rules["reinforcing_steel.e_s_mpa"]
        layers = zip(bars.area_m2[:, joint].tolist(), bars.offset_m[:, joint].tolist(), strict=True)
        steel = tuple(
            Steel(area_m2, round(depth_m / 2 - compressed * offset_m, 6), self._steel.f_yk_mpa, modulus_mpa)
            for area_m2, offset_m in layers
            if area_m2 > 0
        )
        strains = Strains(**self._rules["arch.reinforced.strains"])
        return Section(((1.0, depth_m),), steel, self._steel.beta_r_mpa, strains)

    def _forces(self, found: Found, factor: float) -> list[float]:
        joint = found.state.joint
        traffic = factor * self._safety[joint] * np.array(found.state.traffic)
        return list((self.limits.standing[found.alternative, :, joint] + traffic).tolist())

    def _steps(self, found: Found) -> Iterator[Step]:
        """Under the model's load, and once more at the rating factor, where M_u meets M_R."""
        model, state, rules, joint = self._model, found.state, self._rules, found.state.joint
        yield from (*span_steps(model), *state.load.steps(), *permanent_steps(model, state.permanent_case))
        yield Step(
            "β_R", "", {}, self._steel.beta_r_mpa, "N/mm²", rules.source("arch.concrete_design_strength_mpa")
        )
        yield Step("f_yk", "", {}, self._steel.f_yk_mpa, "N/mm²", "")
        sizes = {"a_s": 1e4 * float(self._area_m2[joint]), "h": float(model.ring.joints.depth_m[joint])}
        percent, safety = float(self._percent[joint]), float(self._safety[joint])
        source = rules.source("arch.reinforced.safety")
        yield Step("μ_0", "{a_s} / (100 · {h})", sizes, percent, "%", source)
        known = {f"rule_{name}": value for name, value in rules["arch.reinforced.safety"].items()}
        expression = "max({rule_base} − {rule_per_steel_percent} · {μ_0}; {rule_least})"
        yield Step("γ", expression, {**known, "μ_0": percent}, safety, "", source)
        temperature, source = (
            found.alternative % len(self._restraint.states_k),
            rules.source("arch.temperature"),
        )
        restrained = [self._restraint.step(temperature, force, joint, source) for force in (0, 1)]
        yield from restrained
        limit = min(state.factor, FACTOR_CAP)
        for factor, suffix, traffic in ((1.0, "", "{q}"), (limit, "(RF)", "{RF} · {q}")):
            if suffix:
                yield Step("RF", "", {}, limit, "", _SOURCE)
            forces = self._forces(found, factor)
            for index, each in enumerate(restrained):
                known = {"γ": safety, "g": state.permanent[index], "RF": factor, "q": state.traffic[index]}
                known |= {"γ_T": self._on_restraint, each.symbol: each.value}
                expression = f"{{γ}} · ({{g}} + {traffic}) + {{γ_T}} · {{{each.symbol}}}"
                yield formula(
                    f"{each.symbol[0]}_u{suffix}", expression, known, forces[index], each.unit, _SOURCE
                )
            yield from _resistance_steps(self._sections[joint][int(forces[1] < 0)], forces[0], suffix)


def _resistance_steps(section: Section, n_kn: float, suffix: str) -> Iterator[Step]:
    depth_m = section.rectangles_m[0][1]
    found = bending_resistance(section, n_kn, depth_m / 2)
    known = {"F_c": float(found.concrete_kn), "h": depth_m, "a_c": float(found.concrete_depth_m)}
    terms = ["{F_c} · ({h} / 2 − {a_c})"]
    for number, (steel, force_kn) in enumerate(zip(section.steel, found.steel_kn, strict=True), start=1):
        known |= {f"F_s{number}": float(force_kn), f"d_s{number}": steel.depth_m}
        terms.append(f"{{F_s{number}}} · ({{d_s{number}}} − {{h}} / 2)")
    yield Step(f"x{suffix}", "", {}, float(found.neutral_axis_m), "m", _SOURCE)
    m_knm = float(found.m_knm)
    yield formula(f"M_R{suffix}", " + ".join(terms) if m_knm else "", known, m_knm, "kNm/m", _SOURCE)


def _curve(sagging: Section, hogging: Section) -> Floats:
    """Levels of N with the resistance to either moment, as far as the section can take N with no moment."""
    depth_m = sagging.rectangles_m[0][1]
    steel_kn = sum(1000 * each.area_m2 * each.yield_mpa for each in sagging.steel)
    levels_kn = np.linspace(-steel_kn, steel_kn + 1000 * sagging.f_cd_mpa * depth_m, _LEVELS)
    moments = np.array(
        [bending_resistance(each, levels_kn, depth_m / 2).m_knm for each in (sagging, hogging)]
    )
    low_kn, high_kn = levels_kn[(moments > 0).all(axis=0)][[0, -1]]
    kept_kn = low_kn + (high_kn - low_kn) * np.linspace(0, 1, _CHORDS + 1) ** 1.5
    return np.array([kept_kn, *(np.interp(kept_kn, levels_kn, each) for each in moments)])


def _concave(curves: Floats) -> Floats:
    """Under tension a curve has a slight dent, whose chord would cut into the rest. It is lowered there."""
    steps_kn, moments = np.diff(curves[:, :1]), curves[:, 1:].copy()
    for at in range(_CHORDS - 2, -1, -1):
        slopes = (moments[..., at + 2] - moments[..., at + 1]) / steps_kn[..., at + 1]
        moments[..., at] = np.minimum(moments[..., at], moments[..., at + 1] - slopes * steps_kn[..., at])
    return np.concatenate([curves[:, :1], moments], axis=1)


def _chords(curves: Floats) -> tuple[Floats, Floats]:
    """±M ≤ M_R(N) along each chord, and N between the curve's ends."""
    levels_kn, moments = curves[:, :1], curves[:, 1:]
    slopes = np.diff(moments) / np.diff(levels_kn)
    signs = np.broadcast_to([[1.0], [-1.0]], slopes.shape)
    weights = np.stack([-slopes, signs, 0 * slopes], axis=-1).reshape(len(curves), -1, 3)
    bounds = (moments[..., :-1] - slopes * levels_kn[..., :-1]).reshape(len(curves), -1)
    ends = np.tile([[-1.0, 0, 0], [1.0, 0, 0]], (len(curves), 1, 1))
    return np.hstack([weights, ends]), np.hstack([bounds, levels_kn[:, 0, [0, -1]] * [-1, 1]])
