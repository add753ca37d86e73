"""Messages and steps as sentences and formulas."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext
from pydantic import BaseModel

from inventory.descriptions import KINDS
from inventory.descriptions.fields import nested_model
from inventory.descriptions.labels import unit_of

from .numbers import number_text
from .vocabulary import LABELS, MESSAGES

_MESSAGE_LISTS = ("reasons", "assumptions", "warnings", "missing", "not_covered")
# Parameters that hold a code.
_CODED = ("value", "check", "face", "group", "condition")


def label(code: str) -> str:
    return gettext(LABELS[code]) if code in LABELS else code


def with_texts(result: Mapping[str, Any]) -> dict[str, Any]:
    """A result's data with a `text` beside the code of each message."""

    def worded(message: Mapping[str, Any]) -> dict[str, Any]:
        return {**message, "text": message_text(message, result["kind"])}

    return {
        **result,
        **{name: [worded(message) for message in result[name]] for name in _MESSAGE_LISTS},
        "conditions": [{**each, "condition": worded(each["condition"])} for each in result["conditions"]],
    }


def message_text(message: Mapping[str, Any], kind: str | None) -> str:
    params = message["params"]
    texts = {}
    for name, value in params.items():
        if name == "field":
            texts[name] = _field_text(value, kind)
        elif isinstance(value, str) and name not in _CODED:
            texts[name] = value
        else:
            texts[name] = value_text(params["field"] if name == "value" else name, value)
    return gettext(MESSAGES[message["code"]]) % texts


def value_text(name: str, value: object, digits: int = 3) -> str:
    """A value in words or figures, with the unit that its name ends in."""
    if isinstance(value, bool):
        return gettext("yes") if value else gettext("no")
    if isinstance(value, int | float):
        return f"{number_text(value, digits)} {unit_of(name)}".strip()
    return label(str(value))


def _field_text(path: str, kind: str | None) -> str:
    """The label that the page shows, and the name that a file or the API uses."""
    root, *names = path.split(".")
    model: type[BaseModel] | None = KINDS[kind].description if kind and root == "structure" else None
    titles = []
    for name in names:
        if model is not None and name in model.model_fields:
            titles.append(gettext(model.model_fields[name].title or name))
            model = nested_model(model.model_fields[name].annotation)
    return f"{', '.join(titles)} ({path})" if titles else path
