"""The thrust-line method (BASt B 5, part 1, section 4): its conditions, limits and checks."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from ...arrays import Floats
from ...checks.thrust_line import Limits, greatest_factors
from ...outcome import Entry
from ...result import Condition, message
from ...rule_set import RuleReader
from .drawing import loaded_picture
from .joint_checks import CHECKS, JointState, joint_entry, joint_factors
from .model import Model
from .thrust_search import WorstPosition, area_shares, force_lines, worst_positions

METHOD = "thrust_line"
# High enough that crushing, not the cap, centres the line of thrust under permanent load.
_PERMANENT_CAP = 1e4


def conditions(model: Model, deformed: bool, rules: RuleReader) -> list[Condition]:
    """Those on the bridge itself. That on the hinges is known only once a line of thrust is found."""
    rule, ring = rules["arch.thrust_line"], model.ring
    span_m, rise_ratio = ring.shape.span_m, ring.shape.rise_to_span(*ring.joints.s_m[[0, -1]])
    width_m, least_width_m = model.narrowest_strip_m, rule["least_width_to_span"] * span_m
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
    """For each permanent case, the line of thrust with the lowest stress. None if one has no line."""
    forces = model.permanent_forces
    found = greatest_factors(limits, model.statics.springing_forces(), 0 * forces[0], forces, _PERMANENT_CAP)
    return None if found.factor.min() < 1 + 1e-6 else found.forces / found.factor[:, None, None]


def thrust_line_entries(model: Model, limits: Limits, permanent: Floats, admitted: bool) -> Iterator[Entry]:
    """One for each check, way of loading and permanent case."""
    lines = force_lines(model)
    for case, standing in enumerate(permanent):
        worst = worst_positions(model, limits, standing, lines)
        yield from entries_at_worst(model, limits, case, standing, worst, admitted)


def entries_at_worst(
    model: Model, limits: Limits, case: int, standing: Floats, worst: Sequence[WorstPosition], admitted: bool
) -> Iterator[Entry]:
    """The check that ends the search has the method's factor.

    The other two are taken along the same line of thrust, from its place under permanent load to its place at
    that limit and on.
    """
    shares = limits.highest.copy()
    shares[list(model.ring.hinges)] = model.eccentricity_limit
    traffic = np.array([(found.forces - standing) / max(found.factor, 1e-9) for found in worst])
    factors = joint_factors(model, standing[:, None], traffic.transpose(1, 0, 2), limits.depth_m, shares)
    for index, found in enumerate(worst):
        deciding_first = sorted(range(len(CHECKS)), key=lambda kind: kind != found.limit)
        for kind, (load, share) in product(deciding_first, found.family.members):
            joint = found.joint if kind == found.limit else int(factors[kind, index].argmin())
            factor = found.factor if kind == found.limit else float(factors[kind, index, joint])
            state = JointState(
                check=CHECKS[kind],
                method=METHOD,
                factor=max(factor, found.factor) / share,
                joint=joint,
                eccentricity_limit=float(shares[joint]),
                permanent=tuple(standing[:, joint].tolist()),
                traffic=tuple((share * traffic[index, :, joint]).tolist()),
                permanent_case=case,
                load=load,
                position=found.described(),
            )
            yield joint_entry(model, state, admitted, partial(_picture, model, state, found, share))


def _picture(model: Model, state: JointState, found: WorstPosition, share: float) -> Mapping[str, Any]:
    train = found.train.scaled(share)
    axles = sorted((found.x_m + at_m, kn) for at_m, kn in zip(train.offsets_m, train.axles_kn, strict=True))
    loaded = (area_shares(model)[:, found.pattern] > 0) & (train.line_kn_m > 0)
    return loaded_picture(model, state, found.forces, axles, loaded)
