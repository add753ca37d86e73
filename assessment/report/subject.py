"""All that a calculation report is made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.summary import summary_columns
from inventory.descriptions import BridgeInput, Vehicle

ALL_LOAD_MODELS = "all"

_Facts = Sequence[tuple[str, str]]


class UnknownLoadModel(LookupError):
    pass


@dataclass(frozen=True)
class Subject:
    """A stored rating or a rated file. Its texts are in the active language."""

    name: str
    inputs: BridgeInput
    rules: RuleSet
    result: Mapping[str, Any]
    # Of the bridge, and of when and for whom it was rated.
    facts: _Facts = ()
    target: str = ""
    # Each as a word for the head of every page, and as a sentence unless a doubt says it.
    cautions: _Facts = ()
    # Why the class may not hold, beyond what the result says itself.
    doubts: Sequence[str] = ()
    # The decision that stands, and its facts.
    decision: str = ""
    approval: _Facts = ()
    finding_texts: Mapping[int, str] = field(default_factory=dict)
    vehicles: Sequence[Vehicle] = ()


def chosen_load_models(result: Mapping[str, Any], asked: Sequence[str], target: str = "") -> list[str]:
    """Those asked for, or else the bridge's class, the one that limits it, and its target.

    Raises `UnknownLoadModel`.
    """
    names = list(result["load_models"])
    for name in asked:
        if name not in (*names, ALL_LOAD_MODELS):
            text = _("This rating has no load model “%(name)s”. Choose from: %(names)s.")
            raise UnknownLoadModel(text % {"name": name[:100], "names": ", ".join([*names, ALL_LOAD_MODELS])})
    if ALL_LOAD_MODELS in asked:
        return names
    # A screening of the design class would compare it with itself.
    own = result["bridge_class"] if result["status"] == "rated" else None
    wanted = asked or (own, summary_columns(result)["governing_load_model"], target)
    return [name for name in names if name in wanted] or names[:1]
