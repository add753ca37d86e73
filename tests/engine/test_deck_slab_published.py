"""The deck slab against the figures printed in BASt B 181 (Maurer et al. 2022)."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from assessment.engine.checks.deck_slab import near_web_factor
from assessment.engine.checks.plain_shear import PlainShearCoefficients
from assessment.engine.loads.impact import impact_factor
from assessment.engine.loads.influence import node_integrals
from assessment.engine.loads.lanes import side_by_side
from assessment.engine.loads.models import load_model
from assessment.engine.loads.surfaces import Loading, Wheel
from assessment.engine.outcome import Outcome
from assessment.engine.raters.girder.deck_slab.cuts import reaches, shear_cuts
from assessment.engine.raters.girder.deck_slab.demand import Demand
from assessment.engine.raters.girder.deck_slab.inputs import read_deck
from assessment.engine.raters.girder.deck_slab.shear_resistance import shear_resistance
from assessment.engine.raters.girder.deck_slab.shear_wheels import shear_sweep
from assessment.engine.raters.girder.deck_slab.structure import solve_deck
from tests.engine.decks import box, checked, entry, girder_model, known, t_beam
from tests.rating import STANDARD, only, reader
from tests.validation import sources

LMM = load_model("LMM", reader()).cases[0]
PLAIN = PlainShearCoefficients(**STANDARD.rules["shear.without_stirrups"].value)
RAISED = replace(PLAIN, c_rd_c=STANDARD.rules["deck.raised_shear_factor"].value["c_rd_c"])


def deck_of(structure):
    return read_deck(girder_model(structure, (), only("LMM")), reader(), Outcome())


class Section:
    """One of the report's sections at the left web, under loads that stand where the report puts them."""

    def __init__(self, structure, name, rules=STANDARD, at_m=None):
        self.deck = deck = deck_of(structure)
        cuts = (
            cut
            for each in reaches(deck.slab)
            for cut in shear_cuts(deck.slab, each, deck.road.carriageway, 1)
        )
        self.cut = next(cut for cut in cuts if cut.name == name)
        self.cut = replace(self.cut, y_m=at_m or self.cut.y_m)
        solved = solve_deck(deck, [self.cut.y_m], [], 0.2)
        # The report's model is the first: a T-beam's webs twist as the whole T.
        solved = replace(solved, influences=solved.influences[:1])
        self.y_m = solved.influences[0].y_m
        self.sweep = shear_sweep(deck, solved, [self.cut], impact_factor(reader(), length_m=1), reader(rules))

    def area_load(self, load_kn_m2, left_m, right_m):
        across = node_integrals(self.y_m, np.array([left_m]), np.array([right_m]))
        return load_kn_m2 * (across @ self.sweep.under_line_loads).item()

    def two_lanes(self, first_wheel_m, axles_m):
        """The tandems, and the area loads of their lanes above the base load."""
        lanes = side_by_side(LMM, self.deck.road.carriageway, first_wheel_m + 1)[:2]
        wheels = [
            Wheel(x_m, band, load_kn)
            for placed, load_kn in zip(lanes, (150, 100), strict=True)
            for band in placed.wheels
            for x_m in axles_m
        ]
        areas = [
            self.area_load(q, each.band.left_m, each.band.right_m)
            for each, q in zip(lanes, (9, 3), strict=True)
        ]
        return self.sweep.of_wheels(Loading(lanes, tuple(wheels), None, None), 0) + sum(areas)


BETWEEN_AXLES, WHEEL_AXIS = (-0.6, 0.6), (0.0, 1.2)
SECOND_PROGRAM = (
    "Section 8.3 repeats the box of 8.1 with a second program, and contradicts 8.1 without a reason. We meet "
    "8.1. The lower resistances would fit f_ck = 35 instead of 45 N/mm²."
)


@pytest.mark.parametrize(
    ("structure", "expected_m"),
    [(box(), {"C": 2.8, "I": 4.2, "K": 4.85}), (t_beam(), {"C": 2.8, "I": 6.0, "K": 6.65})],
)
def test_the_sections_lie_where_table_3_9_puts_them(structure, expected_m, compare):
    sections = checked(structure, "3/3").drawing["deck_sections"]
    found_m = {each["name"]: each["y_m"] for each in sections[:3]}
    case = f"Table 3-9, {'box' if structure['kind'] == 'box_girder' else 'T-beam'}: sections C; I; K, m"
    compare(sources.MAURER, case, [found_m[name] for name in expected_m], [*expected_m.values()], abs=1e-3)


# Section 8.1. The report rounds k and ρ_l, which shifts its figures by up to 0.5 per cent.
@pytest.mark.parametrize(
    ("name", "y_m", "d_mm", "raised_kn_m", "least_kn_m", "second_kn_m"),
    [("I", 4.2, 390, 291, 206.7, 269), ("K", 4.85, 250, 238, 152.5, 218.4)],
)
def test_resistance(name, y_m, d_mm, raised_kn_m, least_kn_m, second_kn_m, compare):
    found = shear_resistance(deck_of(box()), y_m, "top", RAISED, "")
    assert found.known["d"] == pytest.approx(d_mm, abs=5)
    both_kn_m = (found.v_rd_kn_m, found.found.v_min_mpa * found.known["d"])
    compare(
        sources.MAURER,
        f"8.1, {name}: raised resistance; least resistance",
        both_kn_m,
        (raised_kn_m, least_kn_m),
        rel=0.006,
    )
    case = f"8.3, {name}: raised resistance"
    compare(sources.MAURER, case, found.v_rd_kn_m, second_kn_m, rel=0.006, differs=SECOND_PROGRAM)


@pytest.mark.parametrize(
    ("g1", "g2", "traffic", "v_ed_kn_m", "utilisation"),
    [
        pytest.param(22.1, 6.6, 8.6 + 153.6, 257.7, 0.89, id="8.1, box, I"),
        pytest.param(16.9, 5.2, 6.8 + 149.3, 240.6, None, id="8.1, box, K"),
        pytest.param(20.5, 6.2, 179.0, 277.7, 0.96, id="8.2, T-beam, I"),
        pytest.param(23.0, 6.8, 8.9 + 141.4, 243.1, None, id="8.3, box, I"),
    ],
)
def test_combination_of_the_printed_shears(g1, g2, traffic, v_ed_kn_m, utilisation, request, compare):
    deck = deck_of(box())
    printed = SimpleNamespace(self_weight=np.array([g1]), superimposed=np.array([g2]))
    demand = Demand(printed, deck.factors, np.zeros(1), np.array([traffic]), deck.factors.traffic["LMM"])
    case = request.node.callspec.id
    compare(sources.MAURER, f"{case}: v_Ed from the printed shears", demand.design(0), v_ed_kn_m, abs=0.05)
    if utilisation:
        v_rd_kn_m = shear_resistance(deck, 4.2, "top", RAISED, "").v_rd_kn_m
        compare(
            sources.MAURER, f"{case}: utilisation", demand.utilisation(0, v_rd_kn_m), utilisation, abs=0.005
        )


def test_reduction_of_wheels_near_a_web_as_in_table_3_4(compare):
    found = near_web_factor(
        centre_m=np.array([1.5, 3.5, 4.5, 6.5, 7.5, 9.5]),
        contact_width_m=0.4,
        webs_m=np.array([[3.3, 3.7], [10.55, 10.95]]),
        d_m=0.5,
        reach_in_d=2,
    )
    compare(sources.MAURER, "Table 3-4: β of six wheels", found, [1, 0, 0.6, 1, 1, 0.85], abs=1e-6)


@pytest.mark.parametrize(
    ("name", "first_wheel_m", "between_axles", "wheel_axis", "second"),
    [("I", 4.9, 153.6, 151.2, 141.4), ("K", 5.3, 134.2, 149.3, 89.5)],
)
def test_traffic_shear_of_the_box_in_table_3_5(
    name, first_wheel_m, between_axles, wheel_axis, second, compare
):
    section = Section(box(), name)
    found = [section.two_lanes(first_wheel_m, axles_m) for axles_m in (BETWEEN_AXLES, WHEEL_AXIS)]
    case = f"box, {name}: traffic between the axles"
    compare(
        sources.MAURER, f"Table 3-5, {case}; in the wheel axis", found, [between_axles, wheel_axis], rel=0.03
    )
    compare(sources.MAURER, f"8.3, {case}", found[0], second, rel=0.03, differs=SECOND_PROGRAM)


@pytest.mark.parametrize(("name", "printed"), [("I", [22.1, 6.6, 8.6]), ("K", [16.9, 5.2, 6.8])])
def test_shear_of_the_box_under_area_loads_in_section_8_1(name, printed, compare):
    section = Section(box(), name)
    found = [section.sweep.self_weight[0], section.sweep.superimposed[0], section.area_load(3, 0, 14.25)]
    compare(
        sources.MAURER, f"8.1, box, {name}: self-weight; superimposed; base load", found, printed, rel=0.05
    )


def test_the_permanent_shear_of_the_t_beam_is_above_that_of_section_8_2(compare):
    sweep, printed = Section(t_beam(), "I").sweep, (20.5, 6.2)
    found = (sweep.self_weight[0], sweep.superimposed[0])
    reason = "The printed values are lower than statics gives. They may have been read further from the web."
    compare(
        sources.MAURER, "8.2, T-beam, I: self-weight; superimposed", found, printed, rel=0.05, differs=reason
    )
    assert np.greater(found, printed).all()


@pytest.mark.parametrize(("name", "first_wheel_m", "printed"), [("I", 6.7, 179.0), ("C", 2.1, 114.3)])
def test_traffic_shear_of_the_t_beam_in_section_8_2(name, first_wheel_m, printed, compare):
    section = Section(t_beam(), name)
    # The printed figures hold the base load, on each field where it is adverse.
    base = sum(max(section.area_load(3, *field), 0) for field in ((0, 3.3), (5.5, 12.35), (14.55, 17.85)))
    found = section.two_lanes(first_wheel_m, BETWEEN_AXLES) + base
    compare(sources.MAURER, f"8.2, T-beam, {name}: traffic", found, printed, rel=0.03)


def test_envelope_at_the_web_face_without_reduction_in_section_3_1_3(compare):
    # Read at the centre of the report's first element, 0.1 m from the face.
    section = Section(box(), "I", at_m=3.8)
    section.sweep._wheels = replace(section.sweep._wheels, shares=None)
    found = max(section.two_lanes(wheel_m, BETWEEN_AXLES) for wheel_m in np.arange(1.5, 7.6, 0.2))
    compare(sources.MAURER, "3.1.3, box: envelope at the web face without β", found, 182.5, rel=0.03)


def test_the_whole_box_of_section_8_1_is_never_rated_better_than_printed(compare):
    # The printed shears are those of one position of two lanes, which is among those tried.
    outcome = checked(box(), "LMM")
    reason = (
        "A whole rating is stricter than the example, which has two lanes in one position for each section. "
        "The search adds lane 3, a lane over the web or the cantilever, tandems that are not abreast, and "
        "the peak along the cut. The report accepts K, although its own figures give a utilisation of 1.01."
    )
    for cut, name, v_ed_kn_m, v_rd_kn_m in (("I", "inner", 257.7, 291), ("K", "kink", 240.6, 238)):
        found = known(entry(outcome, f"deck_shear_{name}", "deck_b181"))
        assert found["v_Ed"] >= v_ed_kn_m
        compare(
            sources.MAURER,
            f"8.1, box under LMM, {cut}: v_Ed as rated",
            found["v_Ed"],
            v_ed_kn_m,
            rel=0.03,
            differs=reason,
        )
        assert found["v_Rd"] == pytest.approx(v_rd_kn_m, rel=0.006)


@pytest.mark.parametrize(("spacing_m", "wheel_kn"), [(1.0, 139), (3.5, 137), (6.0, 135)])
def test_the_wheel_of_slw_60_with_impact_as_in_table_2_4(spacing_m, wheel_kn, compare):
    slab = {"clear_span_m": spacing_m - 0.4, "middle_thickness_m": 0.55, "haunch_length_m": 0}
    outcome = checked(box(slab, carriageway_width_m=6), "60")
    wheels = entry(outcome, "deck_bending_sagging").draw()["deck"]["wheels"]
    found_kn = max(wheel["load_kn"] for wheel in wheels)
    case = f"B 181, Table 2-4: wheel of SLW 60 with impact, webs {spacing_m:g} m apart, kN"
    compare(sources.QUOTED_LOADS, case, found_kn, wheel_kn, abs=0.5)
