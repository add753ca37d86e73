"""Reads a JSON input file. Needs gettext, but no database."""

import json
import math
import re
from collections import Counter
from typing import Any

from django.utils.translation import gettext as _

from .descriptions.problems import quoted
from .limits import UnreadableFile
from .text_files import decode_text

__all__ = ["UnreadableFile", "parse_json", "read_json", "refuse_decimal_commas", "unique_members"]

_MAX_DEPTH = 32
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[\w.+-]+')
# Whole numbers only, of which some follow their comma at once and some after a space: [30,5, 40,5].
_COMMAS_OF_TWO_KINDS = re.compile(r"\[(?=[-\d,\s]*?\d,\d)(?=[-\d,\s]*?,[ \t])[-\d,\s]*+\]")
_TEXT_OR_SUCH_A_LIST = re.compile(rf'"(?:[^"\\]|\\.)*+"|({_COMMAS_OF_TWO_KINDS.pattern})')


class _NotFinite(Exception):
    pass


def read_json(data: bytes) -> object:
    """Raises `UnreadableFile`."""
    return parse_json(decode_text(data))


def parse_json(text: str) -> object:
    if not text or text.isspace():
        raise UnreadableFile(_("The file is empty."))
    try:
        value = json.loads(
            text,
            object_pairs_hook=unique_members,
            parse_constant=_finite,
            parse_float=_finite,
            parse_int=_integer,
        )
    except json.JSONDecodeError as error:
        message = _("Not valid JSON at line %(line)s, column %(column)s: %(cause)s.")
        details = {"line": error.lineno, "column": error.colno, "cause": error.msg.removesuffix(" at")}
        if re.fullmatch(r"\d,\d", text[max(error.pos - 2, 0) : error.pos + 1]):
            details["cause"] = _("a number needs a decimal point, not a comma")
        raise UnreadableFile(message % details) from None
    except _NotFinite as error:
        tokens = (token for token in _TOKEN.finditer(text) if token[0] == str(error))
        line = text.count("\n", 0, next((token.start() for token in tokens), 0)) + 1
        message = _("%(value)s at line %(line)s is not a finite number.")
        raise UnreadableFile(message % {"value": quoted(str(error)), "line": line}) from None
    except RecursionError:
        raise _too_deep() from None
    _check_depth([value], 0)
    refuse_decimal_commas(text)
    return value


def refuse_decimal_commas(text: str) -> None:
    """In a list they are valid JSON, and would make four spans of two."""
    if not _COMMAS_OF_TWO_KINDS.search(text):
        return
    if found := next((each for each in _TEXT_OR_SUCH_A_LIST.finditer(text) if each[1]), None):
        message = _(
            "%(value)s at line %(line)s may hold decimal commas. Write decimals with a point, "
            "and put a space after each comma between values."
        )
        line = text.count("\n", 0, found.start()) + 1
        raise UnreadableFile(message % {"value": quoted(found[0]), "line": line})


def unique_members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        name = Counter(name for name, _value in pairs).most_common(1)[0][0]
        raise UnreadableFile(_("The field %(name)s stands twice in one object.") % {"name": quoted(name)})
    return members


def _finite(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise _NotFinite(digits)
    return number


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 19 else _finite(digits)


def _check_depth(container: list[Any] | dict[str, Any], depth: int) -> None:
    if depth > _MAX_DEPTH:
        raise _too_deep()
    for item in container.values() if isinstance(container, dict) else container:
        if isinstance(item, list | dict):
            _check_depth(item, depth + 1)


def _too_deep() -> UnreadableFile:
    return UnreadableFile(_("The JSON is nested deeper than the limit of 32 levels."))
