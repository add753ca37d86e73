"""The worst position of the traffic for the thrust-line method.

The method has no influence lines of its own, but each solved programme yields a mechanism, whose
displacements are one. So a few vehicles are first driven over the ring to collect its mechanisms. The common
search finds each load's worst position on them and the axles that relieve, and the programmes around that
position give the factor. The area load stands on either half of the span, or on all of it.
In a row it also stands on the spans to either side, with and without this one, and on all spans.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...checks.thrust_line import Limits, Solutions, greatest_factors
from ...loads.influence import Lines, Positions, sweep
from ...loads.search import candidate_positions, described_position, worst_on_lines
from ...loads.trains import Train
from ...result import FACTOR_CAP
from .model import Model
from .strips import Family

_AREA_PATTERNS = (
    "left_half",
    "right_half",
    "whole_span",
    "spans_to_the_left",
    "spans_to_the_right",
    "up_to_this_span",
    "from_this_span",
    "whole_row",
)
# Mechanisms are collected at every third position, so two to each side of the worst remain to be tried.
_STRIDE = 3
# High enough that a real mechanism, not the cap, ends each programme.
_COLLECTING_CAP = 1e4


@dataclass(frozen=True)
class WorstPosition:
    family: Family
    # As it stands on the ring: turned if need be, and with no load on its relieving axles.
    train: Train
    turned: bool
    x_m: float
    pattern: int
    factor: float
    # At that factor, with the limit and the joint that end the search.
    forces: Floats
    limit: int
    joint: int

    def described(self) -> dict[str, float | str]:
        area = {"area_load": _AREA_PATTERNS[self.pattern]} if self.train.line_kn_m else {}
        left_off = self.train.axles_kn.count(0.0)
        axles = {"axles_left_off": left_off} if left_off else {}
        return {**described_position(self.x_m, self.turned), **axles, **area}


def area_shares(model: Model) -> Floats:
    """How much of each road node's length an area pattern covers: nodes × patterns."""
    x_m, crown_x_m = model.road_x_m, model.ring.intact.centre_m[model.ring.crown, 0]
    left = np.clip((crown_x_m - x_m) / model.road_step_m + 0.5, 0, 1)
    if model.row is None:
        return np.column_stack([left, 1 - left, np.ones_like(left)])
    # A step beyond the ring, so that all of it is loaded.
    start_m, end_m = model.ring.intact.centre_m[[0, -1], 0] + np.array([-1, 1]) * model.road_step_m
    before, after = x_m < start_m, x_m > end_m
    own = ~before & ~after
    return np.column_stack(
        [left * own, (1 - left) * own, own, before, after, ~after, ~before, np.ones_like(left)]
    )


def force_lines(model: Model) -> dict[float, Lines]:
    """For each contact length, the lines of all joint forces, once for each area pattern."""
    x_m, shares = model.road_x_m, area_shares(model)
    area = (shares[:, :, None, None] * model.area_forces[:, None]).reshape(len(x_m), -1)
    return {
        length_m: Lines(x_m, area, np.tile(forces.reshape(len(x_m), -1), shares.shape[1]), adverse_only=False)
        for length_m, forces in model.axle_forces.items()
    }


def worst_positions(
    model: Model, limits: Limits, standing: Floats, lines: dict[float, Lines]
) -> list[WorstPosition]:
    """One for each family of loads."""
    springing = model.statics.springing_forces()
    collected = greatest_factors(
        limits, springing, standing, _collecting_loads(model, lines), _COLLECTING_CAP
    )
    mechanisms = _mechanism_lines(model, collected)
    around_m = np.arange(1 - _STRIDE, _STRIDE) * model.road_step_m
    placed = [_placed(family.train, mechanisms[family.contact_length_m]) for family in model.families]
    blocks = [
        _joint_forces(
            model, train, lines[family.contact_length_m], Positions(x_m + around_m, np.ones_like(around_m))
        )
        for family, (train, _, x_m) in zip(model.families, placed, strict=True)
    ]
    solved = greatest_factors(limits, springing, standing, np.concatenate(blocks), FACTOR_CAP)
    worst, start = [], 0
    for family, (train, turned, x_m), block in zip(model.families, placed, blocks, strict=True):
        # Rounded, so that of two equal positions the first is found on every machine.
        at = start + int(solved.factor[start : start + len(block)].round(9).argmin())
        position, pattern = divmod(at - start, len(block) // len(around_m))
        found = (float(solved.factor[at]), solved.forces[at], int(solved.limit[at]), int(solved.joint[at]))
        worst.append(WorstPosition(family, train, turned, x_m + float(around_m[position]), pattern, *found))
        start += len(block)
    return worst


def _joint_forces(model: Model, train: Train, lines: Lines, positions: Positions) -> Floats:
    """With every axle on. Positions and area patterns × (N, M, V) × joints."""
    forces = sweep(replace(train, whole=True), lines, positions).reshape(
        len(positions.x_m), -1, model.area_forces[0].size
    )
    forces = forces if train.line_kn_m else forces[:, :1]
    return forces.reshape(-1, 3, forces.shape[2] // 3)


def _collecting_loads(model: Model, lines: dict[float, Lines]) -> Floats:
    blocks = []
    for family in _one_of_each_layout(model.families):
        is_symmetric = family.train.is_symmetric
        for train in (
            [family.train] if model.is_symmetric or is_symmetric else [family.train, family.train.turned()]
        ):
            positions = candidate_positions([train], model.road_x_m)
            count = len(positions.x_m)
            # Counted from the middle, so that a mirrored ring gets the mirrored positions.
            middle = (count - 2) // 2
            tried = np.arange(
                middle % _STRIDE, middle + 1 if model.is_symmetric and is_symmetric else count, _STRIDE
            )
            blocks.append(
                _joint_forces(
                    model, train, lines[family.contact_length_m], positions[np.append(tried, count - 1)]
                )
            )
    return np.concatenate(blocks)


def _one_of_each_layout(families: Sequence[Family]) -> list[Family]:
    """Of the vehicles with the same axle spacings, the one whose axles outweigh its area load most."""
    ordered = sorted(families, key=lambda family: -family.train.line_kn_m / sum(family.train.axles_kn))
    return list({family.train.offsets_m: family for family in ordered}.values())


def _mechanism_lines(model: Model, solved: Solutions) -> dict[float, Lines]:
    """For each contact length, lines whose effect is one over the factor at which that mechanism forms."""
    work = (solved.mechanism / np.maximum(solved.factor, 1e-9)[:, None, None]).reshape(len(solved.factor), -1)
    nodes = len(model.road_x_m)
    area = model.area_forces.reshape(nodes, -1) @ work.T
    # Neighbouring positions share their mechanism.
    _, distinct = np.unique(np.abs(area).sum(axis=0).astype(np.float32), return_index=True)
    area, work, shares = area[:, distinct], work[distinct], area_shares(model)
    area *= shares[:, (shares.T @ area).argmax(axis=0)]
    return {
        length_m: Lines(model.road_x_m, area, forces.reshape(nodes, -1) @ work.T, adverse_only=False)
        for length_m, forces in model.axle_forces.items()
    }


def _placed(train: Train, mechanisms: Lines) -> tuple[Train, bool, float]:
    """The train at its worst position on any mechanism, less the axles that relieve that one."""
    worst = worst_on_lines((train, mechanisms))
    line = int(worst.effect.argmax())
    turned, x_m = bool(worst.turned[line]), float(worst.positions.x_m[line])
    train = train.turned() if turned else train
    ordinates = np.interp(np.add(train.offsets_m, x_m), mechanisms.x_m, mechanisms.under_wheels[:, line])
    acts = train.whole | (ordinates >= -1e-12)
    return replace(train, axles_kn=tuple((acts * train.axles_kn).tolist())), turned, x_m
