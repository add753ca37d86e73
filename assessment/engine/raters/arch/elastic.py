"""The elastic method (BASt B 5, part 1, 3.2): every joint under its own worst placing of the traffic."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...loads.influence import Companions, Lines
from ...loads.search import Worst, acting_together, standing_axles, worst_on_lines
from ...outcome import Entry
from ...result import FACTOR_CAP
from .drawing import loaded_picture
from .joint_checks import CHECKS, JointState, joint_entry, joint_factors
from .model import Model


def permanent_failure(model: Model) -> tuple[str, int] | None:
    """The check and joint that fail under permanent load alone, if any."""
    forces = model.permanent_forces.transpose(1, 0, 2)
    factors = joint_factors(model, forces, 0 * forces, model.ring.joints.depth_m, model.eccentricity_limit)
    for check, failing in zip(CHECKS, (factors == 0).any(axis=1), strict=True):
        if failing.any():
            return check, int(np.where(failing, eccentricities(model), -1).argmax())
    return None


def eccentricities(model: Model) -> Floats:
    """Under permanent load, as a share of each joint's depth."""
    n_kn, m_knm = model.permanent_forces[:, 0], model.permanent_forces[:, 1]
    return np.asarray((np.abs(m_knm) / (np.maximum(n_kn, 1e-9) * model.ring.joints.depth_m)).max(axis=0))


def elastic_entries(model: Model, admitted: bool) -> Iterator[Entry]:
    """One for each check and way of loading."""
    count = len(model.ring.joints.s_m)
    # Vehicles drive both ways, so one half of a symmetric ring tells all.
    weights, joints = _line_weights(model, (count + 1) // 2 if model.is_symmetric else count)
    companions = influence(model, weights, joints)
    searched = [(family.train, companions[family.contact_length_m]) for family in model.families]
    found = [worst_on_lines((train, each.lines)) for train, each in searched]
    traffic = np.array([acting_together(*each, worst).T for each, worst in zip(searched, found, strict=True)])
    permanent = model.permanent_forces[:, :, joints]
    # Checks × families × permanent cases × lines.
    factors = joint_factors(
        model,
        permanent.transpose(1, 0, 2)[:, None],
        traffic.transpose(1, 0, 2)[:, :, None],
        model.ring.joints.depth_m[joints],
        model.eccentricity_limit,
    )
    # Of the joints that fail under permanent load alone, show the one that is furthest out.
    order = np.where(factors == 0, -eccentricities(model)[joints], factors)
    for index, (family, worst) in enumerate(zip(model.families, found, strict=True)):
        lines = companions[family.contact_length_m].lines
        for (kind, check), (load, share) in product(enumerate(CHECKS), family.members):
            case, line = divmod(int(order[kind, index].argmin()), len(joints))
            state = JointState(
                check=check,
                method="elastic",
                factor=float(factors[kind, index, case, line]) / share,
                joint=int(joints[line]),
                eccentricity_limit=model.eccentricity_limit,
                permanent=tuple(permanent[case, :, line].tolist()),
                traffic=tuple((share * traffic[index, :, line]).tolist()),
                permanent_case=case,
                load=load,
                position=worst.described(line),
            )
            yield joint_entry(model, state, admitted, partial(picture, model, state, lines, worst, line))


def influence(model: Model, weights: Floats, joints: Ints) -> dict[float, Companions]:
    """For each contact length, the lines to place loads on, with the N, M and V of their joints."""
    area = model.area_forces[:, :, joints].transpose(0, 2, 1)
    area_lines = np.einsum("xle,le->xl", area, weights)
    companions = {}
    for length_m, axle_forces in model.axle_forces.items():
        axle = axle_forces[:, :, joints].transpose(0, 2, 1)
        lines = Lines(model.road_x_m, area_lines, np.einsum("xle,le->xl", axle, weights))
        companions[length_m] = Companions(lines, area, axle)
    return companions


def _line_weights(model: Model, count: int) -> tuple[Floats, Ints]:
    """The lines to place loads on, as weights on N, M and V, and the joint of each.

    The greatest M with its N is not the worst case. Each limit is a moment about a point of the joint:
    the limit of eccentricity, the far core point for a closed joint, and the centre for a gaping one.
    """
    depth_m = model.ring.joints.depth_m[:count]
    one = np.ones(count)
    rows = [
        *(
            [-arm * depth_m, sign * one, 0 * one]
            for arm in (model.eccentricity_limit, 0, -1 / 6)
            for sign in (1, -1)
        ),
        *([-model.friction * one, 0 * one, sign * one] for sign in (1, -1)),
    ]
    return np.array(rows).transpose(0, 2, 1).reshape(-1, 3), np.tile(np.arange(count), len(rows))


def picture(model: Model, state: JointState, lines: Lines, worst: Worst, line: int) -> Mapping[str, Any]:
    """The forces at all joints, under the loads that are worst for one."""
    load, nodes = state.load, len(model.road_x_m)
    every_joint = Companions(
        Lines(lines.x_m, lines.ordinates[:, [line]], lines.under_wheels[:, [line]]),
        model.area_forces.reshape(nodes, 1, -1),
        model.axle_forces[load.contact_length_m].reshape(nodes, 1, -1),
    )
    traffic = acting_together(load.train, every_joint, worst.of_line(line)).reshape(3, -1)
    forces = model.permanent_forces[state.permanent_case] + min(state.factor, FACTOR_CAP) * traffic
    axles = standing_axles(load.train, lines, worst, line)
    loaded = (lines.ordinates[:, line] > 0) & (load.train.line_kn_m > 0)
    return loaded_picture(model, state, forces, axles, loaded)
