"""`traglast export --format FORMAT`"""

import os
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database

_FORMATS = ("csv", "xlsx", "json", "geojson")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=_FORMATS, help="default: the ending of --output, or else csv")
    parser.add_argument("--output", type=Path, metavar="FILE", help="default: standard output")


def run(options: Namespace) -> None:
    open_database()
    ending = options.output.suffix.lower().removeprefix(".") if options.output else ""
    file_format = options.format or (ending if ending in _FORMATS else "csv")
    if options.output is None:
        if file_format == "xlsx" and sys.stdout.isatty():
            raise CommandError(_("A terminal cannot show XLSX. Give --output FILE."))
        _export(file_format, sys.stdout.buffer)
        return
    try:
        with _replacing(options.output) as output:
            _export(file_format, output)
    except OSError as error:
        details = {"name": options.output, "cause": error.strerror}
        raise CommandError(_("Cannot write %(name)s: %(cause)s") % details) from None


def _export(file_format: str, output: IO[bytes]) -> None:
    from api.serializers.bridges import BridgeSerializer
    from assessment.export import write_stock
    from assessment.stock import bridges_with_ratings

    # One serializer for all, because building its fields costs more than a bridge does.
    to_data = BridgeSerializer().to_representation
    write_stock(map(to_data, bridges_with_ratings().iterator()), file_format, output)


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """Whoever reads the file sees the old one or the whole new one."""
    if path.exists() and not path.is_file():
        # A pipe or a device must stay what it is.
        with path.open("wb") as output:
            yield output
        return
    path = path.resolve()
    draft = path.with_name(f".traglast-export-{os.getpid()}")
    try:
        with draft.open("wb") as output:
            if path.exists():
                shutil.copymode(path, draft)
            yield output
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
