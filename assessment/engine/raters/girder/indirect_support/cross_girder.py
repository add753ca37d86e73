"""The cross-girder as a beam on its bearings: their nodes, its bending and its shear."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder_damage import GirderBarLoss

from ....arrays import Floats
from ....checks.indirect_support import bearing_shares, cross_girder_lines
from ....checks.truss import (
    AnnexCoefficients,
    Web,
    annex_greatest_cot,
    crack_friction_kn,
    plastic_truss,
    strut_resistance_kn,
)
from ....outcome import Entry
from ....result import FACTOR_CAP, Check, Step, reported_factor
from ....rule_set import RuleReader
from ..screening import webs_from_axis_m
from .actions import GREATEST_FORCE, LEAST_FORCE, Actions, couple_actions
from .joints import cross_girder_stirrups_kn_m, net_thickness_m, tendon_thrust_kn
from .sites import Site, entered
from .steps import SOURCE, step

_ASIDE_M = 1e-7
_FORCE_NAMES = {"M": "m_knm", "V": "v_kn", "A": "bearing_kn", "T": "lifting_kn"}


@dataclass(frozen=True)
class _Effect:
    """`per_web` is the effect of a unit force on each web, positive where it is adverse."""

    check: str
    symbol: str
    y_m: float
    per_web: Floats
    resistance: Step


def cross_girder_entries(site: Site, place: int, actions: Actions, rules: RuleReader) -> Iterator[Entry]:
    """Each web brings the extreme force that is adverse, whether or not the extremes can act together."""
    webs_m, bearings_m = webs_from_axis_m(site.model), np.sort(entered(site.support.bearings_y_m))
    # A web with a bearing under it loads only that bearing.
    nearest_m = bearings_m[np.abs(bearings_m - webs_m[:, None]).argmin(axis=1)]
    loaded_m = np.where(site.to_bearing_m == 0, nearest_m, webs_m)
    section, shares = site.model.layout.cross_section, bearing_shares(loaded_m, bearings_m)
    on_webs = on_bearings = (actions, place)
    if section.is_box and len(bearings_m) > 1:
        on_webs = on_bearings = (couple_actions(site.model, site.index, section.web_spacing_m), 0)
        if len(bearings_m) == 2 and abs(bearings_m.sum()) < _ASIDE_M:
            # The usual pair is searched for itself, so that force and torque do act together.
            on_bearings = (couple_actions(site.model, site.index, float(np.ptp(bearings_m))), 0)
            shares = np.eye(2)
    in_beam = [*_moments(site, loaded_m, bearings_m, rules), *_shears(site, loaded_m, bearings_m, rules)]
    own_kn = _own_weight_kn(site, webs_m)
    yield from _entries(site, _bearing_nodes(site, loaded_m, bearings_m, shares, rules), *on_bearings, own_kn)
    yield from _lift_off(site, bearings_m, shares, *on_bearings)
    yield from _entries(site, in_beam, *on_webs, own_kn)


def _entries(
    site: Site, effects: Iterable[_Effect], actions: Actions, place: int, own_kn: Floats
) -> Iterator[Entry]:
    standing_kn = actions.standing[:2, :, :, place].sum(axis=0) + own_kn
    for effect in effects:
        yield from _under_traffic(site, effect, float((standing_kn @ effect.per_web).max()), actions, place)


def _under_traffic(
    site: Site, effect: _Effect, standing: float, actions: Actions, place: int
) -> Iterator[Entry]:
    traffic_kn = actions.traffic[:2, :, :, :, place].sum(axis=0)
    adverse_kn = np.where(effect.per_web > 0, traffic_kn[:, GREATEST_FORCE], traffic_kn[:, LEAST_FORCE])
    web = int(np.abs(effect.per_web).argmax())
    case = GREATEST_FORCE if effect.per_web[web] > 0 else LEAST_FORCE
    for name, traffic in zip(actions.extremes, (adverse_kn @ effect.per_web).tolist(), strict=True):
        yield _entry(site, effect, name, standing, traffic, actions.extremes[name].position(case, web, place))


def _lift_off(
    site: Site, bearings_m: Floats, shares: Floats, actions: Actions, place: int
) -> Iterator[Entry]:
    """The girder is calculated as held against twisting, which a bearing that lifts does not do."""
    standing_kn = actions.standing[:2, :, :, place].sum(axis=0)
    for y_m, of_bearing in zip(bearings_m.tolist(), shares, strict=True):
        holding = step("T_Rd", "", max(float((standing_kn @ of_bearing).min()), 0.0), "kN", "traglast")
        effect = _Effect("indirect_support_lift_off", "T", y_m, -of_bearing, holding)
        yield from _under_traffic(site, effect, 0.0, actions, place)


def _own_weight_kn(site: Site, webs_m: Floats) -> Floats:
    """Between the outer webs, put on the nearest web."""
    lengths_m = np.diff([webs_m[0], *(webs_m[:-1] + webs_m[1:]) / 2, webs_m[-1]])
    weight_kn_m = site.model.materials.unit_weight_kn_m3 * site.thickness_m * site.depth_m
    return np.asarray(site.model.factors.permanent_adverse * weight_kn_m * lengths_m)


def _bearing_nodes(
    site: Site, webs_m: Floats, bearings_m: Floats, shares: Floats, rules: RuleReader
) -> Iterator[_Effect]:
    # The bottom bars under a web between the bearings are anchored over them.
    has_ties = ((site.to_bearing_m != 0) & (webs_m > bearings_m[0]) & (webs_m < bearings_m[-1])).any()
    limit = rules["indirect_support.stress_limits"]["node_with_ties" if has_ties else "node_in_compression"]
    inputs = {
        "rule_limit": limit,
        "f_cd": site.model.materials.f_cd_mpa,
        "a": min(entered(site.support.bearing_length_m), site.thickness_m),
        "b": entered(site.support.bearing_width_m),
    }
    force_kn, source = 1000 * np.prod(list(inputs.values())), rules.source("indirect_support.stress_limits")
    resistance = step("A_Rd", "1000 · {rule_limit} · {f_cd} · {a} · {b}", force_kn, "kN", source, **inputs)
    for y_m, of_bearing in zip(bearings_m.tolist(), shares, strict=True):
        yield _Effect("indirect_support_bearing_node", "A", y_m, of_bearing, resistance)


def _moments(site: Site, webs_m: Floats, bearings_m: Floats, rules: RuleReader) -> Iterator[_Effect]:
    tendon = site.cross_girder.tendon
    heights_m = (tendon.height_at_bearing_m, tendon.height_at_web_m) if tendon else (None, None)
    beside_bearings_m = np.concatenate([bearings_m - _ASIDE_M, bearings_m + _ASIDE_M])
    for places_m, height_m in zip(
        (beside_bearings_m, webs_m[site.to_bearing_m != 0]), heights_m, strict=True
    ):
        for y_m, line in zip(
            places_m.tolist(), cross_girder_lines(webs_m, bearings_m, places_m)[0], strict=True
        ):
            for face, sign in (("bottom", 1), ("top", -1)):
                if np.abs(line).max() > 100 * _ASIDE_M:
                    resistance = _bending_resistance(site, face, height_m or 0.0, rules)
                    yield _Effect("indirect_support_cross_girder_bending", "M", y_m, sign * line, resistance)


def _bending_resistance(site: Site, face: str, tendon_height_m: float, rules: RuleReader) -> Step:
    """With a rectangular stress block. The tendon gains no force, and the tie-back bars do not count."""
    materials, d_m = site.model.materials, site.depth_m - site.edge_m
    area_mm2 = site.cross_girder.top_bars_mm2 if face == "top" else site.cross_girder.bottom_bars_mm2
    bars_kn = (
        entered(area_mm2)
        * materials.f_yd_mpa
        / 1000
        * site.share_left(GirderBarLoss, "cross_girder", None, face)
    )
    d_p_m, tendon_kn = (
        tendon_height_m if face == "top" else site.depth_m - tendon_height_m,
        tendon_thrust_kn(site),
    )
    block_kn_m = 1000 * materials.f_cd_mpa * site.thickness_m
    # Steel beyond what a ductile compression zone can balance is left out, the bars first.
    most_kn = rules["indirect_support.greatest_compression_zone"] * d_m * block_kn_m
    bars_kn = min(bars_kn, max(most_kn - tendon_kn, 0.0))
    below_m = (bars_kn + tendon_kn) / block_kn_m / 2
    if ((site.to_bearing_m != 0) & ~site.is_indirect).any():
        below_m = max(below_m, (1 - rules["indirect_support.corbel_lever_arm_to_depth"]) * d_m)
    inputs = {"F_s": bars_kn, "z_s": d_m - below_m, "P": tendon_kn, "z_p": d_p_m - below_m}
    moment_knm = bars_kn * inputs["z_s"] + tendon_kn * inputs["z_p"]
    return step("M_Rd", "max({F_s} · {z_s} + {P} · {z_p}; 0)", max(moment_knm, 0.0), "kNm", SOURCE, **inputs)


def _shears(site: Site, webs_m: Floats, bearings_m: Floats, rules: RuleReader) -> Iterator[_Effect]:
    takes_torque = site.model.layout.cross_section.is_box and len(bearings_m) > 1
    nodes_m = np.unique(np.concatenate([webs_m, bearings_m]))
    middles_m = (nodes_m[:-1] + nodes_m[1:]) / 2
    for y_m, line in zip(
        middles_m.tolist(), cross_girder_lines(webs_m, bearings_m, middles_m)[1], strict=True
    ):
        acting = np.abs(line) > 1e-9
        # A cantilever that carries one hanging web alone is part of that joint's stress field.
        is_cantilever = not bearings_m[0] < y_m < bearings_m[-1]
        if not acting.any() or (is_cantilever and acting.sum() == 1 and site.is_indirect[acting].all()):
            continue
        is_corbel = ((y_m - webs_m) * (y_m - webs_m - site.to_bearing_m) < 0) & ~site.is_indirect
        resistance = _shear_resistance(site, rules, is_corbel=bool(is_corbel.any()))
        # Half of a box's torque comes in along the slabs, not through the webs as the beam's loads have it.
        by_slabs = np.array([0.25, -0.25]) if takes_torque and webs_m[0] < y_m < webs_m[-1] else 0.0
        for sign in (1, -1):
            yield _Effect(
                "indirect_support_cross_girder_shear", "V", y_m, sign * (line + by_slabs), resistance
            )


def _shear_resistance(site: Site, rules: RuleReader, *, is_corbel: bool) -> Step:
    """A corbel's load goes to the bearing in one strut, with no need of stirrups."""
    materials, annex = site.model.materials, AnnexCoefficients(**rules["web_shear.truss"])
    sizes = (1000 * net_thickness_m(site, rules), site.lever_arm_m, cross_girder_stirrups_kn_m(site))
    web, unstressed = Web(*map(np.asarray, sizes)), np.zeros(())
    f_ce_mpa = np.asarray(rules["indirect_support.stress_limits"]["strut"] * materials.f_cd_mpa)
    inputs = {"z": web.d_v_m, "b_n": web.b_w_mm, "f_ce": f_ce_mpa}
    if is_corbel:
        force_kn = strut_resistance_kn(web, f_ce_mpa, np.ones(()))
        return step("V_Rd", "{z} · {b_n} · {f_ce} / 2", force_kn, "kN", SOURCE, **inputs)
    friction_kn = crack_friction_kn(
        f_ck_mpa=materials.f_ck_mpa,
        stress_ratio=unstressed,
        net_width_mm=web.b_w_mm,
        d_v_m=web.d_v_m,
        c=annex,
    )
    # At this shear the stirrups give out just as the struts reach the flattest angle that it allows.
    shear_kn = friction_kn + annex.cot_base * web.stirrups_kn_m * web.d_v_m
    cot = annex_greatest_cot(shear_kn=shear_kn, friction_kn=friction_kn, stress_ratio=unstressed, c=annex)
    truss = plastic_truss(web, f_ce_mpa, cot, annex.least_cot)
    expression = "{z} · min({f_w} · {cotθ}; {b_n} · {f_ce} / ({cotθ} + 1 / {cotθ}))"
    inputs |= {"f_w": web.stirrups_kn_m, "cotθ": truss.cot}
    return step("V_Rd", expression, truss.resistance_kn, "kN", rules.source("web_shear.truss"), **inputs)


def _entry(
    site: Site,
    effect: _Effect,
    load_model: str,
    standing: float,
    traffic: float,
    position: dict[str, float | str | bool | None],
) -> Entry:
    resistance, symbol = effect.resistance.value, effect.symbol
    demand, unit = standing + traffic, effect.resistance.unit
    factor = (resistance - standing) / traffic if traffic > 1e-9 else FACTOR_CAP * (standing <= resistance)

    def explain() -> Sequence[Step]:
        gamma = site.model.factors.traffic[load_model]
        inputs = {f"{symbol}_0": standing, "γ_Q": gamma, f"{symbol}_Q": traffic / gamma}
        acting = f"{{γ_Q}} · {{{symbol}_Q}}"
        steps = [
            step(f"{symbol}_Ed", f"{{{symbol}_0}} + {acting}", demand, unit, SOURCE, **inputs),
            effect.resistance,
        ]
        if 0 < factor < FACTOR_CAP:
            expression = f"({{{symbol}_Rd}} − {{{symbol}_0}}) / ({acting})"
            steps.append(step("RF", expression, factor, "", SOURCE, **inputs, **{f"{symbol}_Rd": resistance}))
        return steps

    check = Check(
        check=effect.check,
        mode="indirect_support_cross_girder",
        method="cross_girder_beam",
        load_model=load_model,
        admitted=True,
        rating_factor=reported_factor(factor),
        utilisation=min(max(demand, 0.0) / resistance, FACTOR_CAP) if resistance > 0 else None,
        location={"x_m": site.x_m, "support": site.index + 1, "from_axis_m": round(effect.y_m, 3)},
        position=position,
        forces={_FORCE_NAMES[symbol]: demand},
    )
    return Entry(check, explain)
