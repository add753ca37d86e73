"""The heaviest single axle that a bridge is shown to carry, for the axle-load sign."""

from collections.abc import Mapping

from .loads.models import load_model
from .rule_set import RuleReader
from .verdict import Modes


def verified_axle_kn(models: Mapping[str, Modes], rules: RuleReader) -> float | None:
    """None unless a single axle fails a check that decides a load model.

    A load model's factor is the lowest of its cases, so its single axle is verified up to that factor.
    """
    failing = (
        entry.check for modes in models.values() for entry in modes.deciding if entry.check.rating_factor < 1
    )
    if not any(check.position.get("case") == "single_axle" for check in failing):
        return None
    return max(
        (
            modes.deciding[0].check.rating_factor * case.lanes[0].vehicle.axle_loads_kn[0]
            for name, modes in models.items()
            if modes.each_has_a_method
            for case in load_model(name, rules).cases
            if case.name == "single_axle"
        ),
        default=0.0,
    )
