"""The search for the worst position of traffic on influence lines.

On a line that is straight between nodes, axles do their worst with one of them on a node. So those
positions are tried, from both sides at a jump, and no step size enters the result. A convoy repeats itself,
so the positions of one of its vehicles are all that it has.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .influence import Companions, Lines, Positions, acting_axles, effects_together, sweep, written_out
from .trains import Train

# Positions × lines in one array, which bounds the memory for a long bridge.
_BLOCK = 100_000


@dataclass(frozen=True)
class Worst:
    """For each line, the greatest effect and where the train's centre then stands."""

    effect: Floats
    positions: Positions
    turned: Bools

    def of_line(self, line: int) -> "Worst":
        only = slice(line, line + 1)
        return Worst(self.effect[only], self.positions[only], self.turned[only])

    def described(self, line: int) -> dict[str, float | str]:
        return described_position(float(self.positions.x_m[line]), bool(self.turned[line]))


def described_position(x_m: float, turned: bool) -> dict[str, float | str]:
    return {"vehicle_centre_x_m": x_m, "direction": "backward" if turned else "forward"}


def worst_on_lines(*parts: tuple[Train, Lines]) -> Worst:
    """Several parts move abreast, each on its own lines. They share the nodes."""
    return _extremes(parts, signs=(1,))[0]


def envelope(*parts: tuple[Train, Lines]) -> tuple[Worst, Worst]:
    """The greatest effects, and the greatest of the opposite sign."""
    if any(train.gaps or not train.whole for train, _ in parts):
        return worst_on_lines(*parts), worst_on_lines(*((train, lines.negated) for train, lines in parts))
    # Whole vehicles act linearly and the area load stands still, so one sweep serves both signs.
    high, low = _extremes([(replace(train, line_kn_m=0.0), lines) for train, lines in parts], signs=(1, -1))
    for train, lines in parts:
        if train.line_kn_m:
            high = replace(high, effect=high.effect + train.line_kn_m * lines.area_table[-1])
            low = replace(low, effect=low.effect + train.line_kn_m * lines.negated.area_table[-1])
    return high, low


def acting_together(train: Train, companions: Companions, worst: Worst) -> Floats:
    """The other effects under the loads that give each line's extreme: lines × effects."""
    effects = effects_together(train, companions, worst.positions)
    if worst.turned.any():
        return np.where(
            worst.turned[:, None], effects_together(train.turned(), companions, worst.positions), effects
        )
    return effects


def standing_axles(train: Train, lines: Lines, worst: Worst, line: int) -> list[tuple[float, float]]:
    """Place and load of the axles that act for one line's extreme."""
    train = train.turned() if worst.turned[line] else train
    position = worst.positions[line : line + 1]
    train = written_out(train, lines.x_m, float(position.x_m[0]))
    acting = acting_axles(train, Lines(lines.x_m, lines.under_wheels[:, line : line + 1]), position)[0]
    axles = zip(train.offsets_m, train.axles_kn, acting, strict=True)
    return sorted((float(position.x_m[0]) + offset_m, load_kn) for offset_m, load_kn, acts in axles if acts)


def candidate_positions(trains: Sequence[Train], x_m: Floats) -> Positions:
    """Every axle on every node. The last is off the bridge: a vehicle may displace more than it weighs."""
    nodes_m = np.concatenate([x_m, x_m[[0, -1]]])
    is_right = np.concatenate([x_m[1:] > x_m[:-1], [False, False, True]])
    offsets_m = sorted({offset_m for train in trains for offset_m in train.offsets_m})
    reach_m = max([0.0, *map(abs, offsets_m), *(gap.length_m / 2 for train in trains for gap in train.gaps)])
    # Whole nanometres, with the side in the last bit, so that equal positions fall together.
    keys = 2 * np.rint((nodes_m[:, None] - offsets_m) * 1e9).astype(np.int64) + is_right[:, None]
    keys = np.sort(keys, axis=None)
    keys = np.concatenate([keys[:1], keys[1:][keys[1:] > keys[:-1]]])
    return Positions(
        np.append((keys >> 1) / 1e9, x_m[-1] + reach_m + 1), np.append(2.0 * (keys & 1) - 1, 1.0)
    )


def greatest(effects: Floats, sign: int = 1) -> tuple[Floats, Ints]:
    """Along the first axis, and where. `argmax` is slow across rows."""
    extreme = effects.max(axis=0) if sign > 0 else effects.min(axis=0)
    countdown = np.arange(len(effects), 0, -1, dtype=np.min_scalar_type(len(effects)))
    first = len(effects) - ((effects == extreme) * countdown[:, None]).max(axis=0).astype(np.intp)
    return sign * extreme, first


def _extremes(parts: Sequence[tuple[Train, Lines]], signs: Sequence[int]) -> list[Worst]:
    x_m, line_count = parts[0][1].x_m, parts[0][1].ordinates.shape[1]
    # For each sign and line: the effect, the position with its side, and whether the train is turned.
    best = np.full((len(signs), 4, line_count), -np.inf)
    step = max(_BLOCK // line_count, 64)
    for turn in (False,) if all(train.is_symmetric for train, _ in parts) else (False, True):
        driven = [(train.turned() if turn else train, lines) for train, lines in parts]
        positions = candidate_positions([train for train, _ in driven], x_m)
        for start in range(0, len(positions.x_m), step):
            block = positions[start : start + step]
            effects = sweep(*driven[0], block)
            for train, lines in driven[1:]:
                effects += sweep(train, lines, block)
            for row, sign in enumerate(signs):
                effect, index = greatest(effects, sign)
                candidate = np.array([effect, block.x_m[index], block.side[index], np.full(line_count, turn)])
                best[row] = np.where(effect > best[row, 0], candidate, best[row])
    return [Worst(effect, Positions(at_m, side), turned > 0) for effect, at_m, side, turned in best]
