"""Triangles for a ring and the backing on its two haunches.

Each backing lies between the extrados, its level top, an upright rear face, and its bed on the abutment.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.spatial import Delaunay

from ....arrays import Bools, Floats, Ints
from ....mechanics.plane_stress import Mesh, with_middles
from ..ring import Ring

# The sides of the backing's triangles, in voussoirs.
_COARSER = 1.2


@dataclass(frozen=True)
class Haunch:
    """Corner nodes along the edges of one backing. Each edge runs from the ring outwards, or upwards."""

    bond: Ints
    top: Ints
    bed: Ints
    outline_m: Floats


@dataclass(frozen=True)
class ArchMesh:
    mesh: Mesh
    # The corner nodes of each joint, from intrados to extrados.
    joints: Ints
    # For each triangle, its voussoir, or −1 in the backing.
    voussoir: Ints
    # The joints at which the left and the right backing end.
    tips: tuple[int, int]
    haunches: tuple[Haunch, ...]


def build_mesh(ring: Ring, tips: tuple[int, int], length_m: float, layers: int) -> ArchMesh:
    sections = ring.joints
    count = len(sections.s_m)
    across = np.linspace(-0.5, 0.5, layers + 1)
    corners_m = np.stack([sections.off_centre_m(share * sections.depth_m) for share in across], axis=1)
    corners_m = corners_m.reshape(-1, 2)
    joints = np.arange(len(corners_m)).reshape(count, -1)
    triangles, voussoirs = [], []
    for voussoir in range(count - 1):
        # The diagonals mirror each other about the crown.
        outer, inner = joints[voussoir : voussoir + 2][:: 1 if voussoir < ring.crown else -1]
        for low, high in pairwise(range(layers + 1)):
            triangles += [[outer[low], inner[low], inner[high]], [outer[low], inner[high], outer[high]]]
            voussoirs += [voussoir] * 2

    haunches = []
    for bond, mirror in ((joints[: tips[0] + 1, -1], 1.0), (joints[: tips[1] - 1 : -1, -1], -1.0)):
        origin_m, flip = corners_m[bond[0]], np.array([mirror, 1.0])
        size_m = _COARSER * float(np.hypot(*np.diff(corners_m[bond], axis=0).T).mean())
        points_m, local, top, bed = _backing(((corners_m[bond] - origin_m) * flip).round(9), length_m, size_m)
        points_m = origin_m + points_m * flip
        nodes = np.concatenate([bond, len(corners_m) + np.arange(len(points_m) - len(bond))])
        corners_m = np.vstack([corners_m, points_m[len(bond) :]])
        triangles += nodes[local].tolist()
        voussoirs += [-1] * len(local)
        outline_m = points_m[[*range(len(bond)), top[-1], bed[-1]]]
        haunches.append(Haunch(bond, nodes[top], nodes[bed], outline_m))
    mesh = with_middles(corners_m, np.array(triangles))
    return ArchMesh(mesh, joints, np.array(voussoirs), tips, tuple(haunches))


def _backing(extrados_m: Floats, length_m: float, size_m: float) -> tuple[Floats, Ints, list[int], list[int]]:
    """For a left haunch whose extrados starts at the origin: points, triangles, and the top and the bed."""
    tip_m = extrados_m[-1]
    corners_m = np.array([tip_m, [-length_m, tip_m[1]], [-length_m, 0.0], [0.0, 0.0]])
    top_m, rear_m, bed_m = (
        np.linspace(start_m, end_m, math.ceil(math.dist(start_m, end_m) / size_m - 1e-6) + 1)[1:]
        for start_m, end_m in pairwise(corners_m)
    )
    outline_m = np.vstack([extrados_m, top_m, rear_m, bed_m[:-1]])
    rows = [
        (x_m + row % 2 * size_m / 2, y_m)
        for row, y_m in enumerate(rear_m[:-1, 1])
        for x_m in np.arange(size_m * 0.8 - length_m, tip_m[0], size_m)
    ]
    inner_m = np.reshape(rows, (-1, 2))
    is_clear = np.linalg.norm(inner_m[:, None] - outline_m, axis=2).min(axis=1) > 0.55 * size_m
    points_m = np.vstack([outline_m, inner_m[is_clear & _inside(inner_m, outline_m)]])

    triangles = Delaunay(points_m).simplices.astype(np.intp)
    areas_m2 = np.abs(np.linalg.det(points_m[triangles[:, 1:]] - points_m[triangles[:, :1]])) / 2
    triangles = triangles[
        _inside(points_m[triangles].mean(axis=1), outline_m) & (areas_m2 > 1e-7 * size_m**2)
    ]
    sides = {frozenset(side) for each in triangles.tolist() for side in pairwise([*each, each[0]])}
    if not sides.issuperset(map(frozenset, pairwise([*range(len(outline_m)), 0]))):
        raise ArithmeticError("The triangles do not follow the backing's outline.")
    tip, last = len(extrados_m) - 1, len(outline_m) - 1
    return (
        points_m,
        triangles,
        list(range(tip, tip + len(top_m) + 1)),
        [0, *range(last, last - len(bed_m), -1)],
    )


def _inside(points_m: Floats, outline_m: Floats) -> Bools:
    """A ray from a point inside crosses the outline an odd number of times."""
    (x_0, y_0), (x_1, y_1) = outline_m.T, np.roll(outline_m, -1, axis=0).T
    x_m, y_m = points_m[:, :1], points_m[:, 1:]
    spans = (y_0 > y_m) != (y_1 > y_m)
    crossing_m = x_0 + (y_m - y_0) * (x_1 - x_0) / np.where(y_0 == y_1, 1.0, y_1 - y_0)
    return np.asarray((spans & (x_m < crossing_m)).sum(axis=1) % 2 == 1)
