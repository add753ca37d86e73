"""The load search on beams, against closed forms and brute force. SPAN is simply supported."""

import numpy as np
import pytest

from assessment.engine.loads.influence import Companions, Lines
from assessment.engine.loads.search import acting_together, envelope, standing_axles, worst_on_lines
from assessment.engine.loads.trains import Gap, Train
from assessment.engine.mechanics import beam as beams
from assessment.engine.raters.outline.envelopes import peak_places_m
from tests.validation import sources

SPAN = beams.Beam((10.0,))
ONE_AXLE = Train((0.0,), (100.0,))
SLW_60 = Train((1.5, 0.0, -1.5), (200.0,) * 3)


def lines(make, beam, sections, parts=20):
    if not isinstance(sections, beams.Places):
        sections = beams.places_at(beam, sections)
    loads = beams.unit_loads(beam, sections, parts, jumps=True)
    return Lines(loads.nodes.x_m, make(loads, sections))


def extremes(train, make, sections, beam=SPAN, parts=20):
    high, low = envelope((train, lines(make, beam, sections, parts)))
    return high.effect, -low.effect


@pytest.mark.parametrize("parts", [1, 3, 7, 100])
def test_shear_is_read_on_both_sides_of_its_jump_whatever_the_step(parts):
    high, low = extremes(ONE_AXLE, beams.shear_lines, [0, 4, 10], parts=parts)
    assert high == pytest.approx([100, 60, 0])
    assert low == pytest.approx([0, -40, -100])


def test_a_vehicle_is_driven_both_ways():
    high, _ = extremes(Train((1.5, -1.5), (100.0, 50.0)), beams.moment_lines, [2.5, 7.5])
    assert high == pytest.approx([243.75, 243.75])


def test_the_peak_is_found_between_the_sections(compare):
    train, sections = Train((0.75, -0.75), (100.0, 100.0)), beams.divided(SPAN, 20)
    peak_m = peak_places_m(sections, extremes(train, beams.moment_lines, sections)[0])

    assert peak_m == pytest.approx([4.625])
    found = extremes(train, beams.moment_lines, peak_m)[0]
    compare(sources.SIMPLE_SPAN, "10 m, 2 × 100 kN at 1.5 m: greatest moment, kNm", found, 427.8125, abs=1e-4)


def test_an_area_load_covers_the_adverse_length_only():
    assert np.ravel(extremes(Train(line_kn_m=10), beams.shear_lines, [5])) == pytest.approx([12.5, -12.5])


@pytest.mark.parametrize("whole", [False, True])
def test_vehicle_and_area_load_add_up(whole):
    train = Train((0.0,), (100.0,), 10, whole=whole)
    assert np.ravel(extremes(train, beams.moment_lines, [5])) == pytest.approx([375, 0])


def test_three_axles_on_the_span():
    assert extremes(SLW_60, beams.moment_lines, [5])[0] == pytest.approx([1200])


def test_the_area_load_is_absent_under_the_vehicle():
    # The two triangles outside the 6 m gap each have the area 2 · 1 / 2.
    train = Train((0.0,), (100.0,), 10, (Gap(6, 10),))
    assert extremes(train, beams.moment_lines, [5])[0] == pytest.approx([250 + 10 * 2])


def test_a_vehicle_lighter_than_the_load_it_displaces_stays_off():
    train = Train((0.0,), (1.0,), 10, (Gap(6, 10),))
    assert extremes(train, beams.moment_lines, [5])[0] == pytest.approx([125], abs=0.3)


@pytest.mark.parametrize(("whole", "expected", "axles"), [(False, 20, 1), (True, 10, 2)])
def test_a_relieving_axle_is_left_off_unless_the_model_keeps_it(whole, expected, axles):
    line = Lines(np.arange(5.0), np.array([[0.0], [-1], [2], [-1], [0]]))
    train = Train((0.5, -0.5), (10.0, 10.0), whole=whole)
    worst = worst_on_lines((train, line))

    assert worst.effect == pytest.approx([expected])
    assert len(standing_axles(train, line, worst, 0)) == axles


def test_the_shear_that_goes_with_the_greatest_moment():
    moment, shear = (lines(make, SPAN, [4]) for make in (beams.moment_lines, beams.shear_lines))
    both = np.stack([moment.ordinates, shear.ordinates], axis=2)
    worst = worst_on_lines((ONE_AXLE, shear))

    assert worst.positions.x_m == pytest.approx([4])
    assert acting_together(ONE_AXLE, Companions(shear, both), worst)[0] == pytest.approx([240, 60])


@pytest.mark.parametrize("whole", [False, True])
def test_three_spans_match_pycba_and_mirror(whole, compare):
    # PyCBA 1.0.2: 30 + 40 + 30 m, 3 × 200 kN at 1.5 m, in steps of 0.1 m.
    beam, train = beams.Beam((30.0, 40.0, 30.0)), Train(SLW_60.offsets_m, SLW_60.axles_kn, whole=whole)
    sections = beams.divided(beam, 20)
    m_high, m_low = extremes(train, beams.moment_lines, sections, beam, 200)
    v_high, v_low = extremes(train, beams.shear_lines, sections, beam, 200)

    case = "the whole vehicle" if whole else "adverse axles only"
    compare(
        sources.PYCBA,
        f"{case}: extreme moments, kNm",
        (m_high.max(), m_low.min()),
        (3707.5, -2145.5),
        abs=0.06,
    )
    compare(
        sources.PYCBA,
        f"{case}: extreme shears, kN",
        (v_high.max(), v_low.min()),
        (584.89, -584.89),
        abs=0.006,
    )
    assert m_high == pytest.approx(m_high[::-1], abs=1e-4)
    assert v_high == pytest.approx(-v_low[::-1], abs=1e-4)


@pytest.mark.parametrize("seed", range(12))
def test_random_lines_and_trains_match_brute_force(seed):
    random = np.random.default_rng(seed)
    x_m = np.linspace(0, 20, 401)
    ordinates = np.interp(x_m, np.linspace(0, 20, 9), [0, *random.normal(size=7), 0])
    offsets_m, axles_kn = random.uniform(-3, 3, 4), random.uniform(20, 200, 4)
    train = Train(tuple(offsets_m), tuple(axles_kn), 12.0, (Gap(7.0, 9.0),), whole=bool(seed % 2))

    def effect(centre_m, direction):
        under = np.interp(centre_m + direction * offsets_m, x_m, ordinates)
        line_kn_m = np.where(np.abs(x_m - centre_m) < 3.5, 3.0, 12.0)
        area = np.trapezoid(line_kn_m * ordinates.clip(0), x_m)
        return axles_kn @ (under if train.whole else under.clip(0)) + area

    expected = max(effect(x, direction) for x in np.arange(-4, 24, 0.02) for direction in (1, -1))
    found = Lines(x_m, ordinates[:, None])
    worst = worst_on_lines((train, found))

    assert worst.effect[0] == pytest.approx(expected, rel=0.005)
    together = acting_together(train, Companions(found, ordinates[:, None, None]), worst)
    assert together[0, 0] == pytest.approx(worst.effect[0], rel=0.002)
