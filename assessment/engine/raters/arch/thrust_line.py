"""The thrust-line method (BASt B 5, part 1, section 4): its conditions, and the traffic at every position."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...arrays import Floats, Ints
from ...checks.thrust_line import Limits, greatest_factors
from ...loads.influence import Lines, Positions, sweep
from ...loads.search import candidate_positions, described_position
from ...loads.trains import Train
from ...outcome import Entry
from ...result import FACTOR_CAP, Condition, message
from ...rule_set import RuleReader
from .drawing import loaded_picture
from .joint_checks import CHECKS, JointState, joint_entry, joint_factors
from .model import Model

METHOD = "thrust_line"
_AREA_PATTERNS = ("left_half", "right_half", "whole_span")
# Every third position is tried, and then all those around the worst.
_STRIDE = 3
# High enough that crushing, not the cap, centres the line of thrust under permanent load.
_PERMANENT_CAP = 1e4


@dataclass(frozen=True)
class _Drive:
    """One way of loading, driven one way: positions × area patterns × (N, M, V) × joints."""

    load: int
    train: Train
    turned: bool
    positions: Positions
    forces: Floats


@dataclass(frozen=True)
class _Lowest:
    factor: float
    position: int
    pattern: int
    forces: Floats
    limit: int
    joint: int


def conditions(model: Model, deformed: bool, rules: RuleReader) -> list[Condition]:
    """Those on the bridge itself. That on the hinges is known only once a line of thrust is found."""
    rule, ring = rules["arch.thrust_line"], model.ring
    span_m, rise_ratio = ring.shape.span_m, ring.shape.rise_m / ring.shape.span_m
    width_m, least_width_m = model.inputs.barrel.width_m, rule["least_width_to_span"] * span_m
    depth_m = float(ring.joints.depth_m.min())
    least_depth_m = rule["least_depth_to_span"] * span_m
    if span_m < rule["short_below_m"]:
        least_depth_m = rule["short_depth_to_span"] * span_m + rule["short_depth_m"]
    found = [
        (message("no_deformation"), not deformed),
        (message("ring_alone"), True),
        (message("ring_is_indeterminate"), len(ring.hinges) < 3),
        (message("least_width", width_m=width_m, least_m=least_width_m), width_m >= least_width_m - 1e-9),
        (
            message("least_rise", ratio=rise_ratio, least=rule["least_rise_to_span"]),
            rise_ratio >= rule["least_rise_to_span"] - 1e-9,
        ),
        (
            message("greatest_span", span_m=span_m, greatest_m=rule["greatest_span_m"]),
            span_m <= rule["greatest_span_m"] + 1e-9,
        ),
        (message("least_depth", depth_m=depth_m, least_m=least_depth_m), depth_m >= least_depth_m - 1e-9),
    ]
    return [Condition(METHOD, text, bool(met)) for text, met in found]


def hinge_condition(met: bool | None, rules: RuleReader) -> Condition:
    return Condition(
        METHOD, message("hinges_within", share=rules["arch.thrust_line"]["hinge_eccentricity"]), met
    )


def joint_limits(model: Model, rules: RuleReader) -> Limits:
    ring = model.ring
    highest = np.full(len(ring.joints.s_m), model.eccentricity_limit)
    highest[[0, ring.crown, -1]] = min(
        rules["arch.thrust_line"]["hinge_eccentricity"], model.eccentricity_limit
    )
    lowest = -highest
    for joint, offset in ring.hinges.items():
        # The thrust passes through a real hinge. The hair's breadth keeps the two limits apart.
        lowest[joint], highest[joint] = max(offset - 1e-6, lowest[joint]), min(offset + 1e-6, highest[joint])
    return Limits(ring.joints.depth_m, lowest, highest, model.inputs.strength.permissible_kpa, model.friction)


def permanent_lines(model: Model, limits: Limits) -> Floats | None:
    """For each permanent case, the forces of the line of thrust with the lowest stress. None if one has no line."""
    forces = model.permanent_forces
    found = greatest_factors(limits, model.statics.springing_forces(), 0 * forces[0], forces, _PERMANENT_CAP)
    return None if found.factor.min() < 1 + 1e-6 else found.forces / found.factor[:, None, None]


def thrust_line_entries(model: Model, limits: Limits, permanent: Floats, admitted: bool) -> Iterator[Entry]:
    """One for each check, way of loading and permanent case."""
    drives = list(_drives(model))
    for case, standing in enumerate(permanent):
        coarse = _lowest(
            model, limits, standing, drives, [np.arange(0, len(d.forces), _STRIDE) for d in drives]
        )
        around = [
            np.arange(max(found.position - _STRIDE + 1, 0), min(found.position + _STRIDE, len(drive.forces)))
            for drive, found in zip(drives, coarse, strict=True)
        ]
        lowest = _lowest(model, limits, standing, drives, around)
        # On the way from the permanent line of thrust to the one at the limit, the forces change linearly.
        traffic = np.array([(found.forces - standing) / max(found.factor, 1e-9) for found in lowest])
        shares = _eccentricity_limits(model, limits)
        factors = joint_factors(model, standing[:, None], traffic.transpose(1, 0, 2), limits.depth_m, shares)
        for index, (drive, found) in enumerate(zip(drives, lowest, strict=True)):
            for kind in sorted(range(len(CHECKS)), key=lambda kind: kind != found.limit):
                joint = found.joint if kind == found.limit else int(factors[kind, index].argmin())
                x_m = float(drive.positions.x_m[found.position])
                state = JointState(
                    check=CHECKS[kind],
                    method=METHOD,
                    factor=found.factor
                    if kind == found.limit
                    else max(factors[kind, index, joint], found.factor),
                    joint=joint,
                    eccentricity_limit=float(shares[joint]),
                    permanent=tuple(standing[:, joint].tolist()),
                    traffic=tuple(traffic[index, :, joint].tolist()),
                    permanent_case=case,
                    load=model.loads[drive.load],
                    position={
                        **described_position(x_m, drive.turned),
                        "area_load": _AREA_PATTERNS[found.pattern],
                    },
                )
                axles = sorted(
                    zip(np.add(drive.train.offsets_m, x_m).tolist(), drive.train.axles_kn, strict=True)
                )
                loaded = (_area_shares(model)[:, found.pattern] > 0) & (drive.train.line_kn_m > 0)
                yield joint_entry(
                    model, state, admitted, partial(loaded_picture, model, state, found.forces, axles, loaded)
                )


def _eccentricity_limits(model: Model, limits: Limits) -> Floats:
    shares = limits.highest.copy()
    shares[list(model.ring.hinges)] = model.eccentricity_limit
    return shares


def _area_shares(model: Model) -> Floats:
    """How much of each road node's length an area pattern covers: nodes × patterns."""
    x_m = model.road_x_m
    left = np.clip((model.ring.intact.centre_m[model.ring.crown, 0] - x_m) / (x_m[1] - x_m[0]) + 0.5, 0, 1)
    return np.column_stack([left, 1 - left, np.ones_like(left)])


def _drives(model: Model) -> Iterator[_Drive]:
    """There is no influence line to tell a relieving axle by, so vehicles are driven whole."""
    x_m, joints = model.road_x_m, len(model.ring.joints.s_m)
    area = (_area_shares(model)[:, :, None, None] * model.area_forces[:, None]).reshape(len(x_m), -1)
    lines = {
        length_m: Lines(
            x_m, area, np.tile(forces.reshape(len(x_m), -1), len(_AREA_PATTERNS)), adverse_only=False
        )
        for length_m, forces in model.axle_forces.items()
    }
    for index, load in enumerate(model.loads):
        for turned in (False,) if model.is_symmetric or load.train.is_symmetric else (False, True):
            train = replace(load.train.turned() if turned else load.train, whole=True)
            positions = candidate_positions([train], x_m)
            if model.is_symmetric and train.is_symmetric:
                positions = positions[: len(positions.x_m) // 2 + _STRIDE]
            forces = sweep(train, lines[load.contact_length_m], positions).reshape(
                -1, len(_AREA_PATTERNS), 3, joints
            )
            yield _Drive(index, train, turned, positions, forces if train.line_kn_m else forces[:, :1])


def _lowest(
    model: Model, limits: Limits, standing: Floats, drives: Sequence[_Drive], tried: Sequence[Ints]
) -> list[_Lowest]:
    """The worst of the tried positions of each drive. All programmes are solved together."""
    blocks = [drive.forces[positions] for drive, positions in zip(drives, tried, strict=True)]
    loads = np.concatenate([block.reshape(-1, *standing.shape) for block in blocks])
    solved = greatest_factors(limits, model.statics.springing_forces(), standing, loads, FACTOR_CAP)
    lowest, start = [], 0
    for block, positions in zip(blocks, tried, strict=True):
        count, patterns = block.shape[:2]
        at = start + int(solved.factor[start : start + count * patterns].round(9).argmin())
        position, pattern = divmod(at - start, patterns)
        lowest.append(
            _Lowest(
                float(solved.factor[at]),
                int(positions[position]),
                pattern,
                solved.forces[at],
                int(solved.limit[at]),
                int(solved.joint[at]),
            )
        )
        start += count * patterns
    return lowest
