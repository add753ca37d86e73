"""Rows of arches: limiting cases, equilibrium, symmetry, and what is refused."""

from functools import partial
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from assessment.drawings import result_drawing
from assessment.drawings.svg import to_svg
from assessment.engine.outcome import Outcome
from assessment.engine.raters.arch import _model
from assessment.engine.raters.arch.ring import build_ring
from assessment.engine.raters.arch.row import _spans, chain, loading
from assessment.engine.raters.arch.row.piers import read_piers
from inventory.demo import _structures
from inventory.descriptions import InvalidDescription, parse_structure
from tests.arches import STONE, pier, reinforced, row
from tests.rating import arch, check, codes, factors, method_factor, only, rated, reader

SIXTY = only("60")
RIGID = {"piers": [pier(0.1, 25)], "pier_material": {**STONE, "modulus_mpa": 60_000}}


def loaded(structure):
    """The chain of a row of `STONE`, and its loading."""
    described, rules, outcome = parse_structure(structure), reader(SIXTY), Outcome()
    _, models = _spans(described, (), partial(_model, rules=rules, outcome=outcome), rules, outcome)
    found = chain.Chain(models, read_piers(described, len(models) - 1, rules, outcome), 10_000)
    return found, loading.Loading(found, rules)


def by_method(structure, damage=()):
    result = rated(structure, damage, SIXTY)
    return [method_factor(result, method, "60") for method in ("elastic", "thrust_line")]


def random_row(random, count=3):
    spans_m = [round(random.uniform(6.5, 8), 2) for _ in range(count)]
    piers = [pier(random.uniform(1, 4), random.uniform(1.5, 2.2)) for _ in range(count - 1)]
    return row(spans_m, piers=piers, backing_height_m=random.choice([0, 0.8]), measured_at="intrados")


def test_on_rigid_piers_a_row_rates_as_its_weakest_single_arch():
    singles = [by_method(arch(span_m=span_m, ring=STONE)) for span_m in (6.85, 8)]
    assert by_method(row([6.85, 8], **RIGID)) == pytest.approx(np.min(singles, axis=0), rel=0.005)


def test_on_rigid_piers_reinforced_rings_keep_their_restraint():
    found = rated(reinforced(span_m=None, spans_m=[16, 16], **RIGID), rules=SIXTY)
    assert factors(found) == pytest.approx(factors(rated(reinforced(), rules=SIXTY)), rel=0.005)


def test_a_row_of_one_is_a_single_arch():
    assert rated(arch(span_m=None, spans_m=[6.85]), rules=SIXTY) == rated(arch(), rules=SIXTY)


def test_equal_spans_under_equal_load_leave_the_pier_unbent():
    _, found = loaded(row([6.85, 6.85], backing_height_m=0.8))
    for forces in (found.model(0).permanent_forces, found.thermal_forces(0)):
        assert forces[:, 1:, -7:] == pytest.approx(0, abs=1e-6)


def test_the_supports_carry_the_weight_of_all_that_stands_between_them():
    # Ring, fill and pier weigh the same, so the load is that of the outline less the two circular segments.
    fill = {"type": "loose", "unit_weight_kn_m3": 24}
    sizes = {"rise_m": 2, "crown_thickness_m": 0.5, "springing_thickness_m": 0.5, "backing_height_m": 1.0}
    _, found = loaded(row([8, 8], measured_at="intrados", fill=fill, **sizes))
    model = found.model(0)
    n_kn, _, v_kn = model.permanent_forces[0, :, 0]
    slope = model.ring.joints.slope_rad[0]
    # Sectors about the circle's centre, 3 m below the springings, from the first free joint on.
    x_m = np.linspace(-5.5 * np.sin(slope), 4.75, 100_001)
    soffit_m = np.where(x_m < 4, np.sqrt(25 - np.minimum(x_m**2, 25)) - 3, 0)
    soffit_m = np.where(x_m < -5 * np.sin(slope), -x_m / np.tan(slope) - 3, soffit_m)
    half_kn = 24 * (np.trapezoid(3 - 0.05 - soffit_m, x_m) + 1.5 * 4 / 2)

    carried_kn = n_kn * np.sin(slope) + v_kn * np.cos(slope) + model.permanent_forces[0, 0, -7] / 2
    assert carried_kn == pytest.approx(half_kn, rel=0.002)


@pytest.mark.parametrize("seed", range(3))
def test_every_axle_is_in_equilibrium_with_abutments_and_footing(seed):
    found, loads = loaded(random_row(Random(seed), 2))
    left, right = loads.model(0), loads.model(1)
    shift_m = found.origins_m[1, 0] - found.origins_m[0, 0]
    # From one crown over the pier to the other.
    x_m = np.linspace(3.5, shift_m + 3.5, 30)

    def reaction(model, joint, at_m, slope):
        forces = next(iter(model.axle_forces.values()))[:, :, joint]
        n, _, v = (np.interp(at_m, model.road_x_m, each) for each in forces.T)
        return np.array([n * np.cos(slope) - v * np.sin(slope), n * np.sin(slope) + v * np.cos(slope)])

    last = len(right.ring.joints.s_m) - 1
    total = (
        reaction(left, 0, x_m, left.ring.joints.slope_rad[0])
        + reaction(left, -7, x_m, np.pi / 2)
        - reaction(right, last, x_m - shift_m, right.ring.joints.slope_rad[-1])
    )
    assert pytest.approx(np.tile([0, 1], (30, 1)), abs=0.005) == total.T


@pytest.mark.parametrize("seed", range(2))
def test_a_row_rates_as_its_mirror_image(seed):
    structure = random_row(Random(seed))
    mirrored = {**structure, "spans_m": structure["spans_m"][::-1], "piers": structure["piers"][::-1]}
    assert by_method(mirrored) == pytest.approx(by_method(structure), rel=0.005)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_softer_piers_never_help(seed):
    random = Random(seed)
    structure, height_m = row([round(random.uniform(6, 8), 1)] * 2), random.uniform(1, 3)
    soft = {"subgrade_modulus_kn_m3": 100_000, "footing_width_m": 3}
    piers = [
        pier(height_m, 2.2),
        pier(height_m, 1.6),
        pier(2 * height_m, 1.6),
        pier(2 * height_m, 1.6, **soft),
    ]
    found = [
        by_method({**structure, **RIGID}),
        *(by_method({**structure, "piers": [each]}) for each in piers),
    ]

    assert all(np.all(np.array(softer) <= np.array(stiffer) * 1.001) for stiffer, softer in pairwise(found))
    assert found[-1][0] < 0.7 * found[0][0]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.slow
def test_a_finer_mesh_changes_little(seed, monkeypatch):
    structure = _structures.arch_row(Random(seed))["structure"]
    usual = by_method(structure)
    monkeypatch.setattr("assessment.engine.raters.arch.build_ring", partial(build_ring, voussoirs=80))
    monkeypatch.setattr(loading, "_NEAR_NODES", 1000)
    monkeypatch.setattr(loading, "_FAR_NODES", 1000)
    monkeypatch.setattr(chain, "_NEGLIGIBLE", 0.0)
    assert by_method(structure) == pytest.approx(usual, rel=0.02)


def test_the_work_for_a_span_does_not_grow_with_the_row():
    nodes = [len(loaded(row([6.85] * count))[1].model(count // 2).road_x_m) for count in (30, 60)]
    assert nodes[1] == pytest.approx(nodes[0], abs=5)


@pytest.mark.slow
def test_equal_spans_that_are_rated_once_rate_as_slightly_unequal_ones():
    stout = {"piers": [pier(2, 2)]}
    unequal = row([6.85 + 1e-6 * index for index in range(12)], **stout)
    assert by_method(row([6.85] * 12, **stout)) == pytest.approx(by_method(unequal), rel=0.003)


def test_the_thrust_line_method_is_closed_where_the_piers_cannot_deliver_the_thrust():
    result = rated(row([12, 4], rise_m=1.9, piers=[pier(8, 0.9)]), rules=SIXTY)

    assert [each.condition.code for each in result.conditions if not each.met] == ["piers_deliver_thrust"]
    assert (result.status, codes(result.reasons)) == ("not_rated", ["model_does_not_explain"])
    assert "survey_piers" in codes(result.missing)


def test_a_weak_pier_governs_and_is_named():
    result = rated(row(pier_material={**STONE, "permissible_stress_mpa": 0.5}), rules=SIXTY)
    found = check(result, "ring_stress_pier", "60", "elastic")

    assert found.rating_factor == method_factor(result, "elastic", "60")
    assert (found.location["pier_number"], found.location["above_footing_m"]) == (1, 0)


def test_damage_acts_in_its_own_span():
    damage = [{"type": "joint_weathering", "depth_m": 0.08, "span": 3}]
    found = check(rated(row(**RIGID), damage, SIXTY), "ring_eccentricity", "60", "elastic")
    alone = by_method(arch(ring=STONE), [{**damage[0], "span": None}])[0]

    assert (found.location["span_number"], found.rating_factor) == (3, pytest.approx(alone, rel=0.005))


def test_a_span_may_differ_from_the_others():
    own = {"rise_m": 1.3, "crown_thickness_m": 0.35, "cover_m": 0.3}
    structure = row(differing_spans=[{"span": 2, **own}], **RIGID)
    assert by_method(structure) == pytest.approx(by_method(arch(ring=STONE, **own)), rel=0.005)


@pytest.mark.slow
def test_a_long_row_is_drawn_around_the_span_that_governs():
    damage = [{"type": "joint_weathering", "depth_m": 0.05, "span": 4}]
    drawing = result_drawing(rated(row([6.85] * 4, **RIGID), damage, SIXTY).to_data(), "60")

    assert drawing.caption.startswith("Spans 2 to 4 of 4.")
    assert to_svg(drawing)


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"piers": None}, ["structure.piers"]),
        ({"piers": [pier(), {"thickness_m": 1.5}]}, ["structure.piers.1.height_m"]),
        ({"pier_material": None}, ["structure.pier_material.permissible_stress_mpa"]),
        ({"rise_m": None}, ["structure.rise_m"]),
    ],
)
def test_no_input_is_invented(changes, fields):
    result = rated(row(**changes), rules=SIXTY)
    assert (result.status, [each.params["field"] for each in result.missing]) == ("not_rated", fields)


@pytest.mark.parametrize(
    ("changes", "damage", "reason"),
    [
        ({"piers": [pier(16, 1.5)]}, [], "pier_too_slender"),
        ({}, [{"type": "deformed_ring", "span": 2}], "row_is_deformed"),
        (
            {"supports": "three_hinged"},
            [{"type": "open_joint", "at": "left_quarter", "span": 2}],
            "arch_is_mechanism",
        ),
    ],
)
def test_what_the_model_cannot_do_blocks_the_class(changes, damage, reason):
    assert codes(rated(row(**changes), damage, SIXTY).reasons)[0] == reason


@pytest.mark.parametrize(
    ("changes", "damage", "path"),
    [
        ({"span_m": 6.85}, [], "structure.spans_m"),
        ({"spans_m": [6.85] * 61}, [], "structure.spans_m"),
        ({"spans_m": [6.85, 3]}, [], "structure.rise_m"),
        ({"piers": [pier()] * 3}, [], "structure.piers"),
        ({"differing_spans": [{"span": 4}]}, [], "structure.differing_spans.0.span"),
        ({"differing_spans": [{"span": 2, "rise_m": 5}]}, [], "structure.differing_spans.0.rise_m"),
        ({}, [{"type": "transverse_crack", "span": 4}], "damage.0.span"),
        ({}, [{"type": "open_joint", "x_m": 9}], "damage.0.x_m"),
    ],
)
def test_a_row_that_cannot_be_is_refused(changes, damage, path):
    with pytest.raises(InvalidDescription) as caught:
        rated(row(**changes), damage)
    assert [each.path for each in caught.value.problems] == [path]
