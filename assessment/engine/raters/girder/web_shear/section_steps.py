"""How the values of one place follow from what was entered."""

from dataclasses import dataclass

import numpy as np

from ....result import Step
from ....rule_set import RuleReader
from ...working import Working
from ..model import GirderModel
from ..steel import bar_area_mm2
from ..stretches import ends_m, within
from .places import Places, code_duct_loss_mm, duct_widths_mm

CODE_SOURCE = "DIN EN 1992-2/NA"
HARS = "Hars 2006"


@dataclass(frozen=True)
class Spot:
    """`source` is the section whose forces, depths and prestress count."""

    is_hogging: bool
    web: int
    section: int
    source: int


def section_steps(model: GirderModel, spot: Spot, place: Places, chord: int, rules: RuleReader) -> list[Step]:
    """All that a check may need. `chord` is 0 for the one that the moment stretches, and 1 for the other."""
    key = ("web_shear", spot.is_hogging, spot.web, spot.section, chord)
    if key not in model.explained:
        materials, factors = model.materials, model.factors
        lines = Working("EN 1992-1-1, 6.2.1", {"γ_P": factors.prestress, "γ_s": factors.steel})
        lines.known |= {"f_cd": materials.f_cd_mpa, "f_yd": materials.f_yd_mpa, "b_w": place.web.b_w_mm}
        lines.known |= {"f_pd": materials.tendons.f_pd_mpa, "f_ywk": materials.f_ywk_mpa}
        rows = np.flatnonzero(model.steel.tendons.area_mm2[:, spot.web, spot.source]).tolist()
        _add_prestress(lines, model, spot, place, rows)
        _add_lever_arm(lines, model, spot, place, rows)
        lines.known["rule_z"] = rules["web_shear.greatest_lever_arm_to_depth"]
        lines.add("z", "min({d_v}; {rule_z} · {d})", place.code_lever_arm_m, "m", f"{CODE_SOURCE}, 6.2.3")
        _add_net_width(lines, model, spot, place, rules)
        _add_stirrups(lines, model, spot, place)
        _add_chord(lines, model, spot, place, rows, chord)
        model.explained[key] = lines.steps
    return model.explained[key]


def _add_prestress(lines: Working, model: GirderModel, spot: Spot, place: Places, rows: list[int]) -> None:
    tendons, depth_m = model.steel.tendons, model.layout.cross_section.depth_m
    for n, row in enumerate(rows, start=1):
        at = (row, spot.web, spot.source)
        lines.known |= {f"P_{n}": tendons.force_kn[at], f"tanβ_{n}": tendons.slope[at]}
        lines.known[f"A_p{n}"] = tendons.area_mm2[at]
        lines.known[f"d_p{n}"] = tendons.height_m[at] if spot.is_hogging else depth_m - tendons.height_m[at]
        force_kn = model.factors.prestress * tendons.horizontal_kn[at]
        lines.add(f"P_x{n}", f"{{γ_P}} · {{P_{n}}} / √(1 + {{tanβ_{n}}}²)", force_kn, "kN")
    numbers = range(1, len(rows) + 1)
    lifting = " + ".join(f"{{P_x{n}}} · {{tanβ_{n}}}" for n in numbers)
    lines.add("V_p", lifting and f"−({lifting})", place.tendon_shear_kn, "kN")
    lines.known["A_x"] = model.sections.concrete.area_m2[spot.source]
    pressing = " + ".join(f"{{P_x{n}}}" for n in numbers)
    lines.add("σ_cp", pressing and f"({pressing}) / {{A_x}} / 1000", place.sigma_cp_mpa, "N/mm²")


def _add_lever_arm(lines: Working, model: GirderModel, spot: Spot, place: Places, rows: list[int]) -> None:
    sections, tendons, materials, at = model.sections, model.steel.tendons, model.materials, spot.source
    bars, depth_m = (
        model.steel.top if spot.is_hogging else model.steel.bottom,
        model.layout.cross_section.depth_m,
    )
    width_m = (sections.bottom_width_m if spot.is_hogging else sections.top_width_m)[spot.web, at]
    flange_m = (
        sections.concrete.bottom_slab_m[at] if spot.is_hogging else sections.top_thickness_m[spot.web, at]
    )
    web_m, source = sections.concrete.web_thickness_m[at], f"{HARS}, (5.40), (5.44)"
    lines.known |= {"h": depth_m, "d_1": bars.axis_cover_m[at], "A_s": bars.area_mm2[spot.web, at]}
    lines.known |= {"b_eff": width_m, "h_f": flange_m, "t_w": web_m}
    lines.add("d", "{h} − {d_1}", place.d_m, "m")
    terms, force_kn = ["{A_s} · {f_yd} / 1000"], bars.area_mm2[spot.web, at] * materials.f_yd_mpa / 1000
    for n, row in enumerate(rows, start=1):
        yield_kn = tendons.area_mm2[row, spot.web, at] * materials.tendons.f_pd_mpa / 1000
        gains = tendons.grouted[row, spot.web, at] and float(lines.known[f"d_p{n}"]) > depth_m / 2
        gains = gains and yield_kn > tendons.force_kn[row, spot.web, at]
        terms.append(f"{{A_p{n}}} · {{f_pd}} / 1000" if gains else f"{{P_{n}}}")
        force_kn += yield_kn if gains else tendons.force_kn[row, spot.web, at]
    lines.add("F_y", " + ".join(terms), force_kn, "kN", source)
    in_web_m = (force_kn / (1000 * materials.f_cd_mpa) - width_m * flange_m) / web_m
    if in_web_m <= 0:
        lines.add("d_v", "{d} − {F_y} / (2000 · {f_cd} · {b_eff})", place.web.d_v_m, "m", source)
        return
    expression = "min(({F_y} / (1000 · {f_cd}) − {b_eff} · {h_f}) / {t_w}; max({d} − {h_f}; 0))"
    lines.add("x_w", expression, min(in_web_m, max(place.d_m - flange_m, 0.0)), "m", source)
    expression = (
        "{d} − ({b_eff} · {h_f}² / 2 + {t_w} · {x_w} · ({h_f} + {x_w} / 2))"
        " / ({b_eff} · {h_f} + {t_w} · {x_w})"
    )
    lines.add("d_v", expression if flange_m else "{d} − {x_w} / 2", place.web.d_v_m, "m", source)


def _add_net_width(lines: Working, model: GirderModel, spot: Spot, place: Places, rules: RuleReader) -> None:
    """At the level where the ducts take most."""
    steel_mm, other_mm = (each[:, spot.web, spot.section] for each in duct_widths_mm(model.steel.tendons))
    lost_mm, expression = code_duct_loss_mm(steel_mm, other_mm, place.web.b_w_mm, rules), "{b_w}"
    if lost_mm.any():
        level, rule = lost_mm.argmax(), rules["web_shear.duct_factors"]
        lines.known |= {"ΣØ_s": steel_mm[level], "rule_steel": rule["grouted_steel"]}
        lines.known |= {"ΣØ_o": other_mm[level], "rule_other": rule["other"]}
        steel = " − {rule_steel} · {ΣØ_s}" if lost_mm[level] > rule["other"] * other_mm[level] else ""
        other = " − {rule_other} · {ΣØ_o}" if other_mm[level] else ""
        expression = f"max({{b_w}}{steel}{other}; 0)"
    lines.add("b_n", expression, place.net_width_mm, "mm", f"{CODE_SOURCE}, 6.2.3")


def _add_stirrups(lines: Working, model: GirderModel, spot: Spot, place: Places) -> None:
    x_m, length_m = model.sections.x_m[[spot.section]], model.layout.beam.supports_m[-1]
    terms, intact_mm2_m = list[str](), 0.0
    for zone in model.girder.stirrups or ():
        if zone.legs and zone.diameter_mm and zone.spacing_mm and within(x_m, *ends_m(zone), length_m).all():
            n = len(terms) + 1
            lines.known |= {f"n_w{n}": zone.legs, f"Ø_w{n}": zone.diameter_mm, f"s_w{n}": zone.spacing_mm}
            terms.append(f"{{n_w{n}}} · π · {{Ø_w{n}}}² / 4 · 1000 / {{s_w{n}}}")
            intact_mm2_m += zone.legs * bar_area_mm2(zone.diameter_mm) * 1000 / zone.spacing_mm
    area_mm2_m, expression = model.steel.stirrups_mm2_m[spot.web, spot.section], " + ".join(terms)
    if area_mm2_m < intact_mm2_m * (1 - 1e-9):
        lines.known["η_s"], expression = area_mm2_m / intact_mm2_m, f"{{η_s}} · ({expression})"
    source = f"{CODE_SOURCE}, 6.2.3"
    lines.add("a_sw", expression, area_mm2_m, "mm²/m", source)
    lines.add("f_w", "{a_sw} · {f_ywk} / {γ_s} / 1000", place.web.stirrups_kn_m, "kN/m", source)


def _add_chord(
    lines: Working, model: GirderModel, spot: Spot, place: Places, rows: list[int], chord: int
) -> None:
    """A tendon is shared between the chords by the lever rule, and gains force only if it is grouted."""
    steel, source = place.opposite_steel if chord else place.tension_steel, f"{HARS}, (4.54)"
    bars = model.steel.top if spot.is_hogging != bool(chord) else model.steel.bottom
    lines.known["A_T"] = bars.area_mm2[spot.web, [spot.section, spot.source]].min()
    prestress, resistance = [], ["{A_T} · {f_yd} / 1000"]
    for n, row in enumerate(rows, start=1):
        other = (place.d_m - float(lines.known[f"d_p{n}"])) / place.web.d_v_m
        share, expression = other if chord else 1 - other, f"({{d}} − {{d_p{n}}}) / {{d_v}}"
        lines.add(f"λ_{n}", expression if chord else f"1 − {expression}", share, "", source)
        prestress.append(f"{{λ_{n}}} · {{P_x{n}}}")
        if share > 0 and model.steel.tendons.grouted[row, spot.web, spot.source]:
            at_yield = f"{{A_p{n}}} · {{f_pd}} / 1000 / √(1 + {{tanβ_{n}}}²)"
            resistance.append(f"{{λ_{n}}} · max({at_yield} − {{P_x{n}}}; 0)")
    lines.add("P_T", " + ".join(prestress), steel.prestress_kn, "kN", source)
    lines.add("F_T", " + ".join(resistance), steel.resistance_kn, "kN", "traglast")
