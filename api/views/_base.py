"""What holds on every route. A view is an `Endpoint`, or one of its three special forms."""

from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import IO, Any, TypeVar

from django.db import models, transaction
from django.http import FileResponse
from rest_framework import serializers
from rest_framework.authentication import SessionAuthentication
from rest_framework.exceptions import NotFound
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from api.access import BearerAuthentication
from api.filtering import Moment, check_parameters, filter_fields, filtered
from api.pagination import Cursor, PageQuery, page_of
from api.sync import etags, idempotency
from api.sync.changes import Changes
from api.sync.configuration import configured_since
from api.sync.horizon import next_modified_since
from traglast.accounts.models import Role

_Row = TypeVar("_Row", bound=models.Model)
_Query = type[serializers.Serializer[Any]]
_Handler = Callable[[], Response]

TOKEN_OR_SESSION = [BearerAuthentication, SessionAuthentication]
NEXT_MODIFIED_SINCE = "Next-Modified-Since"


class SyncQuery(PageQuery):
    modified_since = Moment(
        required=False,
        help_text=f"Only what has changed since. Take it from the header `{NEXT_MODIFIED_SINCE}`.",
    )


class Endpoint(GenericAPIView[_Row]):
    """Refuses unknown parameters, and honours `Idempotency-Key`. `query` holds the checked parameters."""

    role_to_write = Role.ENGINEER
    filterset_class: Any = None
    # By method, in capitals.
    query_serializers: Mapping[str, _Query] = {}
    # Such a POST can be repeated as it is, and needs no transaction.
    stores_nothing = False

    def query_serializer(self, method: str) -> _Query:
        return self.query_serializers.get(method, serializers.Serializer)

    def filter_fields(self, method: str) -> dict[str, Any]:
        return filter_fields(self.filterset_class) if method == "GET" else {}

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        name = str(request.method).lower()
        if name == "options" or name not in self.http_method_names or not hasattr(self, name):
            return
        method = "GET" if name == "head" else name.upper()
        query = self.query_serializer(method)(data=request.query_params)
        check_parameters(request.query_params, {**query.fields, **self.filter_fields(method)})
        query.is_valid(raise_exception=True)
        self.query = query.validated_data
        # `dispatch` looks the handler up once this returns, when the account is known.
        handler = partial(getattr(self, name), request, *args, **kwargs)
        setattr(self, name, lambda *args, **kwargs: self.handle(method, handler))

    def handle(self, method: str, handler: _Handler) -> Response:
        if method == "POST" and idempotency.HEADER in self.request.headers and not self.stores_nothing:
            return idempotency.answer_once(self.request, handler)
        return handler()

    def options(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return Response(status=204)

    def filter_queryset(self, queryset: Any) -> Any:
        if self.filterset_class is None:
            return queryset
        return filtered(self.filterset_class, self.request.query_params, queryset)

    def get_object(self) -> _Row:
        return find(self.get_queryset(), self.kwargs["pk"])

    def created(self, data: Any, route: str, key: object, status: int = 201) -> Response:
        location = reverse(f"api:{route}", [key], request=self.request)
        return Response(data, status, headers={"Location": location})


class Listing(Endpoint[_Row]):
    """Gives pages. With `changes`, it takes `modified_since`."""

    changes: Changes | None = None

    def query_serializer(self, method: str) -> _Query:
        paging = SyncQuery if type(self).changes else PageQuery
        return self.query_serializers.get(method, paging if method == "GET" else serializers.Serializer)

    def rows(self) -> Any:
        rows, changes = self.filter_queryset(self.get_queryset()), type(self).changes
        if changes is None:
            return rows
        configured_at = configured_since()
        if (since := self.query.get("modified_since")) is None:
            return rows
        return self.in_fixed_order(rows if configured_at >= since else rows.filter(changes(since)))

    def in_fixed_order(self, rows: models.QuerySet[_Row]) -> models.QuerySet[_Row]:
        """No edit moves a row in this order, not even a new number."""
        return rows.order_by("id")

    def get(self, request: Request, **kwargs: Any) -> Response:
        if "cursor" in self.query:
            cursor = Cursor.read(self.query["cursor"])
        else:
            cursor = Cursor(f"{next_modified_since():%Y-%m-%dT%H:%M:%S.%fZ}")
        page, address = page_of(self.rows(), cursor, self.query["page_size"]), request.build_absolute_uri()
        data = {
            "count": page.count,
            "next": page.next and page.next.link(address),
            "previous": page.previous and page.previous.link(address),
            "results": self.get_serializer(page.rows, many=True).data,
        }
        return Response(data, headers={NEXT_MODIFIED_SINCE: cursor.next_modified_since})


class Record(Endpoint[_Row]):
    """One record, with its ETag. A change runs under `lock`, and answers with what `shown` then gives."""

    # The fields that `If-Match` passes over.
    derived_fields: Collection[str] = ()

    def shown(self) -> Any:
        return self.get_serializer(self.get_object()).data

    def lock(self) -> None:
        """Takes the lock that every other writer of this record takes."""
        list(self.get_queryset().model.objects.filter(pk=self.kwargs["pk"]).select_for_update().values("pk"))

    def handle(self, method: str, handler: _Handler) -> Response:
        headers = self.request.headers
        if method == "GET":
            response = handler()
        else:
            self.request.data  # noqa: B018  Read before anything is locked.
            with transaction.atomic():
                self.lock()
                if "If-Match" in headers:
                    etags.require_match(headers["If-Match"], etags.etag_of(self.shown(), self.derived_fields))
                response = handler()
        if response.status_code == 200:
            response["ETag"] = etags.etag_of(response.data, self.derived_fields)
            if method == "GET" and etags.is_known(headers.get("If-None-Match", ""), response["ETag"]):
                return Response(status=304, headers={"ETag": response["ETag"]})
        return response


class ReadableRecord(Record[_Row]):
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(self.shown())


class Download(Endpoint[_Row]):
    """A file. Pages link to these, so the browser's session opens them too."""

    authentication_classes = TOKEN_OR_SESSION

    def file(self, content: IO[bytes], name: str, content_type: str) -> FileResponse:
        content.seek(0)
        return FileResponse(
            content,
            as_attachment=not content_type.startswith("image/"),
            filename=name,
            content_type=content_type,
            headers={"Cache-Control": "private"},
        )


def find(rows: models.QuerySet[_Row], pk: int) -> _Row:
    if (row := rows.filter(pk=pk).first()) is None:
        raise NotFound(f"There is no {rows.model._meta.verbose_name} with this id.")
    return row


def valid(serializer: _Query, data: Any) -> dict[str, Any]:
    given = serializer(data=data)
    given.is_valid(raise_exception=True)
    return dict(given.validated_data)
