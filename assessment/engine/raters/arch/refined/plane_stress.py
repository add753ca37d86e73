"""Ring and backing together in plane stress (BASt B 5, part 1, 3.1 and 3.3): its conditions and checks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import AnyArchDamage, DeformedRing, SpandrelDetached

from ....mechanics.plane_stress import principal
from ....outcome import Entry, Outcome
from ....result import Condition, Message, message
from ....rule_set import RuleReader
from ..drawing import loaded_picture
from ..joint_checks import CHECKS, JointState, joint_entry, joint_factors
from ..model import Model
from ..ring import build_ring
from ..statics import analyse
from .backing_checks import Loaded, bond_entry, compression_entry
from .composite import Composite, State
from .mesh import build_mesh
from .search import Placed, trial_loads, worst_placings

METHOD = "plane_stress"
_VOUSSOIRS, _LAYERS = 80, 2
_LEAST_BACKED = 10
# Of the ring's length.
_LEAST_BACKED_SHARE = 0.025
# A line is exact only near the state that it comes from, so those that promise a little more are tried too.
_DOUBT = 1.1
_TRIAL_PLACES = 14
_STRUTS_DRAWN = 40


@dataclass(frozen=True)
class Backing:
    # Along the ring, where the left and the right one end.
    tips_m: tuple[float, float]
    length_m: float
    # Over that of the ring.
    modulus: float


def entries(
    arch: Arch, model: Model, damage: Sequence[AnyArchDamage], rules: RuleReader, outcome: Outcome
) -> list[Entry]:
    """One for each check and way of loading. Notes its conditions and assumptions in the outcome."""

    def holds(*conditions: tuple[Message, bool]) -> bool:
        outcome.conditions += [Condition(METHOD, text, bool(met)) for text, met in conditions]
        return all(met for _, met in conditions)

    rule = rules["arch.plane_stress"]
    tips_m = backed_up_to_m(model, rule["backing_counted_up_to"])
    if not holds(*_conditions(arch, model, damage, tips_m is not None)) or tips_m is None:
        return []
    modulus = outcome.assume(
        "structure.backing_modulus_ratio", arch.backing_modulus_ratio, rule["backing_modulus"]
    )
    composite = build_composite(model, damage, Backing(tips_m, arch.backing_length_m or 0.0, modulus), rules)
    if not holds((message("haunches_are_sound"), composite is not None)) or composite is None:
        return []
    outline_m = composite.meshed.haunches[0].outline_m
    outcome.assumptions.append(
        message(
            "backing_in_plane_stress",
            height_m=float(outline_m[:, 1].max()),
            length_m=float(outline_m[0, 0] - outline_m[-1, 0]),
            ratio=modulus,
        )
    )
    if not holds((message("sheet_stands"), all(map(composite.is_within_limits, composite.standing)))):
        return []
    placings = search(model, composite)
    left_kpa = max(
        state.tension_kpa for state in (*composite.standing, *(p.solution.state for p in placings))
    )
    holds(
        (
            message("tension_removed", tension_mpa=max(left_kpa, 0.0) / 1000, limit_mpa=rule["tension_mpa"]),
            True,
        )
    )
    return [entry for placed in placings for entry in _entries(composite, placed)]


def search(model: Model, composite: Composite) -> list[Placed[State]]:
    trials = list(trial_loads(composite.unit, composite.model.ring, _TRIAL_PLACES))
    return worst_placings(model.families, composite.unit, trials, composite.solve, _DOUBT)


def build_composite(
    model: Model,
    damage: Sequence[AnyArchDamage],
    backing: Backing,
    rules: RuleReader,
    fineness: int = 1,
) -> Composite | None:
    """None if the ring is worn through, or has lost masonry against its backing."""
    notes, tips_m = Outcome(), backing.tips_m
    unbacked = replace(model.inputs, backing_m=0.0)
    shape, count = model.ring.shape, fineness * _VOUSSOIRS
    whole_m = float(shape.sections.s_m[-1])
    marks_m = list(tips_m)
    for tip_m, end_m in zip(tips_m, (0.0, whole_m), strict=True):
        # A short backing gets shorter voussoirs.
        if abs(tip_m - end_m) < _LEAST_BACKED * whole_m / _VOUSSOIRS:
            marks_m += np.linspace(end_m, tip_m, fineness * _LEAST_BACKED + 1)[1:-1].tolist()
    ring = build_ring(unbacked, shape, damage, rules, notes, marks_m, count)
    left, right = (int(np.abs(ring.joints.s_m - s_m).argmin()) for s_m in tips_m)
    lost_m = np.hypot(*(ring.joints.extrados_m - ring.intact.extrados_m).T)
    if notes.is_blocked or max(lost_m[: left + 1].max(), lost_m[right:].max()) > 1e-6:
        return None
    # Further back than it is high, backing carries nothing.
    length_m = min(backing.length_m, model.inputs.backing_m)
    meshed = build_mesh(ring, (left, right), length_m, fineness * _LAYERS)
    whole = replace(model, ring=ring, statics=analyse(ring))
    return Composite(whole, meshed, backing.modulus, rules["arch.plane_stress"]["tension_mpa"])


def _conditions(
    arch: Arch, model: Model, damage: Sequence[AnyArchDamage], is_backed: bool
) -> list[tuple[Message, bool]]:
    return [
        (message("backing_on_both_haunches"), is_backed),
        (message("backing_bond_confirmed"), bool(arch.backing_bonded)),
        (message("backing_stands_on_abutment"), arch.backing_length_m is not None),
        (message("ring_without_hinges"), not model.ring.hinges),
        (message("spandrels_attached"), not any(isinstance(each, SpandrelDetached) for each in damage)),
        (message("no_deformation"), not any(isinstance(each, DeformedRing) for each in damage)),
    ]


def backed_up_to_m(model: Model, share: float) -> tuple[float, float] | None:
    """Along the ring, where each backing ends. None if either is next to nothing."""
    shape = model.ring.shape
    rise_m = float(shape.sections.extrados_m[shape.crown, 1]) - max(shape.springing_y_m)
    left_m, right_m = shape.above(min(model.inputs.backing_m, share * rise_m) or -np.inf)
    length_m = float(shape.sections.s_m[-1])
    return (left_m, right_m) if min(left_m, length_m - right_m) >= _LEAST_BACKED_SHARE * length_m else None


def _entries(composite: Composite, placed: Placed[State]) -> Iterator[Entry]:
    """The check that ends the search has the method's factor.

    The others are read along the straight way from the state under permanent load to that at the limit.
    """
    model, solution, count = composite.model, placed.solution, composite.sites.joint_count
    permanent = composite.standing[solution.case].values
    for load, share in placed.family.members:
        traffic = share * (solution.state.values - permanent) / solution.factor
        depth_m = model.ring.joints.depth_m
        factors = joint_factors(
            model, permanent[:count].T, traffic[:count].T, depth_m, model.eccentricity_limit
        )
        for check, of_joints in zip(CHECKS, factors, strict=True):
            joint = int(of_joints.argmin())
            state = JointState(
                check=check,
                method=METHOD,
                factor=float(of_joints[joint]),
                joint=joint,
                eccentricity_limit=model.eccentricity_limit,
                permanent=tuple(permanent[joint].tolist()),
                traffic=tuple(traffic[joint].tolist()),
                permanent_case=solution.case,
                load=load,
                position=placed.worst.described(0),
            )
            draw = partial(_picture, composite, state, placed, share)
            yield joint_entry(model, state, True, draw)
        loaded = Loaded(composite, solution.case, load, state.position, permanent, traffic, draw)
        yield from (compression_entry(loaded, METHOD), bond_entry(loaded, METHOD))


def _picture(
    composite: Composite, state: JointState, placed: Placed[State], share: float
) -> Mapping[str, Any]:
    """With the greatest compression in the backing as strokes, whose lengths are to one scale."""
    sites, values, ring = composite.sites, placed.solution.state.values, composite.model.ring
    _, lesser, angle = principal(values[sites.patches])
    shares = np.maximum(-lesser, 0.0) / max(-float(lesser.min()), 1e-9)
    half_m = ring.shape.span_m / 30 * shares[:, None] * np.column_stack([-np.sin(angle), np.cos(angle)])
    drawn = [patch for patch in np.argsort(-shares)[:_STRUTS_DRAWN] if shares[patch] > 0.1]
    struts_m = np.stack([sites.patches_m - half_m, sites.patches_m + half_m], axis=1)[drawn]
    forces = values[: sites.joint_count].T
    return {
        **loaded_picture(composite.model, state, forces, placed.axles(share), placed.under_area_load),
        "backing_m": [
            each.outline_m[[0, -1, -2, -3]].round(3).tolist() for each in composite.meshed.haunches
        ],
        "struts_m": struts_m.round(2).tolist(),
    }
