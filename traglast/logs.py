"""The log: one line for each event, whatever text a user sent."""

import logging
import textwrap
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse

_Handler = Callable[[HttpRequest], HttpResponse]
_logger = logging.getLogger("traglast.requests")


class OneLineFormatter(logging.Formatter):
    """Only a record's own first line starts at the margin, so no text can pose as another record."""

    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name}: {message}", "%Y-%m-%dT%H:%M:%S%z", style="{")

    def formatMessage(self, record: logging.LogRecord) -> str:
        return _escaped(super().formatMessage(record))

    def formatException(self, ei: Any) -> str:
        lines = super().formatException(ei).split("\n")
        return textwrap.indent("\n".join(map(_escaped, lines)), "    ")


def _escaped(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def log_requests(get_response: _Handler) -> _Handler:
    """Leaves the query out: it may hold a sign-on code, or what someone searched for."""
    if not settings.TRAGLAST_LOG_REQUESTS:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        started = time.monotonic()
        response = get_response(request)
        if request.path_info != "/healthz":
            _logger.info(
                "%s %s %s %r %d %.0f ms",
                request.META.get("REMOTE_ADDR"),
                _account_name(request, response),
                request.method,
                request.path[:500],
                response.status_code,
                1000 * (time.monotonic() - started),
            )
        return response

    return middleware


def _account_name(request: HttpRequest, response: HttpResponse) -> str:
    # After a failure, the database may be in no state to say who asked.
    if response.status_code >= 500 or not hasattr(request, "user"):
        return "-"
    return request.user.get_username() or "-"
