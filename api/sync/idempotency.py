"""`Idempotency-Key`: a POST that is sent again is answered again, and done once."""

import hashlib
import json
import re
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.http import QueryDict
from django.utils import timezone
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.models import KeptAnswer
from inventory.models import fingerprint

HEADER = "Idempotency-Key"
KEY_PATTERN = "^[ -~]{1,255}$"
KEPT_FOR = timedelta(hours=48)


class _KeyReused(APIException):
    status_code = 422
    default_detail = {HEADER: ["This key came with another request. Give each request a key of its own."]}


def answer_once(request: Request, answer: Callable[[], Response]) -> Response:
    """The key commits with the work or not at all, so a refused request leaves its key free."""
    if not re.fullmatch(KEY_PATTERN, key := request.headers[HEADER]):
        raise ValidationError({HEADER: ["A key has 1 to 255 printable ASCII characters."]})
    asked = _fingerprint(request)
    if (expired := KeptAnswer.objects.filter(created_at__lt=timezone.now() - KEPT_FOR)).exists():
        expired.delete()
    with transaction.atomic():
        # A twin that arrives meanwhile waits here for the commit: on the unique key, or on SQLite's lock.
        kept, is_new = KeptAnswer.objects.get_or_create(
            account=user_of(request), key=key, defaults={"request_fingerprint": asked}
        )
        if not is_new:
            return _replayed(kept, asked)
        response = answer()
        if response.status_code >= 400:
            transaction.set_rollback(True)
        else:
            kept.status, kept.location = response.status_code, response.get("Location", "")
            kept.body = JSONRenderer().render(response.data).decode()
            kept.save()
    return response


def _replayed(kept: KeptAnswer, asked: str) -> Response:
    if kept.request_fingerprint != asked:
        raise _KeyReused
    location = {"Location": kept.location} if kept.location else {}
    return Response(json.loads(kept.body), kept.status, headers={"Idempotent-Replayed": "true", **location})


def _fingerprint(request: Request) -> str:
    """Of what the body says, since a client may encode it anew for each attempt."""
    data: Any = request.data
    if isinstance(data, QueryDict):
        data = {name: list(map(_part, parts)) for name, parts in data.lists()}
    return fingerprint([request.get_full_path(), data])


def _part(part: Any) -> object:
    if not isinstance(part, UploadedFile):
        return part
    digest = hashlib.sha256()
    for chunk in part.chunks():
        digest.update(chunk)
    part.seek(0)
    return [part.name, digest.hexdigest()]
