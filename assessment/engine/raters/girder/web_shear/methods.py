"""Web and chords under given forces, by the code and by each of the three levels."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....arrays import Bools, Floats
from ....checks import thin_web
from ....checks.chord import Chord
from ....checks.thin_web import Level, StrainedLevel
from ....checks.truss import Truss, Web, annex_greatest_cot, crack_friction_kn, plastic_truss, steepest_cot
from .places import Basis, Places

CODE = "din_en_1992"
LEVELS = ("hars_level_1", "hars_level_2", "hars_level_3")


@dataclass(frozen=True)
class Loaded:
    """Places with the design forces of one web. `flange_shear_kn` is that of torsion in one slab."""

    basis: Basis
    places: Places
    shear_kn: Floats
    moment_knm: Floats
    flange_shear_kn: Floats

    @cached_property
    def net_shear_kn(self) -> Floats:
        return np.abs(self.shear_kn - self.places.tendon_shear_kn)

    @cached_property
    def chords(self) -> tuple[Chord, Chord]:
        """The one that the moment stretches, and the other. A flange's struts pull on both its edges."""
        bending_kn = np.abs(self.moment_knm) / self.places.web.d_v_m
        pulling_kn = self.net_shear_kn + np.abs(self.flange_shear_kn)
        # In a fan the force grows to that at the pier and no further: EN 1992-1-1, 6.2.3 (7).
        in_fan = self.places.is_in_fan & (self.moment_knm < 0)
        to_pier_kn = in_fan * np.abs(self.shear_kn) * self.places.from_support_m / self.places.web.d_v_m
        return (
            Chord(self.places.tension_steel, bending_kn + to_pier_kn, pulling_kn * ~in_fan),
            Chord(self.places.opposite_steel, -bending_kn, pulling_kn),
        )

    def chord_strain(self, cot: Floats) -> Floats:
        first, second = (chord.steel.strain(chord.force_kn(cot)) for chord in self.chords)
        return np.maximum(first, second)


@dataclass(frozen=True)
class CodeTruss:
    web: Web
    friction_kn: Floats
    greatest_cot: Floats
    truss: Truss


def code_truss(loaded: Loaded) -> CodeTruss:
    basis, places = loaded.basis, loaded.places
    web = replace(places.web, b_w_mm=places.net_width_mm, d_v_m=places.code_lever_arm_m)
    stress_ratio = places.sigma_cp_mpa / basis.concrete.f_cd_mpa
    friction_kn = crack_friction_kn(
        f_ck_mpa=basis.concrete.f_ck_mpa,
        stress_ratio=stress_ratio,
        net_width_mm=web.b_w_mm,
        d_v_m=web.d_v_m,
        c=basis.annex,
    )
    greatest_cot = annex_greatest_cot(
        shear_kn=loaded.net_shear_kn, friction_kn=friction_kn, stress_ratio=stress_ratio, c=basis.annex
    )
    f_ce_mpa = np.full_like(friction_kn, basis.strut_factor * basis.concrete.f_cd_mpa)
    truss = plastic_truss(web, f_ce_mpa, greatest_cot, basis.annex.least_cot)
    return CodeTruss(web, friction_kn, greatest_cot, truss)


def chord_cot(loaded: Loaded, method: str) -> Floats:
    """The angle for the chords. Without stirrups their force is shifted by d: EN 1992-1-1, 6.2.2 (5)."""
    places, levels = loaded.places, loaded.basis.levels
    if method == CODE:
        code = code_truss(loaded)
        cot = steepest_cot(code.web, loaded.net_shear_kn, code.greatest_cot, loaded.basis.annex.least_cot)
        is_truss = places.has_stirrups & (
            (loaded.net_shear_kn <= code.truss.resistance_kn) | (places.plain_kn < code.truss.resistance_kn)
        )
    else:
        angle_deg = levels.level_1_least_angle_deg if method == LEVELS[0] else levels.least_angle_deg
        cot = steepest_cot(places.web, loaded.net_shear_kn, thin_web.cot_of(angle_deg))
        is_truss = places.has_stirrups
    return np.where(is_truss, cot, 2 * places.d_m / places.web.d_v_m)


def has_plastic_chord(loaded: Loaded, method: str) -> Bools:
    return chord_cot(loaded, method) > _greatest_elastic_cot(loaded)


def plastic_level(loaded: Loaded, method: str) -> Level:
    """Level 1 or 2. For level 3 it is level 2 with a plastic chord, which holds at any strain."""
    level = thin_web.level_1 if method == LEVELS[0] else thin_web.level_2
    basis, places = loaded.basis, loaded.places
    is_plastic = (
        np.ones_like(places.has_stirrups) if method == LEVELS[2] else has_plastic_chord(loaded, method)
    )
    return level(places.web, basis.concrete, places.ducts, is_plastic, basis.levels)


def strained_level(loaded: Loaded) -> StrainedLevel:
    basis = loaded.basis
    return thin_web.level_3(
        loaded.places.web,
        basis.concrete,
        loaded.places.ducts,
        stirrup_yield_strain=basis.stirrup_yield_strain,
        eps_x_at=lambda cot: np.clip(
            loaded.chord_strain(cot) / 2, basis.least_eps_x, basis.plastic_strain / 2
        ),
        greatest_cot=np.clip(_greatest_elastic_cot(loaded), 1, thin_web.cot_of(basis.levels.least_angle_deg)),
    )


def web_resistance_kn(loaded: Loaded, method: str) -> Floats:
    places = loaded.places
    if method == CODE:
        # Below V_Rd,c the code asks for no more than the least stirrups: EN 1992-1-1, 6.2.1 (3).
        truss_kn = np.maximum(code_truss(loaded).truss.resistance_kn, places.plain_kn)
    else:
        truss_kn = plastic_level(loaded, method).truss.resistance_kn
    if method == LEVELS[2]:
        strained_kn = strained_level(loaded).truss.resistance_kn
        truss_kn = np.where(has_plastic_chord(loaded, method), truss_kn, np.maximum(strained_kn, truss_kn))
    return np.where(places.has_stirrups, truss_kn, places.plain_kn)


def chord_excess_kn(loaded: Loaded, method: str) -> Floats:
    """By how much each chord's force exceeds its resistance: chords × places."""
    cot = chord_cot(loaded, method)
    return np.array([chord.force_kn(cot) - chord.steel.resistance_kn for chord in loaded.chords])


def _greatest_elastic_cot(loaded: Loaded) -> Floats:
    first, second = (chord.greatest_elastic_cot(loaded.basis.plastic_strain) for chord in loaded.chords)
    return np.minimum(first, second)
