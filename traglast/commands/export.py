"""`traglast export --format FORMAT`"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import IO

from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database
from traglast.files import replacing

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
        with replacing(options.output) as output:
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
