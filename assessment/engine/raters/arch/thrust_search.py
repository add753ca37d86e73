"""Drives the traffic over the ring for the thrust-line method.

That method has no influence line to tell a relieving load by. So vehicles are driven whole, with the area
load on either half of the span and on all of it, and each position is a linear programme.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...checks.thrust_line import Limits, greatest_factors
from ...loads.influence import Lines, sweep
from ...loads.search import candidate_positions, described_position
from ...loads.trains import Train
from ...result import FACTOR_CAP
from .model import Model
from .strips import Family

_AREA_PATTERNS = ("left_half", "right_half", "whole_span")
# Every third position is tried, and then all those around the worst.
_STRIDE = 3


@dataclass(frozen=True)
class Drive:
    """One family of loads, driven one way."""

    family: Family
    train: Train
    turned: bool
    x_m: Floats
    # Positions × area patterns × (N, M, V) × joints.
    forces: Floats


@dataclass(frozen=True)
class WorstPosition:
    drive: Drive
    position: int
    pattern: int
    factor: float
    # At that factor, with the limit and the joint that end the search.
    forces: Floats
    limit: int
    joint: int

    @property
    def x_m(self) -> float:
        return float(self.drive.x_m[self.position])

    def described(self) -> dict[str, float | str]:
        area = {"area_load": _AREA_PATTERNS[self.pattern]} if self.drive.train.line_kn_m else {}
        return {**described_position(self.x_m, self.drive.turned), **area}


def area_shares(model: Model) -> Floats:
    """How much of each road node's length an area pattern covers: nodes × patterns."""
    x_m, crown_x_m = model.road_x_m, model.ring.intact.centre_m[model.ring.crown, 0]
    left = np.clip((crown_x_m - x_m) / (x_m[1] - x_m[0]) + 0.5, 0, 1)
    return np.column_stack([left, 1 - left, np.ones_like(left)])


def all_drives(model: Model) -> Iterator[Drive]:
    x_m, patterns = model.road_x_m, len(_AREA_PATTERNS)
    area = (area_shares(model)[:, :, None, None] * model.area_forces[:, None]).reshape(len(x_m), -1)
    lines = {
        length_m: Lines(x_m, area, np.tile(forces.reshape(len(x_m), -1), patterns), adverse_only=False)
        for length_m, forces in model.axle_forces.items()
    }
    for family in model.families:
        is_symmetric = family.train.is_symmetric
        for turned in (False,) if model.is_symmetric or is_symmetric else (False, True):
            train = replace(family.train.turned() if turned else family.train, whole=True)
            positions = candidate_positions([train], x_m)
            if model.is_symmetric and is_symmetric:
                positions = positions[: len(positions.x_m) // 2 + _STRIDE]
            forces = sweep(train, lines[family.contact_length_m], positions)
            forces = forces.reshape(len(forces), patterns, 3, -1)
            yield Drive(family, train, turned, positions.x_m, forces if train.line_kn_m else forces[:, :1])


def worst_positions(
    model: Model, limits: Limits, standing: Floats, drives: Sequence[Drive]
) -> list[WorstPosition]:
    """One for each drive."""
    coarse = _worst_of(model, limits, standing, drives, [np.arange(0, len(d.x_m), _STRIDE) for d in drives])
    around = [
        np.arange(max(found.position - _STRIDE + 1, 0), min(found.position + _STRIDE, len(found.drive.x_m)))
        for found in coarse
    ]
    return _worst_of(model, limits, standing, drives, around)


def _worst_of(
    model: Model, limits: Limits, standing: Floats, drives: Sequence[Drive], tried: Sequence[Ints]
) -> list[WorstPosition]:
    """All programmes are solved together."""
    blocks = [drive.forces[positions] for drive, positions in zip(drives, tried, strict=True)]
    loads = np.concatenate([block.reshape(-1, *standing.shape) for block in blocks])
    solved = greatest_factors(limits, model.statics.springing_forces(), standing, loads, FACTOR_CAP)
    worst, start = [], 0
    for drive, positions, block in zip(drives, tried, blocks, strict=True):
        count, patterns = block.shape[:2]
        # Rounded, so that of two equal positions the first is found on every machine.
        at = start + int(solved.factor[start : start + count * patterns].round(9).argmin())
        position, pattern = divmod(at - start, patterns)
        limit, joint, factor = int(solved.limit[at]), int(solved.joint[at]), float(solved.factor[at])
        worst.append(
            WorstPosition(drive, int(positions[position]), pattern, factor, solved.forces[at], limit, joint)
        )
        start += count * patterns
    return worst
