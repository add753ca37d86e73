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


@pytest.mark.parametrize(
    ("structure", "expected_m"),
    [(box(), {"C": 2.8, "I": 4.2, "K": 4.85}), (t_beam(), {"C": 2.8, "I": 6.0, "K": 6.65})],
)
def test_the_sections_lie_where_table_3_9_puts_them(structure, expected_m):
    sections = checked(structure, "3/3").drawing["deck_sections"]
    assert {each["name"]: each["y_m"] for each in sections[:3]} == pytest.approx(expected_m, abs=1e-3)


# Section 8.1. The report rounds k and ρ_l, which shifts its figures by up to 0.5 per cent.
@pytest.mark.parametrize(
    ("y_m", "d_mm", "raised_kn_m", "least_kn_m"), [(4.2, 390, 291, 206.7), (4.85, 250, 238, 152.5)]
)
def test_resistance(y_m, d_mm, raised_kn_m, least_kn_m):
    found = shear_resistance(deck_of(box()), y_m, "top", RAISED, "")
    assert found.known["d"] == pytest.approx(d_mm, abs=5)
    assert found.v_rd_kn_m == pytest.approx(raised_kn_m, rel=0.006)
    assert found.found.v_min_mpa * found.known["d"] == pytest.approx(least_kn_m, rel=0.006)


@pytest.mark.parametrize(
    ("g1", "g2", "traffic", "v_ed_kn_m", "utilisation"),
    [
        pytest.param(22.1, 6.6, 8.6 + 153.6, 257.7, 0.89, id="8.1-box-I"),
        pytest.param(16.9, 5.2, 6.8 + 149.3, 240.6, None, id="8.1-box-K"),
        pytest.param(20.5, 6.2, 179.0, 277.7, 0.96, id="8.2-t-beam-I"),
        pytest.param(23.0, 6.8, 8.9 + 141.4, 243.1, None, id="8.3-second-program"),
    ],
)
def test_combination_of_the_printed_shears(g1, g2, traffic, v_ed_kn_m, utilisation):
    deck = deck_of(box())
    printed = SimpleNamespace(self_weight=np.array([g1]), superimposed=np.array([g2]))
    demand = Demand(printed, deck.factors, np.zeros(1), np.array([traffic]), deck.factors.traffic["LMM"])
    assert demand.design(0) == pytest.approx(v_ed_kn_m, abs=0.05)
    if utilisation:
        v_rd_kn_m = shear_resistance(deck, 4.2, "top", RAISED, "").v_rd_kn_m
        assert demand.utilisation(0, v_rd_kn_m) == pytest.approx(utilisation, abs=0.005)


def test_reduction_of_wheels_near_a_web_as_in_table_3_4():
    found = near_web_factor(
        centre_m=np.array([1.5, 3.5, 4.5, 6.5, 7.5, 9.5]),
        contact_width_m=0.4,
        webs_m=np.array([[3.3, 3.7], [10.55, 10.95]]),
        d_m=0.5,
        reach_in_d=2,
    )
    assert found == pytest.approx([1, 0, 0.6, 1, 1, 0.85])


@pytest.mark.parametrize(
    ("name", "first_wheel_m", "between_axles", "wheel_axis"),
    [("I", 4.9, 153.6, 151.2), ("K", 5.3, 134.2, 149.3)],
)
def test_traffic_shear_of_the_box_in_table_3_5(name, first_wheel_m, between_axles, wheel_axis):
    section = Section(box(), name)
    found = [section.two_lanes(first_wheel_m, axles_m) for axles_m in (BETWEEN_AXLES, WHEEL_AXIS)]
    assert found == pytest.approx([between_axles, wheel_axis], rel=0.03)


@pytest.mark.parametrize(("name", "printed"), [("I", [22.1, 6.6, 8.6]), ("K", [16.9, 5.2, 6.8])])
def test_shear_of_the_box_under_area_loads_in_section_8_1(name, printed):
    section = Section(box(), name)
    found = [section.sweep.self_weight[0], section.sweep.superimposed[0], section.area_load(3, 0, 14.25)]
    assert found == pytest.approx(printed, rel=0.05)


@pytest.mark.parametrize(("name", "first_wheel_m", "printed"), [("I", 6.7, 179.0), ("C", 2.1, 114.3)])
def test_traffic_shear_of_the_t_beam_in_section_8_2(name, first_wheel_m, printed):
    section = Section(t_beam(), name)
    # The printed figures hold the base load, on each field where it is adverse.
    base = sum(max(section.area_load(3, *field), 0) for field in ((0, 3.3), (5.5, 12.35), (14.55, 17.85)))
    assert section.two_lanes(first_wheel_m, BETWEEN_AXLES) + base == pytest.approx(printed, rel=0.03)


def test_envelope_at_the_web_face_without_reduction_in_section_3_1_3():
    # Read at the centre of the report's first element, 0.1 m from the face.
    section = Section(box(), "I", at_m=3.8)
    section.sweep._wheels = replace(section.sweep._wheels, shares=None)
    found = max(section.two_lanes(wheel_m, BETWEEN_AXLES) for wheel_m in np.arange(1.5, 7.6, 0.2))
    assert found == pytest.approx(182.5, rel=0.03)


def test_the_whole_box_of_section_8_1_is_never_rated_better_than_printed():
    # The printed shears are those of one position of two lanes, which is among those tried.
    outcome = checked(box(), "LMM")
    for name, v_ed_kn_m, v_rd_kn_m in (("inner", 257.7, 291), ("kink", 240.6, 238)):
        found = known(entry(outcome, f"deck_shear_{name}", "deck_b181"))
        assert found["v_Ed"] >= v_ed_kn_m
        assert found["v_Rd"] == pytest.approx(v_rd_kn_m, rel=0.006)


@pytest.mark.parametrize(("spacing_m", "wheel_kn"), [(1.0, 139), (3.5, 137), (6.0, 135)])
def test_the_wheel_of_slw_60_with_impact_as_in_table_2_4(spacing_m, wheel_kn):
    slab = {"clear_span_m": spacing_m - 0.4, "middle_thickness_m": 0.55, "haunch_length_m": 0}
    outcome = checked(box(slab, carriageway_width_m=6), "60")
    wheels = entry(outcome, "deck_bending_sagging").draw()["deck"]["wheels"]
    assert max(wheel["load_kn"] for wheel in wheels) == pytest.approx(wheel_kn, abs=0.5)
