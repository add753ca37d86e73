"""Box girders and T-beams as a whole: gaps in the data, limits, damage and risks."""

import math

import pytest
from scipy.optimize import brentq

from assessment.engine.raters.girder.capacity import capacity
from assessment.engine.raters.girder.model import SAGGING
from assessment.engine.raters.materials import usual_steel_safety
from inventory.descriptions import InvalidDescription, parse_input
from tests.girders import PLAIN_BOX, PLAIN_T_BEAM, changed, example_girder, girder_model
from tests.rating import check, codes, only, rated, reader

ONE = only("60/30")
TENDON = PLAIN_BOX["tendons"][0]
FAMILIES = {"bending", "web_shear", "deck", "indirect_support"}


def bending(structure=PLAIN_BOX, damage=()):
    return check(rated(structure, damage, ONE), "bending", "60/30")


def families(result):
    return {name for name in FAMILIES if any(each.check.startswith(name) for each in result.checks)}


def not_checked(result):
    return {each.params["check"] for each in result.reasons if each.code == "family_not_checked"}


def test_all_four_families_run_on_the_example_box():
    result = rated(example_girder("box_girder"), rules=ONE)
    assert (result.status, families(result)) == ("rated", FAMILIES)


@pytest.mark.parametrize(
    ("changes", "skipped", "shown"),
    [
        ({"stirrups": None}, "web_shear", {"bending", "deck"}),
        ({"bars": None}, "bending", {"deck"}),
        ({"tendons": None}, "bending", {"deck"}),
        ({"tendons": [changed(TENDON, force_kn=None)]}, "web_shear", {"deck"}),
        ({"prestressing": None}, "bending", {"deck"}),
        ({"supports": None}, "indirect_support", {"bending", "web_shear", "deck"}),
        ({"deck": changed(PLAIN_BOX["deck"], top_bars=None)}, "deck_slab", {"bending", "web_shear"}),
        ({"crossing_angle_gon": 60}, "bending", {"deck"}),
        ({"concrete": None}, "deck_slab", set()),
        ({"reinforcing_steel": "St A-II"}, "bending", set()),
    ],
)
def test_a_family_that_cannot_run_is_named_and_blocks_the_class(changes, skipped, shown):
    result = rated(changed(PLAIN_BOX, **changes), rules=ONE)
    assert (result.status, result.bridge_class, families(result)) == ("not_rated", None, shown)
    assert skipped in not_checked(result)
    assert not result.load_models or not result.load_models["60/30"].passed


@pytest.mark.parametrize("field", sorted(PLAIN_BOX.keys() - {"kind"}))
def test_no_input_is_invented(field):
    result = rated(changed(PLAIN_BOX, **{field: None}), rules=ONE)
    named = [each.params.get("field", "") for each in (*result.missing, *result.assumptions)]
    assert field == "design_year" or any(path.startswith(f"structure.{field}") for path in named)


@pytest.mark.parametrize(
    ("structure", "code"),
    [
        (changed(PLAIN_T_BEAM, supports=[{"bearings_y_m": [0.0]}] * 3), "girder_not_held_against_twisting"),
        (changed(PLAIN_BOX, tendons=[{**TENDON, "force_kn": 1800}]), "tendon_overstressed"),
        (
            changed(PLAIN_BOX, tendons=[{**TENDON, "profile_m": [[0, 1.9], [5, 0.3], [60, 1.9]]}]),
            "tendon_leaves_girder",
        ),
    ],
)
def test_what_cannot_stand_is_refused(structure, code):
    result = rated(structure, rules=ONE)
    assert code in codes(result.reasons)
    assert "bending" not in families(result)


def test_a_reinforced_girder_has_the_resistance_of_its_bars():
    bars = [{"face": "bottom", "count": 16, "diameter_mm": 28, "axis_cover_mm": 100}]
    model = girder_model(changed(PLAIN_T_BEAM, spans_m=[20], tendons=[], bars=bars, supports=None))
    force_kn = 16 * math.pi * 14**2 * 500 / 1.15 / 1000
    # The bars reach 25 ‰ while the flange is still on the parabola of EN 1992-1-1, 3.1.7.
    strain = brentq(lambda e: (e / 2 - e**2 / 12) * 17_000 * 5.5 * 1.9 * e / (e + 25) - force_kn, 0, 2)
    expected = force_kn * 1.9 * (1 - (8 - strain) / (24 - 4 * strain) * strain / (strain + 25))
    assert capacity(model, SAGGING, 0, 10, usual_steel_safety(reader()), reader()).m_knm == pytest.approx(
        expected, rel=1e-4
    )


def test_a_girder_that_fails_under_its_own_weight_has_the_factor_nought():
    result = rated(changed(PLAIN_BOX, tendons=[], bars=[]), rules=ONE)
    assert check(result, "bending", "60/30").rating_factor == 0
    assert result.bridge_class is None


def test_bars_count_only_as_they_gain_anchorage():
    bars = [{"from_m": 9, "to_m": 60, "face": "bottom", "count": 10, "diameter_mm": 28, "axis_cover_mm": 60}]
    model = girder_model(changed(PLAIN_BOX, bars=bars, concrete="C12/15"))
    # EN 1992-1-1, Eq. (8.2) and (8.3).
    anchorage_m = 0.028 / 4 * (500 / 1.15) / (2.25 * 0.21 * 12 ** (2 / 3) / 1.5)
    area = dict(
        zip(model.sections.x_m.round(3), model.steel.bottom.area_mm2[0] / (1960 * math.pi), strict=True)
    )
    assert [area[9.0], area[10.5], area[12.0], area[60.0]] == pytest.approx([0, 1.5 / anchorage_m, 1, 1])


def test_tendons_that_are_coupled_act_as_one():
    profile = TENDON["profile_m"]
    coupled = [{**TENDON, "profile_m": profile[:3]}, {**TENDON, "profile_m": profile[2:]}]
    assert bending(changed(PLAIN_BOX, tendons=coupled)).rating_factor == bending().rating_factor


@pytest.mark.parametrize(
    "damage",
    [
        {"type": "tendon_loss", "fraction": 0.2},
        {"type": "bar_loss", "fraction": 0.8, "face": "bottom"},
        {"type": "ungrouted_ducts"},
    ],
)
def test_damage_acts_at_its_place(damage):
    found = bending(damage=[{**damage, "web": 2, "from_m": 44.2, "to_m": 46.1}])
    assert found.rating_factor < bending().rating_factor
    assert found.location["web"] == 2
    assert 44.2 <= found.location["x_m"] <= 46.1


def test_a_very_short_damage_is_not_missed():
    found = bending(damage=[{"type": "tendon_loss", "fraction": 0.3, "from_m": 14.2, "to_m": 14.203}])
    assert found.location["x_m"] == pytest.approx(14.2, abs=0.003)


def test_damage_to_the_deck_leaves_the_girder_alone():
    damage = [{"type": "bar_loss", "fraction": 0.5, "member": "deck"}]
    assert bending(damage=damage).rating_factor == bending().rating_factor


def test_an_ungrouted_tendon_gains_no_force():
    found = bending(changed(PLAIN_BOX, tendons=[{**TENDON, "grouted": False}]))
    [force] = (step for step in found.steps if step.symbol == "F_p1")
    assert force.inputs["σ_p1"] == pytest.approx(1000)


def test_broken_steel_is_lost_as_far_as_its_duct_is_empty():
    loss = {"type": "tendon_loss", "fraction": 0.5, "from_m": 10, "to_m": 11}
    model = girder_model(PLAIN_BOX, [loss, {"type": "ungrouted_ducts", "from_m": 8, "to_m": 20, "web": 1}])
    lost = model.steel.tendons.force_kn[0] < 7000
    assert model.sections.x_m[lost[0]][[0, -1]] == pytest.approx([8, 20], abs=0.01)
    assert model.sections.x_m[lost[1]][[0, -1]] == pytest.approx([10, 11], abs=0.01)


def test_a_loss_without_its_size_is_not_rated():
    result = rated(PLAIN_BOX, [{"type": "tendon_loss"}], ONE)
    assert [each.params["field"] for each in result.missing] == ["damage.0.fraction"]


@pytest.mark.parametrize(
    ("year", "entered", "risks"),
    [
        (1975, {"coupling_joints_m": [36]}, {"coupling_joints_at_risk"}),
        (None, {"coupling_joints_m": [36]}, {"coupling_joints_at_risk"}),
        (1975, {"coupling_joints_m": [36], "coupling_joints_checked": True}, set()),
        (1980, {"coupling_joints_m": [36]}, set()),
        (1975, {}, {"coupling_joints_unknown"}),
        (1985, {"steel": "St 140/160"}, {"steel_may_be_susceptible"}),
        (1985, {"steel": "St 140/160", "susceptible": False}, set()),
        (1985, {"steel": "St 145/160"}, set()),
        (1995, {"susceptible": True}, {"steel_is_susceptible"}),
    ],
)
def test_risks_are_flagged_and_do_not_block_the_class(year, entered, risks):
    structure = changed(PLAIN_BOX, design_year=year, prestressing={**PLAIN_BOX["prestressing"], **entered})
    result = rated(structure, rules=ONE)
    assert {code for code in codes(result.warnings) if code.startswith(("coupling", "steel_"))} == risks
    assert result.status == "rated"


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("BSt 42/50 RK", "BSt 42/50"), ("St IIIb", "BSt III"), ("B500B", "BSt 500"), ("st a-i", "St A-I")],
)
def test_historic_names_of_bars(typed, stored):
    structure = parse_input({"structure": {"kind": "t_beam", "reinforcing_steel": typed}}).structure
    assert structure.reinforcing_steel == stored


@pytest.mark.parametrize(
    ("changes", "damage", "path"),
    [
        ({"depth_m": 2000}, [], "structure.depth_m"),
        ({"depth_m": 0.5}, [], "structure.depth_m"),
        ({"carriageway_offset_m": 4}, [], "structure.carriageway_offset_m"),
        ({"spans_m": [30, 30, 30]}, [], "structure.supports"),
        ({"tendons": [{**TENDON, "force_kn": 7200}]}, [], "structure.tendons.0.force_kn"),
        (
            {"tendons": [{**TENDON, "profile_m": TENDON["profile_m"][:4]}]},
            [],
            "structure.tendons.0.profile_m",
        ),
        ({"stirrups": [{"from_m": 20, "to_m": 10}]}, [], "structure.stirrups.0.to_m"),
        ({}, [{"type": "tendon_loss", "web": 3}], "damage.0.web"),
        ({}, [{"type": "tendon_loss", "group": 2}], "damage.0.group"),
        ({}, [{"type": "bar_loss", "from_m": 70}], "damage.0.from_m"),
    ],
)
def test_a_contradiction_names_its_field(changes, damage, path):
    with pytest.raises(InvalidDescription) as error:
        parse_input({"structure": changed(PLAIN_BOX, **changes), "damage": damage})
    assert [problem.path for problem in error.value.problems] == [path]
