"""A girder's section and forces, against closed forms and against loads stepped over a grid."""

import numpy as np
import pytest

from assessment.engine.mechanics import beam as beams
from assessment.engine.raters.girder.model import GREATEST_SHEAR, HOGGING, LEAST_SHEAR, SAGGING
from assessment.engine.raters.girder.traffic import joint_forces, support_extremes
from tests.girders import PLAIN_BOX, PLAIN_T_BEAM, changed, example_girder, girder_model
from tests.validation import sources

REINFORCED = {"tendons": [], "supports": None}


def at(model, x_m):
    return int(np.abs(model.sections.x_m - x_m).argmin())


def test_a_haunched_section_has_the_properties_of_its_polygon():
    # Half of the deck of BASt B 181, 8.1, on the example's box, by Green's theorem.
    corners = [(0, 2.5), (0, 2.25), (3.3, 1.95), (3.3, 0), (7.125, 0), (7.125, 0.25), (3.7, 0.25)]
    y, z = np.array([*corners, (3.7, 1.95), (4.85, 2.2), (7.125, 2.2), (7.125, 2.5)]).T
    next_z = np.roll(z, -1)
    cross = y * next_z - np.roll(y, -1) * z
    area = cross.sum() / 2
    centroid = cross @ (z + next_z) / 6 / area
    inertia = cross @ (z**2 + z * next_z + next_z**2) / 12 - area * centroid**2

    found = girder_model(example_girder("box_girder")).sections.concrete
    assert (found.area_m2[0], found.centroid_m[0], found.inertia_m4[0]) == pytest.approx(
        (area, centroid, inertia)
    )


def test_thickenings_and_cross_girders_weigh_on_a_simple_span():
    simple = changed(PLAIN_BOX, spans_m=[30], **REINFORCED)
    heavier = changed(
        simple,
        thickenings=[{"to_m": 6, "web_thickness_m": 0.9}],
        span_cross_girders=[{"x_m": 10, "weight_kn": 120}],
    )
    plain, added = (girder_model(each) for each in (simple, heavier))
    found = (
        added.standing.permanent.m_knm[0, at(added, 15)] - plain.standing.permanent.m_knm[0, at(plain, 15)]
    )
    assert found == pytest.approx(25 * 0.4 * 1.5 * 6 * 3 / 2 + 60 * 10 / 2)


def test_a_straight_tendon_causes_one_and_a_half_times_its_moment_over_the_pier():
    tendon = {**PLAIN_BOX["tendons"][0], "profile_m": [[0, 0.5], [30, 0.5], [60, 0.5]]}
    model = girder_model(changed(PLAIN_BOX, tendons=[tendon]))
    primary = -7200 * (model.sections.concrete.centroid_m[0] - 0.5)
    assert model.standing.primary.m_knm == pytest.approx(primary)
    assert model.standing.secondary.m_knm[0, at(model, 30)] == pytest.approx(-1.5 * primary)
    assert model.standing.secondary.v_kn[0, 0] == pytest.approx(-1.5 * primary / 30)


def test_a_row_of_simple_spans_has_no_restraint():
    model = girder_model(changed(PLAIN_BOX, continuous=False))
    assert not model.standing.secondary.m_knm.any()
    assert not model.standing.top_warmer.m_knm.any()
    assert model.traffic["60/30"].forces.m_knm[HOGGING] == pytest.approx(0, abs=1e-6)


def test_a_road_off_the_centre_twists_a_box_and_loads_one_web_of_a_t_beam():
    # Moved 1 m to the right, 8 m of surfacing (1.92 kN/m²) take the place of caps (5 kN/m²).
    torque = 8 * (5 - 1.92) * 1.0
    box, t_beam = (
        girder_model(changed(each, spans_m=[30], carriageway_offset_m=2.5, **REINFORCED)).standing.permanent
        for each in (PLAIN_BOX, PLAIN_T_BEAM)
    )
    assert box.t_knm[:, 0] == pytest.approx([15 * torque, -15 * torque])
    assert t_beam.v_kn[0, 0] - t_beam.v_kn[1, 0] == pytest.approx(2 * 15 * torque / 5.5)


@pytest.mark.parametrize(
    ("span_m", "name", "whole_knm"),
    [(10, "LMM", 2912), (20, "LM1", 5610), (20, "60/30", 5524), (40, "60", 10897), (40, "30/30", 10169)],
)
def test_the_two_halves_of_a_box_carry_the_moment_of_a_seven_metre_deck(span_m, name, whole_knm):
    # Arithmetic on the loads of DIN 1072, DIN-Fachbericht 101 and DIN EN 1991-2/NA, without footways.
    deck = {**PLAIN_BOX["deck"], "cantilever_m": 0.5}
    narrow = changed(PLAIN_BOX, spans_m=[span_m], deck=deck, carriageway_width_m=7, carriageway_offset_m=0)
    model = girder_model(changed(narrow, **REINFORCED), load_model=name)
    found = model.traffic[name].forces.m_knm[SAGGING, :, at(model, span_m / 2)]
    assert found.sum() == pytest.approx(whole_knm, abs=0.6)


def two_span_lines(x, a, *, torsion_span):
    """M, V and T at x in the first of two spans of 30 m, for a unit load or torque at a."""
    from_end = np.minimum(a, 60 - a).clip(0)
    pier = -from_end * (900 - from_end**2) / 3600
    first, twisted = (a > 0) & (a < 30), (a > 0) & (a < torsion_span)
    return (
        first * (np.minimum(a, x) - a * x / 30) + pier * x / 30,
        first * (1 - a / 30 - (a < x)) + pier / 30,
        twisted * (1 - a / torsion_span - (a < x)),
    )


def stepped_60_30(effects, weights):
    """Class 60/30 on the plain deck: the greatest of a combination, and M, V and T with it."""
    a, y = np.meshgrid(np.arange(0.025, 60, 0.05), np.arange(0.025, 11, 0.05), indexing="ij")
    centres = np.arange(-3, 63, 0.05)[:, None] + [-1e-6, 1e-6]
    candidates = []

    def adverse(*place):
        found = np.array(effects(*place))
        return found * (np.tensordot(weights, found, 1) > 0)

    area = adverse(a, y) * 0.05**2
    for main, second in ((3.0, 6.0), (8.0, 5.0)):
        in_main, in_second = np.abs(y - main) < 1.5, np.abs(y - second) < 1.5
        lanes = (area * (5 * 1.16 * in_main + 3 * in_second)).sum(axis=2)
        total = lanes @ (np.abs(a[:, :1] - centres.ravel()) > 3)
        total += (area * 3 * ~(in_main | in_second)).sum(axis=(1, 2))[:, None]
        for lane, load in ((main, 116), (second, 50)):
            for along in (-1.5, 0, 1.5):
                total += load * sum(adverse(centres.ravel() + along, lane + across) for across in (-1, 1))
        candidates.append(total)
    found = np.hstack(candidates)
    return found[:, np.argmax(weights @ found)]


@pytest.mark.parametrize("case", [GREATEST_SHEAR, LEAST_SHEAR])
@pytest.mark.parametrize("x_m", [6.0, 27.0])
@pytest.mark.parametrize(("pier_bearings", "torsion_span"), [([-2.75, 2.75], 30), ([0.0], 60)])
def test_the_shear_of_a_box_web_and_its_concurrent_forces(pier_bearings, torsion_span, x_m, case, compare):
    def effects(a, y):
        moment, shear, torque = two_span_lines(x_m, a, torsion_span=torsion_span)
        return moment / 2, shear / 2, torque * (5.5 - y)

    end = PLAIN_BOX["supports"][0]
    model = girder_model(changed(PLAIN_BOX, supports=[end, {"bearings_y_m": pier_bearings}, end]))
    weights = np.array([0, 1, 1 / 11]) * (1 if case == GREATEST_SHEAR else -1)
    expected, forces = stepped_60_30(effects, weights), model.traffic["60/30"].forces
    found = np.array([each[case, 0, at(model, x_m)] for each in (forces.m_knm, forces.v_kn, forces.t_knm)])
    which = "greatest" if case == GREATEST_SHEAR else "least"
    place = f"at {x_m:g} m, twist held every {torsion_span} m"
    compare(
        sources.WORKED_GIRDER,
        f"a box, 60/30: {which} web shear {place}, kN",
        weights @ found,
        weights @ expected,
        rel=3e-3,
    )
    # The loaded lengths end on nodes 1.5 m apart, which only the other forces notice.
    assert found == pytest.approx(expected, rel=0.02, abs=15)


@pytest.mark.parametrize(("case", "sign"), [(SAGGING, 1), (HOGGING, -1)])
@pytest.mark.parametrize("x_m", [12.0, 27.0])
def test_two_webs_share_the_traffic_by_the_lever_rule(x_m, case, sign, compare):
    def effects(a, y):
        moment, shear, _ = two_span_lines(x_m, a, torsion_span=30)
        return moment * (8.25 - y) / 5.5, shear * (8.25 - y) / 5.5

    model = girder_model(PLAIN_T_BEAM)
    found = model.traffic["60/30"].forces.m_knm[case, :, at(model, x_m)]
    expected = [stepped_60_30(effects, np.array([sign, 0]))[0]] * 2
    compare(
        sources.WORKED_GIRDER,
        f"a T-beam, 60/30: moment of each web at {x_m:g} m, kNm",
        found,
        expected,
        rel=3e-3,
    )


def test_an_inner_web_takes_the_lever_rule_and_an_edge_web_at_least_the_rigid_share():
    # Three webs 3 m apart under a road 6 m wide. Class 60 on 10 m, with φ = 1.32.
    deck = {**PLAIN_BOX["deck"], "cantilever_m": 0, "clear_span_m": 2.5}
    changes = {"spans_m": [10], "web_count": 3, "carriageway_width_m": 6.5, "carriageway_offset_m": 0}
    model = girder_model(changed(PLAIN_T_BEAM, deck=deck, **changes, **REINFORCED), load_model="60")
    edge, inner, other_edge = model.traffic["60"].forces.m_knm[SAGGING, :, at(model, 5)]
    # With one wheel line over the web, the main lane covers 23/12 m of the triangle's 3 m.
    assert inner == pytest.approx(1.32 * (1200 * 2 / 3 + 5 * 23 / 12 * 2) + 3 * 13 / 12 * 12.5)
    assert edge == other_edge > 1.32 * 1200 * (1 / 3 + 1.75 * 3 / 18)


def test_mirroring_the_road_mirrors_the_webs():
    left, right = (
        girder_model(changed(PLAIN_BOX, carriageway_offset_m=offset_m), load_model="LMM")
        for offset_m in (0.5, 2.5)
    )
    shear_left, shear_right = (each.web_shear_kn(each.traffic["LMM"].forces)[2:] for each in (left, right))
    assert shear_left == pytest.approx(shear_right[:, ::-1])
    assert shear_left[0, 0, 0] > shear_left[0, 1, 0]


def test_the_force_of_a_web_on_its_support():
    model = girder_model(PLAIN_T_BEAM)

    def effects(a, y):
        from_end = np.minimum(a, 60 - a).clip(0) / 30
        return [from_end * (3 - from_end**2) / 2 * (8.25 - y) / 5.5]

    found = support_extremes(model.layout, [1], np.array([[1.0, 1.0, 0.0]]), 0.0)["60/30"].forces
    expected = stepped_60_30(effects, np.array([1]))[0]
    assert found.v_before_kn + found.v_behind_kn == pytest.approx(expected, rel=3e-3)
    standing = joint_forces(model.sections.places, model.standing.permanent, [0, 1, 2], 0.0)
    reactions = (standing.v_before_kn + standing.v_behind_kn)[0]
    assert reactions / reactions.sum() == pytest.approx([3 / 16, 10 / 16, 3 / 16])


@pytest.mark.parametrize("spans_m", [[30] * 14, [20, 45] * 7])
def test_leaving_out_distant_spans_costs_less_than_one_per_cent(spans_m, compare):
    model = girder_model(changed(PLAIN_BOX, spans_m=spans_m, **REINFORCED), load_model="LM1")
    beam = model.layout.beam
    pier = beams.places_at(beam, beam.supports_m[7:8])
    loads = beams.unit_loads(beam, pier, 400)
    x_m, line = loads.nodes.x_m, -beams.moment_lines(loads, pier)[:, 0]
    tandems = 400 * (line + np.interp(x_m + 1.2, x_m, line)).max()
    expected = tandems + (9 * 3 + 2.5 * 8) * np.trapezoid(line.clip(0), x_m)
    found = -2 * model.traffic["LM1"].forces.m_knm[HOGGING, 0, at(model, beam.supports_m[7])]
    case = f"14 spans of {spans_m[0]} and {spans_m[1]} m in turn, LM1: pier moment, kNm"
    compare(sources.WORKED_GIRDER, case, found, expected, rel=0.01)
