"""The free ring as it is calculated: its joints, weakened by damage, and its hinges."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from inventory.descriptions.arch_damage import AnyArchDamage, OpenJoint, SectionLoss

from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .geometry import Sections, Shape, joint_places_m
from .inputs import ArchInputs

# Damage of other spans is None, so that the rest keeps its place in the list.
SpanDamage = Sequence[AnyArchDamage | None]

_VOUSSOIRS = 40
# Fractions of the way from the left springing (0) over the crown (1) to the right one (2).
_PLACES = {
    "crown": (1.0,),
    "springing": (0.0, 2.0),
    "left_springing": (0.0,),
    "right_springing": (2.0,),
    "left_quarter": (0.5,),
    "right_quarter": (1.5,),
    None: (0.0, 1.0, 2.0),
}


@dataclass(frozen=True)
class Ring:
    shape: Shape
    intact: Sections
    joints: Sections
    crown: int
    # For each hinged joint, the eccentricity of the hinge as a share of the depth, towards the extrados.
    hinges: dict[int, float]
    road_y_m: float

    @property
    def is_symmetric(self) -> bool:
        joints, last = self.joints, len(self.joints.s_m) - 1
        x_m, y_m = joints.centre_m.T
        mirrored = all(
            np.allclose(each, each[::-1], atol=1e-7) for each in (y_m, joints.depth_m, np.diff(x_m))
        )
        return mirrored and self.hinges == {last - joint: offset for joint, offset in self.hinges.items()}


def build_ring(
    inputs: ArchInputs,
    shape: Shape,
    damage: SpanDamage,
    rules: RuleReader,
    outcome: Outcome,
    joints_at_m: Sequence[float] = (),
    voussoirs: int = _VOUSSOIRS,
) -> Ring:
    """Of no use if the outcome is blocked afterwards."""
    losses = [(index, each) for index, each in enumerate(damage) if isinstance(each, SectionLoss)]
    openings = [each for each in damage if isinstance(each, OpenJoint)]
    marks_m = [
        *joints_at_m,
        *(s_m for opening in openings for s_m in _places_m(opening, shape)),
        *(shape.s_at(x_m) for _, loss in losses for x_m in (loss.from_m, loss.to_m) if x_m is not None),
        *(_place_m(fraction, shape) for fraction in (0.5, 1.5)),
    ]
    start_m, end_m = _free_stretch_m(inputs, shape, rules, outcome)
    intact = shape.sections.at(joint_places_m(start_m, shape.crown_s_m, end_m, marks_m, voussoirs))
    joints = _weakened(intact, losses, shape, rules["arch.least_remaining_depth"], outcome)
    crown, last = _nearest(joints, shape.crown_s_m), len(joints.s_m) - 1
    built_in = {"fixed": (), "two_hinged": (0, last), "three_hinged": (0, crown, last)}[inputs.supports]
    hinges = dict.fromkeys(built_in, 0.0)
    for opening in openings:
        for s_m in _places_m(opening, shape):
            joint = _nearest(joints, s_m)
            offset = _hinge_offset(opening, joints, joint, rules, outcome)
            hinges[joint] = max(hinges.get(joint, 0.0), offset, key=abs)
    if len(hinges) > 3:
        outcome.reasons.append(message("arch_is_mechanism", hinges=len(hinges)))
    road_y_m = float(intact.extrados_m[crown, 1]) + inputs.cover_m
    return Ring(shape, intact, joints, crown, hinges, road_y_m)


def _free_stretch_m(
    inputs: ArchInputs, shape: Shape, rules: RuleReader, outcome: Outcome
) -> tuple[float, float]:
    """A fixed ring starts at the top of its backing."""
    if not inputs.backing_m:
        return shape.above(-np.inf)
    if inputs.supports != "fixed":
        outcome.assumptions.append(message("backing_only_weighs"))
        return shape.above(-np.inf)
    crown_y_m = float(shape.sections.centre_m[shape.crown, 1])
    height_m = min(
        inputs.backing_m, rules["arch.backing_counted_up_to"] * (crown_y_m - max(shape.springing_y_m))
    )
    # Clamping a ring into a flat one would take it out of the range in which the methods are known to hold.
    least_ratio = rules["arch.thrust_line"]["least_rise_to_span"]
    lower_m = np.linspace(height_m, 0, 50, endpoint=False)
    height_m = next(
        (float(each) for each in lower_m if shape.rise_to_span(*shape.above(each)) >= least_ratio), 0.0
    )
    if height_m < inputs.backing_m:
        outcome.assumptions.append(message("backing_limited", height_m=height_m))
    return shape.above(height_m or -np.inf)


def _weakened(
    intact: Sections,
    losses: Sequence[tuple[int, SectionLoss]],
    shape: Shape,
    least_share: float,
    outcome: Outcome,
) -> Sections:
    """Depths count from the original face, so of two losses at one place the deeper one holds."""
    lost_m = {"intrados": np.zeros_like(intact.s_m), "extrados": np.zeros_like(intact.s_m)}
    for index, loss in losses:
        depth_m = outcome.need(f"damage.{index}.depth_m", loss.depth_m, 0.0)
        if loss.face is None:
            outcome.assumptions.append(message("loss_at_intrados"))
        first = 0 if loss.from_m is None else _nearest(intact, shape.s_at(loss.from_m))
        last = len(intact.s_m) if loss.to_m is None else _nearest(intact, shape.s_at(loss.to_m))
        stretch_m = lost_m[loss.face or "intrados"][first : last + 1]
        np.maximum(stretch_m, depth_m, out=stretch_m)
    depths_m = intact.depth_m - lost_m["intrados"] - lost_m["extrados"]
    if np.any(depths_m < least_share * intact.depth_m):
        outcome.reasons.append(message("ring_worn_through"))
    centres_m = intact.off_centre_m((lost_m["intrados"] - lost_m["extrados"]) / 2)
    return replace(intact, centre_m=centres_m, depth_m=depths_m)


def _hinge_offset(
    opening: OpenJoint, joints: Sections, joint: int, rules: RuleReader, outcome: Outcome
) -> float:
    """The hinge lies where the thrust does: a third of the way into the part that is still closed."""
    if opening.depth_m is None:
        offset = float(rules["arch.open_joint_eccentricity"])
        outcome.assumptions.append(message("open_joint_depth", share=offset))
    else:
        offset = 1 / 6 + min(opening.depth_m / float(joints.depth_m[joint]), 1.0) / 3
    face = opening.face
    if face is None:
        # As when the abutments give: the crown opens below, the haunches and springings above.
        middle_m = (joints.s_m[0] + joints.s_m[-1]) / 2
        face = (
            "intrados" if abs(joints.s_m[joint] - middle_m) < (middle_m - joints.s_m[0]) / 3 else "extrados"
        )
        outcome.assumptions.append(message("open_joint_face", x_m=float(joints.station_m[joint]), face=face))
    return offset if face == "intrados" else -offset


def _places_m(opening: OpenJoint, shape: Shape) -> list[float]:
    if opening.x_m is not None:
        return [shape.s_at(opening.x_m)]
    return [_place_m(fraction, shape) for fraction in _PLACES[opening.at]]


def _place_m(fraction: float, shape: Shape) -> float:
    return shape.s_at(float(np.interp(fraction, [0, 1, 2], shape.sections.station_m[[0, shape.crown, -1]])))


def _nearest(sections: Sections, s_m: float) -> int:
    return int(np.abs(sections.s_m - s_m).argmin())
