"""The API about itself."""

import re
from functools import cache
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, get_resolver, path
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiYamlRenderer
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotAuthenticated, NotFound
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from ._base import TOKEN_OR_SESSION, Endpoint


class Index(Endpoint[Any]):
    @extend_schema(
        operation_id="index",
        tags=["index"],
        responses={200: {"type": "object", "additionalProperties": {"type": "string"}}},
    )
    def get(self, request: Request) -> Response:
        """List the address of every route, by its name."""
        routes = [each for each in get_resolver("api.urls").url_patterns if isinstance(each, URLPattern)]
        base = request.build_absolute_uri(request.path)
        return Response({route.name: base + _template(route) for route in routes if route.name})


def _template(route: URLPattern) -> str:
    return re.sub(r"<\w+:(\w+)>", r"{\1}", str(route.pattern)).replace("{pk}", "{id}")


class _SchemaQuery(serializers.Serializer[None]):
    format = serializers.ChoiceField(["json", "yaml"], default="json")


class Schema(Endpoint[Any]):
    authentication_classes = TOKEN_OR_SESSION
    query_serializers = {"GET": _SchemaQuery}
    schema = None

    def get(self, request: Request) -> HttpResponse:
        file_format = self.query["format"]
        return HttpResponse(_document(file_format), content_type=f"application/{file_format}")


@cache
def _document(file_format: str) -> Any:
    renderer: Any = OpenApiJsonRenderer() if file_format == "json" else OpenApiYamlRenderer()
    return renderer.render(SchemaGenerator().get_schema(public=True), renderer_context={})  # type: ignore[no-untyped-call]


class Docs(Endpoint[Any]):
    authentication_classes = TOKEN_OR_SESSION
    schema = None

    def get(self, request: Request) -> HttpResponse:
        return render(request, "api/docs.html")

    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, NotAuthenticated) and "text/html" in self.request.headers.get("Accept", ""):
            return redirect_to_login(self.request.path)
        return super().handle_exception(exc)


class UnknownRoute(APIView):
    permission_classes = [IsAuthenticated]
    http_method_names = []
    schema = None

    def http_method_not_allowed(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        raise NotFound("There is no such route. Every route ends with a slash.")


urlpatterns = [
    path("", Index.as_view(), name="index"),
    path("schema/", Schema.as_view(), name="schema"),
    path("docs/", Docs.as_view(), name="docs"),
]
