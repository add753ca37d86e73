"""Where ring and backing are checked. Each site has three values, and none is a stress at a point.

Stresses at a corner grow without end as the mesh gets finer. So joints and bonds are checked by their
resultants, from the nodal forces, and the backing by its mean stress over patches of a fixed size.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse

from ....arrays import Floats, Ints
from ....mechanics.plane_stress import Sheet, principal
from ..model import Model
from ..statics import resultants
from .mesh import ArchMesh

ECCENTRICITY, STRESS, SLIDING, COMPRESSION, BOND = range(5)


@dataclass(frozen=True)
class Sites:
    """Joints with N, M and V come first, then patches with their stresses, then bonds with N, 0 and V."""

    joint_count: int
    patches_m: Floats
    # Between the ring and each backing.
    bond_middles_m: Floats
    bond_lengths_m: Floats
    # To the joints' values from the displacements, and to all others from the backing's stresses.
    from_displacements: sparse.csr_array
    from_stresses: sparse.csr_array

    @property
    def patches(self) -> slice:
        return slice(self.joint_count, self.joint_count + len(self.patches_m))

    @property
    def bonds(self) -> slice:
        return slice(self.patches.stop, self.patches.stop + len(self.bond_lengths_m))


@dataclass(frozen=True)
class Limits:
    """Each is weights · (the values of its site) ≤ bound."""

    kind: Ints
    sign: Floats
    site: Ints
    weights: Floats
    bound: Floats


def build_sites(model: Model, meshed: ArchMesh, sheet: Sheet, radius_m: float) -> Sites:
    patches_m = sheet.points_m.reshape(-1, 3, 2).mean(axis=1)
    distance_m = np.linalg.norm(patches_m[:, None] - sheet.points_m, axis=2)
    # A triangle that is larger than the patch stands for itself.
    reach_m = np.maximum(radius_m, 1.5 * np.sort(distance_m, axis=1)[:, 2:3])
    shares = np.maximum(1 - (distance_m / reach_m) ** 2, 0.0) * sheet.areas_m2
    means = sparse.kron(sparse.csr_array(shares / shares.sum(axis=1, keepdims=True)), sparse.eye_array(3))

    nodes_m = meshed.mesh.nodes_m
    rows, middles_m, lengths_m = [], [], []
    for haunch, mirror in zip(meshed.haunches, (1.0, -1.0), strict=True):
        # What the backing's stresses put on the nodes of the extrados.
        rows.append((sheet.strain @ _along_edge(meshed, haunch.bond, mirror)).T * sheet.areas_m2.repeat(3))
        middles_m.append(nodes_m[haunch.bond].mean(axis=0))
        lengths_m.append(np.hypot(*np.diff(nodes_m[haunch.bond], axis=0).T).sum())
    return Sites(
        joint_count=len(meshed.joints),
        patches_m=patches_m,
        bond_middles_m=np.array(middles_m),
        bond_lengths_m=np.array(lengths_m),
        from_displacements=_joint_forces(model, meshed, sheet),
        from_stresses=sparse.csr_array(sparse.vstack([means, sparse.csr_array(np.vstack(rows))])),
    )


def limits_near(model: Model, sites: Sites, values: Floats) -> Limits:
    """Curved limits are replaced by their tangents, at these values of the sites."""
    depth_m, strength = model.ring.joints.depth_m, model.inputs.strength
    joints, patches, bonds = np.split(np.arange(len(values)), [sites.patches.start, sites.bonds.start])
    # The edge stress, as in `joint.stress_factor`.
    n = np.clip(values[joints, 0] / (strength.permissible_kpa * depth_m), 0.0, 0.5)
    moment_knm = 2 / 3 * n**2 * strength.permissible_kpa * depth_m**2
    angle = principal(values[patches])[2]
    along_strut = (-(np.sin(angle) ** 2), -(np.cos(angle) ** 2), np.sin(2 * angle))
    groups: list[tuple[int, float, Ints, tuple[Floats | float, ...], Floats | float]] = [
        (COMPRESSION, 1.0, patches, along_strut, strength.permissible_kpa)
    ]
    for sign in (1.0, -1.0):
        groups += [
            (ECCENTRICITY, sign, joints, (-model.eccentricity_limit * depth_m, sign, 0.0), 0.0),
            (STRESS, sign, joints, ((4 * n / 3 - 0.5) * depth_m, sign, 0.0), moment_knm),
            (SLIDING, sign, joints, (-model.friction, 0.0, sign), 0.0),
            (
                BOND,
                sign,
                bonds,
                (-model.friction, 0.0, sign),
                1000 * strength.bond_mpa * sites.bond_lengths_m,
            ),
        ]
    table = np.empty((7, sum(len(group[2]) for group in groups)))
    start = 0
    for kind, sign, at, weights, bound in groups:
        for row, each in zip(table, (kind, sign, at, *weights, bound), strict=True):
            row[start : start + len(at)] = each
        start += len(at)
    return Limits(table[0].astype(np.intp), table[1], table[2].astype(np.intp), table[3:6].T, table[6])


def _along_edge(meshed: ArchMesh, edge: Ints, turn: float) -> Floats:
    """Each node of an edge moved by 1 into the backing, not at all, and along the edge: freedoms × 3."""
    mesh = meshed.mesh
    directions = np.zeros_like(mesh.nodes_m)
    for ends in pairwise(edge):
        directions[mesh.side(*ends)] += np.diff(mesh.nodes_m[list(ends)], axis=0)
    directions /= np.maximum(np.hypot(*directions.T), 1e-12)[:, None]
    # The springing's corner belongs to the backing's bed as well.
    directions[edge[0]] /= 2
    inwards = turn * directions[:, ::-1] * (-1, 1)
    return np.column_stack([inwards.ravel(), np.zeros(directions.size), directions.ravel()])


def _joint_forces(model: Model, meshed: ArchMesh, sheet: Sheet) -> sparse.csr_array:
    """Under the backing, the mean of the forces on the voussoirs to either side: the bond acts between."""
    mesh, last = meshed.mesh, len(meshed.joints) - 1
    left_tip, right_tip = meshed.tips
    rows = np.zeros((last + 1, 3, sheet.size))
    for joint, corners in enumerate(meshed.joints):
        nodes = np.unique([mesh.side(*ends) for ends in pairwise(corners)])
        summing = np.zeros((sheet.size, 3))
        summing[2 * nodes] = resultants(mesh.nodes_m[nodes], 1.0, np.zeros(len(nodes)))
        summing[2 * nodes + 1] = resultants(mesh.nodes_m[nodes], 0.0, -np.ones(len(nodes)))
        from_right = 1.0 if joint in (0, left_tip) else 0.0 if joint in (right_tip, last) else 0.5
        for voussoir, share in ((joint, from_right), (joint - 1, from_right - 1)):
            for triangle in np.flatnonzero(meshed.voussoir == voussoir) if share else ():
                freedoms = sheet.freedoms[triangle]
                rows[joint][:, freedoms] += share * summing[freedoms].T @ sheet.elastic[triangle]
    return sparse.csr_array((model.statics.resolve @ rows).reshape(-1, sheet.size))
