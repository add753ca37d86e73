"""Effective widths and loads per metre, against BASt B 5, part 1, Table 2."""

import pytest

from assessment.engine.loads.lanes import Band
from assessment.engine.loads.models import load_model
from assessment.engine.raters.arch.strips import heaviest, strip_loads
from assessment.engine.raters.arch.widths import Barrel
from assessment.engine.result import Step
from tests.rating import arch, check, only, rated, reader, rules_with, step
from tests.validation import sources

# Span, cover, crown thickness, barrel, carriageway, and φ as printed.
SHORT = (6.85, 0.45, 0.45, 9.4, 6.1, 1.3)
LONG = (34.61, 1.0, 1.3, 17.3, 12.0, 1.05)


def loads_of(bridge, rule="bast_b5", name="60/30", strips=None):
    span_m, cover_m, crown_m, width_m, road_m, phi = bridge
    whole, road = Band(0, width_m), Band((width_m - road_m) / 2, (width_m + road_m) / 2)
    barrel = Barrel(span_m, cover_m, crown_m, 30.0, whole, road, strips or (whole,))
    rules = reader(rules_with({"arch.width_rule": rule}))
    return strip_loads(name, load_model(name, rules).cases[0], barrel, Step("φ", "", {}, phi, "", ""), rules)


@pytest.mark.parametrize(("bridge", "published"), [(SHORT, (6.28, 7.0, 51.4)), (LONG, (7.41, 7.41, 41.8))])
def test_two_lanes_after_bast_b5(bridge, published, compare):
    [load] = (each for each in loads_of(bridge) if each.lane_count == 2)
    found = (load.width_steps[0].value, load.width_m, load.train.axles_kn[0])
    case = f"Table 2, span {bridge[0]} m, two lanes: spread and effective width, m; axle, kN/m"
    compare(sources.HASER, case, found, published, rel=0.003)


@pytest.mark.parametrize(("bridge", "published"), [(SHORT, (3.65, 49.4)), (LONG, (7.33, 42.3))])
def test_the_example_collection_of_1991(bridge, published, compare):
    [load] = loads_of(bridge, "example_collection_1991")
    case = f"Table 2, span {bridge[0]} m, by the examples of 1991: width, m; axle, kN/m"
    compare(sources.HASER, case, (load.width_m, load.train.axles_kn[0]), published, rel=0.003)


def test_one_lane_is_worse_on_the_short_span():
    [load] = heaviest(loads_of(SHORT))
    assert (load.lane_count, load.train.axles_kn[0]) == (1, pytest.approx(1.3 * 200 / 4))
    assert load.train.line_kn_m == pytest.approx((1.3 * 5 * 3 + 3 * 1) / 4)


def test_the_width_never_exceeds_the_barrel():
    assert {load.width_m for load in loads_of((6.85, 0.45, 0.45, 3.6, 3.0, 1.3))} == {3.6}


@pytest.mark.parametrize(
    ("strip", "axle_kn_m"),
    [
        pytest.param(Band(4, 5.5), (130 + 50) / 1.5, id="the two neighbouring wheels"),
        pytest.param(Band(3, 5.5), 260 / 2.5, id="both main wheels"),
        pytest.param(Band(3, 6.5), 310 / 3.5, id="three wheels"),
        pytest.param(Band(0, 1.2), 0, id="no wheel reaches the footway"),
    ],
)
def test_a_strip_between_cracks_takes_the_wheels_that_can_stand_on_it(strip, axle_kn_m):
    found = max((load.train.axles_kn[0] for load in loads_of(SHORT, strips=(strip,))), default=0)
    assert found == pytest.approx(axle_kn_m)


@pytest.mark.parametrize(
    ("rule", "fill", "width_m"),
    [
        ("bast_b5", "loose", 2.6 + 2 * 1.725 * 0.57735),
        ("bast_b5", "bound", 2.6 + 2 * 1.725),
        ("sba_169_89", "loose", 2.6 + 2 * 1.725),
        ("tgl_12999", "loose", 4.0),
    ],
)
def test_the_rule_set_chooses_the_width_rule(rule, fill, width_m):
    structure = arch(cover_m=1.5, fill={"type": fill, "unit_weight_kn_m3": 19})
    result = rated(structure, rules=only("60", changes={"arch.width_rule": rule}))
    assert step(check(result, "ring_eccentricity", "60", "elastic"), "B_M") == pytest.approx(
        width_m, rel=1e-5
    )
