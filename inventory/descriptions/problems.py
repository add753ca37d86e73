"""What is wrong with a description, in words that name the field and can be translated."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from .base import Contradiction, gettext_noop
from .fields import nested_model


@dataclass(frozen=True)
class Problem:
    path: str
    template: str
    params: Mapping[str, object] = field(default_factory=dict)

    def text(self, translate: Callable[[str], str] = str) -> str:
        return translate(self.template) % self.params


class InvalidDescription(ValueError):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.text())

    def text(self, translate: Callable[[str], str] = str) -> str:
        return " ".join(f"{p.path}: {p.text(translate)}".removeprefix(": ") for p in self.problems)


NOT_AN_OBJECT = gettext_noop("Must be an object with named fields.")
NOT_A_LIST = gettext_noop("Must be a list.")
NOT_A_TEXT = gettext_noop("Must be a text.")
NOT_A_CHOICE = gettext_noop("%(value)s is not one of %(expected)s.")
REQUIRED = gettext_noop("A value is required.")

_TEMPLATES = {
    "greater_than_equal": gettext_noop("%(value)s is below the least value, %(ge)s. Check the unit."),
    "less_than_equal": gettext_noop("%(value)s is above the greatest value, %(le)s. Check the unit."),
    "float_type": gettext_noop("%(value)s is not a number."),
    "finite_number": gettext_noop("%(value)s is not a number."),
    "int_type": gettext_noop("%(value)s is not a whole number."),
    "bool_type": gettext_noop("%(value)s is neither true nor false."),
    "too_long": gettext_noop("At most %(max_length)s entries are allowed."),
    "too_short": gettext_noop("At least %(min_length)s entries are needed."),
    "literal_error": NOT_A_CHOICE,
    "missing": REQUIRED,
    "model_type": NOT_AN_OBJECT,
    "string_type": NOT_A_TEXT,
    "tuple_type": NOT_A_LIST,
}
_OTHER = gettext_noop("%(value)s is not valid here.")


def join_path(*parts: object) -> str:
    return ".".join(str(part) for part in parts if part != "")


def quoted(value: object) -> str:
    """A value for a one-line message, whatever was typed."""
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}…"


def unknown_field(path: str, name: str, known: Iterable[str]) -> Problem:
    path = join_path(path, name if name.isprintable() and len(name) <= 60 else quoted(name))
    if nearest := get_close_matches(name[:60].lower(), list(known), n=1, cutoff=0.5):
        return Problem(
            path, gettext_noop("Unknown field. Did you mean “%(nearest)s”?"), {"nearest": nearest[0]}
        )
    return Problem(path, gettext_noop("Unknown field."))


def from_contradiction(path: str, error: Contradiction) -> Problem:
    return Problem(join_path(path, error.field), error.template, error.params)


def from_pydantic(path: str, model: type[BaseModel], error: ValidationError) -> Iterator[Problem]:
    details = error.errors()
    for detail in details:
        # Pydantic also calls a list too short when it has only dropped the entries that it reported.
        depth = len(detail["loc"])
        if not any(len(other["loc"]) > depth and other["loc"][:depth] == detail["loc"] for other in details):
            yield _problem(path, model, detail)


def _problem(path: str, model: type[BaseModel], detail: ErrorDetails) -> Problem:
    place, context = detail["loc"], detail.get("ctx", {})
    if isinstance(cause := context.get("error"), Contradiction):
        return from_contradiction(join_path(path, *place), cause)
    if detail["type"] == "extra_forbidden":
        for name in place[:-1]:
            if isinstance(name, str):
                model = nested_model(model.model_fields[name].annotation) or model
        return unknown_field(join_path(path, *place[:-1]), str(place[-1]), model.model_fields)
    params = {**context, "value": quoted(detail["input"])}
    return Problem(join_path(path, *place), _TEMPLATES.get(detail["type"], _OTHER), params)
