"""What a frame's rating says beside its checks: the corners' classes, and limits that are only warned of."""

import math

import numpy as np

from ...checks import corner as detailing
from ...checks.rotation import MeanValues, share_of_optimum
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .corners import Corner
from .cuts import closing_cut, critical_section, efficiency
from .limits import Loaded
from .mesh import M, stretching
from .model import Model
from .permanent import AT_REST, SOIL, WEIGHT
from .steel import crack_m


def note_corner(model: Model, corner: Corner, bending: Loaded, rules: RuleReader, outcome: Outcome) -> None:
    field, cuts = f"structure.{corner.name}", [closing_cut(model, corner, leg, rules) for leg in corner.legs]
    facts = {"efficiency": efficiency(model, cuts), "share": _share_of_optimum(model, corner, rules)}
    outcome.assumptions.append(message("frame_corner_class", field=field, name=corner.grade, **facts))
    if corner.grade == "C":
        outcome.warnings.append(message("frame_corner_brittle", field=field))
    if corner.entered.splice == "coupler":
        outcome.warnings.append(message("frame_couplers", field=field))
    if names := _overloading_the_bend(model, corner, bending, rules):
        outcome.warnings.append(message("frame_bend_pressure", field=field, names=", ".join(names)))


def _share_of_optimum(model: Model, corner: Corner, rules: RuleReader) -> float:
    """ω_smd / ω_opt of the slab at the corner, in pure bending."""
    rule, materials, slab = rules["frame.corner.mean_values"], model.inputs.materials, corner.legs[0]
    f_ym_mpa = rule["yield_factor"] * materials.f_yk_mpa
    mean = MeanValues(
        f_cm_mpa=materials.f_cm_mpa,
        e_cm_mpa=materials.e_cm_mpa,
        peak=rule["peak"],
        crushing=rule["crushing"],
        f_ym_mpa=f_ym_mpa,
        f_tm_mpa=rule["hardening"] * f_ym_mpa,
        e_s_mpa=rules["reinforcing_steel.e_s_mpa"],
        rupture=rule["rupture"],
    )
    layers = [(layer.left * layer.built_m2, slab.h_m - layer.cover_m) for layer in slab.bent]
    return share_of_optimum(layers, slab.h_m, mean, 0.0)


def _overloading_the_bend(model: Model, corner: Corner, bending: Loaded, rules: RuleReader) -> list[str]:
    """The load models that do so unfactored, with the weights and the earth pressure at rest."""
    slab, detail = corner.legs[0], corner.detail
    section, sign = critical_section(model, slab), stretching(slab.member, "outer")
    is_closing = np.array([(row.section, row.sign) == (section, sign) for row in bending.family.rows])
    lines = np.flatnonzero(is_closing[bending.row])
    standing_knm = bending.actions[lines][:, [WEIGHT, SOIL, AT_REST], M].sum(axis=1)
    allowed_mpa = detailing.allowed_pressure_mpa(
        f_ck_mpa=model.inputs.materials.f_ck_mpa,
        spacing_mm=corner.spacing_mm,
        diameter_mm=detail.diameter_mm,
        factor=rules["frame.corner.bend_pressure_factor"],
    )
    # The thickest bar's share of the tie, from a unit moment.
    bar_m2 = math.pi * (detail.diameter_mm / 2000) ** 2
    bar_kn = bar_m2 / slab.built_m2 / (rules["frame.members"]["lever_arm_in_d"] * slab.d_m)
    unit_mpa = detailing.bend_pressure_mpa(
        bar_force_kn=bar_kn, mandrel_mm=detail.mandrel_mm, diameter_mm=detail.diameter_mm
    )
    names = (
        each.load_model.name
        for each in bending.driven
        if (sign * (standing_knm + each.forces[bending.first + lines, M])).max() * unit_mpa > allowed_mpa
    )
    return list(dict.fromkeys(names))


def note_detailing(model: Model, rules: RuleReader, outcome: Outcome) -> None:
    rule, materials, shape = rules["frame.detailing"], model.inputs.materials, model.inputs.shape
    by_strength = rule["least_steel_of_tensile_strength"] * materials.f_ctm_mpa / materials.f_yk_mpa
    least_links = rule["least_links_of_tensile_strength"] * materials.f_ctm_mpa / materials.f_ywd_mpa
    for member, steel in model.steel.items():
        # The faces that carry the member: the outer one at the corner, and a slab's inner one at midspan.
        places = (
            [("outer", steel.length_m)]
            if member == "walls"
            else [("outer", 0.0), ("inner", steel.length_m / 2)]
        )
        for face, s_m in places:
            layers = [layer for layer in steel.layers if layer.face == face]
            d_m = float(shape.thickness_m(member, s_m)) - min((each.cover_m for each in layers), default=0.0)
            if (
                sum(layer.acting_m2(np.array(s_m)) for layer in layers)
                < max(by_strength, rule["least_steel_ratio"]) * d_m
            ):
                outcome.warnings.append(
                    message("frame_few_bars", field=f"structure.{member}.bars", face=face)
                )
        for zone in steel.stirrups:
            middle_m = float(np.clip(zone.ends_m, 0, steel.length_m).mean())
            d_m = float(shape.thickness_m(member, middle_m)) - steel.cover_m("outer")
            widest_m = rule["link_spacing_in_d"] * d_m
            is_wide = zone.spacing_m > widest_m or zone.leg_spacing_m > min(
                widest_m, rule["greatest_leg_spacing_m"]
            )
            if zone.spacing_m > crack_m(d_m, rules):
                outcome.warnings.append(message("frame_stirrups_apart", field=f"structure.{member}.stirrups"))
            elif is_wide or steel.stirrups_m2_m2(np.array([middle_m]))[0] < least_links:
                outcome.warnings.append(message("frame_few_stirrups", field=f"structure.{member}.stirrups"))
