"""Everything that a code change could change, as data with its source."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any, Literal, Self

if TYPE_CHECKING:
    from .loads.models import LoadModel

RuleStatus = Literal["confirmed", "unchecked", "added"]


@dataclass(frozen=True)
class Rule:
    """`value` is plain JSON data. Its unit stands in the key, or in the names inside it.

    `confirmed`: seen in the source. `unchecked`: not yet checked against the standard, or edited.
    `added`: this project's own choice, where the sources are silent.
    """

    value: Any
    source: str
    status: RuleStatus


@dataclass(frozen=True)
class RuleSet:
    name: str
    version: int
    rules: Mapping[str, Rule]
    # Rules that the set lacked, because it is older than they are. They hold their first shipped values.
    supplied: frozenset[str] = frozenset()

    def to_data(self) -> dict[str, Any]:
        rules = {key: asdict(rule) for key, rule in self.rules.items()}
        return {"name": self.name, "version": self.version, "rules": rules}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        return cls(data["name"], data["version"], {key: Rule(**rule) for key, rule in data["rules"].items()})


class RuleReader:
    """Hands out the values of a rule set during one rating, and remembers which were asked for."""

    def __init__(self, rule_set: RuleSet) -> None:
        self._rules = rule_set.rules
        self.used: dict[str, Rule] = {}
        # Rated instead of the rule set's own.
        self.load_models: tuple[LoadModel, ...] | None = None

    def rating(self, load_models: Sequence["LoadModel"]) -> Self:
        """A reader under which the raters take these load models. What it reads is remembered here."""
        other = copy(self)
        other.load_models = tuple(load_models)
        return other

    def __contains__(self, key: str) -> bool:
        return key in self._rules

    def __getitem__(self, key: str) -> Any:
        self.used[key] = self._rules[key]
        return self._rules[key].value

    def source(self, key: str) -> str:
        return self._rules[key].source
