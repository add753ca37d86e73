"""An ETag has two halves: one for what a client can change, and one for all that the record shows.

`If-Match` compares the first alone, so that a rating which ends meanwhile does not refuse an edit.
"""

import hashlib
from collections.abc import Collection, Mapping
from typing import Any

from django.utils.http import parse_etags
from rest_framework.exceptions import APIException
from rest_framework.renderers import JSONRenderer


class PreconditionFailed(APIException):
    status_code = 412
    default_detail = {"If-Match": ["The record has changed since. Read it again, and repeat your change."]}


def etag_of(data: Mapping[str, Any], derived: Collection[str]) -> str:
    own = {name: value for name, value in data.items() if name not in derived}
    return f'"{_digest(own)}.{_digest(data)}"'


def require_match(header: str, etag: str) -> None:
    if not any(each == "*" or each.partition(".")[0] == etag.partition(".")[0] for each in _tags(header)):
        raise PreconditionFailed


def is_known(header: str, etag: str) -> bool:
    return bool({"*", etag} & _tags(header))


def _tags(header: str) -> set[str]:
    # A proxy that compresses marks every tag as weak.
    return {each.removeprefix("W/") for each in parse_etags(header)}


def _digest(data: Mapping[str, Any]) -> str:
    return hashlib.sha256(JSONRenderer().render(data)).hexdigest()[:16]
