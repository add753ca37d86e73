"""The design resistances at a joint of web and cross-girder, as damage has left them."""

import math
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder_damage import (
    GirderBarLoss,
    GirderStirrupLoss,
    GirderTendonLoss,
    Member,
    UngroutedDucts,
)
from inventory.descriptions.girder_support import CrossGirderStirrups, Hangers, TieBacks

from ....arrays import Floats
from ....checks import indirect_support as formulas
from ....checks.indirect_support import Joint, bar_force_kn
from ....outcome import Outcome
from ....result import message
from ....rule_set import RuleReader
from ..screening import support_sections, webs_from_axis_m
from ..web_shear.places import Places, code_duct_loss_mm
from .sites import Site, entered

_MEMBERS: tuple[Member, Member] = ("cross_girder", "girder")


@dataclass(frozen=True)
class CountedHangers:
    groups: tuple[Hangers, ...]
    share_left: float
    force_kn: float


@dataclass(frozen=True)
class Hanging:
    """One web at one support."""

    site: Site
    web: int
    joint: Joint
    stress_ratio: Floats
    in_cross_girder: CountedHangers
    in_girder: CountedHangers
    has_further_paths: bool


def read_hanging(site: Site, web: int, places: Places, rules: RuleReader, outcome: Outcome) -> Hanging:
    """`places` are those of the web shear, each section with its own chords."""
    model, support, materials = site.model, site.support, site.model.materials
    section, x_m = model.layout.cross_section, model.sections.x_m
    # The top face is the stretched one over a pier.
    first = ((not site.is_end) * section.web_count + web) * len(x_m)
    sides = support_sections(model, site.index)
    at = first + np.array(sides)
    fan_m = rules["web_shear.truss"]["greatest_cot"] * places.web.d_v_m[at].max()
    span = model.sections.places.span
    fans = [
        first + np.flatnonzero((span == span[side]) & (np.abs(x_m - site.x_m) <= fan_m)) for side in sides
    ]

    in_cross_girder, in_girder = (
        _counted_hangers(site, web, member, depth_m, rules, outcome)
        for member, depth_m in zip(_MEMBERS, (site.depth_m - site.edge_m, places.d_m[at].min()), strict=True)
    )
    limits, f_cd_kpa = rules["indirect_support.stress_limits"], 1000 * materials.f_cd_mpa
    bars_kn_mm2 = materials.f_yd_mpa / 1000 * site.share_left(GirderBarLoss, "girder", web)
    bottom_kn_mm2 = materials.f_yd_mpa / 1000 * site.share_left(GirderBarLoss, "girder", web, "bottom")
    chord_kn = places.tension_steel.prestress_kn + places.tension_steel.resistance_kn
    node_height_m = 2 * model.steel.bottom.axis_cover_m[sides].min()
    values = {
        "hangers_kn": formulas.counted_hangers_kn(
            cross_girder_kn=in_cross_girder.force_kn,
            girder_kn=in_girder.force_kn,
            least_share=rules["indirect_support.hangers"]["least_share_in_cross_girder"],
        ),
        "strut_limit_kpa": limits["strut"] * f_cd_kpa,
        "node_limit_kpa": limits["node_with_ties"] * f_cd_kpa,
        "cross_girder_thickness_m": site.thickness_m,
        "cross_girder_net_thickness_m": net_thickness_m(site, rules),
        "cross_girder_lever_arm_m": site.lever_arm_m,
        "cross_girder_stirrups_kn_m": cross_girder_stirrups_kn_m(site, web),
        "web_bars_kn": (support.web_bars_mm2 or 0.0) * bars_kn_mm2,
        "web_bars_at_tendon_kn": (support.web_bars_at_tendon_mm2 or 0.0) * bars_kn_mm2,
        "node_height_m": node_height_m,
        "top_chord_kn": math.inf if site.is_end else chord_kn[at].min(),
        "anchorage_kn": (support.anchored_bottom_bars_mm2 or 0.0) * bottom_kn_mm2
        if site.is_end
        else math.inf,
        "lever_arm_m": places.web.d_v_m[at],
        "net_width_m": [places.net_width_mm[fan].min() / 1000 for fan in fans],
        "net_width_at_joint_m": places.net_width_mm[at] / 1000,
        "stirrups_kn_m": [places.web.stirrups_kn_m[fan].min() for fan in fans],
        **_parallel_field(site, web, float(places.web.d_v_m[at].min())),
        **_tendon_path(
            site, web, limits["strut"] * f_cd_kpa * net_thickness_m(site, rules) * 2 * site.edge_m
        ),
    }
    is_alike = (
        abs(site.depth_m / section.depth_m - 1) <= rules["indirect_support.greatest_difference_in_depth"]
    )
    # Simple spans cannot balance each other's thrust over a pier.
    is_one_girder = model.layout.is_continuous or site.index in (0, len(model.layout.beam.spans_m))
    has_steel = bool(site.cross_girder.tie_backs or site.cross_girder.tendon)
    return Hanging(
        site=site,
        web=web,
        joint=Joint(**{name: np.asarray(each) for name, each in values.items()}),
        stress_ratio=places.sigma_cp_mpa[at] / materials.f_cd_mpa,
        in_cross_girder=in_cross_girder,
        in_girder=in_girder,
        has_further_paths=has_steel and is_alike and is_one_girder,
    )


def net_thickness_m(site: Site, rules: RuleReader) -> float:
    if not (tendon := site.cross_girder.tendon):
        return site.thickness_m
    voids = (each for each in site.model.damage if isinstance(each, UngroutedDucts) and each.group is None)
    is_steel = bool(tendon.grouted_steel_ducts) and not any(map(site.touches, voids))
    width_mm = entered(tendon.ducts_width_mm)
    lost_mm = code_duct_loss_mm(
        width_mm * is_steel, width_mm * (not is_steel), 1000 * site.thickness_m, rules
    )
    return max(site.thickness_m - float(lost_mm) / 1000, 0.0)


def cross_girder_stirrups_kn_m(site: Site, web: int | None = None) -> float:
    stirrups = entered(site.cross_girder.stirrups)
    stress_mpa = site.model.materials.f_ywd_mpa * site.share_left(GirderStirrupLoss, "cross_girder", web)
    return _force_kn(stirrups, stress_mpa) / entered(stirrups.spacing_m)


def tendon_thrust_kn(site: Site) -> float:
    """Horizontal. The tendon runs from web to web, so a loss anywhere along it counts."""
    if not (tendon := site.cross_girder.tendon):
        return 0.0
    force_kn = entered(tendon.force_kn) * site.share_left(GirderTendonLoss, "cross_girder")
    return force_kn * math.cos(math.radians(entered(tendon.slope_at_web_deg)))


def _force_kn(bars: Hangers | CrossGirderStirrups | TieBacks, stress_mpa: float) -> float:
    return bar_force_kn(legs=entered(bars.legs), diameter_mm=entered(bars.diameter_mm), stress_mpa=stress_mpa)


def _counted_hangers(
    site: Site, web: int, member: Member, d_m: float, rules: RuleReader, outcome: Outcome
) -> CountedHangers:
    """Closed stirrups within the zone, which always holds the core that both members share."""
    zone_m = rules["indirect_support.hangers"]["zone"] * d_m
    if member == "cross_girder":
        zone_m = max(zone_m, site.thickness_m / 2, site.model.layout.cross_section.web_thickness_m / 2)
    left = site.share_left(GirderStirrupLoss, member, web, reach_m=zone_m * (member == "girder"))
    stress_mpa = site.model.materials.f_ywd_mpa * left
    groups = []
    for number, group in enumerate(site.support.hangers or (), start=1):
        if group.member != member:
            continue
        if group.form == "closed_stirrups" and entered(group.distance_m) <= zone_m + 1e-9:
            groups.append(group)
        else:
            where = {"support": site.index + 1, "group": number, "zone_m": float(zone_m)}
            outcome.warnings.append(message("hangers_not_counted", **where))
    return CountedHangers(tuple(groups), left, sum((_force_kn(each, stress_mpa) for each in groups), 0.0))


def _parallel_field(site: Site, web: int, girder_lever_arm_m: float) -> dict[str, float]:
    """Only the part of the band that lies between the chords of both members counts."""
    bars, most_m = site.cross_girder.tie_backs, min(site.lever_arm_m, girder_lever_arm_m)
    nothing = {"tie_backs_kn_m": 0.0, "band_m": most_m, "band_centre_m": most_m / 2}
    if not bars:
        return nothing
    edges_m = np.array([bars.from_height_m, bars.to_height_m]) - site.edge_m
    low_m, high_m = edges_m.clip(0, most_m).tolist()
    if high_m <= low_m:
        return nothing
    stress_mpa = site.model.materials.f_yd_mpa * site.share_left(GirderBarLoss, "cross_girder", web)
    force_kn_m = formulas.tie_backs_kn_m(
        layer_kn=_force_kn(bars, stress_mpa),
        layers=entered(bars.layers),
        spacing_m=entered(bars.spacing_m),
        band_m=float(edges_m[1] - edges_m[0]),
    )
    return {"tie_backs_kn_m": force_kn_m, "band_m": high_m - low_m, "band_centre_m": (low_m + high_m) / 2}


def _tendon_path(site: Site, web: int, strut_kn: float) -> dict[str, float]:
    if not (tendon := site.cross_girder.tendon):
        return {"tendon_kn": 0.0, "tendon_height_m": 0.0, "deviation_kn_m": 0.0}
    e_m, thrust_kn = abs(float(site.to_bearing_m[web])), tendon_thrust_kn(site)
    slope = math.tan(math.radians(entered(tendon.slope_at_web_deg)))
    height_m = max(entered(tendon.height_at_web_m) - site.edge_m, 0.0)
    rise_m = entered(tendon.height_at_bearing_m) - entered(tendon.height_at_web_m)
    # The direct strut starts at an anchor, and only the end of a cantilever has one.
    bearings_m, y_m = entered(site.support.bearings_y_m), webs_from_axis_m(site.model)[web]
    is_at_end = web in (0, len(site.to_bearing_m) - 1) and not min(bearings_m) < y_m < max(bearings_m)
    lifted_kn = formulas.tendon_path_kn(
        horizontal_kn=thrust_kn,
        slope=slope,
        strut_kn=strut_kn if tendon.direct_strut and is_at_end else 0.0,
        strut_slope=height_m / e_m,
    )
    curvature_1_m = 2 * (rise_m - slope * e_m) / e_m**2
    return {
        "tendon_kn": lifted_kn,
        "tendon_height_m": height_m,
        "deviation_kn_m": thrust_kn * abs(curvature_1_m),
    }
