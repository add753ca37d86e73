"""Permanent load and traffic on the nodes of ring and backing.

No load stands on a node of a joint, so the force in a joint is exactly that on the voussoir beside it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ....arrays import Floats
from ..model import Model
from ..permanent import PermanentCase
from .mesh import ArchMesh
from .search import UnitLoads

_ALONG_A_SIDE = np.array([1, 4, 1]) / 6


@dataclass(frozen=True)
class Top:
    """The sides on which the fill rests, from left to right."""

    from_m: Floats
    to_m: Floats
    y_m: Floats
    # Where the spread of an axle ends: on the backing, or else at the ring's axis as in the other methods.
    spread_y_m: Floats
    # From a downward force on each side to the loads on the freedoms: freedoms × sides.
    nodal: Floats


def top_edge(model: Model, meshed: ArchMesh) -> Top:
    mesh, (left, right) = meshed.mesh, meshed.haunches
    bare = meshed.joints[meshed.tips[0] : meshed.tips[1] + 1, -1]
    sides = np.array([mesh.side(*ends) for ends in pairwise([*left.top[:0:-1], *bare, *right.top[1:]])])
    on_ring = slice(len(left.top) - 1, len(left.top) + len(bare) - 2)
    shares = np.tile(_ALONG_A_SIDE, (len(sides), 1))
    shares[on_ring] = (0.0, 1.0, 0.0)
    nodal = np.zeros((2 * len(mesh.nodes_m), len(sides)))
    nodal[2 * sides + 1, np.arange(len(sides))[:, None]] = -shares
    x_m = np.maximum.accumulate(mesh.nodes_m[[*sides[:, 0], sides[-1, 2]], 0])
    y_m = mesh.nodes_m[sides[:, 1], 1]
    axis_x_m, axis_y_m = model.ring.intact.centre_m.T
    spread_y_m = y_m.copy()
    spread_y_m[on_ring] = np.interp(
        (x_m[:-1] + x_m[1:])[on_ring] / 2, np.maximum.accumulate(axis_x_m), axis_y_m
    )
    return Top(x_m[:-1], x_m[1:], y_m, spread_y_m, nodal)


def unit_loads(model: Model, top: Top) -> UnitLoads:
    """As forces on the sides of the top edge."""
    x_m = model.road_x_m
    depth_m = model.ring.road_y_m - np.interp(x_m, (top.from_m + top.to_m) / 2, top.spread_y_m)
    spread_m = np.maximum(depth_m, 0.0) * math.tan(math.radians(model.inputs.spread_deg))

    def patches(half_m: Floats) -> Floats:
        start_m, end_m = (x_m - half_m)[:, None], (x_m + half_m)[:, None]
        return np.asarray(
            (np.clip(top.to_m, start_m, end_m) - np.clip(top.from_m, start_m, end_m)) / (end_m - start_m)
        )

    axles = {length_m: patches(length_m / 2 + spread_m) for length_m in model.axle_forces}
    return UnitLoads(x_m, patches(np.full_like(x_m, (x_m[1] - x_m[0]) / 2)), axles)


def permanent_loads(model: Model, meshed: ArchMesh, top: Top, cases: Sequence[PermanentCase]) -> Floats:
    """Freedoms × cases. Earth pressure acts on the bare ring only: behind the backing it would help."""
    mesh, ring, inputs = meshed.mesh, model.ring, model.inputs
    masonry_m2 = np.zeros(len(mesh.nodes_m))
    backing = mesh.triangles[meshed.voussoir < 0]
    areas_m2 = np.abs(np.linalg.det(mesh.nodes_m[backing[:, 1:3]] - mesh.nodes_m[backing[:, :1]])) / 2
    np.add.at(masonry_m2, backing[:, 3:], areas_m2[:, None] / 3)
    centres = [mesh.side(*ends)[1] for ends in pairwise(meshed.joints[:, meshed.joints.shape[1] // 2])]
    depth_m = (ring.intact.depth_m[:-1] + ring.intact.depth_m[1:]) / 2
    masonry_m2[centres] += depth_m * np.hypot(*np.diff(ring.intact.centre_m, axis=0).T)

    is_right = (top.from_m + top.to_m) / 2 > ring.intact.extrados_m[ring.crown, 0]
    height_m = np.maximum(ring.road_y_m - top.y_m, 0.0)
    surfacing_m = np.minimum(inputs.surfacing_m, height_m)
    backing_top_m = np.array(ring.shape.springing_y_m)[is_right.astype(np.intp)] + inputs.backing_m
    # Backing above that which is counted on still weighs.
    backing_m = np.clip(backing_top_m - top.y_m, 0.0, height_m - surfacing_m)
    bare = meshed.joints[meshed.tips[0] : meshed.tips[1] + 1, -1]
    middles = np.array([mesh.side(*ends)[1] for ends in pairwise(bare)])
    on_ring = len(meshed.haunches[0].top) - 1 + np.arange(len(middles))
    up_m = np.where(backing_m[on_ring] > 0, 0.0, np.diff(mesh.nodes_m[bare, 1]))

    loads = np.zeros((2 * len(mesh.nodes_m), len(cases)))
    for load, case in zip(loads.T, cases, strict=True):
        weights = case.unit_weights
        fill_m = height_m - surfacing_m - backing_m
        pressure_kpa = weights.surfacing * surfacing_m + weights.fill * fill_m + weights.ring * backing_m
        load += top.nodal @ (pressure_kpa * (top.to_m - top.from_m))
        load[1::2] -= weights.ring * masonry_m2
        load[2 * middles] += case.earth_pressure * pressure_kpa[on_ring] * up_m
    return loads
