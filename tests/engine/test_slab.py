"""Rating solid slabs: hand calculations, the rules one by one, and what must hold for any slab."""

import json
import math
from random import Random

import pytest

from assessment.engine.raters.slab import choice, mesh
from assessment.wording import with_texts
from inventory.demo import _slabs
from inventory.descriptions import InvalidDescription, parse_input
from tests.engine.test_results import evaluated
from tests.rating import STANDARD, check, codes, only, rated, step
from tests.slabs import BARS, irregular, layer, slab

ONE = only("60/30")
FEW = only("60/30", "12/12", "LMM")
SAGGING, HOGGING, SHEAR = "bending_bottom_longitudinal", "bending_top_longitudinal", "shear_slab"


def one(name, structure, damage=(), rules=ONE):
    return check(rated(structure, damage, rules), name, "60/30")


def every_factor(structure, damage=(), rules=ONE):
    return {
        (each.check, each.load_model): each.rating_factor for each in rated(structure, damage, rules).checks
    }


def loss(fraction, **place):
    return {"type": "bar_loss", "fraction": fraction, **place}


def beam(**changes):
    """One lane wide, with weak main bars so that they govern."""
    bare = {
        "caps": {"load_kn_m2": 0, "edge_load_kn_m": 0},
        "bars": [layer("bottom", "longitudinal", 25, 200), *BARS[1:]],
    }
    return slab(
        **{"spans_m": [20], "width_m": 3, "carriageway_width_m": 3, "thickness_m": 1.0, **bare, **changes}
    )


def test_a_narrow_slab_has_the_moments_of_a_beam():
    rules = only("60", changes={"slab.wheels_against_kerb": False})
    found = check(
        rated(beam(bars=[layer("bottom", "longitudinal", 40, 80), *BARS[1:]]), rules=rules), SAGGING, "60"
    )
    # Three axles of 200 kN, the middle one spread over 1.4 m, and 15 kN/m outside the vehicle's 6 m.
    traffic_knm = 1.24 * (200 * (5 + 2 * 4.25 - 1.4 / 8) + 15 * 7**2 / 2)
    assert found.location["x_m"] == pytest.approx(10, abs=0.7)
    assert step(found, "m_g1") == pytest.approx(25 * 20**2 / 8, rel=0.01)
    assert step(found, "m_q") == pytest.approx(traffic_knm / 3, rel=0.015)


def test_the_factor_is_the_multiplier_on_traffic_at_which_the_limit_is_reached():
    for name, factor in every_factor(slab(crossing_angle_gon=85)).items():
        if factor < 2:
            rules = only("60/30", changes={"partial_factor.traffic.din_1072": 1.5 * factor})
            assert one(name[0], slab(crossing_angle_gon=85), rules=rules).utilisation == pytest.approx(
                1, abs=2e-3
            )


def test_temperature_restrains_a_continuous_slab_unless_fill_shields_it():
    two = beam(spans_m=[12, 12], thickness_m=0.6)
    found = one(HOGGING, two, rules=only("60/30", changes={"slab.poisson": 0.0}))
    rigidity_knm = 22e6 * 3.8**0.3 * 0.6**3 / 12
    assert step(found, "m_ΔT") == pytest.approx(1.5 * rigidity_knm * 8e-5 / 0.6, rel=0.02)
    assert step(found, "m_g1") == pytest.approx(15 * 12**2 / 8, rel=0.02)
    buried = rated({**two, "fill": {"depth_m": 0.8}}, rules=ONE)
    assert "slab_temperature_left_out" in codes(buried.assumptions)
    assert "m_ΔT" not in [each.symbol for each in check(buried, HOGGING, "60/30").steps]


def test_a_chain_of_simple_spans_rates_as_its_worst_span():
    bars = [{**each, **ends} for each in BARS for ends in ({"to_m": 5}, {"from_m": 5})]
    chain = every_factor(slab(spans_m=[5, 8], continuous=False, bars=bars))
    alone = [every_factor(slab(spans_m=[span_m])) for span_m in (5, 8)]
    assert chain == pytest.approx({name: min(each[name] for each in alone) for name in chain}, rel=0.005)


def test_far_spans_may_be_left_out():
    found = one(
        HOGGING, beam(spans_m=[8] * 8, thickness_m=0.5), rules=only("60/30", changes={"slab.poisson": 0.0})
    )
    # The three-moment equation, for the first pier of eight equal spans.
    assert step(found, "m_g1") == pytest.approx(41 / 388 * 12.5 * 8**2, rel=0.02)


@pytest.mark.parametrize(("ribbed", "times"), [(True, 1), (False, 2)])
def test_a_bar_counts_from_d_and_its_anchorage_inside_its_end(ribbed, times):
    bars = [
        layer("bottom", "longitudinal", 12, 100),
        layer("bottom", "longitudinal", 20, 100, from_m=1.2),
        *BARS[1:],
    ]
    found = one(SAGGING, slab(bars=bars, bars_ribbed=ribbed, end_hooks=True))
    anchorage_m = 0.02 / 4 * (500 / 1.15) / (2.25 * 0.21 * 30 ** (2 / 3) / 1.5)
    assert found.location["x_m"] == pytest.approx(1.2 + 0.56 + times * anchorage_m, abs=0.001)
    assert step(found, "a_s") == pytest.approx(1131, abs=1)


def test_shear_counts_only_the_anchored_bars_of_the_face_in_tension():
    stopped = layer("bottom", "longitudinal", 25, 125, from_m=0.3, to_m=7.7)
    found = one(SHEAR, slab(bars=[*BARS, stopped]))
    assert step(found, "a_sl") == pytest.approx(3927, rel=0.02)
    over_pier = one(SHEAR, slab(spans_m=[8, 8]))
    assert (over_pier.location["tension_face"], step(over_pier, "a_sl")) == (
        "top",
        pytest.approx(1026, rel=0.02),
    )


def test_skew_loads_the_obtuse_corner_and_the_top_bars():
    square, skew = (rated(slab(crossing_angle_gon=gon), rules=ONE) for gon in (100, 60))
    found = check(skew, SHEAR, "60/30")
    assert (found.location["x_m"] < 4) == (found.location["y_m"] < 4)
    assert found.location["slab_strip"] == "slab_free_edge"
    for name in (SHEAR, "bending_top_transverse"):
        assert check(skew, name, "60/30").rating_factor < 0.5 * check(square, name, "60/30").rating_factor


def test_a_short_end_span_lifts_off():
    assert "slab_lifts_off" in codes(rated(slab(spans_m=[3, 12]), rules=ONE).warnings)
    assert not {"slab_lifts_off", "slab_lifts_under_traffic"} & set(codes(rated(slab(), rules=ONE).warnings))


def test_fill_spreads_the_wheels_and_damps_the_impact():
    bare, buried = (one(SHEAR, slab(spans_m=[4], fill={"depth_m": depth_m})) for depth_m in (0, 1.5))
    assert step(buried, "φ") == pytest.approx(1.4 - 0.008 * 4 - 0.15)
    assert step(buried, "v_q") / step(buried, "φ") < 0.9 * step(bare, "v_q") / step(bare, "φ")
    assert step(buried, "v_g2") == pytest.approx((1.5 * 20 + 2.4) / 15 * step(buried, "v_g1"), rel=0.05)


PLAIN_TOP = only("60/30", changes={"slab.bare_top_face.admitted": True})


def test_a_top_face_without_bars_gives_no_class_and_hides_no_failure():
    bare, rules = slab(bars=BARS[:2]), only("60/30", "12/12")
    result = rated(bare, rules=rules)
    assert (result.status, [each.passed for each in result.load_models.values()]) == (
        "not_rated",
        [False, None],
    )
    assert {(each.code, each.params["field"]) for each in result.missing} == {
        ("slab_top_is_bare", "structure.bars")
    }
    corroded = rated(bare, [loss(0.9)], rules)
    assert (corroded.status, corroded.load_models["12/12"].governing) == ("rated", SAGGING)


def test_top_bars_that_stop_fail_near_a_pier_and_are_undecided_at_an_end():
    def over_pier(reach_m):
        top = layer("top", "longitudinal", 25, 125, from_m=8 - reach_m, to_m=8 + reach_m)
        return rated(slab(spans_m=[8, 8], thickness_m=0.9, bars=[*BARS[:2], top, BARS[3]]), rules=ONE)

    short, long = over_pier(2.5), over_pier(7)
    assert (short.status, check(short, HOGGING, "60/30").rating_factor) == ("rated", 0)
    assert check(long, HOGGING, "60/30").rating_factor > 1
    assert not check(long, f"{HOGGING}_bare", "60/30").admitted


def test_a_rule_set_may_let_concrete_take_the_tension_where_no_top_bars_were_built():
    found = one("bending_top_transverse_bare", slab(bars=BARS[:2], thickness_m=0.8), rules=PLAIN_TOP)
    assert found.admitted
    assert found.forces["m_rd_knm_m"] == pytest.approx(-0.7 * 210 * 30 ** (2 / 3) / 1.5 * 0.8**2 / 6)
    most, whole = (
        one("bending_top_transverse", slab(), [loss(each, face="top")], PLAIN_TOP) for each in (0.95, 1)
    )
    assert whole.rating_factor <= most.rating_factor


def test_bars_that_stop_at_their_cover_reach_the_free_edge():
    drawn = [
        {**each, "left_m": 0.05, "right_m": 7.95} if each["direction"] == "transverse" else each
        for each in BARS
    ]
    assert every_factor(slab(bars=drawn)) == every_factor(slab())


def test_a_bar_over_32_mm_needs_a_longer_anchorage():
    bars = [layer("bottom", "longitudinal", 12, 100), layer("bottom", "longitudinal", 40, 200, from_m=0.5)]
    # η_2 = (132 − 40) / 100, after EN 1992-1-1, 8.4.2.
    anchorage_m = 0.04 / 4 * (500 / 1.15) / (0.92 * 2.25 * 0.21 * 30 ** (2 / 3) / 1.5)
    found = one(SAGGING, slab(bars=[*bars, *BARS[1:]]))
    assert found.location["x_m"] == pytest.approx(0.5 + 0.56 + anchorage_m, abs=0.001)


def test_a_loss_without_a_place_is_the_same_as_thinner_bars():
    thinner = [{**each, "spacing_mm": each["spacing_mm"] / 0.7} for each in BARS]
    assert every_factor(slab(), [loss(0.3)]) == pytest.approx(every_factor(slab(bars=thinner)), rel=0.005)


def test_a_local_loss_is_found_however_short_it_is():
    found = one(SAGGING, slab(), [loss(0.6, from_m=2.1, to_m=2.11, face="bottom", direction="longitudinal")])
    assert (found.location["x_m"], step(found, "a_s")) == pytest.approx((2.11 + 0.56, 0.4 * 3927), rel=1e-3)


def test_stage_2_adds_the_shifted_steel_and_the_surveyed_weight():
    rules = only(
        "60/30", changes={"stage_2.shifted_steel.admitted": True, "stage_2.surveyed_weight.admitted": True}
    )
    result = rated(
        slab(surveyed_unit_weight_kn_m3=24, bars=[layer("bottom", "longitudinal", 20, 150), *BARS[1:]]),
        rules=rules,
    )
    found = check(result, SAGGING, "60/30", "shifted_steel")
    assert (step(found, "f_yd"), step(found, "d")) == pytest.approx((500 / 1.05, 0.54))
    assert next(each for each in found.steps if each.symbol == "m_Gd").inputs["γ_G1"] == 1.2


def test_a_vehicle_of_eighty_axles_is_searched_like_any_other():
    vehicle = {**STANDARD.rules["vehicle.SLW 60"].value, "axle_spacings_m": [1.5] * 79}
    vehicle |= {"axle_loads_kn": [200.0] * 80, "contact_widths_m": [0.6] * 80}
    long, usual = (
        check(rated(slab(spans_m=[4]), rules=only("60", changes=changes)), SAGGING, "60").rating_factor
        for changes in ({"vehicle.SLW 60": vehicle}, {})
    )
    # No more than three axles fit on the span.
    assert long == pytest.approx(usual, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"voided": True}, "slab_is_voided"),
        ({"prestressed": True}, "slab_is_prestressed"),
        ({"supports": {"single_bearings": True}}, "slab_on_single_bearings"),
        ({"crossing_angle_gon": 49}, "slab_too_skew"),
        ({"spans_m": [2]}, "slab_too_stocky"),
        ({"bars_ribbed": False, "end_hooks": False}, "slab_plain_bars_without_hooks"),
    ],
)
def test_what_is_out_of_scope_gets_a_reason_and_no_class(changes, reason):
    result = rated(slab(**changes))
    assert (result.status, codes(result.reasons)) == ("not_rated", [reason])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        *(
            ({name: None}, name)
            for name in ("spans_m", "width_m", "thickness_m", "crossing_angle_gon", "concrete", "bars")
        ),
        ({"spans_m": [8, 8], "continuous": None}, "continuous"),
        ({"crossing_angle_gon": 80, "transverse_bars_run": None}, "transverse_bars_run"),
        ({"fill": None}, "fill.depth_m"),
        ({"reinforcing_steel": "BSt I", "bars_ribbed": None}, "end_hooks"),
        ({"transverse_steel": "St A-II"}, "transverse_steel"),
        ({"bars": [BARS[0], *BARS[2:]]}, "bars"),
        ({"spans_m": [8, 8], "bars": [*BARS[:2], BARS[3]]}, "bars"),
        ({"bars": [*BARS, {**BARS[0], "spacing_mm": None}]}, "bars.4.spacing_mm"),
    ],
)
def test_no_input_is_invented(changes, field):
    result = rated(slab(**changes))
    assert (result.status, [each.params["field"] for each in result.missing]) == (
        "not_rated",
        [f"structure.{field}"],
    )
    assert with_texts(result.to_data())["missing"][0]["text"]


@pytest.mark.parametrize(
    ("changes", "damage", "path"),
    [
        ({"thickness_m": 600}, [], "structure.thickness_m"),
        ({"carriageway_width_m": 9}, [], "structure.carriageway_width_m"),
        ({"bars": [{**BARS[0], "axis_cover_mm": 300}]}, [], "structure.bars.0.axis_cover_mm"),
        ({"bars": [{**BARS[0], "from_m": 8}]}, [], "structure.bars.0.from_m"),
        ({}, [loss(0.2, left_m=8)], "damage.0.left_m"),
        ({}, [loss(0.2, from_m=-2, to_m=-1)], "damage.0.to_m"),
    ],
)
def test_contradictions_are_refused_with_their_place(changes, damage, path):
    with pytest.raises(InvalidDescription) as refusal:
        parse_input({"structure": slab(**changes), "damage": damage})
    assert [each.path for each in refusal.value.problems] == [path]


@pytest.mark.parametrize("seed", [1, 6, 8])
def test_a_mirrored_slab_rates_the_same(seed):
    structure = irregular(Random(seed))
    width_m = structure["width_m"]
    mirrored = {
        **structure,
        "obtuse_corner": "left" if structure["obtuse_corner"] == "right" else "right",
        "carriageway_offset_m": width_m
        - structure["carriageway_offset_m"]
        - structure["carriageway_width_m"],
        "bars": [
            {**each, "left_m": width_m - each["right_m"], "right_m": None} if "right_m" in each else each
            for each in structure["bars"]
        ],
    }
    assert every_factor(mirrored) == pytest.approx(every_factor(structure), rel=0.005)


@pytest.mark.parametrize("seed", [2, 4, 13])
def test_each_further_loss_never_helps(seed):
    random = Random(seed)
    structure = irregular(random)
    damage = [
        loss(random.random(), from_m=1.0, to_m=random.uniform(1.1, 3), right_m=2.0),
        loss(0.2, face="top"),
    ]
    intact, first, both = (every_factor(structure, damage[:count]) for count in range(3))
    assert all(both[name] <= first[name] <= intact[name] for name in intact)
    assert both != intact


def extreme(random):
    """Anywhere in the valid ranges."""

    def between(low, high):
        return random.choice([low, high, *[math.exp(random.uniform(math.log(low), math.log(high)))] * 4])

    h_m, width_m = between(0.13, 2.5), between(2.5, 14)
    spans_m = [between(min(5 * h_m + 1, 40), 40) for _ in range(random.choice((1, 1, 2)))]
    zones = [{}, {}, {"from_m": 0.5, "to_m": 0.6}, {"left_m": 1.0}, {"to_m": spans_m[0] / 2}]
    return slab(
        spans_m=spans_m,
        width_m=width_m,
        thickness_m=h_m,
        crossing_angle_gon=between(50, 100),
        carriageway_width_m=min(between(2.5, width_m), width_m),
        supports={"width_m": between(0.02, 2), "stiffness_kn_m2": random.choice([None, between(1e5, 1e9)])},
        fill={"depth_m": random.choice([0, between(0.01, 15)])},
        concrete=random.choice(["B 5", "C50/60"]),
        bars=[{**each, "diameter_mm": between(5, 50), **random.choice(zones)} for each in BARS],
    ), random.choice([[], [], [loss(1.0)]])


def demo(random):
    values = _slabs.slab(random)
    return values["structure"], values["damage"]


@pytest.mark.parametrize(
    ("kind", "seed"),
    [
        (demo, 0),
        (demo, 5),
        (extreme, 0),
        *(pytest.param(extreme, seed, marks=pytest.mark.slow) for seed in range(1, 10)),
    ],
)
def test_a_result_is_finite_worded_and_follows_from_its_steps(kind, seed):
    result = with_texts(rated(*kind(Random(seed)), FEW).to_data())
    json.dumps(result, allow_nan=False)
    assert len(result["checks"]) >= 15 or result["reasons"]
    for name, verdict in result["load_models"].items():
        [governing] = (
            each
            for each in result["checks"]
            if (each["load_model"], each["check"]) == (name, verdict["governing"])
        )
        assert governing["steps"]
    for found in result["checks"]:
        values = {each["symbol"]: each["value"] for each in found["steps"]}
        for each in (each for each in found["steps"] if each["expression"]):
            assert evaluated(each) == pytest.approx(each["value"], rel=1e-3, abs=2e-2), each
            for name in each["inputs"].keys() & values.keys():
                assert each["inputs"][name] == pytest.approx(values[name], rel=1e-4, abs=1e-4), name
        if "RF" in values:
            assert found["rating_factor"] == pytest.approx(max(values["RF"], 0), abs=2e-4)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 2, 4, 6, 8, 21])
def test_a_finer_mesh_and_a_wider_search_move_no_factor_by_over_two_per_cent(seed, monkeypatch):
    structure = irregular(Random(seed))
    rules = only("60/30", "12/12", "LM1")
    usual = every_factor(structure, rules=rules)
    monkeypatch.setattr(mesh, "REFINEMENT", 2.0)
    monkeypatch.setattr(choice, "PEAKS", 12)
    monkeypatch.setattr(choice, "CLOSE", 0.2)
    fine = {name: factor for name, factor in every_factor(structure, rules=rules).items() if 0.5 < factor < 2}
    assert fine
    assert {name: usual[name] for name in fine} == pytest.approx(fine, rel=0.02)
