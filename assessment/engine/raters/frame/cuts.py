"""The sections at which bending is checked, with the bars that can act there."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from inventory.descriptions.frame import MemberName
from inventory.descriptions.frame_steel import Face

from ...arrays import Floats, Ints
from ...checks.corner import opening_resistance_knm
from ...checks.section import Section, Steel, Strains
from ...result import Step
from ...rule_set import RuleReader
from .bending import Cut
from .corners import Corner, Leg
from .family import Row
from .mesh import stretching
from .model import Model
from .steel import FACES, reaches

SUFFIXES: dict[MemberName, str] = {"deck": "deck", "walls": "wall", "base_slab": "base_slab"}


def location(model: Model, section: int) -> dict[str, float | str]:
    member, mesh = model.mesh.member[section], model.mesh
    return {"member": member, "height_m" if member == "walls" else "x_m": round(float(mesh.s_m[section]), 6)}


def clear_sections(model: Model, member: MemberName) -> Ints:
    """From face to face, or to midspan."""
    sections = model.mesh.sections(member)
    s_m = model.mesh.s_m[sections]
    return np.asarray(sections[(s_m >= 0) & (s_m <= model.steel[member].length_m + 1e-9)])


def acting_m2(
    model: Model, corners: Sequence[Corner], member: MemberName, face: Face, s_m: Floats, rules: RuleReader
) -> Floats:
    """Places × the face's layers. A short lap in a corner also weakens the members as far as it may reach."""
    steel, layers = model.steel[member], model.steel[member].on(face)
    shift_m = _shift_m(model, member, face, s_m, rules)
    areas_m2 = steel.least_m2(layers, s_m, shift_m)
    for corner in corners:
        for leg in (leg for leg in corner.legs if leg.member == member and corner.lap_share < 1):
            is_near = np.abs(s_m - leg.end * steel.length_m) < (corner.entered.lap_length_m or 0) + shift_m
            areas_m2[np.ix_(is_near, np.array([layer in leg.bent for layer in layers], dtype=bool))] *= (
                corner.lap_share
            )
    return areas_m2


def member_cuts(model: Model, corners: Sequence[Corner], rules: RuleReader) -> Iterator[tuple[Row, Cut]]:
    for member in model.inputs.shape.members:
        sections = clear_sections(model, member)
        s_m = model.mesh.s_m[sections]
        for face in FACES:
            areas_m2 = acting_m2(model, corners, member, face, s_m, rules).tolist()
            depths_m = model.inputs.shape.thickness_m(member, s_m).tolist()
            for section, h_m, areas in zip(sections.tolist(), depths_m, areas_m2, strict=True):
                place = {**location(model, section), "tension_face": face}
                steel = _steel(model, member, face, h_m, areas, rules)
                yield (
                    Row(f"bending_{SUFFIXES[member]}", section, stretching(member, face), place),
                    _cut(model, member, face, h_m, steel, rules),
                )


def corner_cuts(model: Model, corner: Corner, rules: RuleReader) -> Iterator[tuple[Row, Cut]]:
    closing = [closing_cut(model, corner, leg, rules) for leg in corner.legs]
    details = {"efficiency": efficiency(model, closing)}
    for leg, cut in zip(corner.legs, closing, strict=True):
        section = critical_section(model, leg)
        place = {"corner": corner.name, "corner_class": corner.grade, **location(model, section)}
        yield Row("corner_closing", section, stretching(leg.member, "outer"), place, details), cut
        opening, is_covered = _opening_cut(model, corner, leg, rules)
        yield (
            Row("corner_opening", section, stretching(leg.member, "inner"), place, is_covered=is_covered),
            opening,
        )


def critical_section(model: Model, leg: Leg) -> int:
    return int(model.mesh.sections(leg.member)[-leg.end])


def closing_cut(model: Model, corner: Corner, leg: Leg, rules: RuleReader) -> Cut:
    shift_m = float(_shift_m(model, leg.member, "outer", np.zeros(1), rules)[0])
    steel = corner.bent_steel(leg, model.steel[leg.member], shift_m, rules["reinforcing_steel.e_s_mpa"])
    cut = _cut(model, leg.member, "outer", leg.h_m, steel, rules)
    return replace(cut, steps=cut.steps + corner.steps)


def efficiency(model: Model, closing: Sequence[Cut]) -> float:
    """η_calc: the weaker leg in pure bending, with and without the corner's limit on the bars."""
    f_yd_mpa = model.inputs.materials.f_yd.value
    if all(steel.yield_mpa == f_yd_mpa for cut in closing for steel in cut.section.steel):
        return 1.0
    yielding = (
        replace(cut.section, steel=tuple(replace(each, yield_mpa=f_yd_mpa) for each in cut.section.steel))
        for cut in closing
    )
    whole_knm = min(Cut(section, 0.0).m_rd_knm() for section in yielding)
    return min(cut.m_rd_knm() for cut in closing) / whole_knm if whole_knm else 1.0


def _opening_cut(model: Model, corner: Corner, leg: Leg, rules: RuleReader) -> tuple[Cut, bool]:
    """Also whether the corner has the steel that this check presumes."""
    steel, materials = model.steel[leg.member], model.inputs.materials
    areas_m2 = acting_m2(model, (), leg.member, "inner", np.array([leg.end * steel.length_m]), rules)[
        0
    ].tolist()
    cut = _cut(
        model,
        leg.member,
        "inner",
        leg.h_m,
        _steel(model, leg.member, "inner", leg.h_m, areas_m2, rules),
        rules,
    )
    d_m = min((each.depth_m for each in cut.section.steel), default=leg.h_m - steel.cover_m("inner"))
    built_m2 = sum(layer.built_m2 for layer in steel.on("inner") if reaches(layer, leg.end))
    if corner.links_m2 is None or built_m2 > rules["frame.corner.opening.greatest_steel_ratio"] * d_m:
        share, alpha = rules["frame.corner.opening.uncracked_share"], materials.f_cd.inputs["α"]
        inputs = {"rule_share": share, "f_ctd": alpha * materials.f_ctd_mpa, "h": leg.h_m}
        m_knm = share * inputs["f_ctd"] * 1000 * leg.h_m**2 / 6
        cap = Step("M_Rd,ct", "{rule_share} · 1000 · {f_ctd} · {h}² / 6", inputs, m_knm, "kNm/m", "traglast")
        return replace(cut, cap=(cap,)), False
    z_m = rules["frame.members"]["lever_arm_in_d"] * d_m
    m_knm = opening_resistance_knm(lever_arm_m=z_m, links_kn=1000 * corner.links_m2 * materials.f_ywd_mpa)
    inputs = {"z": z_m, "a_diag": 1e6 * corner.links_m2, "f_ywd": materials.f_ywd_mpa}
    cap = Step("M_Rd,diag", "{z} · {a_diag} · {f_ywd} / (1000 · √(2))", inputs, m_knm, "kNm/m", "traglast")
    return replace(cut, cap=(cap,)), True


def _shift_m(model: Model, member: MemberName, face: Face, s_m: Floats, rules: RuleReader) -> Floats:
    d_m = model.inputs.shape.thickness_m(member, s_m) - model.steel[member].cover_m(face)
    return np.asarray(rules["frame.members"]["shift_in_d"] * d_m)


def _steel(
    model: Model, member: MemberName, face: Face, h_m: float, areas_m2: Sequence[float], rules: RuleReader
) -> tuple[Steel, ...]:
    """Layers at one level as one."""
    by_cover: dict[float, float] = {}
    for layer, area_m2 in zip(model.steel[member].on(face), areas_m2, strict=True):
        if area_m2 > 1e-9:
            by_cover[layer.cover_m] = by_cover.get(layer.cover_m, 0.0) + area_m2
    f_yd_mpa, modulus_mpa = model.inputs.materials.f_yd.value, rules["reinforcing_steel.e_s_mpa"]
    return tuple(
        Steel(area_m2, h_m - cover_m, f_yd_mpa, modulus_mpa) for cover_m, area_m2 in by_cover.items()
    )


def _cut(
    model: Model, member: MemberName, face: Face, h_m: float, steel: tuple[Steel, ...], rules: RuleReader
) -> Cut:
    materials, other = model.inputs.materials, FACES[face == "inner"]
    section = Section(((1.0, h_m),), steel, materials.f_cd.value, Strains(**rules["section.strains"]))
    return Cut(section, h_m / 2 - model.steel[member].cover_m(other), (materials.f_cd, materials.f_yd))
