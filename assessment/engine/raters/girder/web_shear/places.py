"""What resists shear at each section of each web, whatever the load."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from inventory.descriptions.girder_damage import GirderShearCracks

from ....arrays import Bools, Floats, Ints
from ....checks.chord import ChordSteel, chord_steel, lever_arm_m
from ....checks.plain_shear import PlainShear, PlainShearCoefficients, plain_shear
from ....checks.thin_web import Concrete, Ducts, LevelCoefficients
from ....checks.truss import AnnexCoefficients, Web, annex_strut_factor
from ....rule_set import RuleReader
from ..model import GirderModel
from ..stretches import damaged
from ..tendons import TendonState


@dataclass(frozen=True)
class Basis:
    concrete: Concrete
    annex: AnnexCoefficients
    strut_factor: float
    levels: LevelCoefficients
    stirrup_yield_strain: float
    plastic_strain: float
    least_eps_x: float


@dataclass(frozen=True)
class Places:
    """Arrays run over the stretched face (bottom, top), webs and sections, flattened into one axis."""

    web: Web
    ducts: Ducts
    # By the code's rule for ducts.
    net_width_mm: Floats
    d_m: Floats
    code_lever_arm_m: Floats
    has_stirrups: Bools
    is_cracked: Bools
    sigma_cp_mpa: Floats
    plain: PlainShear
    plain_kn: Floats
    # What the tendons carry, with the sign of V.
    tendon_shear_kn: Floats
    # So close to a pier that the struts fan out from it, and the distance to its axis.
    is_in_fan: Bools
    from_support_m: Floats
    tension_steel: ChordSteel
    opposite_steel: ChordSteel


def read_basis(model: GirderModel, rules: RuleReader) -> Basis:
    materials, strains = model.materials, rules["web_shear.levels.strains"]
    annex = AnnexCoefficients(**rules["web_shear.truss"])
    return Basis(
        concrete=Concrete(materials.f_ck_mpa, materials.f_cd_mpa),
        annex=annex,
        strut_factor=annex_strut_factor(materials.f_ck_mpa, annex),
        levels=LevelCoefficients(**rules["web_shear.levels"]),
        stirrup_yield_strain=materials.f_ywd_mpa / materials.e_s_mpa,
        plastic_strain=strains["plastic_chord"],
        least_eps_x=strains["least_eps_x"],
    )


def read_places(model: GirderModel, rules: RuleReader, source: Ints, is_near_support: Bools) -> Places:
    """Each section keeps its own web, stirrups and ducts, with the depths and prestress of its `source`."""
    materials, steel, tendons = model.materials, model.steel, model.steel.tendons
    depth_m, b_w_mm = model.layout.cross_section.depth_m, 1000 * model.sections.concrete.web_thickness_m
    shape, gamma_p = (2, *steel.stirrups_mm2_m.shape), model.factors.prestress

    def own(values: Any) -> Any:
        return np.broadcast_to(values, shape).ravel()

    def borrowed(values: Floats) -> Floats:
        return np.broadcast_to(values, shape)[..., source].ravel()

    def lesser(values: Floats) -> Floats:
        """Bars that end or are corroded before the support do not count up to it."""
        return np.asarray(np.minimum(own(values), borrowed(values)))

    def by_tendon(values: Floats) -> Floats:
        spread = np.broadcast_to(values, (2, len(tendons.force_kn), *shape[1:]))[..., source]
        return np.moveaxis(spread, 1, -1).reshape(int(np.prod(shape)), -1)

    bars_mm2 = np.array([steel.bottom.area_mm2, steel.top.area_mm2])
    d_m = depth_m - np.array([steel.bottom.axis_cover_m, steel.top.axis_cover_m])[:, None]
    # Faces × groups × webs × sections, from the compressed face.
    tendon_depths_m = np.array([depth_m - tendons.height_m, tendons.height_m])
    stretched_mm2 = tendons.area_mm2 * tendons.grouted * (tendon_depths_m > depth_m / 2)
    d_v_m = _lever_arms_m(model, d_m, bars_mm2, stretched_mm2)
    shares = 1 - (d_m[:, None] - tendon_depths_m) / d_v_m[:, None]

    def chord(bars_mm2: Floats, shares: Floats) -> ChordSteel:
        return chord_steel(
            bars_mm2=lesser(bars_mm2),
            f_yd_mpa=materials.f_yd_mpa,
            e_s_mpa=materials.e_s_mpa,
            tendon_shares=by_tendon(shares),
            tendon_forces_kn=by_tendon(gamma_p * tendons.horizontal_kn),
            bonded_mm2=by_tendon(tendons.area_mm2 * tendons.grouted / np.hypot(1, tendons.slope)),
            f_pd_mpa=materials.tendons.f_pd_mpa,
            e_p_mpa=materials.tendons.e_p_mpa,
        )

    lost_mm = code_duct_loss_mm(*duct_widths_mm(tendons), b_w_mm, rules)
    net_width_mm = own(np.maximum(b_w_mm - lost_mm.max(axis=0, initial=0.0), 0.0))
    sigma_cp_mpa = borrowed(gamma_p * model.standing.compression_kn / model.sections.concrete.area_m2 / 1000)
    plain = plain_shear(
        f_ck_mpa=materials.f_ck_mpa,
        f_cd_mpa=materials.f_cd_mpa,
        d_mm=1000 * borrowed(d_m),
        rho_l=(lesser(bars_mm2) + borrowed(stretched_mm2.sum(axis=1))) / (1000 * borrowed(d_m) * own(b_w_mm)),
        sigma_cp_mpa=sigma_cp_mpa,
        coefficients=PlainShearCoefficients(**rules["shear.without_stirrups"]),
    )
    least_ratio = rules["web_shear.least_stirrups"] * np.sqrt(materials.f_ck_mpa) / materials.f_ywk_mpa
    cracks = [each for each in model.damage if isinstance(each, GirderShearCracks)]
    is_cracked = own(np.any([damaged(each, model.layout, model.sections.x_m) for each in cracks], axis=0))
    x_m = model.sections.x_m
    is_at_pier = np.minimum(x_m, x_m[-1] - x_m) > model.sections.from_support_m + 1e-6
    is_in_fan = is_near_support & is_at_pier & model.layout.is_continuous
    ducts = _worst_ducts(tendons, b_w_mm, rules)
    return Places(
        web=Web(own(b_w_mm), borrowed(d_v_m), own(steel.stirrups_mm2_m * materials.f_ywd_mpa / 1000)),
        ducts=Ducts(own(ducts.ratio), own(ducts.k), own(ducts.friction)),
        net_width_mm=net_width_mm,
        d_m=borrowed(d_m),
        code_lever_arm_m=borrowed(np.minimum(d_v_m, rules["web_shear.greatest_lever_arm_to_depth"] * d_m)),
        has_stirrups=own(steel.stirrups_mm2_m / (1000 * b_w_mm) >= least_ratio),
        is_cracked=is_cracked,
        sigma_cp_mpa=sigma_cp_mpa,
        plain=plain,
        # It is the load that opens a shear crack, so nothing is left of it once there is one.
        plain_kn=plain.v_rd_c_mpa * net_width_mm * borrowed(d_m) * ~is_cracked,
        tendon_shear_kn=borrowed(-gamma_p * model.standing.primary.v_kn),
        is_in_fan=own(is_in_fan),
        from_support_m=borrowed(model.sections.from_support_m),
        tension_steel=chord(bars_mm2, shares),
        opposite_steel=chord(bars_mm2[::-1], 1 - shares),
    )


def duct_widths_mm(tendons: TendonState) -> tuple[Floats, Floats]:
    """At the level of each group: of the grouted steel ducts, and of the others."""
    is_steel = tendons.grouted & ~tendons.plastic_duct
    return (
        _at_each_level(tendons, tendons.ducts_width_mm * is_steel),
        _at_each_level(tendons, tendons.ducts_width_mm * ~is_steel),
    )


def code_duct_loss_mm(
    grouted_steel_mm: Floats | float, other_mm: Floats | float, b_w_mm: Floats | float, rules: RuleReader
) -> Floats:
    """From the widths of the ducts that lie side by side."""
    rule = rules["web_shear.duct_factors"]
    counts = grouted_steel_mm + other_mm > rule["grouted_steel_ignored_up_to"] * b_w_mm
    return np.asarray(rule["grouted_steel"] * grouted_steel_mm * counts + rule["other"] * other_mm)


def _lever_arms_m(model: GirderModel, d_m: Floats, bars_mm2: Floats, stretched_mm2: Floats) -> Floats:
    """With the tension chord at yield. Under any load that the chord bears, the true one is no shorter."""
    materials, sections, tendons = model.materials, model.sections, model.steel.tendons
    tendons_kn = np.maximum(stretched_mm2 * materials.tendons.f_pd_mpa / 1000, tendons.force_kn)
    return lever_arm_m(
        force_kn=bars_mm2 * materials.f_yd_mpa / 1000 + tendons_kn.sum(axis=1),
        d_m=d_m,
        f_cd_mpa=materials.f_cd_mpa,
        flange_m=np.array(np.broadcast_arrays(sections.top_thickness_m, sections.concrete.bottom_slab_m)),
        flange_width_m=np.array([sections.top_width_m, sections.bottom_width_m]),
        b_w_m=sections.concrete.web_thickness_m,
    )


def _beside(tendons: TendonState) -> Bools:
    """Groups × groups × webs × sections: whether the ducts of the two overlap in height."""
    radius_m = tendons.duct_diameter_mm / 2000
    is_there = (radius_m[:, None] > 0) & (radius_m > 0)
    return is_there & (np.abs(tendons.height_m[:, None] - tendons.height_m) < radius_m[:, None] + radius_m)


def _at_each_level(tendons: TendonState, values: Floats) -> Floats:
    return np.asarray((_beside(tendons) * values).sum(axis=1))


def _worst_ducts(tendons: TendonState, b_w_mm: Floats, rules: RuleReader) -> Ducts:
    """The level that takes most from the web. Of mixed ducts, the least friction counts."""

    def by_kind(rule: Mapping[str, float]) -> Floats:
        grouted = np.where(tendons.plastic_duct, rule["grouted_plastic"], rule["grouted_steel"])
        return np.where(tendons.grouted, grouted, rule["ungrouted"])

    if not len(tendons.force_kn):
        return Ducts(*np.zeros((3, len(b_w_mm))))
    lost_mm = _at_each_level(
        tendons, by_kind(rules["web_shear.levels.duct_factors"]) * tendons.ducts_width_mm
    )
    friction = np.where(_beside(tendons), by_kind(rules["web_shear.levels.duct_friction"]), 1.0).min(axis=1)
    levels = np.array([lost_mm, _at_each_level(tendons, tendons.ducts_width_mm), friction])
    lost_mm, width_mm, friction = np.take_along_axis(levels, lost_mm.argmax(axis=0)[None, None], axis=1)[:, 0]
    return Ducts(width_mm / b_w_mm, lost_mm / np.maximum(width_mm, 1e-9), friction)
