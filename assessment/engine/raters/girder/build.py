"""From the description to the model."""

from dataclasses import replace

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import AnyGirderDamage, SteelLoss

from ...mechanics.beam import Places
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .forces import standing_forces
from .inputs import is_complete
from .layout import Layout, read_layout
from .materials import Factors, Materials, read_factors, read_materials, tendon_steel
from .model import GirderModel
from .sections import check_places, make_sections
from .steel import steel_at


def build_model(
    girder: Girder, damage: tuple[AnyGirderDamage, ...], rules: RuleReader, outcome: Outcome
) -> GirderModel | None:
    """None if no check at all can run. While `outcome` is blocked, the forces along the girder are void."""
    layout, factors = read_layout(girder, rules, outcome), read_factors(girder, rules, outcome)
    materials = read_materials(girder, factors, rules, outcome)
    losses = [
        index for index, each in enumerate(damage) if isinstance(each, SteelLoss) and each.fraction is None
    ]
    for index in losses:
        outcome.lack(f"damage.{index}.fraction")
    is_complete(girder, outcome, "tendons", "span_cross_girders")
    if layout is None or materials is None or losses:
        return None
    materials = _with_tendon_steel(girder, materials, rules, outcome)
    if not _is_held_against_twisting(layout):
        outcome.reasons.append(message("girder_not_held_against_twisting"))
        layout = replace(layout, holds_torque=(True,) * len(layout.holds_torque))
    if layout.crossing_angle_gon < (least_gon := rules["girder.least_crossing_angle_gon"]):
        outcome.reasons.append(message("girder_too_skew", angle_gon=least_gon))
    model = _model(girder, damage, materials, factors, layout, check_places(girder, damage, layout), rules)
    heights_m = model.steel.tendons.height_m
    if ((heights_m <= 0) | (heights_m >= layout.cross_section.depth_m)).any():
        outcome.reasons.append(message("tendon_leaves_girder"))
    return model


def model_at(model: GirderModel, places: Places, rules: RuleReader) -> GirderModel:
    """The same girder at other sections, ordered by x."""
    return _model(model.girder, model.damage, model.materials, model.factors, model.layout, places, rules)


def _model(
    girder: Girder,
    damage: tuple[AnyGirderDamage, ...],
    materials: Materials,
    factors: Factors,
    layout: Layout,
    places: Places,
    rules: RuleReader,
) -> GirderModel:
    return GirderModel(
        girder=girder,
        damage=damage,
        materials=materials,
        factors=factors,
        layout=layout,
        sections=make_sections(girder, layout, places, rules),
        steel=steel_at(girder, damage, layout, materials, places, rules),
        standing=standing_forces(girder, damage, layout, materials, places, rules),
    )


def _with_tendon_steel(
    girder: Girder, materials: Materials, rules: RuleReader, outcome: Outcome
) -> Materials:
    if not girder.tendons:
        return materials
    entered = girder.prestressing
    steel = tendon_steel(
        "structure.prestressing",
        entered.steel,
        rules,
        outcome,
        proof_stress_mpa=entered.proof_stress_mpa,
        form=entered.form,
    )
    if steel is None:
        return materials
    if any(1000 * (each.force_kn or 0) > steel.f_pd_mpa * (each.area_mm2 or 1e9) for each in girder.tendons):
        outcome.reasons.append(message("tendon_overstressed", stress_mpa=steel.f_pd_mpa))
    return replace(materials, tendons=steel)


def _is_held_against_twisting(layout: Layout) -> bool:
    """Only a continuous box can carry its torque past a single bearing."""
    holds = layout.holds_torque
    return holds[0] and holds[-1] if layout.cross_section.is_box and layout.is_continuous else all(holds)
