"""A mechanism as an engineer reads it: hinges, sliding joints and the rigid parts between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from ....arrays import Floats
from ....mechanics.rigid_blocks import Collapse
from ....result import Step
from ..geometry import Sections
from .collapse import SOURCE, Standing

# Of the greatest displacement, what is rounding.
_STILL = 1e-6


@dataclass(frozen=True)
class Mechanism:
    """Scaled so that the greatest displacement of the ring's axis is 1 m."""

    joints: Sections
    motion: Floats
    rotation: Floats
    slip_m: Floats
    crushing_knm: Floats
    # For each joint, the point that it would turn about.
    pivots_m: Floats
    moving: Sequence[int]

    @property
    def parts(self) -> list[slice]:
        return [slice(start, end) for start, end in pairwise(self.moving)]


def read_mechanism(joints: Sections, collapse: Collapse) -> Mechanism:
    ends = (_displacements(collapse.motion, at_m) for at_m in (joints.centre_m[:-1], joints.centre_m[1:]))
    scale = 1 / max(float(np.hypot(*each.T).max()) for each in ends)
    shortening, rotation, slip = (
        np.where(np.abs(each) > _STILL, each, 0.0) for each in scale * collapse.deformation
    )
    off_centre_m = -shortening / np.where(rotation, rotation, np.inf)
    return Mechanism(
        joints=joints,
        motion=scale * collapse.motion,
        rotation=rotation,
        slip_m=slip,
        crushing_knm=scale * collapse.crushing,
        pivots_m=joints.off_centre_m(np.clip(off_centre_m, -joints.depth_m / 2, joints.depth_m / 2)),
        moving=np.flatnonzero((rotation != 0) | (slip != 0) | (shortening != 0)).tolist(),
    )


def joint_steps(mechanism: Mechanism) -> Iterator[Step]:
    for number, joint in enumerate(mechanism.moving, start=1):
        x_m, y_m = mechanism.pivots_m[joint].tolist()
        yield Step(f"x_{number}", "", {}, x_m, "m", "")
        yield Step(f"y_{number}", "", {}, y_m, "m", "")
        for symbol, values, unit in (("θ", mechanism.rotation, ""), ("s", mechanism.slip_m, "m")):
            if values[joint]:
                yield Step(f"{symbol}_{number}", "", {}, abs(float(values[joint])), unit, "")


def resisting_steps(mechanism: Mechanism, standing: Standing, strength_mpa: float) -> list[Step]:
    """The work of weight, fill and crushing against the mechanism. Part k lies between joints k and k + 1."""
    earth = standing.coefficients(mechanism.motion)[:, None] * standing.push
    return [
        _work("W_G", "G", "v", np.abs(standing.weight[:, 1]), standing.weight, mechanism),
        _work("W_E", "E", "u", np.abs(earth[:, 0]), earth, mechanism),
        _crushing(mechanism, strength_mpa),
    ]


def mechanism_picture(mechanism: Mechanism) -> dict[str, Any]:
    """Each part lies between two joints, and moves by [x, y] at the origin and a rotation."""
    joints, moving = mechanism.joints, list(mechanism.moving)
    return {
        "hinges_m": mechanism.pivots_m[mechanism.rotation != 0].round(3).tolist(),
        "sliding_m": joints.centre_m[mechanism.slip_m != 0].round(3).tolist(),
        "joints_m": np.stack([joints.intrados_m, joints.extrados_m], axis=1)[moving].round(3).tolist(),
        "motions": [mechanism.motion[part.start].round(4).tolist() for part in mechanism.parts],
    }


def _work(symbol: str, force: str, way: str, sizes_kn: Floats, loads: Floats, mechanism: Mechanism) -> Step:
    against_knm = -(loads * mechanism.motion).sum(axis=1)
    terms, inputs, total_knm = [], dict[str, float](), 0.0
    for number, part in enumerate(mechanism.parts, start=1):
        if size_kn := float(sizes_kn[part].sum()):
            work_knm = float(against_knm[part].sum())
            terms.append(f"{{{force}_{number}}} · {{{way}_{number}}}")
            inputs |= {f"{force}_{number}": size_kn, f"{way}_{number}": work_knm / size_kn}
            total_knm += work_knm
    return Step(symbol, " + ".join(terms), inputs, total_knm, "kNm/m", SOURCE)


def _crushing(mechanism: Mechanism, strength_mpa: float) -> Step:
    """A hinge crushes a wedge of depth c. A joint squashed without turning has its work as a figure."""
    terms, inputs = [], {"f_d": strength_mpa}
    for number, joint in enumerate(mechanism.moving, start=1):
        work_knm, rotation = float(mechanism.crushing_knm[joint]), abs(float(mechanism.rotation[joint]))
        depth_m = (max(work_knm, 0.0) / (500 * strength_mpa * rotation)) ** 0.5 if rotation else np.inf
        if 0 < depth_m <= mechanism.joints.depth_m[joint]:
            terms.append(f"{{c_{number}}}² · {{θ_{number}}}")
            inputs |= {f"c_{number}": depth_m, f"θ_{number}": rotation}
        elif work_knm > 0:
            terms.append(f"2 · {{A_{number}}}")
            inputs[f"A_{number}"] = work_knm / (1000 * strength_mpa)
    expression = f"1000 · {{f_d}} · ({' + '.join(terms)}) / 2" if terms else ""
    return Step(
        "W_c", expression, inputs if terms else {}, float(mechanism.crushing_knm.sum()), "kNm/m", SOURCE
    )


def _displacements(motion: Floats, at_m: Floats) -> Floats:
    return motion[:, :2] + motion[:, 2:] * np.column_stack([-at_m[:, 1], at_m[:, 0]])
