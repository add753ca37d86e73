"""Reads a JSON body, and refuses what no later layer could store or compare."""

import json
import math
import re
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import APIException, ParseError, ValidationError
from rest_framework.parsers import BaseParser

from inventory.json_files import UnreadableFile, refuse_decimal_commas, unique_members
from inventory.text_files import decode_text

_MAX_MEGABYTES = 10
_MAX_DEPTH = 32
_TOO_DEEP = f"JSON may be nested {_MAX_DEPTH} levels deep at most."
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class _TooLarge(APIException):
    status_code = 413
    default_detail = f"A JSON request may hold {_MAX_MEGABYTES} MB at most."


class BoundedJSONParser(BaseParser):
    media_type = "application/json"
    takes_list = False

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        limit = _MAX_MEGABYTES * 2**20
        body = stream.read(limit + 1)
        if len(body) > limit:
            raise _TooLarge
        try:
            text = decode_text(body)
        except UnreadableFile:
            raise ParseError("The encoding of the body is not recognised. Send UTF-8.") from None
        try:
            data = json.loads(text, parse_int=_integer, object_pairs_hook=unique_members)
            refuse_decimal_commas(text)
        except UnreadableFile as error:
            raise ParseError(str(error)) from None
        except json.JSONDecodeError as error:
            raise ParseError(f"The body is not valid JSON: {error}.") from None
        except RecursionError:
            raise ParseError(_TOO_DEEP) from None
        if not (isinstance(data, dict) or (self.takes_list and isinstance(data, list))):
            raise ParseError(f"The body must be a JSON {'list' if self.takes_list else 'object'}.")
        _check(data, ())
        return data


class ListOrObjectParser(BoundedJSONParser):
    takes_list = True


def _integer(digits: str) -> int | float:
    """What overflows 64 bits counts as infinite, and is refused with the name of its field."""
    return int(digits) if len(digits) <= 20 and abs(int(digits)) < 2**63 else math.inf


def _check(value: object, path: tuple[str | int, ...]) -> None:
    if isinstance(value, str) and _UNSTORABLE.search(value):
        raise _refusal(path, "Text must not hold NUL characters or lone surrogates.")
    if isinstance(value, float) and not math.isfinite(value):
        raise _refusal(path, "This number is too large, or is not a number.")
    if isinstance(value, dict | list):
        if len(path) >= _MAX_DEPTH:
            raise _refusal(path[:1], _TOO_DEEP)
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            _check(key, path)
            _check(item, (*path, key))


def _refusal(path: tuple[str | int, ...], message: str) -> ValidationError:
    return ValidationError({".".join(str(part)[:60] for part in path): [message]})
