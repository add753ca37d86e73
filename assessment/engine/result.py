"""What a rating says. Page, API and command all show `Result.to_data()`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, Literal

FACTOR_CAP = 99.0

Status = Literal["rated", "screened", "not_rated"]


@dataclass(frozen=True)
class Message:
    """Worded by `assessment.wording`, in the reader's language."""

    code: str
    params: Mapping[str, float | str] = field(default_factory=dict)


def message(code: str, **params: float | str) -> Message:
    return Message(code, params)


@dataclass(frozen=True)
class Step:
    """One line of the calculation. `expression` names its `inputs` in braces.

    An input whose name starts with `rule_` is a constant of the rule set, and has no symbol.
    """

    symbol: str
    expression: str
    inputs: Mapping[str, float]
    value: float
    unit: str
    source: str


def formula(
    symbol: str, expression: str, known: Mapping[str, float], value: float, unit: str, source: str
) -> Step:
    """A step that takes from `known` the inputs that its expression names."""
    return Step(
        symbol,
        expression,
        {name: known[name] for name in known if f"{{{name}}}" in expression},
        value,
        unit,
        source,
    )


@dataclass(frozen=True)
class Check:
    """One check by one method under one load model, at its worst place."""

    check: str
    mode: str
    method: str
    load_model: str
    admitted: bool
    rating_factor: float
    utilisation: float | None
    location: Mapping[str, float | str]
    position: Mapping[str, float | str | bool | None] = field(default_factory=dict)
    forces: Mapping[str, float] = field(default_factory=dict)
    # Further figures of the method, each a number or a list of them.
    details: Mapping[str, Any] = field(default_factory=dict)
    # Places in the list of damage that this check ignores, because they would raise its factor.
    damage_left_out: tuple[int, ...] = ()
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True)
class Condition:
    """Something that a method presumes, and whether this bridge meets it. None: not known."""

    method: str
    condition: Message
    met: bool | None


@dataclass(frozen=True)
class Verdict:
    """`passed` is None where the load model could not be decided."""

    passed: bool | None
    rating_factor: float | None
    method: str | None
    governing: str | None


@dataclass(frozen=True)
class UncheckedRule:
    key: str
    source: str


@dataclass(frozen=True)
class MilitaryClass:
    """The military load classes (MLC) of STANAG 2021. None where no class is shown to hold."""

    wheeled_one_way: int | None
    wheeled_two_way: int | None
    tracked_one_way: int | None
    tracked_two_way: int | None


@dataclass(frozen=True)
class MilitaryProof:
    """Why one military class holds, and the next does not."""

    # The governing check of the class, with its steps.
    verified: Check | None
    limit: Message
    # That of the next class, if it was tried and fails. It has its steps if no class holds.
    failing: Check | None


@dataclass(frozen=True)
class Result:
    status: Status
    kind: str | None
    bridge_class: str | None
    rule_set: Mapping[str, str | int]
    engine_version: int
    load_models: Mapping[str, Verdict]
    # Where a single axle fails: the heaviest that is verified.
    verified_axle_kn: float | None
    # None unless the rule set asks for them. The proofs have the same keys, unless the bridge is not rated.
    military_class: MilitaryClass | None
    military_proofs: Mapping[str, MilitaryProof]
    checks: tuple[Check, ...]
    conditions: tuple[Condition, ...]
    # Why no class is given. They also head the warnings.
    reasons: tuple[Message, ...]
    assumptions: tuple[Message, ...]
    warnings: tuple[Message, ...]
    missing: tuple[Message, ...]
    not_covered: tuple[Message, ...]
    unchecked_rules: tuple[UncheckedRule, ...]
    drawing: Mapping[str, Any]

    def to_data(self) -> dict[str, Any]:
        """Plain JSON data, with six significant digits."""
        data: dict[str, Any] = plain_data(self)
        return data


def reported_factor(factor: float) -> float:
    """Within 0 and the cap, and rounded down, so that a factor just short of 1 never reads as 1."""
    return math.floor(min(max(factor, 0.0), FACTOR_CAP) * 1e4 + 1e-6) / 1e4


def plain_data(value: Any) -> Any:
    if isinstance(value, float):
        if not math.isfinite(value):
            raise ValueError("A result must hold finite numbers only.")
        return float(f"{value:.6g}") + 0.0
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, tuple | list):
        return [plain_data(item) for item in value]
    if is_dataclass(value):
        return {entry.name: plain_data(getattr(value, entry.name)) for entry in fields(value)}
    return {key: plain_data(item) for key, item in value.items()}
