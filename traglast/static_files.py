"""Serves plotly.js from the plotly wheel, without the cost of importing the package."""

from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage

_SCRIPT = "plotly.min.js"


class _PlotlyStorage(FileSystemStorage):
    prefix = "plotly"

    def __init__(self) -> None:
        package = find_spec("plotly")
        assert package and package.origin
        super().__init__(location=Path(package.origin).parent / "package_data")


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
