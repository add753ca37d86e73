"""The bending resistance of each web at each section."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...checks.section import Resistance, Section, Steel, Strains, bending_resistance
from ...rule_set import RuleReader
from ..materials import SteelSafety, shifted_m
from .model import SAGGING, GirderModel

# So far beyond yield that no strain of the section changes the force.
UNBONDED_PRESTRAIN = 1.0


@dataclass(frozen=True)
class Capacity:
    section: Section
    # Of each steel in the section.
    symbols: tuple[str, ...]
    resistance: Resistance

    @property
    def m_knm(self) -> float:
        """Negative where the tendons alone would break the section in this sense."""
        forces = zip(self.section.steel, self.resistance.steel_kn, strict=True)
        concrete_m = float(self.resistance.concrete_depth_m)
        return sum((float(force_kn) * (steel.depth_m - concrete_m) for steel, force_kn in forces), 0.0)


def capacities_knm(
    model: GirderModel, senses: tuple[int, ...], safety: SteelSafety, rules: RuleReader
) -> Floats:
    """Senses × webs × sections."""
    shape = (len(senses), *model.sections.top_width_m.shape)
    found, known = np.zeros(shape), dict[Section, float]()
    for row, web, index in np.ndindex(*shape):
        section, symbols = _section(model, senses[row], web, index, safety, rules)
        if section not in known:
            known[section] = Capacity(section, symbols, bending_resistance(section)).m_knm
        found[row, web, index] = known[section]
    return found


def capacity(
    model: GirderModel, sense: int, web: int, index: int, safety: SteelSafety, rules: RuleReader
) -> Capacity:
    section, symbols = _section(model, sense, web, index, safety, rules)
    return Capacity(section, symbols, bending_resistance(section))


def _section(
    model: GirderModel, sense: int, web: int, index: int, safety: SteelSafety, rules: RuleReader
) -> tuple[Section, tuple[str, ...]]:
    sections, depth_m, at = model.sections, model.layout.cross_section.depth_m, (web, index)
    top_m, bottom_m = float(sections.top_thickness_m[at]), float(sections.concrete.bottom_slab_m[index])
    rectangles_m = (
        (float(sections.top_width_m[at]), top_m),
        (float(sections.concrete.web_thickness_m[index]), depth_m - top_m - bottom_m),
        (float(sections.bottom_width_m[at]), bottom_m),
    )
    steel = _steel(model, sense, web, index, safety)
    section = Section(
        rectangles_m if sense == SAGGING else rectangles_m[::-1],
        tuple(steel.values()),
        model.materials.f_cd_mpa,
        Strains(**rules["section.strains"]),
    )
    return section, tuple(steel)


def _steel(model: GirderModel, sense: int, web: int, index: int, safety: SteelSafety) -> dict[str, Steel]:
    depth_m, materials, tendons = model.layout.cross_section.depth_m, model.materials, model.steel.tendons
    # Bars in compression are left out: nothing on record says that they are held against buckling.
    chord = model.steel.bottom if sense == SAGGING else model.steel.top
    found = {}
    if area_mm2 := float(chord.area_mm2[web, index]):
        bars_m = shifted_m(depth_m - float(chord.axis_cover_m[index]), safety.bars_shift_m)
        found["s"] = Steel(area_mm2 / 1e6, bars_m, materials.f_yd_mpa, materials.e_s_mpa)
    for number, row in enumerate(np.flatnonzero(tendons.area_mm2[:, web, index]), start=1):
        at = (row, web, index)
        # Rounded, so that mirrored sections are equal and are solved once.
        height_m, slope = round(float(tendons.height_m[at]), 5), round(float(tendons.slope[at]), 4)
        area_mm2 = float(tendons.area_mm2[at])
        stress_mpa = model.factors.prestress * 1000 * float(tendons.force_kn[at]) / area_mm2
        modulus_mpa, is_bonded = materials.tendons.e_p_mpa, tendons.grouted[at]
        found[f"p{number}"] = Steel(
            # Only the part of the force along the girder counts.
            area_m2=area_mm2 / 1e6 / math.hypot(1, slope),
            depth_m=shifted_m(depth_m - height_m if sense == SAGGING else height_m, safety.tendons_shift_m),
            yield_mpa=materials.tendons.f_pd_mpa if is_bonded else stress_mpa,
            modulus_mpa=modulus_mpa,
            prestrain=stress_mpa / modulus_mpa if is_bonded else UNBONDED_PRESTRAIN,
        )
    return found
