"""The forces in a frame: against a separate calculation of Peter's example bridge, statics, and PyNite."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from assessment.engine.raters.frame import permanent
from assessment.engine.raters.frame.loading import add_earth
from assessment.engine.raters.frame.mesh import M, N, V
from assessment.engine.raters.frame.model import OWN_LANE
from inventory.demo._frames import frame as random_frame
from tests.frames import culvert, frame, member, model_of
from tests.rating import reader
from tests.validation import sources


def section(model, name, s_m):
    sections = model.mesh.sections(name)
    return sections[np.abs(model.mesh.s_m[sections] - s_m).argmin()]


def test_the_example_bridge_of_the_thesis_as_a_plane_frame(compare):
    """Peter (2019), chapter 5, on an assumed footing of 4 m. The expected values are not from the thesis."""
    structure = frame(
        clear_span_m=18.7,
        clear_height_m=5.6,
        surfacing={"thickness_m": 0},
        concrete="C35/45",
        deck=member(1.0, (26, 100), (26, 100)),
        walls=member(1.3, (26, 100), (26, 100)),
        footings={"width_m": 4, "thickness_m": 1.5, "heel_m": 1.35},
        soil={"subgrade_modulus_kn_m3": 21_333},
    )
    model = model_of(structure)
    mesh, loads = model.mesh, model.mesh.no_loads(2)
    loads.line[0, mesh.chains["deck"].elements, :, 1] = -10
    add_earth(loads, 1, mesh, lambda z_m: 0.5 * 21 * z_m * (z_m > 0.499), (0, 1))
    found = [*mesh.forces(loads, 21_333, reader()), model.actions[permanent.WARM, 0] * 20 / 29]
    corner, middle = mesh.sections("deck")[[0, -1]]

    assert mesh.s_m[corner] + 0.65 == pytest.approx(0.39)
    expected = {
        "deck load": (-229.7, 232.0, 37.8),
        "earth": (-203.0, -203.0, 137.1),
        "warming": (-64.2, -64.2, 13.5),
    }
    for (action, theirs), each in zip(expected.items(), found, strict=True):
        case = f"the thesis's bridge under {action}: M at the corner; M and N at midspan, per metre"
        compare(
            sources.WORKED_FRAME, case, (each[corner, M], each[middle, M], each[middle, N]), theirs, rel=0.005
        )


@pytest.mark.parametrize("seed", range(8))
def test_forces_are_in_equilibrium_and_mirror_each_other(seed):
    model = model_of({**random_frame(Random(seed))["structure"], "bars_ribbed": True})
    shape, fill = model.inputs.shape, model.actions[permanent.SOIL, 0]
    face, middle, head = (
        section(model, "deck", 0),
        section(model, "deck", 99),
        section(model, "walls", shape.height_m),
    )
    kpa = model.inputs.ground.unit_weight_kn_m3 * shape.fill_m
    assert fill[middle, M] - fill[face, M] == pytest.approx(kpa * shape.span_m**2 / 8, abs=1e-3)
    assert fill[face, V] == pytest.approx(kpa * shape.span_m / 2, abs=1e-3)
    assert fill[head, N] == pytest.approx(kpa * (shape.span_m / 2 + shape.wall_m), abs=1e-3)

    unit = model.deck[:, 0]
    assert unit[:, head, N] + unit[::-1, head, N] == pytest.approx(1, abs=1e-5)
    assert unit[:, head, V] == pytest.approx(-unit[:, middle, N], abs=1e-5)
    assert unit[:, middle] == pytest.approx(unit[::-1, middle] * [1, -1, 1], abs=1e-5)
    left, right = next(iter(model.backfill.values()))[:, OWN_LANE, 0, middle]
    assert left == pytest.approx(right * [1, -1, 1], abs=1e-5)


def test_the_base_slab_hands_the_whole_weight_to_the_soil():
    model = model_of(culvert(soil__subgrade_modulus_kn_m3=1000))
    weight_kn = 20 * 1.5 * 4.3
    # On so soft a soil the pressure is even.
    found = model.actions[permanent.SOIL, 0, model.mesh.sections("base_slab")]
    x_m = model.mesh.s_m[model.mesh.sections("base_slab")]
    assert found[:, V] == pytest.approx(weight_kn / 4.3 * (x_m - 1.75), abs=0.1)
    assert found[-1, M] < 0


def test_shrinkage_is_that_of_en_1992_1_1_table_3_2():
    """0.24 ‰ for C40/50 at 80 % humidity, times k_h = 0.7, and 2.5 · (40 − 10) · 10⁻⁶."""
    inputs = model_of(frame(concrete="C40/50")).inputs
    assert 1000 * permanent.shrinkage_strain(inputs, reader()) == pytest.approx(0.7 * 0.24 + 0.075, abs=0.004)


def test_vogt_gives_a_pressure_between_at_rest_and_passive():
    inputs = model_of(frame()).inputs
    inputs = replace(inputs, ground=replace(inputs.ground, passive=3.0))
    _, at_rest, mobilised = (
        each(np.array([0.01, 2.0, 6.08])) for each in permanent.pressures(inputs, reader())
    )
    assert at_rest[1] < mobilised[1] < 3 * 20 * 2
    assert (mobilised[0], mobilised[2]) == pytest.approx((3 * 20 * 0.01, at_rest[2]), rel=0.06)


def pynite_model(shape, modulus_kn_m3, e_kpa):
    """On an even mesh of its own. The deck follows its centroid."""
    from Pynite import FEModel3D

    peer, parts, half_m = FEModel3D(), {}, shape.wall_m / 2
    peer.add_material("concrete", e_kpa, e_kpa / 2.4, 0.2, 0)

    def deck_m(x_m):
        return np.interp(
            min(x_m, shape.span_m - x_m), [0, shape.haunch_m + 1e-9], [shape.face_m, shape.deck_m]
        )

    def node(x_m, y_m):
        if (name := f"{x_m:.4f} {y_m:.4f}") not in peer.nodes:
            peer.add_node(name, x_m, y_m, 0)
            peer.def_support(name, support_DZ=True, support_RX=True, support_RY=True)
        return name

    def chain(name, points, thickness_m):
        parts[name] = []
        for index, (start, end) in enumerate(pairwise(points)):
            h_m, label = thickness_m((start[0] + end[0]) / 2), f"{name} {index}"
            peer.add_section(label, h_m, h_m**3 / 12, h_m**3 / 12, 1)
            peer.add_member(label, node(*start), node(*end), "concrete", label)
            parts[name].append((label, start, end))

    x_m = [-half_m, *np.linspace(0, shape.span_m, 21), shape.span_m + half_m]
    chain("deck", [(x, shape.top_m - deck_m(x) / 2) for x in x_m], deck_m)
    heights_m = [*[-shape.base_m / 2] * shape.is_closed, 0, shape.top_m - shape.face_m / 2]
    for name, x in (("left", x_m[0]), ("right", x_m[-1])):
        chain(name, [(x, y) for y in heights_m], lambda _: shape.wall_m)
    if shape.is_closed:
        chain("base", [(x, heights_m[0]) for x in x_m], lambda _: shape.base_m)
        edges_m = [-shape.wall_m, *np.convolve(x_m, [0.5, 0.5], "valid"), shape.span_m + shape.wall_m]
        springs = [
            (node(x, heights_m[0]), width_m, 0) for x, width_m in zip(x_m, np.diff(edges_m), strict=True)
        ]
    else:
        centre_m, springs = shape.footing_m / 2 - shape.heel_m - shape.wall_m, []
        for name, x, wall_x in (("foot", centre_m, x_m[0]), ("other foot", shape.span_m - centre_m, x_m[-1])):
            chain(name, [(x, -shape.base_m / 2), (wall_x, 0)], lambda _: 30)
            springs.append((node(x, -shape.base_m / 2), shape.footing_m, shape.footing_m**3 / 12))
    for name, width_m, inertia_m4 in springs:
        for freedom, size in (("DX", width_m / 2), ("DY", width_m), ("RZ", inertia_m4)):
            if size:
                peer.def_support_spring(name, freedom, modulus_kn_m3 * size)
    return peer, parts


@pytest.mark.slow
@pytest.mark.parametrize("structure", [frame(), culvert()], ids=["haunched on footings", "closed"])
def test_a_wheel_and_one_sided_pressure_give_the_forces_of_pynite(structure, compare):
    model = model_of(structure)
    shape, mesh, modulus_kn_m3 = model.inputs.shape, model.mesh, model.inputs.ground.moduli_kn_m3[0]
    peer, parts = pynite_model(shape, modulus_kn_m3, 1000 * model.inputs.materials.e_cm_mpa)
    label, (wheel_x_m, _), _ = parts["deck"][14]
    peer.add_node_load(peer.members[label].i_node.name, "FY", -100, "wheel")
    for label, (_, low_m), (_, high_m) in parts["left"]:
        peer.add_member_dist_load(label, "FX", 60 - 10 * low_m, 60 - 10 * high_m, case="earth")
    for case in ("wheel", "earth"):
        peer.add_load_combo(case, {case: 1.0})
    peer.analyze_linear(check_stability=False)

    loads, wall = mesh.no_loads(1), mesh.chains["walls"]
    loads.line[0, wall.elements, :, 0] = 60 - 10 * np.stack([wall.s_m[:-1], wall.s_m[1:]], axis=1)
    wheel = np.apply_along_axis(lambda line: np.interp(wheel_x_m, model.deck_x_m, line), 0, model.deck[:, 0])
    ours = {"wheel": 100 * wheel, "earth": mesh.forces(loads, modulus_kn_m3, reader())[0]}
    places = [("deck", 0, "deck", 1), ("deck", 99, "deck", 11), ("walls", 0, "left", -1)]
    for case, forces in ours.items():
        found, theirs = [], []
        for name, s_m, part, index in (
            places + [("base_slab", 0, "base", 1), ("base_slab", 99, "base", 11)] * shape.is_closed
        ):
            f_x, f_y, _, _, _, m = peer.members[parts[part][index][0]].F(case)[:6, 0]
            expected = {"deck": (-m, f_y, f_x), "walls": (-m, -f_x, f_y), "base_slab": (-m, f_y, f_x)}[name]
            # In the base slab PyNite's V and N jump at each spring.
            count = 1 if name == "base_slab" else 3
            found += [*forces[section(model, name, s_m), :count]]
            theirs += expected[:count]
        label = f"PyNite, {'closed' if shape.is_closed else 'open'} frame under {case}: M, V and N by section"
        compare(sources.WORKED_FRAME, label, found, theirs, abs=0.005 * np.abs(forces).max())
