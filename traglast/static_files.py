"""Serves plotly.js from the plotly wheel, without the cost of importing the package."""

from collections.abc import Iterable
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage

_SCRIPT = "plotly.min.js"


class _PlotlyStorage(FileSystemStorage):
    prefix = "plotly"

    def __init__(self) -> None:
        super().__init__(location=str(distribution("plotly").locate_file("plotly/package_data")))


class PlotlyFinder(BaseFinder):
    """Finds `plotly/plotly.min.js`, and none of the sample data beside it."""

    def check(self, **kwargs: Any) -> Any:
        return []

    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        if Path(path) != Path(_PlotlyStorage.prefix, _SCRIPT):
            return []
        location = _PlotlyStorage().path(_SCRIPT)
        return [location] if find_all else location

    def list(self, ignore_patterns: Iterable[str] | None) -> Iterable[tuple[str, FileSystemStorage]]:
        return [(_SCRIPT, _PlotlyStorage())]
