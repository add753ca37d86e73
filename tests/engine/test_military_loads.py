"""Military convoys, against published moments and shears, closed forms and loads stepped over a grid."""

import math

import numpy as np
import pytest

from assessment.engine.loads.impact import impact_factor
from assessment.engine.loads.influence import Companions, Lines
from assessment.engine.loads.lanes import Band, vehicle_train
from assessment.engine.loads.search import acting_together, standing_axles, worst_on_lines
from assessment.engine.loads.surfaces import Road, Surfaces, SurfaceSearch
from assessment.engine.raters.arch.strips import strip_loads
from assessment.engine.raters.arch.widths import Barrel
from assessment.engine.raters.girder import layout
from assessment.engine.raters.girder.model import SAGGING
from assessment.engine.verdict import lowest_of_each_method
from tests.girders import PLAIN_BOX, changed, girder_model
from tests.military import entries, model
from tests.rating import arch, reader
from tests.stock import example

# One convoy on a simple span, without impact.
# From the tables of STANAG 2021 in BehelfsbrueckenTool (d9c28cb).
# Class, span in m, vehicle, greatest moment in kNm, greatest shear in kN. On 80 m several vehicles act.
PUBLISHED = [
    (30, 10, "wheeled", 489, 214),
    (30, 10, "tracked", 556, 222),
    (50, 20, "wheeled", 1895, 408),
    (50, 20, "tracked", 2005, 401),
    (70, 30, "wheeled", 4346, 596),
    (70, 30, "tracked", 4316, 575),
    (100, 20, "wheeled", 3311, 713),
    (100, 20, "tracked", 3839, 768),
    (50, 80, "wheeled", 11077, 719),
    (50, 80, "tracked", 11145, 727),
]


def convoy(gear, number):
    traffic = model(f"{gear}_one_way", number).cases[0]
    return vehicle_train(traffic, traffic.lanes[0].vehicle)


def moment_lines(span_m, parts=200):
    x_m = np.linspace(0, span_m, parts + 1)
    return Lines(x_m, np.minimum.outer(x_m, x_m) * (span_m - np.maximum.outer(x_m, x_m)) / span_m)


def impact(gear, span_m):
    return max(min(1.4 - 0.008 * span_m, {"wheeled": 1.25, "tracked": 1.1}[gear]), 1)


def step_values(entry):
    return {step.symbol: step.value for step in entry.explain()}


@pytest.mark.parametrize(("number", "span_m", "gear", "m_knm", "v_kn"), PUBLISHED)
def test_a_convoy_gives_the_published_moment_and_shear(number, span_m, gear, m_knm, v_kn):
    train, shear = convoy(gear, number), Lines(np.array([0.0, span_m]), np.array([[1.0], [0.0]]))
    found_knm = worst_on_lines((train, moment_lines(span_m))).effect.max()

    # A track's pads give up to 0.4 % more than its even load.
    assert 0.999 < found_knm / m_knm < (1.004 if gear == "tracked" else 1.001)
    assert worst_on_lines((train, shear)).effect[0] == pytest.approx(v_kn, abs=0.7)


@pytest.mark.parametrize(("number", "span_m", "gear", "m_knm", "v_kn"), PUBLISHED)
def test_an_outline_takes_them_with_the_capped_impact_on_one_of_two_convoys(
    number, span_m, gear, m_knm, v_kn
):
    structure = {"kind": "outline", "spans_m": [span_m], "carriageway_width_m": 9, "design_class": "60"}
    for way, times in (("one_way", impact(gear, span_m)), ("two_way", impact(gear, span_m) + 1)):
        forces = {
            each.check.check: each.check.forces for each in entries(structure, model(f"{gear}_{way}", number))
        }

        # The moments are compared at the peaks of both load models, which lie a little apart.
        assert forces["bending"]["m_knm"] == pytest.approx(times * m_knm, rel=0.01)
        assert abs(forces["shear"]["v_kn"]) == pytest.approx(times * v_kn, rel=0.003)


@pytest.mark.parametrize(("number", "span_m", "gear", "m_knm", "v_kn"), PUBLISHED)
def test_a_box_girder_takes_half_of_that_moment_in_each_web(number, span_m, gear, m_knm, v_kn, monkeypatch):
    military = model(f"{gear}_one_way", number)
    monkeypatch.setattr(layout, "rated_load_models", lambda rules: [military])
    girder = girder_model(changed(PLAIN_BOX, spans_m=[span_m], tendons=[], supports=None))
    found_knm = girder.traffic[military.name].forces.m_knm[SAGGING].max()

    assert found_knm == pytest.approx(impact(gear, span_m) * m_knm / 2, rel=0.005)


@pytest.mark.parametrize(("number", "span_m", "gear", "m_knm", "v_kn"), PUBLISHED[-4:])
def test_a_surface_takes_it_too_and_reports_loads_that_give_it(number, span_m, gear, m_knm, v_kn):
    lines = moment_lines(span_m, 50)
    ordinates = np.tile(lines.ordinates, (2, 1, 1))
    search = SurfaceSearch(Surfaces(lines.x_m, np.array([0.0, 9.0]), ordinates), Road(Band(0, 9), (), 1.3))
    worst = search.worst(model(f"{gear}_two_way", number).cases[0])
    peak = int(worst.effect.argmax())

    assert worst.effect[peak] == pytest.approx((impact(gear, 0) + 1) * m_knm, rel=0.004)
    assert np.sum(search.loading(worst, peak).nodal_kn * ordinates[:, :, peak]) == pytest.approx(
        worst.effect[peak]
    )


@pytest.mark.parametrize("span_m", [2.0, 3.0, 5.0, 7.0])
def test_a_track_on_a_short_span_is_close_to_its_even_load(span_m):
    # MLC 100: 90.72 t on 5.49 m.
    q_kn_m, loaded_m = 90.72 * 9.81 / 5.49, min(5.49, span_m)
    even_knm = q_kn_m * loaded_m * (2 * span_m - loaded_m) / 8
    found_knm = worst_on_lines((convoy("tracked", 100), moment_lines(span_m))).effect.max()

    # By hand on 2 m, with pads of 1, 1 and 9/8 that are 0.686 m apart: 0.686 · (1 + 2.125 · 0.314) = 1.144.
    assert 1 <= found_knm / even_knm < 1.15


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("gear", ["wheeled", "tracked"])
def test_no_stepped_convoy_does_more_than_the_search_finds(gear, seed):
    random = np.random.default_rng(seed)
    x_m = np.sort(random.uniform(-20, random.uniform(10, 200), 25))
    lines = Lines(x_m, random.uniform(0, 1, size=(25, 1)))
    train = convoy(gear, 70)
    worst = worst_on_lines((train, lines))

    pitch_m = np.ptp(train.offsets_m) + 30.5
    axles_m = np.add.outer(pitch_m * np.arange(-8, 9), train.offsets_m).ravel()
    at_m = np.add.outer(np.arange(0, pitch_m, 0.002), [axles_m, -axles_m])
    stepped = np.interp(at_m, x_m, lines.ordinates[:, 0], 0, 0) @ np.tile(train.axles_kn, 17)
    assert 0.99 * worst.effect[0] < stepped.max() <= worst.effect[0] + 1e-6
    together = acting_together(train, Companions(lines, lines.ordinates[:, :, None]), worst)
    places_m, loads_kn = np.transpose(standing_axles(train, lines, worst, 0))
    assert together[0, 0] == pytest.approx(np.interp(places_m, x_m, lines.ordinates[:, 0]) @ loads_kn)
    assert together[0, 0] == pytest.approx(worst.effect[0])


def test_the_single_axle_governs_a_short_span():
    # MLC 60: 20.87 t, against two axles of 16.33 t that are 1.52 m apart.
    structure = {"kind": "outline", "spans_m": [2.0], "carriageway_width_m": 5, "design_class": "60"}
    [bending] = (
        e.check for e in entries(structure, model("wheeled_one_way", 60)) if e.check.check == "bending"
    )

    assert bending.position["case"] == "single_axle"
    assert bending.forces["m_knm"] == pytest.approx(1.25 * 20.87 * 9.81 * 2.0 / 4, rel=1e-3)


# BASt B 5, part 1, section 4: B + 1 m and 0.25·L for one lane, 2·B + 1 m and 0.40·L for two.
# MLC 50 is 3.25 m wide.
@pytest.mark.parametrize(
    ("changes", "one_m", "two_m"),
    [
        pytest.param({}, 4.25, 7.5, id="vehicles"),
        pytest.param({"span_m": 20, "rise_m": 5, "crown_thickness_m": 0.7}, 5.0, 8.0, id="span"),
        pytest.param({"cover_m": 1.5}, 3.25 + 3.45 / math.sqrt(3), 6.5 + 3.45 / math.sqrt(3), id="spread"),
        pytest.param({"width_m": 7.4, "carriageway_width_m": 7.3}, 4.25, 7.4, id="barrel"),
    ],
)
def test_an_arch_takes_the_military_widths(changes, one_m, two_m):
    values = arch(**{"carriageway_width_m": 7.3, **changes})
    whole, road = Band(0, values["width_m"]), Band(0, values["carriageway_width_m"])
    barrel = Barrel(
        values["span_m"], values["cover_m"], values["crown_thickness_m"], 30, whole, road, (whole,)
    )
    traffic = model("tracked_two_way", 50).cases[0]
    one, two = strip_loads("", traffic, barrel, impact_factor(reader(), length_m=10), reader())

    assert (one.width_m, two.width_m) == pytest.approx((one_m, two_m))
    assert sum(one.train.axles_kn) == pytest.approx(1.1 * 45.36 * 9.81 / one_m)
    assert sum(two.train.axles_kn) == pytest.approx(2.1 * 45.36 * 9.81 / two_m)


def test_a_whole_track_punches_the_crown():
    [punching] = (
        each for each in entries(arch(), model("tracked_one_way", 50)) if each.check.mode == "punching"
    )
    perimeter_m = 2 * (3.96 + 0.66 + 4 * (0.45 + 0.45 / 2) * math.tan(math.radians(30)))

    assert step_values(punching)["τ"] == pytest.approx(
        1.1 * 45.36 * 9.81 / 2 / (perimeter_m * 0.45), rel=1e-3
    )


@pytest.mark.parametrize("kind", ["arch", "frame", "slab", "girder_row", "t_beam"])
def test_the_steps_show_the_capped_impact_and_the_partial_factor_of_din_1072(kind):
    lowest = lowest_of_each_method(entries(example(kind), model("tracked_one_way", 30)))
    found = [step for entry in lowest for step in entry.explain()]

    assert {step.value for step in found if step.symbol == "φ"} == {1.1}
    assert {step.inputs["γ_Q"] for step in found if "γ_Q" in step.inputs} <= {1.0, 1.5}
