"""Documents for each operation what `api.views._base` does for it."""

from typing import Any

from django import forms
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.utils import OpenApiParameter

from api.filtering import takes_several
from api.serializers.errors import ErrorsSerializer
from api.sync import idempotency
from api.views._base import NEXT_MODIFIED_SINCE, Listing, Record

_ERRORS = {
    400: "A value or parameter is bad or unknown.",
    401: "The token is missing, unknown, revoked or expired.",
    403: "This account may not do that.",
    404: "There is no such record.",
    409: "Someone else's change came first.",
    412: "The record has changed since the ETag in `If-Match` was read.",
    413: "The body is too large.",
    415: "The body has another content type.",
    422: "The `Idempotency-Key` came with another request, or a calculation broke off.",
    429: "The account has made too many requests.",
    500: "The server failed.",
    503: "The database is busy or out of reach. Try again.",
}
_TEXT = {"type": "string"}
_FILTER_TYPES = {forms.IntegerField: {"type": "integer"}, forms.DateField: {**_TEXT, "format": "date"}}


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "api.access.BearerAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "From an admin, or `traglast token NAME`."}


class Operations(AutoSchema):
    view: Any

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        if (operation := super().get_operation(*args, **kwargs)) is None:
            return None
        summary, _, rest = operation.pop("description", "").partition("\n\n")
        role = "" if self.method == "GET" else f"Takes the role `{self.view.role_to_write}` or a higher one."
        operation |= {"summary": summary, "description": f"{rest}\n\n{role}".strip() or summary}
        responses = operation["responses"]
        for status, response in responses.items():
            response["description"] = response["description"] or _ERRORS.get(int(status), "Done.")
            if int(status) < 300 and (headers := self._headers(status)):
                response["headers"] = {name: _header(text) for name, text in headers.items()}
        if self.method == "GET" and isinstance(self.view, Record):
            responses["304"] = {"description": "The record is as `If-None-Match` knows it."}
        operation["responses"] = {**{str(code): self._error(code) for code in self._statuses()}, **responses}
        operation["responses"] = dict(sorted(operation["responses"].items()))
        return operation

    def get_override_parameters(self) -> list[Any]:
        filters = [_filter(name, field) for name, field in self.view.filter_fields(self.method).items()]
        headers = [
            OpenApiParameter(name, str, "header", description=text)
            for name, text in self._request_headers().items()
        ]
        query = self.view.query_serializer(self.method)
        return [*([query] if query().fields else []), *filters, *headers]

    def _is_list_view(self, serializer: Any = None) -> bool:
        return getattr(serializer, "many", False) or self._is_paged()

    def _is_paged(self) -> bool:
        return self.method == "GET" and isinstance(self.view, Listing)

    def _get_paginator(self) -> Any:
        return _Pages() if self._is_paged() else None

    def _request_headers(self) -> dict[str, str]:
        if self.method == "POST" and not self.view.stores_nothing:
            return {
                idempotency.HEADER: "Up to 255 characters. The request is done once, however often it comes."
            }
        if not isinstance(self.view, Record):
            return {}
        if self.method == "GET":
            return {"If-None-Match": "The ETag last read."}
        return {"If-Match": "The ETag last read. If the record has changed since, nothing is written."}

    def _headers(self, status: str) -> dict[str, str]:
        headers = {}
        if self._is_paged() and "modified_since" in self.view.query_serializer("GET")().fields:
            headers[NEXT_MODIFIED_SINCE] = "The `modified_since` of the next synchronisation."
        if isinstance(self.view, Record) and status == "200":
            headers["ETag"] = "For `If-Match` and `If-None-Match`."
        if status in ("201", "202"):
            headers["Location"] = "The address of the record."
        if idempotency.HEADER in self._request_headers():
            headers["Idempotent-Replayed"] = "`true` if this is the answer to an earlier request."
        return headers

    def _statuses(self) -> list[int]:
        writes = self.method != "GET"
        applies = {
            403: writes,
            404: "{" in self.path,
            409: writes,
            412: writes and isinstance(self.view, Record),
            413: writes,
            415: writes,
            422: self.method == "POST",
        }
        return [status for status in _ERRORS if applies.get(status, True)]

    def _error(self, status: int) -> dict[str, Any]:
        errors: ResolvedComponent = self.resolve_serializer(ErrorsSerializer, "response")
        response = {"description": _ERRORS[status], "content": {"application/json": {"schema": errors.ref}}}
        if status in (429, 503):
            response["headers"] = {"Retry-After": _header("The seconds to wait.")}
        return response


class _Pages:
    def get_schema_operation_parameters(self, view: Any) -> list[Any]:
        return []

    def get_paginated_response_schema(self, rows: Any) -> dict[str, Any]:
        link = {"type": ["string", "null"], "format": "uri"}
        properties = {"count": {"type": "integer"}, "next": link, "previous": link, "results": rows}
        return {"type": "object", "required": list(properties), "properties": properties}


def _header(description: str) -> dict[str, Any]:
    return {"description": description, "schema": _TEXT}


def _filter(name: str, field: forms.Field) -> OpenApiParameter:
    schema: dict[str, Any] = dict(_FILTER_TYPES.get(type(field), _TEXT))
    if choices := [str(value) for value, _ in getattr(field, "choices", ()) if value]:
        schema["enum"] = choices
    if takes_several(field):
        schema = {"type": "array", "items": schema}
    return OpenApiParameter(name, schema, description=str(field.help_text or field.label or ""))
