"""The detail of each corner: its class, and the stress that its bars can reach."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.frame import AnyFrameDamage, MemberName
from inventory.descriptions.frame_steel import FrameCorner

from ...checks import corner as detailing
from ...checks.laps import LapCoefficients, gap_allowance_m, lap_factor, least_lap_m
from ...checks.section import Steel
from ...outcome import Outcome
from ...result import Step, formula, message
from ...rule_set import RuleReader
from .inputs import Inputs
from .steel import Layer, MemberSteel, bar_anchorage_m, reaches, share_left


@dataclass(frozen=True)
class Leg:
    """One of the two members that meet in a corner."""

    member: MemberName
    # Which of its ends: 0 or 1.
    end: int
    h_m: float
    bent: tuple[Layer, ...]

    @property
    def built_m2(self) -> float:
        return sum(layer.built_m2 for layer in self.bent)

    @property
    def d_m(self) -> float:
        return self.h_m - sum(layer.built_m2 * layer.cover_m for layer in self.bent) / self.built_m2


@dataclass(frozen=True)
class Corner:
    # "top_corners" or "bottom_corners", as in the description.
    name: str
    entered: FrameCorner
    # The slab, then the wall.
    legs: tuple[Leg, Leg]
    grade: detailing.CornerClass
    detail: detailing.Detail
    spacing_mm: float
    # σ_lap / f_yd
    lap_share: float
    # The last is the stress that the bent bars can reach.
    steps: tuple[Step, ...]
    # Of the diagonal links, or None where the corner has no steel against opening on record.
    links_m2: float | None

    def bent_steel(
        self, leg: Leg, steel: MemberSteel, shift_m: float, modulus_mpa: float
    ) -> tuple[Steel, ...]:
        """No more runs round the bend than the weaker leg has."""
        face_m = np.array([leg.end * steel.length_m])
        areas_m2 = steel.least_m2(leg.bent, face_m, np.array([shift_m]))[0]
        most_m2 = min(sum(layer.left * layer.built_m2 for layer in each.bent) for each in self.legs)
        areas_m2 *= min(most_m2 / max(areas_m2.sum(), 1e-12), 1.0)
        return tuple(
            Steel(area_m2, leg.h_m - layer.cover_m, self.steps[-1].value, modulus_mpa)
            for layer, area_m2 in zip(leg.bent, areas_m2.tolist(), strict=True)
            if area_m2
        )


def read_corners(
    inputs: Inputs,
    steel: Mapping[MemberName, MemberSteel],
    damage: Sequence[AnyFrameDamage],
    rules: RuleReader,
    outcome: Outcome,
) -> list[Corner]:
    def leg(member: MemberName, end: int) -> Leg:
        bent = tuple(layer for layer in steel[member].layers if layer.round_corner and reaches(layer, end))
        if not bent:
            outcome.missing.append(message("frame_no_bent_bars", field=f"structure.{member}.bars"))
        return Leg(member, end, float(inputs.shape.thickness_m(member, 0.0)), bent)

    places = {"top_corners": (leg("deck", 0), leg("walls", 1))}
    if inputs.shape.is_closed:
        places["bottom_corners"] = (leg("base_slab", 0), leg("walls", 0))
    return [
        _corner(name, legs, inputs, damage, rules, outcome)
        for name, legs in places.items()
        if all(each.bent for each in legs)
    ]


def _corner(
    name: str,
    legs: tuple[Leg, Leg],
    inputs: Inputs,
    damage: Sequence[AnyFrameDamage],
    rules: RuleReader,
    outcome: Outcome,
) -> Corner:
    entered: FrameCorner = getattr(inputs.frame, name)
    path, materials, bent = f"structure.{name}", inputs.materials, legs[0].bent + legs[1].bent
    diameter_mm = max(layer.diameter_mm for layer in bent)
    mandrel_mm = entered.mandrel_diameter_mm or outcome.assume(
        f"{path}.mandrel_diameter_mm", None, rules["frame.corner.default_mandrel_diameters"] * diameter_mm
    )
    cover_mm = min(1000 * layer.cover_m - layer.diameter_mm / 2 for layer in bent)
    cover_mm = outcome.assume(f"{path}.side_cover_mm", entered.side_cover_mm, cover_mm)
    lap_mm = 1000 * (entered.lap_length_m or 0) if entered.splice == "lap" else None
    detail = detailing.Detail(mandrel_mm, diameter_mm, 1000 * legs[0].d_m, lap_mm)
    strengths = {"f_yk_mpa": materials.f_yk_mpa, "f_ck_mpa": materials.f_ck_mpa}
    omega = max(detailing.mechanical_ratio(area_m2=leg.built_m2, h_m=leg.h_m, **strengths) for leg in legs)
    least_mm = detailing.least_mandrel_mm(diameter_mm, cover_mm, rules["frame.corner.least_mandrels"])
    grade = detailing.corner_class(
        detail, omega, least_mm, detailing.Criteria(**rules["frame.corner.criteria"])
    )
    _check_proportions(name, legs, mandrel_mm, rules, outcome)

    # Layers at one level lie between each other.
    spacing_mm = min(
        1
        / sum(
            1 / other.spacing_mm
            for other in leg.bent
            if 1000 * abs(other.cover_m - layer.cover_m) < diameter_mm
        )
        for leg in legs
        for layer in leg.bent
    )
    known = {"f_yd": materials.f_yd.value, "f_cd": materials.f_cd.value, "D_m": mandrel_mm, "Ø": diameter_mm}
    limits = [] if lap_mm is None else _lap_steps(name, diameter_mm, inputs, rules, outcome)
    lap_share = min(limits[-1].value / known["f_yd"], 1.0) if limits else 1.0
    if grade != "A":
        known |= {"a_s": 1e6 * min(leg.built_m2 for leg in legs), "s": spacing_mm}
        limits += _crushing_steps(known, mandrel_mm < least_mm, rules)
    stresses = {
        "f_yd": known["f_yd"],
        **{step.symbol: step.value for step in limits if step.symbol[0] == "σ"},
    }
    listed = "; ".join(f"{{{symbol}}}" for symbol in stresses)
    limit = Step(
        "σ_s", f"min({listed})" if limits else listed, stresses, min(stresses.values()), "N/mm²", "traglast"
    )
    steps = (Step("ω_L", "", {}, omega, "", "Peter 2019, Eq. 2.3"), *limits, limit)
    links_m2 = _links_m2(entered, share_left(damage, [leg.member for leg in legs], None))
    return Corner(name, entered, legs, grade, detail, spacing_mm, lap_share, steps, links_m2)


def _check_proportions(
    name: str, legs: Sequence[Leg], mandrel_mm: float, rules: RuleReader, outcome: Outcome
) -> None:
    strut, (thinner_m, thicker_m) = rules["frame.corner.strut"], sorted(leg.h_m for leg in legs)
    field = f"structure.{name}"
    if thicker_m / thinner_m >= strut["greatest_depth_ratio"] - 1e-9:
        outcome.reasons.append(
            message("frame_corner_uneven", field=field, ratio=strut["greatest_depth_ratio"])
        )
    if mandrel_mm / 1000 > strut["greatest_mandrel_to_depth"] * legs[0].h_m:
        outcome.reasons.append(
            message("frame_bend_too_wide", field=field, ratio=strut["greatest_mandrel_to_depth"])
        )


def _lap_steps(
    name: str, diameter_mm: float, inputs: Inputs, rules: RuleReader, outcome: Outcome
) -> list[Step]:
    entered: FrameCorner = getattr(inputs.frame, name)
    path, laps, source = (
        f"structure.{name}",
        LapCoefficients(**rules["frame.laps"]),
        rules.source("frame.laps"),
    )
    known = {
        "l_b": bar_anchorage_m(diameter_mm, inputs, rules, at_top=name == "top_corners"),
        "α_6": lap_factor(
            diameter_mm, outcome.assume(f"{path}.lapped_share", entered.lapped_share, 1.0), laps
        ),
        "Δl": gap_allowance_m(
            diameter_mm, outcome.assume(f"{path}.lap_gap_mm", entered.lap_gap_mm, 0.0), laps
        ),
        "l_prov": entered.lap_length_m or 0.0,
        "f_yd": inputs.materials.f_yd.value,
    }
    known["l_0"] = known["α_6"] * known["l_b"] + known["Δl"]
    if known["l_prov"] < (least_m := least_lap_m(diameter_mm, known["α_6"] * known["l_b"], laps)):
        outcome.reasons.append(message("frame_lap_too_short", field=f"{path}.lap_length_m", length_m=least_m))
    stress_mpa = known["f_yd"] * known["l_prov"] / known["l_0"]
    return [
        formula("l_0", "{α_6} · {l_b} + {Δl}", known, known["l_0"], "m", source),
        formula("σ_lap", "{f_yd} · {l_prov} / {l_0}", known, stress_mpa, "N/mm²", source),
    ]


def _crushing_steps(known: Mapping[str, float], is_bent_too_tightly: bool, rules: RuleReader) -> list[Step]:
    known = {**known, "rule_strut": rules["frame.corner.strut"]["strength_factor"]}
    strut_mpa = detailing.strut_limit_mpa(
        strength_mpa=known["rule_strut"] * known["f_cd"], mandrel_mm=known["D_m"], area_mm2=known["a_s"]
    )
    expression = "{rule_strut} · {f_cd} · 1000 · {D_m} / (2 · {a_s})"
    steps = [formula("σ_strut", expression, known, strut_mpa, "N/mm²", "traglast")]
    if is_bent_too_tightly:
        bend_mpa = detailing.bend_limit_mpa(
            f_cd_mpa=known["f_cd"], mandrel_mm=known["D_m"], diameter_mm=known["Ø"], spacing_mm=known["s"]
        )
        known = {**known, "A_Ø": math.pi * known["Ø"] ** 2 / 4}
        expression = "{D_m} · {f_cd} / ({A_Ø} · (2 / {s} + 1 / (2 · {Ø})))"
        steps.append(formula("σ_bend", expression, known, bend_mpa, "N/mm²", "EN 1992-1-1, Eq. (8.1)"))
    return steps


def _links_m2(entered: FrameCorner, left: float) -> float | None:
    if not (
        entered.inner_bars_looped
        and entered.link_diameter_mm
        and entered.link_legs
        and entered.link_spacing_mm
    ):
        return None
    return (
        left * entered.link_legs * math.pi * entered.link_diameter_mm**2 / 4 / entered.link_spacing_mm / 1000
    )
