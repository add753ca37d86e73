"""The thrust-line method in a row, where a ring can only have the thrust that its piers deliver.

The forces are those of the elastic row, plus a free redistribution in one ring, which its two piers carry
to their footings with no help from the neighbours. Their joints are further limits of the ring's programme.

The ring on a pier's other side redistributes too. So each must leave the pier within its limits with twice
its own redistribution: the true state is the mean of the two, and the limits are convex.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....checks.thrust_line import NO_LIMIT, Limits
from ....outcome import Entry
from ....result import Condition, message
from ....rule_set import RuleReader
from .. import thrust_line
from ..model import Model
from ..thrust_search import WorstPosition, force_lines, worst_positions
from .chain import Chain
from .members import Member

_RINGS_ON_A_PIER = 2


def row_conditions(spans: Sequence[Model], rules: RuleReader) -> list[Condition]:
    """Every span must meet each. Shown is one that does not, or else the longest."""
    longest_first = sorted(spans, key=lambda span: -span.ring.shape.span_m)
    of_each = [thrust_line.conditions(span, False, rules) for span in longest_first]
    return [min(alike, key=lambda condition: bool(condition.met)) for alike in zip(*of_each, strict=True)]


def pier_condition(met: bool | None) -> Condition:
    return Condition(thrust_line.METHOD, message("piers_deliver_thrust"), met)


def stands_alone(span: Model, rules: RuleReader) -> bool:
    return thrust_line.permanent_lines(span, thrust_line.joint_limits(span, rules)) is not None


class SpanOnPiers:
    def __init__(self, whole: Model, members: Sequence[Member], chain: Chain, rules: RuleReader) -> None:
        ring, *piers = self._members = members
        on_piers = _RINGS_ON_A_PIER * chain.passed_to_piers(ring.span)
        statics = replace(whole.statics, resolve=np.concatenate([whole.statics.resolve, on_piers]))
        self._model, self._admitted = replace(whole, statics=statics), rules["arch.admitted_methods"]
        self._own = [
            thrust_line.joint_limits(ring.model, rules),
            *(_pier_limits(each.model) for each in piers),
        ]
        self._limits = Limits(
            depth_m=np.concatenate([each.depth_m for each in self._own]),
            lowest=np.concatenate([each.lowest for each in self._own]),
            highest=np.concatenate([each.highest for each in self._own]),
            permissible_kpa=np.concatenate([each.permissible_kpa + 0 * each.depth_m for each in self._own]),
            friction=whole.friction,
        )
        # None if permanent load has no line of thrust.
        self.permanent = thrust_line.permanent_lines(self._model, self._limits)

    def entries(self) -> Iterator[Entry]:
        lines, admitted = force_lines(self._model), thrust_line.METHOD in self._admitted
        for case, standing in enumerate(() if self.permanent is None else self.permanent):
            worst = worst_positions(self._model, self._limits, standing, lines)
            for member, limits in zip(self._members, self._own, strict=True):
                own = [_seen_from(member.joints, found) for found in worst]
                yield from member.placed(
                    thrust_line.entries_at_worst(
                        member.model, limits, case, standing[:, member.joints], own, admitted
                    )
                )


def _pier_limits(pier: Model) -> Limits:
    depth_m = pier.ring.joints.depth_m
    share = np.full_like(depth_m, pier.eccentricity_limit)
    return Limits(depth_m, -share, share, pier.inputs.strength.permissible_kpa, pier.friction)


def _seen_from(joints: slice, found: WorstPosition) -> WorstPosition:
    limit = found.limit if joints.start <= found.joint < joints.stop else NO_LIMIT
    return replace(found, forces=found.forces[:, joints], joint=found.joint - joints.start, limit=limit)
