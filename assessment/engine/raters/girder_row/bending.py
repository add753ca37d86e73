"""Bending at midspan. The report leaves it out; both methods are this project's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from inventory.descriptions.girder_row import GIRDER_WIDTH_M, GirderRow

from ...arrays import Floats
from ...checks.section import Section, Steel, Strains, bending_resistance
from ...loads.models import is_load_model, load_model, rated_names
from ...outcome import Entry, Outcome
from ...result import FACTOR_CAP, Check, Step, formula, message, reported_factor
from ...rule_set import RuleReader
from ..materials import (
    SteelSafety,
    concrete_design_mpa,
    prestressing_design_mpa,
    shifted_m,
    steel_safeties,
    traffic_factor,
)
from .forces import Extremes, greatest_midspan_knm
from .row import Row

_SECTION_SOURCE = "DIN EN 1992-1-1, 6.1"


@dataclass(frozen=True)
class _Capacity:
    """For each girder, with the steps that lead to it."""

    method: str
    m_knm: Floats
    steps: Sequence[Sequence[Step]]
    permanent_factor: float
    supported: Sequence[str]


def check_bending(
    description: GirderRow,
    row: Row,
    found: Sequence[Extremes],
    rules: RuleReader,
    outcome: Outcome,
) -> None:
    if description.tendons.area_mm2 is not None:
        methods = [_by_tendons(description, row, each, rules, outcome) for each in steel_safeties(rules)]
    elif description.catalogue_class in rules["girder_row.catalogue_covers"]:
        methods = [_by_comparison(str(description.catalogue_class), row, rules, outcome)]
    else:
        outcome.missing.append(message("missing_bending_basis", field="structure.catalogue_class"))
        methods = []
    for capacity in filter(None, methods):
        outcome.entries += [_entry(row, extremes, capacity, rules) for extremes in found]


def _by_tendons(
    description: GirderRow, row: Row, safety: SteelSafety, rules: RuleReader, outcome: Outcome
) -> _Capacity | None:
    tendons, height_m = description.tendons, row.girder.height_m
    depth_m = outcome.need("structure.tendons.depth_m", tendons.depth_m, height_m / 2)
    slab_m = min(outcome.need("structure.tendons.top_slab_m", tendons.top_slab_m, 0.1), height_m)
    if depth_m >= height_m:
        outcome.reasons.append(message("tendons_outside", height_m=height_m))
    grade = outcome.assume("structure.concrete", description.concrete, rules["girder_row.concrete"]["grade"])
    steel = outcome.assume("structure.tendons.steel", tendons.steel, rules["girder_row.steel"])
    # The report counts the B 600 of these girders as B 45, which is less than it counts elsewhere.
    grade = rules["girder_row.concrete"]["grade"] if grade == "B 600" else grade
    f_cd = concrete_design_mpa(grade, "structure.concrete", rules, outcome)
    f_pd = prestressing_design_mpa(steel, "structure.tendons.steel", rules, outcome, safety)
    if f_cd is None or f_pd is None or outcome.is_blocked:
        return None
    depth_m = shifted_m(depth_m, safety.tendons_shift_m)
    webs_m = outcome.assume("structure.tendons.webs_m", tendons.webs_m, 0.0)
    stress_mpa = outcome.assume("structure.tendons.stress_mpa", tendons.stress_mpa, 0.0)
    modulus_mpa, strains = (
        rules["prestressing_steel.modulus_mpa"]["strand"],
        Strains(**rules["section.strains"]),
    )

    @cache
    def steps(tendons_left: float, prestress_left: float) -> list[Step]:
        area_m2 = tendons_left * (tendons.area_mm2 or 0.0) / 1e6
        prestrain = stress_mpa * prestress_left / (tendons_left or 1.0) / modulus_mpa
        rectangles_m = ((GIRDER_WIDTH_M, slab_m), (webs_m, height_m - slab_m))
        tendon = Steel(area_m2, depth_m, f_pd.value, modulus_mpa, prestrain)
        found = bending_resistance(Section(rectangles_m, (tendon,), f_cd.value, strains))
        inputs = {"F_c": float(found.concrete_kn), "d_p": depth_m, "a": float(found.concrete_depth_m)}
        return [
            f_cd,
            f_pd,
            *(each for each in safety.shift_steps() if each.symbol == "Δd_p"),
            Step("A_p", "", {}, area_m2 * 1e6, "mm²", ""),
            Step("x", "", {}, float(found.neutral_axis_m), "m", _SECTION_SOURCE),
            Step("M_R", "{F_c} · ({d_p} − {a})", inputs, float(found.m_knm), "kNm", _SECTION_SOURCE),
        ]

    each = [steps(*left) for left in zip(row.tendons_left.tolist(), row.prestress_left.tolist(), strict=True)]
    m_knm = np.array([found[-1].value for found in each])
    return _Capacity(
        safety.method, m_knm, each, rules["partial_factor.permanent"]["adverse"], rated_names(rules)
    )


def _by_comparison(catalogue_class: str, row: Row, rules: RuleReader, outcome: Outcome) -> _Capacity | None:
    """No girder may take more than the most loaded one was designed for."""
    order = rules["classes.order"]
    if not is_load_model(catalogue_class, rules):
        outcome.reasons.append(message("unknown_design_class", name=catalogue_class))
        return None
    traffic_knm = greatest_midspan_knm(row.as_designed(), load_model(catalogue_class, rules))
    values = {"g_0": row.girder.permanent_kn_m, "L": row.girder.span_m, "M_p0": traffic_knm}
    m_knm = row.tendons_left * (values["g_0"] * values["L"] ** 2 / 8 + traffic_knm)
    steps = [
        [
            formula(
                "M_R", "{η} · ({g_0} · {L}² / 8 + {M_p0})", {**values, "η": left}, each_knm, "kNm", "traglast"
            )
        ]
        for left, each_knm in zip(row.tendons_left.tolist(), m_knm.tolist(), strict=True)
    ]
    outcome.assumptions.append(message("bending_compared", name=catalogue_class))
    below = order[order.index(catalogue_class) :] if catalogue_class in order else []
    # A comparison proves no higher class, but it is how single vehicles are checked.
    extra = [name for name in rated_names(rules) if not is_load_model(name, rules)]
    covered = rules["girder_row.catalogue_covers"][catalogue_class]
    return _Capacity("comparison", m_knm, steps, 1.0, [*below, *covered, *extra])


def _entry(row: Row, extremes: Extremes, capacity: _Capacity, rules: RuleReader) -> Entry:
    model, traffic_knm = extremes.model, extremes.midspan_knm
    count, span_m = len(traffic_knm), row.girder.span_m
    gamma_g, gamma_q = (
        capacity.permanent_factor,
        1.0 if capacity.method == "comparison" else traffic_factor(model, rules),
    )
    permanent_knm = (row.girder.permanent_kn_m + row.extra_kn_m[:count]) * span_m**2 / 8
    factors = (capacity.m_knm[:count] - gamma_g * permanent_knm) / np.maximum(gamma_q * traffic_knm, 1e-9)
    girder = int(factors.round(9).argmin())
    worst, surface = extremes.case(-1, girder)
    values = {
        "g": row.girder.permanent_kn_m + float(row.extra_kn_m[girder]),
        "L": span_m,
        "M_R": float(capacity.m_knm[girder]),
        "M_g": float(permanent_knm[girder]),
        "M_p": float(traffic_knm[girder]),
        "γ_G": gamma_g,
        "γ_Q": gamma_q,
    }
    demand_knm = gamma_g * values["M_g"] + gamma_q * values["M_p"]
    check = Check(
        check="bending",
        mode="bending",
        method=capacity.method,
        load_model=model.name,
        admitted=model.name in capacity.supported,
        rating_factor=reported_factor(float(factors[girder])),
        utilisation=min(demand_knm / values["M_R"], FACTOR_CAP) if values["M_R"] else None,
        location={"x_m": span_m / 2, "girder": girder + 1},
        position=worst.described(surface),
        forces={"m_g_knm": values["M_g"], "m_p_knm": values["M_p"]},
    )

    def explain() -> Iterator[Step]:
        if worst.traffic.placing.impact_on_main_lane:
            yield row.impact
        yield from capacity.steps[girder]
        yield formula("M_g", "{g} · {L}² / 8", values, values["M_g"], "kNm", "")
        expression = (
            "({M_R} − {M_g}) / {M_p}"
            if capacity.method == "comparison"
            else "({M_R} − {γ_G} · {M_g}) / ({γ_Q} · {M_p})"
        )
        yield formula("RF", expression, values, float(factors[girder]), "", "traglast")

    return Entry(check, explain)
