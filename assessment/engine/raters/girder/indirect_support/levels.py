"""Level A, in which hangers lift the whole force, and level B, in which further paths help them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....checks.indirect_support import Joint, JointForces, StressField, combined_paths, full_suspension
from ....checks.truss import AnnexCoefficients, annex_greatest_cot, crack_friction_kn
from ....outcome import Entry
from ....result import FACTOR_CAP, Check, Step, formula, reported_factor
from ....rule_set import RuleReader
from ...working import is_reached, leading_to, repeated
from ..limit_search import lowest_factors, selected
from ..load_steps import load_steps
from .actions import GREATEST_FORCE, Actions
from .field_steps import field_steps
from .joints import Hanging
from .steps import SOURCE, force_steps, hanger_steps

LEVEL_A, LEVEL_B = "full_suspension", "combined_paths"
_HANGERS = "indirect_support_hangers"
_CHECKS_OF_LEVEL_A = {
    _HANGERS: ("hangers",),
    "indirect_support_cross_girder_web": ("cross_girder_stirrups", "cross_girder_struts"),
    "indirect_support_fan_foot": ("fan_foot",),
    "indirect_support_anchorage": ("anchorage",),
}
_PATHS = "indirect_support_paths"
_ROUNDING = 1e-7


@dataclass(frozen=True)
class Cases:
    """Every combination of load model, traffic position, standing forces and joint, on the last axis."""

    hangings: Sequence[Hanging]
    joints: Joint
    stress_ratio: Floats
    has_further_paths: Bools
    annex: AnnexCoefficients
    f_ck_mpa: float
    standing: Floats
    traffic: Floats
    load_model: Ints
    position: Ints
    joint: Ints
    # For each joint, the place of its support in the actions.
    site: Sequence[int]

    def loaded(self, index: Ints, factors: Floats | float) -> tuple[Joint, JointForces]:
        forces = self.standing[:, index] + factors * self.traffic[:, index]
        joint = selected(self.joints, (..., self.joint[index]))
        cot = self._greatest_cot(
            forces[:2], self.stress_ratio[:, self.joint[index]], joint.net_width_m, joint.lever_arm_m
        )
        cross_girder_cot = self._greatest_cot(
            forces[0] + forces[1],
            np.zeros(len(index)),
            joint.cross_girder_net_thickness_m,
            joint.cross_girder_lever_arm_m,
        )
        return joint, JointForces(forces[:2], np.maximum(-forces[2], 0.0), cot, cross_girder_cot)

    def allows_level_b(self, index: Ints, forces: JointForces) -> Bools:
        """A side that lifts the joint needs an engineer's stress field."""
        return np.asarray(self.has_further_paths[self.joint[index]] & (forces.shears_kn.min(axis=0) >= 0))

    def holds_at_level_b(self, index: Ints, joint: Joint, forces: JointForces) -> Bools:
        holds = full_suspension(joint, forces).utilisation <= 1 + _ROUNDING
        if len(rest := np.flatnonzero(~holds & self.allows_level_b(index, forces))):
            field = combined_paths(selected(joint, (..., rest)), selected(forces, (..., rest)))
            holds[rest] = field.utilisation <= 1 + _ROUNDING
        return holds

    def _greatest_cot(self, shear_kn: Floats, stress_ratio: Floats, width_m: Floats, d_v_m: Floats) -> Floats:
        friction_kn = crack_friction_kn(
            f_ck_mpa=self.f_ck_mpa,
            stress_ratio=stress_ratio,
            net_width_mm=1000 * width_m,
            d_v_m=d_v_m,
            c=self.annex,
        )
        return annex_greatest_cot(
            shear_kn=shear_kn, friction_kn=friction_kn, stress_ratio=stress_ratio, c=self.annex
        )


def read_cases(
    hangings: Sequence[Hanging], supports: Sequence[int], actions: Actions, rules: RuleReader
) -> Cases:
    webs, sites = [each.web for each in hangings], [supports.index(each.site.index) for each in hangings]
    standing, traffic = np.broadcast_arrays(
        actions.standing[:, None, None, :, webs, sites],
        actions.traffic[:, :, GREATEST_FORCE:, None, webs, sites],
    )
    load_model, position, _, joint = np.indices(standing.shape[1:]).reshape(4, -1)
    arrays = {
        field.name: np.stack([getattr(each.joint, field.name) for each in hangings], axis=-1)
        for field in fields(Joint)
    }
    return Cases(
        hangings=hangings,
        joints=Joint(**arrays),
        stress_ratio=np.stack([each.stress_ratio for each in hangings], axis=-1),
        has_further_paths=np.array([each.has_further_paths for each in hangings]),
        annex=AnnexCoefficients(**rules["web_shear.truss"]),
        f_ck_mpa=hangings[0].site.model.materials.f_ck_mpa,
        standing=standing.reshape(3, -1),
        traffic=traffic.reshape(3, -1),
        load_model=load_model,
        position=position + GREATEST_FORCE,
        joint=joint,
        site=sites,
    )


def level_a_entries(cases: Cases, actions: Actions, rules: RuleReader) -> Iterator[Entry]:
    is_end = np.array([each.site.is_end for each in cases.hangings])[cases.joint]
    for name, parts in _CHECKS_OF_LEVEL_A.items():

        def utilisation(index: Ints, factors: Floats | float, parts: Sequence[str] = parts) -> Floats:
            found = full_suspension(*cases.loaded(index, factors)).utilisations
            return np.asarray(np.max([found[part] for part in parts], axis=0))

        tried = np.flatnonzero(is_end | ("anchorage" not in parts))
        if len(tried):
            # The steepest struts use the stirrups exactly in full, which rounding must not fail.
            factors, worst = lowest_factors(
                lambda i, f: utilisation(i, f) <= 1 + _ROUNDING, cases.load_model, tried
            )
            for each in zip(worst.tolist(), factors.tolist(), utilisation(worst, 1.0).tolist(), strict=True):
                yield _entry(cases, actions, rules, name, *each)


def level_b_entries(cases: Cases, actions: Actions, rules: RuleReader) -> Iterator[Entry]:
    factors, worst = lowest_factors(
        lambda index, factors: cases.holds_at_level_b(index, *cases.loaded(index, factors)),
        cases.load_model,
        np.arange(len(cases.joint)),
    )
    joint, forces = cases.loaded(worst, 1.0)

    def holds_scaled(rows: Ints, multiples: Floats) -> Bools:
        scaled = _scaled(selected(forces, (..., rows)), multiples)
        return cases.holds_at_level_b(worst[rows], selected(joint, (..., rows)), scaled)

    rows = np.arange(len(worst))
    multiples, _ = lowest_factors(holds_scaled, rows, rows)
    for case, factor, multiple in zip(worst.tolist(), factors.tolist(), multiples.tolist(), strict=True):
        yield _entry(cases, actions, rules, _PATHS, case, factor, 1 / max(multiple, 1e-9))


def _scaled(forces: JointForces, multiples: Floats | float) -> JointForces:
    return replace(forces, shears_kn=forces.shears_kn * multiples, hogging_knm=forces.hogging_knm * multiples)


def _entry(
    cases: Cases, actions: Actions, rules: RuleReader, name: str, case: int, factor: float, utilisation: float
) -> Entry:
    load_model, index = list(actions.extremes)[cases.load_model[case]], np.array([case])
    hanging, site = cases.hangings[cases.joint[case]], cases.site[cases.joint[case]]
    before_kn, behind_kn, m_knm = (cases.standing[:, case] + cases.traffic[:, case]).tolist()
    method = LEVEL_B if name == _PATHS else LEVEL_A

    def field_under(multiple: float) -> list[Step]:
        joint, forces = cases.loaded(index, multiple)
        found: list[StressField] = [full_suspension(joint, forces)]
        if method == LEVEL_B and cases.allows_level_b(index, forces).all():
            found.append(combined_paths(joint, forces))
        best = min(found, key=lambda field: float(field.utilisation[0]))
        return field_steps(joint, forces, best, _CHECKS_OF_LEVEL_A.get(name, best.utilisations))

    def explain() -> Iterator[Step]:
        model, standing, traffic = hanging.site.model, cases.standing[:, case], cases.traffic[:, case]
        gamma = model.factors.traffic[load_model]
        force, *sides = force_steps(standing, gamma, traffic)
        if check.admitted:
            yield from load_steps(model, load_model, hanging.web, rules)
        yield force
        yield from hanger_steps(hanging, force.value, rules)
        if name == _HANGERS:
            known = {**force.inputs, "T_h": float(hanging.joint.hangers_kn)}
            if is_reached(factor):
                yield formula("RF", "({T_h} − {R_0}) / ({γ_Q} · {R_Q})", known, factor, "", SOURCE)
            return
        if method == LEVEL_B:
            yield Step("V_p,max", "", {}, float(hanging.joint.tendon_kn), "kN", SOURCE)
            if 0 < utilisation < FACTOR_CAP:
                yield Step("R_Rd", "", {}, force.value / utilisation, "kN", SOURCE)
        # The paths are shown only as they are when they give out.
        if method == LEVEL_A or not is_reached(factor):
            yield from leading_to(field_under(1.0), sides)
        if is_reached(factor):
            yield Step("RF", "", {}, factor, "", SOURCE)
            force, *sides = force_steps(standing, gamma, traffic, factor)
            yield from repeated((), [force, *leading_to(field_under(factor), sides)])

    check = Check(
        check=name,
        mode="indirect_support",
        method=method,
        load_model=load_model,
        admitted=method in rules["indirect_support.admitted_methods"],
        rating_factor=reported_factor(factor),
        utilisation=utilisation if utilisation < FACTOR_CAP else None,
        location={"x_m": hanging.site.x_m, "support": hanging.site.index + 1, "web": hanging.web + 1},
        position=actions.extremes[load_model].position(int(cases.position[case]), hanging.web, site),
        forces={"v_before_kn": before_kn, "v_behind_kn": behind_kn, "m_knm": m_knm},
    )
    return Entry(check, explain)
