"""Between data and what stands in the inputs."""

import re
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import formats
from django.utils.translation import gettext as _

from frontend.forms.fields import number_input_text, parse_number

from .shapes import Shape, choice_text

Texts = dict[str, str]
# A hidden input of this name says that a row or an optional part exists, even if nothing is entered in it.
PRESENT = "_"
# A tick of this name says that a list is empty, which is not the same as not entered.
NONE = "_none"
_SEPARATOR = re.compile(r",?\s[;\s]*|;[;\s]*")


def texts_of(shape: Shape, value: Any, name: str) -> Texts:
    if value is None:
        return {}
    if value == []:
        return {f"{name}.{NONE}": "on"}
    match shape.form:
        case "group":
            parts = [texts_of(each, value.get(key), f"{name}.{key}") for key, each in shape.members.items()]
        case "optional":
            parts = [{f"{name}.{PRESENT}": ""}, texts_of(shape.inner, value, name)]
        case "rows":
            parts = [
                {f"{name}.{index}.{PRESENT}": "", **texts_of(shape.inner, row, f"{name}.{index}")}
                for index, row in enumerate(value)
            ]
        case "tagged":
            tag = value["type"]
            parts = [{f"{name}.type": tag}]
            if tag in shape.members:
                parts.append(texts_of(shape.members[tag], value, f"{name}.{tag}"))
        case _:
            return {name: _input_text(shape, value)}
    return {key: text for part in parts for key, text in part.items()}


def _input_text(shape: Shape, value: Any) -> str:
    match shape.form:
        case "number" | "whole":
            return number_input_text(value)
        case "numbers":
            return "; ".join(map(number_input_text, value))
        case "points":
            return "\n".join(_input_text(shape.inner, point) for point in value)
        case _:
            return choice_text(value)


def read_input(shape: Shape, text: str) -> Any:
    """Raises `ValidationError` for what cannot be read. Whether the value is allowed is checked later."""
    if not (text := text.strip()):
        return None
    match shape.form:
        case "number":
            return parse_number(text)
        case "whole":
            return int(number) if (number := parse_number(text)).is_integer() else number
        case "choice":
            return next((value for value in shape.choices if choice_text(value) == text), text)
        case "numbers":
            return [_listed_number(shape.inner, each) for each in _SEPARATOR.split(text) if each] or None
        case "points":
            return [_point(shape.inner, line) for line in text.splitlines() if line.strip()]
        case _:
            return text.replace("\r\n", "\n")


def _listed_number(shape: Shape, text: str) -> Any:
    message = _("“%(text)s” cannot be read. Put a semicolon between the numbers.") % {"text": text[:40]}
    # Where the comma is not the decimal mark, 32,40 may well be meant as two numbers.
    if text.count(",") > (formats.get_format("DECIMAL_SEPARATOR") == ","):
        raise ValidationError(message)
    try:
        return read_input(shape, text)
    except ValidationError as error:
        raise ValidationError(f"{text[:40]}: {error.messages[0]}") from None


def _point(shape: Shape, line: str) -> Any:
    if len(point := read_input(shape, line) or ()) != shape.least:
        message = _("The line “%(text)s” must hold %(count)s numbers.")
        raise ValidationError(message % {"text": line[:40], "count": shape.least})
    return point
