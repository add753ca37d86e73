"""What the rating of a frame does with its inputs, and what must hold on seeded random frames."""

import json
from math import pi, radians, tan
from random import Random

import numpy as np
import pytest

from assessment.drawings import result_drawing
from assessment.engine.loads.models import load_model
from assessment.engine.raters.frame import lines, mesh, shear
from assessment.engine.raters.frame.across import across
from assessment.wording import with_texts
from inventory.demo._frames import frame as random_frame
from inventory.descriptions import InvalidDescription, parse_input
from tests.engine.test_results import evaluated
from tests.frames import bars, culvert, frame, member, model_of
from tests.rating import STANDARD, check, codes, factors, only, rated, reader, step

ONE = only("60/30")


def factor(structure, name, damage=(), rules=ONE):
    return check(rated(structure, damage, rules), name, "60/30").rating_factor


def test_the_example_is_rated_by_every_check_with_nothing_assumed():
    result = rated(frame())
    assert (result.status, codes(result.assumptions)) == ("rated", ["frame_corner_class"])
    assert {each.check for each in result.checks} == {
        *("bending_deck", "bending_wall", "shear_deck", "shear_wall"),
        *("corner_closing", "corner_opening", "corner_joint"),
    }


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"foundation": "piles"}, "frame_on_piles"),
        ({"prestressed": True}, "frame_prestressed"),
        ({"bars_ribbed": False}, "frame_plain_bars"),
        ({"clear_span_m": 29.5}, "frame_too_long"),
        ({"crossing_angle_gon": 79}, "frame_too_skew"),
        ({"walls__thickness_m": 1.2}, "frame_corner_uneven"),
        ({"top_corners__mandrel_diameter_mm": 1300}, "frame_bend_too_wide"),
        ({"top_corners__splice": "lap", "top_corners__lap_length_m": 0.5}, "frame_lap_too_short"),
        ({"deck__bars__1__from_m": 3.7}, "frame_lap_too_short"),
        ({"top_corners__link_legs": None}, "frame_corner_opens"),
        ({"top_corners__inner_bars_looped": False}, "frame_corner_opens"),
    ],
)
def test_what_is_outside_the_scope_or_needs_an_engineer_gets_no_class(changes, reason):
    result = rated(frame(**changes), rules=ONE)
    assert (result.status, result.bridge_class) == ("not_rated", None)
    assert reason in codes(result.reasons)
    assert not any(verdict.passed for verdict in result.load_models.values())


@pytest.mark.parametrize(
    "path",
    [
        *(
            "foundation",
            "clear_span_m",
            "fill_depth_m",
            "concrete",
            "bars_ribbed",
            "caps.load_kn_m2",
            "walls.bars",
        ),
        *(
            "deck.haunch_length_m",
            "deck.bars.1.spacing_mm",
            "deck.stirrups.0.leg_spacing_mm",
            "footings.heel_m",
        ),
        "top_corners.splice",
    ],
)
def test_a_gap_is_named_and_never_filled(path):
    result = rated(frame(**{path.replace(".", "__"): None}), rules=ONE)
    assert [each.params["field"] for each in result.missing] == [f"structure.{path}"]
    assert (result.status, result.checks) == ("not_rated", ())


def test_a_corner_needs_bent_bars_and_a_loss_needs_its_fraction():
    assert codes(rated(frame(walls__bars__0__round_corner=False)).missing) == ["frame_no_bent_bars"]
    assert rated(frame(), [{"type": "bar_loss"}]).missing[0].params["field"] == "damage.0.fraction"


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"clear_span_m": 10_000}, "clear_span_m"),
        ({"deck__haunch_length_m": 5.5}, "deck.haunch_length_m"),
        ({"deck__face_thickness_m": 0.5}, "deck.face_thickness_m"),
        ({"footings__heel_m": 2.5}, "footings.width_m"),
        ({"deck__bars__3__from_m": 5.0}, "deck.bars.3.from_m"),
        ({"deck__bars__2__round_corner": True}, "deck.bars.2.round_corner"),
        ({"walls__bars__0__axis_cover_mm": 400}, "walls.bars.0.axis_cover_mm"),
        ({"carriageway_offset_m": 4}, "carriageway_offset_m"),
    ],
)
def test_what_cannot_be_built_is_refused(changes, path):
    with pytest.raises(InvalidDescription) as refusal:
        parse_input({"structure": frame(**changes)})
    assert [problem.path for problem in refusal.value.problems] == [f"structure.{path}"]


def test_a_corner_that_stays_closed_needs_no_steel_against_opening():
    result = rated(culvert(top_corners__link_legs=None), rules=ONE)
    assert result.status == "rated"
    assert check(result, "corner_stays_closed", "60/30").rating_factor > 1


def test_opening_under_a_model_that_is_no_class_leaves_only_that_one_undecided():
    rules = only("3/3", changes={"classes.further_models": ["60/30"]})
    result = rated(frame(top_corners__link_legs=None), rules=rules)
    assert (result.bridge_class, result.load_models["60/30"].passed) == ("3/3", None)
    assert "frame_corner_opens" in codes(result.warnings)


def test_the_diagonal_links_limit_an_opening_moment():
    found = check(
        rated(frame(top_corners__link_legs=1, top_corners__link_spacing_mm=1500), rules=ONE),
        "corner_opening",
        "60/30",
    )
    assert step(found, "M_Rd") == pytest.approx(0.9 * 0.735 * pi * 36 / 1.5 * 0.4348 / 2**0.5, rel=1e-3)


def test_a_tight_bend_and_a_short_lap_lower_the_bar_stress():
    f_cd, area_mm2 = 0.85 * 27.1 / 1.5, pi * 100 / 0.125
    tight = check(rated(frame(top_corners__mandrel_diameter_mm=100), rules=ONE), "corner_closing", "60/30")
    assert tight.location["corner_class"] == "C"
    assert step(tight, "σ_strut") == pytest.approx(0.75 * f_cd * 1000 * 100 / 2 / area_mm2)
    assert step(tight, "σ_s") == pytest.approx(100 * f_cd / (pi * 100 * (1 / 62.5 + 1 / 40)))
    assert tight.details["efficiency"] == pytest.approx(step(tight, "σ_s") / 434.8, rel=0.06)

    lapped = frame(top_corners__splice="lap", top_corners__lap_length_m=1.2)
    f_bd = 2.25 * 0.7 * 0.21 * 27.1 ** (2 / 3) / 1.5
    found = check(rated(lapped, rules=ONE), "corner_closing", "60/30")
    assert step(found, "σ_s") == pytest.approx(1200 / 2 * f_bd * 4 / 20)


def test_a_construction_joint_is_as_strong_as_its_surface():
    def checks(surface):
        structure = frame(top_corners__construction_joint=surface, footings__construction_joint=surface)
        return [each for each in rated(structure, rules=ONE).checks if each.check == "corner_joint"]

    assert (
        checks(None)[0].rating_factor == checks("smooth")[0].rating_factor < checks("rough")[0].rating_factor
    )
    assert checks("monolithic") == []


def test_only_the_bars_that_both_members_have_run_round_the_corner():
    more = frame(deck__bars__0__diameter_mm=22)
    assert factor(more, "corner_closing") <= 1.02 * factor(frame(), "corner_closing")


def test_a_cut_off_bar_counts_from_d_and_its_anchorage_inside_its_end():
    steel = model_of(frame()).steel["deck"]
    anchorage_m = 0.025 / 4 * 500 / 1.15 / (2.25 * 0.21 * 27.1 ** (2 / 3) / 1.5)
    s_m = 0.8 + 0.5 + anchorage_m * np.array([-0.1, 0, 0.5, 1])
    found = steel.least_m2(steel.on("inner"), s_m, np.full(4, 0.5))[:, 1]
    assert found == pytest.approx(pi * 0.0125**2 / 0.25 * np.array([0, 0, 0.5, 1]))
    short = frame(deck__bars__0__to_m=1.8, deck__bars__1__from_m=0.5)
    assert factor(short, "bending_deck") < 0.8 * factor(frame(), "bending_deck")


def test_two_layers_that_overlap_too_little_carry_their_share_of_the_lap_length():
    walls = [bars("outer", 20, 100, round_corner=True, from_m=1.0), bars("outer", 20, 100, to_m=1.9)]
    steel = model_of(frame(walls__bars=walls)).steel["walls"]
    lap_m = 2 * 0.02 / 4 * 500 / 1.15 / (2.25 * 0.21 * 27.1 ** (2 / 3) / 1.5)
    found = steel.least_m2(steel.on("outer"), np.array([1.5]), np.array([0.7])).sum()
    assert found == pytest.approx(pi * 1e-4 / 0.1 * 0.9 / lap_m)


@pytest.mark.parametrize(
    "ends", [{"to_m": 9.9}, {"from_m": -0.3, "to_m": 10.0}, {"from_m": 0.8, "to_m": 7.5}]
)
def test_a_bar_that_is_entered_past_midspan_is_not_doubled_by_its_mirror_image(ends):
    steel = model_of(frame(deck__bars=[bars("outer", 20, 100), bars("inner", 20, 100, **ends)])).steel["deck"]
    found = steel.least_m2(steel.on("inner"), np.array([5.0]), np.array([0.5])).sum()
    assert found == pytest.approx(pi * 1e-4 / 0.1)


def test_stirrups_between_which_a_crack_can_pass_add_nothing():
    # At d = 0.535 m a crack is 0.9 · 0.535 · 1.2 = 0.58 m long.
    none, apart, close = (
        rated(
            frame(deck__stirrups=[{"diameter_mm": 20, "leg_spacing_mm": 150, **each} for each in zones]),
            (),
            ONE,
        )
        for zones in ([], [{"spacing_mm": 900}], [{"spacing_mm": 550}])
    )
    assert factors(none) == factors(apart) != factors(close)
    assert "frame_stirrups_apart" in set(codes(apart.warnings)) - set(codes(close.warnings))


STEEP_HAUNCH = frame(
    clear_span_m=7.8,
    clear_height_m=7,
    deck__face_thickness_m=1.0,
    deck__haunch_length_m=1.2,
    deck__stirrups=[],
)


def test_a_hogging_moment_in_a_haunch_adds_to_shear_that_points_at_the_span():
    family = shear.Shear(model_of(STEEP_HAUNCH), (), reader())
    row = next(
        at for at, each in enumerate(family.rows) if (each.sign, each.location.get("x_m")) == (-1, 0.53)
    )
    less, more = family.resistance(np.array([row, row]), np.array([[-300.0, -50, 0], [-400.0, -50, 0]]))
    # The chord of 100 kNm / z slopes by 1:3.
    assert less - more == pytest.approx(100 / (0.9 * (1 - 0.53 / 3 - 0.065)) / 3)


@pytest.mark.parametrize(
    ("structure", "force", "weight"),
    [(STEEP_HAUNCH, mesh.M, 0.7), (random_frame(Random(18))["structure"], mesh.N, -1.0)],
    ids=["sagging-in-a-haunch", "axial-tension"],
)
def test_no_other_position_of_the_traffic_is_worse_for_shear(structure, force, weight, monkeypatch):
    """Any position is admissible, so one that is chosen by other weights bounds the factor from above."""

    def found():
        result = rated({**structure, "bars_ribbed": True, "crossing_angle_gon": 100}, rules=ONE)
        return check(result, "shear_deck", "60/30").rating_factor

    usual, weights = found(), shear.Shear.weights
    monkeypatch.setattr(shear.Shear, "weights", lambda *given: weights(*given) + weight * np.eye(3)[force])
    assert usual <= 1.01 * found()


def test_a_corner_that_is_left_to_the_engineer_hides_no_failure_from_damage():
    open_corner, rules = frame(top_corners__link_legs=None), only("60/30", "3/3")
    assert rated(open_corner, rules=rules).load_models["60/30"].passed is None
    some, most = (rated(open_corner, [{"type": "bar_loss", "fraction": each}], rules) for each in (0.3, 0.9))
    assert (some.status, some.load_models["60/30"].passed) == ("not_rated", False)
    assert (most.status, most.bridge_class, factors(most)) == ("rated", None, {"60/30": 0, "3/3": 0})


def test_a_face_without_bars_fails_when_traffic_turns_the_moment():
    bare = culvert(clear_height_m=5.0, walls__bars=[bars("outer", 16, 150, round_corner=True)])
    found = check(rated(bare, rules=ONE), "bending_wall", "60/30")
    assert (found.location["tension_face"], found.rating_factor) == ("inner", 0)


def test_a_base_slab_hogs_at_midspan_and_sags_in_its_corners():
    result = rated(culvert(base_slab__bars__0__diameter_mm=12), rules=ONE)
    span, corner = (check(result, name, "60/30") for name in ("bending_base_slab", "corner_closing"))
    assert (span.location["tension_face"], span.location["x_m"]) == ("inner", 1.75)
    assert span.forces["m_knm_m"] < 0
    assert corner.location["corner"] == "bottom_corners"
    assert result.drawing["load_models"]["60/30"]["demand_knm_m"]["base_slab"][0][0] > 0


def shares(structure, name="60/30"):
    traffic = load_model(name, reader()).cases[0]
    return across(model_of(structure).inputs, reader()).shares_per_m(traffic, 1.2)


def test_wheels_spread_through_fill_and_overlap():
    assert shares(frame()) == pytest.approx([1 / 3, 0])
    # Spread and added up, the wheels would give 120 / 3.56 + 0.56 · 50 / 3.56 = 41.6, and the lane gives 40.
    assert shares(culvert(fill_depth_m=2.0), "30/30") == pytest.approx([1 / 3, 0])
    # Each wheel spreads to 2.6 m, so those of an axle overlap by 0.6 m of the strip's 1 m.
    assert shares(culvert(fill_depth_m=1.0)) == pytest.approx([1.6 / 2.6 / 2, 0], abs=0.001)
    # All four wheels reach the strip.
    spread_m = 2 * (0.2 + 0.225 + 6 * tan(radians(30)))
    assert shares(culvert(fill_depth_m=6, width_m=40)) == pytest.approx(
        [1 / (0.6 + spread_m), 1 / (0.4 + spread_m)]
    )
    assert shares(culvert(fill_depth_m=6, width_m=7))[0] > 1 / 7
    # Over a short span the two wheels that stand side by side are more than the lane's mean.
    assert shares(culvert(clear_span_m=2, fill_depth_m=0.1), "30/30") @ [120, 100] > 1.2 * 120 / 3


def test_an_assumed_subgrade_modulus_gives_the_worst_of_three():
    each = [
        factor(frame(soil__subgrade_modulus_kn_m3=share * 21_333), "corner_closing") for share in (0.5, 1, 2)
    ]
    assert factor(frame(soil__subgrade_modulus_kn_m3=None), "corner_closing") == min(each) < max(each)


@pytest.mark.parametrize("structure", [frame(), culvert()], ids=["open", "closed"])
def test_the_factor_multiplies_traffic_alone(structure):
    usual, doubled = (
        rated(structure, rules=only("12/12", changes={"partial_factor.traffic.din_1072": each}))
        for each in (1.5, 3.0)
    )
    for one, other in zip(usual.checks, doubled.checks, strict=True):
        assert one.rating_factor == 99 or other.rating_factor == pytest.approx(
            one.rating_factor / 2, rel=1e-3
        )


def test_a_vehicle_of_80_axles_is_driven_like_any_other():
    def train(count):
        vehicle = STANDARD.rules["vehicle.SLW 60"].value | {"axle_loads_kn": [120.0] * count}
        vehicle |= {"axle_spacings_m": [1.36] * (count - 1), "contact_widths_m": [0.6] * count}
        return factors(rated(frame(), rules=only("60", changes={"vehicle.SLW 60": vehicle})))["60"]

    # Twenty axles already cover deck and backfill.
    assert train(80) == pytest.approx(train(20), rel=0.02)
    assert train(80) < 0.9 * train(4)


def test_a_lorry_is_driven_both_ways():
    lorry = STANDARD.rules["vehicle.LKW 16"].value
    turned = lorry | {name: lorry[name][::-1] for name in ("axle_loads_kn", "contact_widths_m")}
    one, other = (
        rated(frame(), rules=only("16", changes={"vehicle.LKW 16": each})) for each in (lorry, turned)
    )
    assert [each.rating_factor for each in one.checks] == [each.rating_factor for each in other.checks]
    assert {each.position["direction"] for each in one.checks} == {"forward", "backward"}


def test_vehicles_that_need_not_be_abreast_load_deck_and_backfill_at_once():
    coupled = {"placing.LMM": STANDARD.rules["placing.LMM"].value | {"lanes_coupled": True}}
    free, abreast = (
        check(rated(frame(), rules=only("LMM", changes=each)), "shear_wall", "LMM") for each in ({}, coupled)
    )
    assert free.rating_factor < abreast.rating_factor


REDISTRIBUTING = only("60/30", changes={"frame.redistribution.enabled": True})
WEAK_CORNER = {"deck__bars__0__spacing_mm": 140, "deck__stirrups__0__to_m": None}


def test_redistribution_relieves_the_corner_by_a_tenth_and_loads_the_span():
    elastic, plastic = (rated(frame(**WEAK_CORNER), rules=rules) for rules in (ONE, REDISTRIBUTING))
    before, after = (check(each, "corner_closing", "60/30") for each in (elastic, plastic))
    relief_knm = after.forces["m_knm_m"] - before.forces["m_knm_m"]

    assert relief_knm == pytest.approx(-0.1 * step(before, "M_Ed"), rel=0.01)
    assert "frame_redistributed" in codes(plastic.assumptions)
    spans = [
        each.drawing["load_models"]["60/30"]["demand_knm_m"]["deck"][0][-1] for each in (elastic, plastic)
    ]
    assert spans[1] - spans[0] == pytest.approx(relief_knm, rel=0.05)


@pytest.mark.parametrize(
    "changes",
    [{"high_ductility": None}, {"crossing_angle_gon": 95}, {"top_corners__mandrel_diameter_mm": 400}],
)
def test_redistribution_needs_all_its_conditions(changes):
    elastic, plastic = (
        rated(frame(**WEAK_CORNER, **changes), rules=rules) for rules in (ONE, REDISTRIBUTING)
    )
    assert factors(plastic) == factors(elastic)
    assert [bool(each.met) for each in plastic.conditions].count(False) == 1


def test_the_least_steel_and_the_greatest_link_spacing_are_those_of_the_thesis():
    """Peter (2019), 5.7 and 5.8, at d = 0.921 m: 69.1 cm, and 13.93 cm²/m of B550, so 15.4 of BSt 500."""

    def warned(spacing_mm, links_mm):
        deck = member(1.0, (20, spacing_mm, 79), (26, 100, 79))
        deck["stirrups"] = [{"diameter_mm": 20, "spacing_mm": links_mm, "leg_spacing_mm": 300}]
        warnings = rated(frame(concrete="C35/45", deck=deck), rules=ONE).warnings
        return [each.code for each in warnings if each.code.startswith("frame_few")]

    assert (warned(203, 690), warned(206, 692)) == ([], ["frame_few_bars", "frame_few_stirrups"])


def test_a_loss_acts_everywhere_or_on_its_member_and_face():
    intact, loss = rated(frame(), rules=ONE), {"type": "bar_loss", "fraction": 0.3}

    def lowered(damage):
        checks = zip(intact.checks, rated(frame(), [damage], ONE).checks, strict=True)
        return {before.check for before, after in checks if after.rating_factor < before.rating_factor}

    assert lowered(loss) >= {"bending_deck", "bending_wall", "corner_closing", "shear_deck"}
    assert not lowered({**loss, "member": "walls", "face": "inner"}) & {"bending_deck", "corner_closing"}
    assert lowered({"type": "stirrup_loss", "fraction": 0.5, "member": "deck"}) == {
        "shear_deck",
        "corner_opening",
    }
    assert factors(rated(frame(), [{**loss, "fraction": 1}], ONE)) == {"60/30": 0}


@pytest.mark.parametrize(
    "structure", [frame(), culvert(), *(random_frame(Random(seed))["structure"] for seed in range(6))]
)
def test_a_finer_mesh_changes_no_factor_that_matters(structure, monkeypatch):
    rules = only("60/30", "16/16", "LMM")
    coarse = rated({**structure, "bars_ribbed": True, "crossing_angle_gon": 100}, rules=rules)
    monkeypatch.setattr(mesh, "PARTS", 30)
    monkeypatch.setattr(lines, "STEPS", 100)
    fine = rated({**structure, "bars_ribbed": True, "crossing_angle_gon": 100}, rules=rules)
    assert coarse.checks
    for one, other in zip(coarse.checks, fine.checks, strict=True):
        assert not 0.5 < other.rating_factor < 2 or one.rating_factor == pytest.approx(
            other.rating_factor, rel=0.02
        )


def wild_frame(random):
    """Anywhere within the ranges of the fields, however badly designed."""

    def between(low, high):
        return random.choices([low, high, low * (high / low) ** random.random()], [1, 1, 6])[0]

    def wild_member(length_m):
        thickness_m = between(0.12, 4)

        def stretch():
            from_m = random.uniform(-0.3, 0.49 * length_m)
            return {
                "from_m": random.choice([None, from_m]),
                "to_m": random.choice([None, min(max(from_m, 0) + between(0.05, 30), 60)]),
            }

        def layer(face, **more):
            return bars(
                face, between(5, 39), between(40, 1000), min(between(15, 500), 499 * thickness_m), **more
            )

        links = {
            "diameter_mm": between(4, 32),
            "spacing_mm": between(40, 1500),
            "leg_spacing_mm": between(40, 1500),
        }
        others = [layer(random.choice(["inner", "outer"]), **stretch()) for _ in range(random.randint(0, 3))]
        return {
            "thickness_m": thickness_m,
            "bars": [layer("outer", round_corner=True), *others],
            "stirrups": [{**links, **stretch()}] * random.randint(0, 1),
        }

    span_m, height_m, road_m = between(1, 25), between(0.5, 20), between(2.5, 60)
    deck, walls = wild_member(span_m), wild_member(height_m)
    if random.random() < 0.5:
        face_m = min(deck["thickness_m"] + random.uniform(0, 0.49 * height_m), 4)
        deck |= {"face_thickness_m": face_m, "haunch_length_m": random.choice([0, 0.004, 0.2, 0.5]) * span_m}
    heel_m = random.choice([0, between(0.2, 8)])
    return culvert(
        foundation=random.choice(["spread_footings", "base_slab"]),
        clear_span_m=span_m,
        clear_height_m=height_m,
        width_m=road_m + random.choice([0, between(0.1, 100)]),
        carriageway_width_m=road_m,
        fill_depth_m=random.choice([0, between(0.01, 20)]),
        surfacing={"thickness_m": random.choice([0, between(0.01, 1)])},
        caps={"load_kn_m2": 5, "edge_load_kn_m": 5},
        concrete=random.choice(["B 5", "B 300", "C50/60"]),
        deck=deck,
        walls=walls,
        base_slab=wild_member(span_m),
        footings={
            "width_m": max(heel_m + walls["thickness_m"], 0.3),
            "thickness_m": between(0.12, 4),
            "heel_m": heel_m,
        },
        soil={"friction_angle_deg": between(15, 45), "subgrade_modulus_kn_m3": between(1000, 2_000_000)},
        top_corners__mandrel_diameter_mm=between(20, 6000),
    )


@pytest.mark.parametrize("seed", range(30))
def test_any_valid_frame_ends_in_finite_numbers_that_its_steps_reproduce(seed):
    random = Random(seed)
    rules = only("60/30", "6/6", "LMM", changes={"frame.redistribution.enabled": True})
    result = with_texts(rated(wild_frame(random), rules=rules).to_data())

    json.dumps(result, allow_nan=False)
    assert result["checks"]
    assert result["status"] == "rated" or result["reasons"]
    assert result_drawing(result, "LMM").panels
    for each in (each for found in result["checks"] for each in found["steps"] if each["expression"]):
        assert evaluated(each) == pytest.approx(each["value"], rel=3e-3, abs=0.05), each
