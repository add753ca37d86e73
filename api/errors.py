"""The one form of an error: `{"errors": [{"field": "structure.span_m", "message": "…"}]}`."""

import logging
from collections.abc import Iterator
from itertools import islice
from typing import Any

from django.core import exceptions as django_errors
from django.db import OperationalError
from rest_framework import exceptions
from rest_framework.response import Response
from rest_framework.serializers import as_serializer_error
from rest_framework.settings import api_settings
from rest_framework.views import exception_handler

MAX_ERRORS = 100

_logger = logging.getLogger(__name__)


class Conflict(exceptions.APIException):
    status_code = 409


class _Unavailable(exceptions.APIException):
    status_code = 503
    default_detail = "The database is busy or out of reach. Try again."
    wait = 5


def error_response(error: Exception, context: dict[str, Any]) -> Response:
    if isinstance(error, django_errors.ValidationError):
        error = exceptions.ValidationError(as_serializer_error(error))
    elif isinstance(error, django_errors.SuspiciousOperation):
        error = exceptions.ParseError("The request is malformed or has too many parameters.")
    elif isinstance(error, OperationalError):
        _logger.error("The database did not serve an API request.", exc_info=error)
        error = _Unavailable()
    elif isinstance(error, django_errors.ObjectDoesNotExist):
        error = Conflict("A record that this request needs has just been deleted.")
    response = exception_handler(error, context)
    if response is None:
        _logger.error("An API request failed.", exc_info=error)
        response = Response({"detail": "The server failed. Its log has the cause."}, status=500)
    detail = error.detail if isinstance(error, exceptions.APIException) else response.data["detail"]
    response.data = {"errors": list(islice(_flatten(detail, ()), MAX_ERRORS))}
    return response


def _flatten(detail: Any, path: tuple[str, ...]) -> Iterator[dict[str, str | None]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            whole = key in ("", api_settings.NON_FIELD_ERRORS_KEY, django_errors.NON_FIELD_ERRORS)
            yield from _flatten(inner, path if whole else (*path, str(key)))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _flatten(inner, path)
    else:
        yield {"field": ".".join(path) or None, "message": str(detail)}
