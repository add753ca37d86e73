"""From the description to the model, noting what is missing, assumed or out of scope."""

import math
from collections.abc import Sequence

from inventory.descriptions.slab import Slab, SlabBarLoss

from ...loads.lanes import Band
from ...mechanics.skew_plate import PlateSection
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from ..materials import characteristic_strength_mpa, concrete_modulus_mpa
from .bar_inputs import read_bar_sets, read_layers, read_losses
from .model import Factors, SlabModel, Weights

_SQUARE_GON = 100.0


def read_slab(
    slab: Slab, damage: Sequence[SlabBarLoss], rules: RuleReader, outcome: Outcome
) -> SlabModel | None:
    _check_scope(slab, rules, outcome)
    if outcome.reasons:
        return None
    if slab.spans_m is None:
        outcome.lack("structure.spans_m")
    spans_m = slab.spans_m or (1.0,)
    is_continuous = len(spans_m) > 1 and outcome.need("structure.continuous", slab.continuous, False)
    width_m = outcome.need("structure.width_m", slab.width_m, 60.0)
    h_m = outcome.need("structure.thickness_m", slab.thickness_m, 1.0)
    skew = _skew(slab, outcome)
    bearing_m = outcome.need("structure.supports.width_m", slab.supports.width_m, 0.0)
    road_m = outcome.need("structure.carriageway_width_m", slab.carriageway_width_m, 0.0)
    surfacing_m = outcome.need("structure.surfacing.thickness_m", slab.surfacing.thickness_m, 0.0)
    fill_m = outcome.need("structure.fill.depth_m", slab.fill.depth_m, 0.0)
    weights = _weights(slab, rules, outcome)
    f_ck_mpa = _concrete_mpa(slab.concrete, rules, outcome)
    bar_sets = read_bar_sets(slab, skew, rules, outcome)
    layers, losses = read_layers(slab, outcome), read_losses(slab, damage, outcome)
    if outcome.is_blocked:
        return None

    kerb_m = outcome.assume(
        "structure.carriageway_offset_m", slab.carriageway_offset_m, (width_m - road_m) / 2
    )
    modulus_kpa = 1000 * concrete_modulus_mpa(f_ck_mpa, rules)
    if (spring_kn_m2 := slab.supports.stiffness_kn_m2) is None:
        height_m = rules["slab.support_height_m"]
        outcome.assumptions.append(message("slab_support_is_concrete", height_m=height_m))
        spring_kn_m2 = modulus_kpa * bearing_m / height_m
    spread = rules["slab.wheel_spread"]
    fill_spread_m = fill_m * math.tan(math.radians(spread["fill_deg"]))
    curvatures_per_m, on_temperature = _temperature(is_continuous, h_m, fill_m, rules)
    model = SlabModel(
        spans_m=spans_m,
        is_continuous=is_continuous,
        width_m=width_m,
        skew=skew,
        section=PlateSection(h_m, modulus_kpa, rules["slab.poisson"]),
        bearing_m=bearing_m,
        spring_kn_m2=spring_kn_m2,
        carriageway=Band(kerb_m, min(kerb_m + road_m, width_m)),
        fill_m=fill_m,
        spread_m=fill_spread_m + (surfacing_m + h_m / 2) * math.tan(math.radians(spread["solid_deg"])),
        fill_spread_m=fill_spread_m,
        weights=weights,
        curvatures_per_m=curvatures_per_m,
        factors=_factors(slab, on_temperature, rules, outcome),
        f_ck_mpa=f_ck_mpa,
        f_cd_mpa=rules["concrete.long_term_factor"] * f_ck_mpa / rules["partial_factor.concrete"],
        bar_sets=bar_sets,
        layers=layers,
        losses=losses,
    )
    least = rules["slab.least_span_to_thickness"]
    if min(spans_m) * model.sine - bearing_m < least * h_m:
        outcome.reasons.append(message("slab_too_stocky", ratio=least))
    return None if outcome.is_blocked else model


def _check_scope(slab: Slab, rules: RuleReader, outcome: Outcome) -> None:
    for path, value, code in (
        ("voided", slab.voided, "slab_is_voided"),
        ("prestressed", slab.prestressed, "slab_is_prestressed"),
        ("supports.single_bearings", slab.supports.single_bearings, "slab_on_single_bearings"),
    ):
        if outcome.assume(f"structure.{path}", value, False):
            outcome.reasons.append(message(code))
    least_gon = rules["slab.least_crossing_angle_gon"]
    if (slab.crossing_angle_gon or _SQUARE_GON) < least_gon:
        outcome.reasons.append(message("slab_too_skew", angle_gon=least_gon))


def _skew(slab: Slab, outcome: Outcome) -> float:
    angle_gon = outcome.need("structure.crossing_angle_gon", slab.crossing_angle_gon, _SQUARE_GON)
    if angle_gon == _SQUARE_GON:
        return 0.0
    is_left = outcome.need("structure.obtuse_corner", slab.obtuse_corner, "left") == "left"
    return (-1 if is_left else 1) / math.tan(angle_gon / _SQUARE_GON * math.pi / 2)


def _concrete_mpa(grade: str | None, rules: RuleReader, outcome: Outcome) -> float:
    if grade is None:
        outcome.lack("structure.concrete")
    elif (f_ck_mpa := characteristic_strength_mpa(grade, rules)) is not None:
        return f_ck_mpa
    else:
        outcome.missing.append(message("unknown_grade", field="structure.concrete", name=grade))
    return 0.0


def _weights(slab: Slab, rules: RuleReader, outcome: Outcome) -> Weights:
    def heaviest(material: str) -> float:
        return float(max(rules["unit_weights_kn_m3"][material]))

    def laid_on(name: str, depth_m: float | None, weight_kn_m3: float | None, material: str) -> float:
        if not depth_m:
            return 0.0
        return depth_m * outcome.assume(
            f"structure.{name}.unit_weight_kn_m3", weight_kn_m3, heaviest(material)
        )

    own_kn_m3 = slab.surveyed_unit_weight_kn_m3 or heaviest("reinforced_concrete")
    return Weights(
        own_kn_m2=(slab.thickness_m or 0.0) * own_kn_m3,
        fill_kn_m2=laid_on("fill", slab.fill.depth_m, slab.fill.unit_weight_kn_m3, "loose_fill"),
        surfacing_kn_m2=laid_on(
            "surfacing", slab.surfacing.thickness_m, slab.surfacing.unit_weight_kn_m3, "asphalt"
        ),
        caps_kn_m2=outcome.need("structure.caps.load_kn_m2", slab.caps.load_kn_m2, 0.0),
        edge_kn_m=outcome.need("structure.caps.edge_load_kn_m", slab.caps.edge_load_kn_m, 0.0),
    )


def _temperature(
    is_continuous: bool, h_m: float, fill_m: float, rules: RuleReader
) -> tuple[tuple[float, float], float]:
    """The free curvatures, and the factor on their restraint. A warmer top hogs the slab."""
    if not is_continuous:
        return (0.0, 0.0), 0.0
    rule = rules["slab.temperature"]
    per_k = 0.0 if fill_m >= rule["left_out_from_fill_m"] else rule["expansion"] / h_m
    factor = rule["partial_factor"] * rule["combination"] * rule["cracked_share"]
    return (-per_k * rule["top_warmer_k"], per_k * rule["bottom_warmer_k"]), factor


def _factors(slab: Slab, on_temperature: float, rules: RuleReader, outcome: Outcome) -> Factors:
    permanent = rules["partial_factor.permanent"]
    own = adverse = permanent["adverse"]
    if rules["stage_2.surveyed_weight.admitted"]:
        if slab.surveyed_unit_weight_kn_m3:
            own = min(rules["stage_2.surveyed_weight"], adverse)
        code = "slab_weight_surveyed" if slab.surveyed_unit_weight_kn_m3 else "weight_not_surveyed"
        outcome.assumptions.append(message(code, factor=own))
    return Factors((own, adverse, adverse), permanent["favourable"], on_temperature)
