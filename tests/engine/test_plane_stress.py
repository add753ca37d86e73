"""Plane stress against closed forms: a thick ring, a cantilever, and a pier that takes no tension."""

from itertools import pairwise

import numpy as np
import pytest

from assessment.engine.mechanics.plane_stress import Sheet, principal, with_middles
from tests.validation import sources


def grid(place, across, along):
    """`place` maps the unit square. Also the corner nodes, along × across."""
    u, v = np.meshgrid(np.linspace(0, 1, across + 1), np.linspace(0, 1, along + 1))
    nodes = np.arange(u.size).reshape(u.shape)
    a, b, c, d = (each.ravel() for each in (nodes[:-1, :-1], nodes[:-1, 1:], nodes[1:, 1:], nodes[1:, :-1]))
    triangles = np.vstack([np.column_stack([a, b, c]), np.column_stack([a, c, d])])
    return with_middles(np.column_stack(place(u.ravel(), v.ravel())), triangles), nodes


def sheet_on(mesh, held_edge):
    held = np.unique([mesh.side(*ends) for ends in pairwise(held_edge)])
    return Sheet(mesh, held, np.ones(len(mesh.triangles), dtype=bool), 1.0)


def on_edge(mesh, edge, traction):
    load = np.zeros_like(mesh.nodes_m)
    for ends in pairwise(edge):
        side = mesh.side(*ends)
        length_m = np.linalg.norm(np.diff(mesh.nodes_m[list(ends)], axis=0))
        load[side] += length_m * np.array([[1], [4], [1]]) / 6 * [traction(*mesh.nodes_m[n]) for n in side]
    return load.reshape(-1, 1)


def test_a_cantilever_bends_and_shears_as_a_beam_does(compare):
    mesh, nodes = grid(lambda u, v: (10 * v, u), 2, 20)
    sheet = sheet_on(mesh, nodes[0])
    found = sheet.tangent(np.zeros(sheet.size), 1.0).displacements(
        on_edge(mesh, nodes[-1], lambda x, y: (0, 1))
    )
    tip, expected = found[2 * nodes[-1, 1] + 1, 0], 10**3 / (3 / 12) + 1.2 * 10 / 0.5
    compare(sources.REFINED_CLOSED_FORMS, "deflection of the cantilever, P/E", tip, expected, rel=0.002)


def test_a_thick_ring_in_pure_bending():
    # Timoshenko and Goodier, Theory of Elasticity, curved bars: inner radius 1, outer radius 2.
    mesh, nodes = grid(lambda u, v: ((1 + u) * np.cos(np.pi * v), (1 + u) * np.sin(np.pi * v)), 8, 60)
    sheet = sheet_on(mesh, nodes[0])
    tangent = sheet.tangent(np.zeros(sheet.size), 1.0)
    moment = on_edge(mesh, nodes[-1], lambda x, y: (0, 12 * (x + 1.5)))
    stresses = sheet.stresses(tangent, tangent.displacements(moment))[:, :, 0]

    at_top = np.abs(sheet.points_m[:, 0]) < 0.05
    r = np.hypot(*sheet.points_m[at_top].T)
    hoop = 4 / (9 - 16 * np.log(2) ** 2) * (-4 / r**2 * np.log(2) + 4 * np.log(r / 2) + np.log(1 / r) + 3)
    assert stresses[at_top, 0] == pytest.approx(hoop, abs=0.015 * np.abs(hoop).max())


def test_a_pier_that_sheds_its_tension_has_a_triangle_of_stress():
    # N = 1 at e = d/4: three quarters of the depth are compressed, with 8/3 at the edge. An elastic
    # pier would even that out to 2.5, with 0.5 of tension.
    mesh, nodes = grid(lambda u, v: (u, 4 * v), 8, 16)
    sheet = sheet_on(mesh, nodes[0])
    load = on_edge(mesh, nodes[-1], lambda x, y: (0, -8 / 3 * max(x - 0.25, 0) / 0.75))
    displacement = np.zeros(sheet.size)
    for _ in range(40):
        tangent = sheet.tangent(displacement, 1e-3)
        target = tangent.displacements(load)
        displacement = sheet.approach(displacement, target[:, 0], load[:, 0], 1e-3)

    stresses = sheet.stresses(tangent, target)[:, :, 0]
    low = np.abs(sheet.points_m[:, 1] - 1) < 0.3
    triangle = -8 / 3 * np.maximum(sheet.points_m[low, 0] - 0.25, 0) / 0.75
    assert stresses[low, 1] == pytest.approx(triangle, abs=0.05)
    assert principal(stresses[low])[0].max() < 0.01
