"""Formulas against P. Peter, Optimierung der Rahmeneckbewehrung bei Integralbrücken, TU Graz 2019."""

from math import cos, pi, radians, sqrt

import numpy as np
import pytest

from assessment.engine.checks import corner
from assessment.engine.checks.construction_joint import JointStrengths, joint_resistance_mpa
from assessment.engine.checks.laps import (
    LapCoefficients,
    anchorage_length_m,
    gap_allowance_m,
    lap_factor,
    least_lap_m,
)
from assessment.engine.checks.rotation import MeanValues, share_of_optimum
from assessment.engine.checks.section import Section, Steel, Strains, bending_resistance
from assessment.engine.loads import earth
from tests.rating import reader
from tests.validation import sources

RULES = reader()
CRITERIA = corner.Criteria(**RULES["frame.corner.criteria"])
LAPS = LapCoefficients(**RULES["frame.laps"])

# Depth in m; layers as cm² and depth from the compressed face, the compressed ones last; f_ck; f_yk.
SECTIONS = {
    "RF5": (1.7, [(61.6, 1.606), (24.5, 1.5295), (49.1, 0.0925)], 35, 500),
    "RF6": (0.9, [(49.1, 0.8225), (49.1, 0.7475), (24.55, 0.0775), (24.55, 0.1525)], 35, 500),
    "RF9": (0.84, [(49.3, 0.756), (39.3, 0.0825)], 35, 500),
    "RF10": (0.9, [(35.4, 0.821), (20.9, 0.748), (35.4, 0.079)], 35, 550),
    "RF11": (1.8, [(47.1, 1.725), (47.1, 1.645), (20.9, 0.07)], 30, 550),
    "RF13": (0.8, [(41.4, 0.721), (32.7, 0.6445), (41.1, 0.079)], 35, 500),
    "RF16": (1.41, [(35.4, 1.336), (13.4, 0.069)], 30, 550),
    "RF5 in the span": (1.1, [(61.6, 1.006), (24.5, 0.9295), (49.1, 0.0925)], 35, 500),
    "RF11 in the span": (1.3, [(47.1, 1.225), (47.1, 1.145), (20.9, 0.07)], 30, 550),
    "RF16 in the span": (0.7, [(35.4, 0.626), (13.4, 0.069)], 30, 550),
}


# By section: in pure bending, and with N / M = 0.33 per metre.
OPTIMUM_CM2 = {
    "RF5": (60.3, 34.4),
    "RF6": (21.6, 17.6),
    "RF9": (16.5, 14.3),
    "RF10": (21.4, 17.5),
    "RF11": (54.8, 30.2),
    "RF13": (17.7, 15.8),
    "RF16": (42.5, 26.9),
    "RF5 in the span": (28.0, 21.7),
    "RF11 in the span": (39.4, 24.8),
    "RF16 in the span": (14.9, 12.5),
}
NOT_MET = {0: ("RF10", "RF11 in the span", "RF16 in the span"), 0.33: ("RF10", "RF13")}


@pytest.mark.parametrize("n_per_m", [0, 0.33])
@pytest.mark.parametrize("name", OPTIMUM_CM2)
def test_the_steel_for_the_greatest_rotation_against_tables_4_7_to_4_10(name, n_per_m, compare):
    h_m, layers, f_ck, f_yk = SECTIONS[name]
    rule = RULES["frame.corner.mean_values"]
    f_ym, e_cm = rule["yield_factor"] * f_yk, {30: 33_000, 35: 34_000}[f_ck]
    assert (f_ym, rule["hardening"] * f_ym) == pytest.approx({500: (545, 589), 550: (599, 647)}[f_yk], abs=1)
    mean = MeanValues(
        f_ck + 8, e_cm, rule["peak"], rule["crushing"], f_ym, rule["hardening"] * f_ym, 2e5, rule["rupture"]
    )
    share = share_of_optimum([(cm2 / 1e4, y_m) for cm2, y_m in layers], h_m, mean, n_per_m)
    found_cm2 = sum(cm2 for cm2, y_m in layers if y_m > h_m / 2) / share
    printed_cm2 = OPTIMUM_CM2[name][n_per_m > 0]
    case = f"Tables 4.7 to 4.10, {name}, N/M = {n_per_m}: steel for the greatest rotation, cm²/m"
    reason = "The cause is not known. The figure is an indicator, and never a resistance."
    compare(
        sources.PETER, case, found_cm2, printed_cm2, rel=0.035, differs=reason * (name in NOT_MET[n_per_m])
    )


def design_knm(h_m, layers, f_ck, f_yk, n_kn=0.0):
    steel = tuple(Steel(cm2 / 1e4, y_m, f_yk / 1.15, 2e5) for cm2, y_m in layers)
    section = Section(((1.0, h_m),), steel, 0.85 * f_ck / 1.5, Strains(**RULES["section.strains"]))
    return bending_resistance(section, n_kn, h_m / 2).m_knm


@pytest.mark.parametrize(
    ("name", "mean_knm"),
    list(zip(SECTIONS, (7600, 3940, 2010, 2630, 9510, 2630, 2990, 4490, 6470, 1310), strict=True)),
)
def test_the_mean_moments_of_tables_4_7_and_4_8_lie_a_third_above_the_design_moments(name, mean_knm):
    """Steel alone gives 1.15 · 1.09 = 1.25 at yield and 1.35 at rupture, and the concrete adds a little."""
    assert 1.285 < mean_knm / design_knm(*SECTIONS[name]) < 1.375


@pytest.mark.parametrize(("n_kn", "m_knm"), [(0, 2172), (500, 2350)])
def test_the_deck_of_the_example_bridge_resists_as_by_hand(n_kn, m_knm):
    """F_c = 2540 kN + N acts at a = 0.416 · F_c / (0.81 · f_cd): M = F_c · (0.5 − a) + 2540 · 0.421."""
    assert design_knm(1.0, [(53.1, 0.921)], 35, 550, n_kn) == pytest.approx(m_knm, rel=0.001)


@pytest.mark.parametrize(
    ("h_m", "bars", "f_ck", "f_yk", "omega"),
    [
        (1.7, [(28, 100), (25, 200)], 35, 500, 0.07237),
        (0.9, [(25, 100), (25, 100)], 35, 500, 0.15583),
        (0.84, [(28, 125)], 35, 500, 0.08378),
        (0.9, [(26, 150), (20, 150)], 35, 550, 0.09837),
        (1.8, [(30, 150), (30, 150)], 30, 550, 0.09599),
        (0.8, [(28, 150), (25, 150)], 35, 500, 0.13174),
        (1.41, [(26, 150)], 30, 550, 0.04602),
        (1.0, [(26, 100)], 35, 550, 0.08343),
    ],
)
def test_the_mechanical_ratio_is_that_of_table_4_2(h_m, bars, f_ck, f_yk, omega, compare):
    area_m2 = sum(pi * diameter**2 / 4 / spacing / 1000 for diameter, spacing in bars)
    found = corner.mechanical_ratio(area_m2=area_m2, h_m=h_m, f_yk_mpa=f_yk, f_ck_mpa=f_ck)
    compare(
        sources.PETER, f"Table 4.2 and chapter 6, deck of {h_m} m: mechanical ratio", found, omega, rel=0.002
    )


@pytest.mark.parametrize(
    ("sizes_mm", "full_capacity", "several_struts", "long_lap"),
    [
        pytest.param((700, 28, 1584, 1240), False, True, False, id="RF5"),
        pytest.param((500, 25, 785, 2800), True, True, True, id="RF6"),
        pytest.param((390, 26, 794, None), False, False, True, id="RF10"),
        pytest.param((600, 30, 1685, 2400), False, True, True, id="RF11"),
        pytest.param((670, 28, 687, 2210), True, True, True, id="RF13"),
        pytest.param((2680, 26, 1336, 1570), True, True, True, id="RF16"),
        pytest.param((920, 26, 921, 1300), True, True, True, id="table 7.2"),
    ],
)
def test_the_detailing_is_judged_as_in_table_4_6(
    sizes_mm, full_capacity, several_struts, long_lap, request, compare
):
    detail = corner.Detail(*sizes_mm)
    found = (
        detail.keeps_full_capacity(CRITERIA),
        detail.forms_several_struts(CRITERIA),
        detail.lap_is_long(CRITERIA),
    )
    case = f"Detailing, {request.node.callspec.id}: full capacity; several struts; long lap (1 is yes)"
    compare(sources.PETER, case, found, (full_capacity, several_struts, long_lap), abs=0)
    assert (corner.corner_class(detail, 0.1, 0, CRITERIA) == "A") == all(found)


def test_the_mandrel_of_rf9_is_too_small_for_the_tick_in_table_4_6(compare):
    found = corner.Detail(420, 28, 756, None).keeps_full_capacity(CRITERIA)
    reason = "The table ticks the criterion D_m/d ≥ 0.60, although its own ratio is 0.56."
    compare(sources.PETER, "Detailing, RF9: full capacity (1 is yes)", found, True, abs=0, differs=reason)


@pytest.mark.parametrize(
    ("mandrel_mm", "omega", "least_mm", "expected"),
    [
        (500, 0.19, 500, "A"),
        (500, 0.19, 501, "B"),
        (500, 0.2, 0, "B"),
        (500, 0.31, 0, "C"),
        (400, 0.2, 0, "C"),
        (400, 0.1, 0, "B"),
        (125, 0.05, 0, "C"),
    ],
)
def test_the_class_follows_from_steel_and_mandrel(mandrel_mm, omega, least_mm, expected):
    assert (
        corner.corner_class(corner.Detail(mandrel_mm, 25, 800, None), omega, least_mm, CRITERIA) == expected
    )


@pytest.mark.parametrize(("cover_mm", "diameters"), [(50, 20), (84, 20), (85, 15), (196, 15), (197, 10)])
def test_the_least_mandrel_is_that_of_section_4_1_6(cover_mm, diameters):
    assert corner.least_mandrel_mm(28, cover_mm, RULES["frame.corner.least_mandrels"]) == 28 * diameters


def test_at_its_limit_the_strut_is_in_equilibrium_with_both_ties():
    tie_n = 4000 * corner.strut_limit_mpa(strength_mpa=12, mandrel_mm=300, area_mm2=4000)
    assert sqrt(2) * tie_n / (1000 * 300 / sqrt(2)) == pytest.approx(12)


def test_the_bend_follows_equation_8_1_of_en_1992_1_1():
    force_n = pi * 100 * corner.bend_limit_mpa(f_cd_mpa=17, mandrel_mm=200, diameter_mm=20, spacing_mm=100)
    assert force_n * (1 / 50 + 1 / 40) / 17 == pytest.approx(200)


def test_earth_pressure_is_that_of_section_5_3_5(compare):
    rule, depths_m = RULES["frame.earth_pressure"], np.array([1.0, 8.1])
    at_rest = earth.at_rest_coefficient(30) * 21 * depths_m
    inclined = earth.active_coefficient(30, 30 * rule["wall_friction_share"]) / cos(radians(20))
    per = {"per_m": rule["mobilised_per_m"], "per_m2": rule["mobilised_per_m2"]}
    mobilised = at_rest * earth.mobilised_factor(span_m=20, height_m=8.1, **per)
    compare(sources.PETER, "5.3.5: pressure at rest at 8.1 m, kN/m²", at_rest[1], 85.05, abs=1e-4)
    compare(sources.PETER, "5.3.5: active coefficient", inclined, 0.297, abs=0.0005)
    compare(
        sources.PETER,
        "5.3.5: active pressure at 1; 8.1 m, kN/m²",
        inclined * 21 * depths_m,
        [6.24, 50.52],
        abs=0.06,
    )
    compare(
        sources.PETER, "5.3.5: mobilised pressure at 1; 8.1 m, kN/m²", mobilised, [14.59, 118.22], abs=0.011
    )
    assert earth.mobilised_factor(span_m=20, height_m=15, **per) == 1


def test_vogt_mobilises_half_when_the_movement_is_a_times_the_depth():
    found = earth.vogt_coefficient(
        np.array([2.0, 2.0]), np.array([0.02, 0.0]), at_rest=0.5, passive=3.5, a=0.01
    )
    assert found == pytest.approx([2.0, 0.5])


@pytest.mark.parametrize(
    ("kpa", "width_m", "depths_m", "published_kpa"),
    [
        (9, 3, [0, 1, 6.6], [4.5, 3.25, 1.27]),
        (2.5, 3, [0, 1, 6.6], [1.25, 0.9, 0.35]),
        (2.5, 0.2, [0, 1, 6.6], [1.25, 0.18, 0.03]),
        (600 / 15, 3, [0, 1, 8.1], [20, 14.44, 4.86]),
        (400 / 15, 3, [0, 1, 8.1], [13.33, 9.63, 3.24]),
    ],
)
def test_traffic_on_the_backfill_presses_as_in_section_5_3_5(kpa, width_m, depths_m, published_kpa, compare):
    found = earth.at_rest_coefficient(30) * kpa * earth.spread_share(width_m, np.array(depths_m), 30)
    case = f"5.3.5: pressure from {kpa:.3g} kN/m² on a width of {width_m} m, at three depths, kN/m²"
    compare(sources.PETER, case, found, published_kpa, abs=0.006)


@pytest.mark.parametrize(("kpa", "length_m", "published_kpa"), [(9, None, 4.22), (40, 5, 10.6)])
def test_traffic_loads_the_heel_as_in_section_5_3_5(kpa, length_m, published_kpa, compare):
    share = earth.heel_share(width_m=3, length_m=length_m, depth_m=6.6, friction_deg=30, room_m=6.4)
    compare(sources.PETER, f"5.3.5: load on the heel from {kpa} kN/m²", kpa * share, published_kpa, rel=0.005)


def test_the_narrow_strip_of_section_5_3_5_loads_the_heel_less_than_printed(compare):
    share = earth.heel_share(width_m=0.2, length_m=None, depth_m=6.6, friction_deg=30, room_m=6.4)
    reason = "The strip probably lies off centre, next to a wing wall. The plan was not available."
    case = "5.3.5: load on the heel from 2.5 kN/m² on 0.2 m"
    compare(sources.PETER, case, 2.5 * share, 0.1, abs=0.006, differs=reason)


@pytest.mark.parametrize(("alpha_6", "published_m"), [(1.5, 1.22), (sqrt(2), 1.15)])
def test_laps_are_those_of_section_5_7_with_its_austrian_factors(alpha_6, published_m, compare):
    basic_m = anchorage_length_m(26, 550 / 1.15, 2.25 * 2.2 / 1.5, LAPS)
    found_m = (1 - 0.15 * (50 - 26) / 26) * alpha_6 * basic_m
    compare(sources.PETER, f"5.7: lap for α_6 = {alpha_6:.3g}, m", found_m, published_m, abs=0.006)


def test_german_laps_depend_on_diameter_share_and_gap():
    assert [lap_factor(mm, share, LAPS) for mm in (14, 16) for share in (0.33, 0.5)] == [1.2, 1.4, 1.4, 2.0]
    assert [least_lap_m(*each, LAPS) for each in ((20, 2.0), (20, 0.5), (10, 0.5))] == [0.6, 0.3, 0.2]
    assert [gap_allowance_m(20, gap_mm, LAPS) for gap_mm in (80, 130)] == [0, 0.05]
    assert anchorage_length_m(40, 400, 4, LAPS) == pytest.approx(1 / 0.92)


def test_the_construction_joint_is_that_of_section_7_1_1(compare):
    rule = RULES["frame.construction_joint"]
    nu = 2 * rule["strut_share"] * (1 - 35 / rule["strut_zero_at_mpa"])
    strengths = JointStrengths(1.47, 14, 0.5 * nu * 23.33)
    found = joint_resistance_mpa(
        **rule["rough"],
        sigma_n_mpa=np.array([0, -0.1, -9, 12]),
        steel_mpa=10.05e-4 * 550,
        strengths=strengths,
    )
    assert nu == pytest.approx(0.516)
    case = "7.1.1: resistance of the construction joint; its upper limit, N/mm²"
    compare(sources.PETER, case, found[[0, 3]], [0.97, 6.02], abs=0.006)
    assert found[1:3] == pytest.approx([0.7 * (0.553 - 0.1), 0], abs=0.006)
