"""The standard vehicles and impact factors, against DIN 1072 and BASt reports B 5 and B 181."""

import pytest

from assessment.engine.loads.impact import governing_lengths_m, impact_factor
from assessment.engine.loads.lanes import Band, side_by_side
from assessment.engine.loads.models import load_model
from tests.rating import reader
from tests.validation import sources


def traffic(name, case=0):
    return load_model(name, reader()).cases[case]


@pytest.mark.parametrize(
    ("name", "totals_kn", "axles", "single_axle_kn"),
    [
        ("60/30", [600, 300], 3, None),
        ("30/30", [300, 300], 3, 130),
        *((str(tonnes), [10 * tonnes], 3, None) for tonnes in (60, 45, 30, 24)),
        *((str(tonnes), [10 * tonnes], 2, None) for tonnes in (16, 12, 9, 6, 3)),
        *((f"{t}/{t}", [10 * t] * 2, 2, kn) for t, kn in ((16, 110), (12, 110), (9, 90), (6, 60), (3, 30))),
    ],
)
def test_din_vehicles_weigh_their_class_and_measure_six_metres(name, totals_kn, axles, single_axle_kn):
    lanes, *single = load_model(name, reader()).cases
    vehicles = [lane.vehicle for lane in lanes.lanes]

    assert [sum(vehicle.axle_loads_kn) for vehicle in vehicles] == totals_kn
    assert {(len(v.axle_loads_kn), v.wheelbase_m, v.footprint_length_m) for v in vehicles} == {
        (axles, 3.0, 6.0)
    }
    assert [case.lanes[0].vehicle.axle_loads_kn for case in single] == (
        [(single_axle_kn,)] if single_axle_kn else []
    )


@pytest.mark.parametrize(
    ("name", "lanes"),
    [("LM1", [(480, 9.0), (320, 2.5)]), ("LMM", [(600, 12.0), (400, 6.0), (200, 3.0)])],
)
def test_tandems_and_area_loads_match_b_181(name, lanes, compare):
    found = traffic(name).lanes
    loads = [(sum(lane.vehicle.axle_loads_kn), lane.area_kn_m2) for lane in found]
    compare(
        sources.QUOTED_LOADS, f"B 181, {name}: tandem, kN, and area load, kN/m², by lane", loads, lanes, abs=0
    )
    assert {lane.vehicle.wheelbase_m for lane in found} == {1.2}


@pytest.mark.parametrize(
    ("report", "length_m", "cover_m", "published"),
    [("B 5/2, Annex 1", 16.2, 0, 1.27), ("B 5/1, Table 2", 6.85, 0.45, 1.30)],
)
def test_impact_factor(report, length_m, cover_m, published, compare):
    found = impact_factor(reader(), length_m=length_m, cover_m=cover_m).value
    compare(sources.QUOTED_LOADS, f"{report}: impact factor for {length_m} m", found, published, abs=0.005)


def test_the_impact_factor_of_the_long_arch_belongs_to_another_span(compare):
    stated, used = (impact_factor(reader(), length_m=span_m, cover_m=1).value for span_m in (34.61, 31.65))
    case, reason = (
        "B 5/1, Table 2: impact factor for",
        "The example states 34.61 m, but calculates with 31.65 m.",
    )
    compare(sources.QUOTED_LOADS, f"{case} 31.65 m", used, 1.05, abs=0.005)
    compare(sources.QUOTED_LOADS, f"{case} 34.61 m", stated, 1.05, abs=0.005, differs=reason)


def test_the_impact_factor_is_never_below_one():
    assert impact_factor(reader(), length_m=60).value == 1


def test_a_short_span_keeps_its_own_length_and_the_others_take_the_mean():
    assert governing_lengths_m(reader(), [10, 30, 26], continuous=True) == [10, 22, 22]
    assert governing_lengths_m(reader(), [10, 30, 26], continuous=False) == [10, 30, 26]


@pytest.mark.parametrize(
    ("name", "width_m", "lanes"),
    [
        ("60/30", 3.2, [(3, 2), (0.2, 0)]),
        ("60/30", 4.5, [(3, 2), (1.5, 1)]),
        ("60/30", 6.0, [(3, 2), (3, 2)]),
        ("LMM", 5.3, [(3, 2), (0, 0), (0, 0)]),
        ("LMM", 5.5, [(2.75, 2), (2.75, 2), (0, 0)]),
        ("LMM", 8.9, [(3, 2), (3, 2), (0, 0)]),
        ("LMM", 9.0, [(3, 2), (3, 2), (3, 2)]),
    ],
)
def test_width_and_wheel_lines_of_each_lane(name, width_m, lanes):
    placed = side_by_side(traffic(name), Band(0, width_m))
    assert [(round(lane.band.width_m, 9), len(lane.wheels)) for lane in placed] == lanes
