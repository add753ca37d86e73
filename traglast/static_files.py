"""Serves the static files straight from their packages: there is nothing to collect."""

import gzip
import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage
from django.http import HttpRequest, HttpResponse
from whitenoise.middleware import WhiteNoiseMiddleware  # type: ignore[import-untyped]

_SCRIPT = "plotly.min.js"


class _PlotlyStorage(FileSystemStorage):
    prefix = "plotly"

    def __init__(self) -> None:
        super().__init__(location=str(distribution("plotly").locate_file("plotly/package_data")))


class PlotlyFinder(BaseFinder):
    """Finds `plotly/plotly.min.js` in the wheel without importing it, and none of the sample data."""

    def check(self, **kwargs: Any) -> Any:
        return []

    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        if Path(path) != Path(_PlotlyStorage.prefix, _SCRIPT):
            return []
        location = _PlotlyStorage().path(_SCRIPT)
        return [location] if find_all else location

    def list(self, ignore_patterns: Iterable[str] | None) -> Iterable[tuple[str, FileSystemStorage]]:
        return [(_SCRIPT, _PlotlyStorage())]


class CompressingMiddleware(WhiteNoiseMiddleware):  # type: ignore[misc]
    """WhiteNoise looks for compressed copies beside the files, where we cannot write. Ours are in memory."""

    @staticmethod
    def serve(static_file: Any, request: HttpRequest) -> Any:
        if not request.path_info.endswith((".js", ".css", ".svg")):
            return WhiteNoiseMiddleware.serve(static_file, request)
        if "HTTP_IF_NONE_MATCH" in request.META:
            request.META["HTTP_IF_NONE_MATCH"] = request.META["HTTP_IF_NONE_MATCH"].removeprefix("W/")
        response = WhiteNoiseMiddleware.serve(static_file, request)
        response["Vary"] = "Accept-Encoding"
        accepted = re.search(
            r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", request.headers.get("Accept-Encoding", "")
        )
        if not (accepted and request.method == "GET" and response.status_code == 200):
            return response
        with response.file_to_stream as file:
            content = _compressed(file.name, response["ETag"])
        changed = {
            "Content-Encoding": "gzip",
            "Content-Length": len(content),
            "ETag": f"W/{response['ETag']}",
        }
        return HttpResponse(content, headers={**response.headers, **changed})


@cache
def _compressed(path: str, version: str) -> bytes:
    return gzip.compress(Path(path).read_bytes(), compresslevel=6)
