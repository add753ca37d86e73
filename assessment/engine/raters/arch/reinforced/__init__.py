"""Reinforced rings: N-M interaction with temperature, shear and punching."""

from collections.abc import Iterator

from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_damage import RingBarLoss

from ....outcome import Entry, Outcome, lowest_of_each_check
from ....result import message
from ....rule_set import RuleReader
from ..drawing import line_of_thrust
from ..model import Model
from ..punching import is_crown_cracked, punching_entries
from ..ring import SpanDamage
from .bending import Bending
from .shear import Shear
from .steel import RingSteel, joint_bars, read_steel
from .temperature import Restraint, restraint_between_abutments

__all__ = [
    "ReinforcedRing",
    "RingSteel",
    "not_covered",
    "note_failure",
    "note_idle_damage",
    "rate_ring",
    "read_steel",
]


class ReinforcedRing:
    def __init__(self, model: Model, steel: RingSteel, restraint: Restraint, rules: RuleReader) -> None:
        bars = joint_bars(steel, model.ring)
        self._model, self._rules = model, rules
        self._bending = Bending(model, steel, bars, restraint, rules)
        self._shear = Shear(model, steel, bars, restraint, rules)

    def permanent_failure(self) -> tuple[str, int] | None:
        """The check and joint that fail without any traffic, if any."""
        for check, limits in (("bending_ring", self._bending.limits), ("shear_ring", self._shear.limits)):
            if (joint := limits.failing_joint()) is not None:
                return check, joint
        return None

    def entries(self) -> Iterator[Entry]:
        yield from self._bending.entries()
        yield from self._shear.entries()

    def punching_entries(self, damage: SpanDamage) -> Iterator[Entry]:
        """The check of a plain ring always applies, and that of reinforced concrete to a sound crown."""
        cracked = is_crown_cracked(damage)
        yield from punching_entries(self._model, cracked, self._rules)
        if not cracked:
            yield from self._shear.punching_entries()


def rate_ring(
    model: Model, steel: RingSteel, damage: SpanDamage, rules: RuleReader, outcome: Outcome
) -> Outcome:
    ring = ReinforcedRing(model, steel, restraint_between_abutments(model, steel.modulus_mpa, rules), rules)
    outcome.drawing["permanent_thrust_m"] = line_of_thrust(model.ring, model.permanent_forces[0])
    if failure := ring.permanent_failure():
        note_failure(failure[0], float(model.ring.joints.station_m[failure[1]]), outcome)
    else:
        outcome.entries = lowest_of_each_check([*ring.entries(), *ring.punching_entries(damage)])
    return outcome


def note_failure(check: str, x_m: float, outcome: Outcome) -> None:
    outcome.reasons.append(message("reinforced_ring_not_explained", check=check, x_m=x_m))
    outcome.missing.extend(message(f"survey_{subject}") for subject in ("bars", "backing", "shape"))


def not_covered(arch: Arch) -> tuple[str, ...]:
    return (
        ("ring_details", "ring_shrinkage", "serviceability") if arch.ring.is_reinforced else ("temperature",)
    )


def note_idle_damage(arch: Arch, damage: SpanDamage, outcome: Outcome) -> None:
    if not arch.ring.is_reinforced and any(isinstance(each, RingBarLoss) for each in damage):
        outcome.warnings.append(message("ring_has_no_bars"))
