"""`traglast import FILE`"""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from django.db import OperationalError, connection
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database

if TYPE_CHECKING:
    from inventory.importing import ImportReport

_DECIMAL_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a CSV, XLSX, XLS, ODS, JSON or GeoJSON file")
    parser.add_argument("--dry-run", action="store_true", help="check and count, but change nothing")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.add_argument("--bridge", metavar="NUMBER", help="the bridge that the file is about")
    parser.add_argument(
        "--map",
        action="append",
        default=[],
        metavar="HEADER=FIELD",
        help="read a column as this field, or keep it as text with HEADER=extra; may be repeated",
    )
    unclear = parser.add_argument_group("only for a file that leaves it open")
    unclear.add_argument(
        "--content",
        choices=("bridges", "inspections", "classifications"),
        help="what the rows of a table are",
    )
    unclear.add_argument("--crs", help="wgs84, utm32, utm33, gk, mercator or an EPSG code")
    unclear.add_argument(
        "--decimal", choices=_DECIMAL_MARKS, metavar="{point,comma}", help="the decimal mark"
    )
    unclear.add_argument("--dates", choices=("day-first", "month-first"), help="how to read 04/05/2020")
    unclear.add_argument("--encoding", help="such as cp850 or mac_roman")
    unclear.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")


def run(options: Namespace) -> None:
    open_database()
    report = _import(options)
    if options.json:
        print(json.dumps(report.to_data(), indent=2))
    else:
        _print_report(report, dry_run=options.dry_run)
    if report.errors:
        raise CommandError(_("Nothing was imported: %(cause)s") % {"cause": report.errors[0]})


def _import(options: Namespace) -> "ImportReport":
    from inventory.importing import ImportOptions, ImportReport, Remark, import_file, parse_mapping

    try:
        mapping = parse_mapping(options.map)
    except ValueError as error:
        return ImportReport(errors=(Remark(None, None, f"--map: {error}"),))
    settings = ImportOptions(
        dry_run=options.dry_run,
        bridge=options.bridge,
        crs=options.crs,
        dates=options.dates,
        decimal=_DECIMAL_MARKS.get(options.decimal),
        encoding=options.encoding,
        sheet=options.sheet,
        content=options.content,
        mapping=mapping,
    )
    try:
        with options.file.open("rb") as file:
            return import_file(file, options.file.name, settings)
    except OSError as error:
        message = _("Cannot read %(name)s: %(cause)s") % {"name": options.file, "cause": error.strerror}
    except OperationalError as error:
        details = {"name": connection.settings_dict["NAME"], "cause": str(error).partition("\n")[0]}
        message = _("Cannot use the database %(name)s: %(cause)s") % details
    return ImportReport(errors=(Remark(None, None, message),))


def _print_report(report: "ImportReport", *, dry_run: bool) -> None:
    if report.errors:
        # A single error is said by the command's last line.
        for error in report.errors if len(report.errors) > 1 else ():
            print(_("Error: %(remark)s") % {"remark": error}, file=sys.stderr)
        return
    for warning in report.warnings:
        print(_("Warning: %(remark)s") % {"remark": warning}, file=sys.stderr)
    for note in report.notes:
        print(note)
    print(_("%(created)s created, %(updated)s updated, %(unchanged)s unchanged.") % report.to_data())
    if dry_run:
        print(_("This was a dry run: nothing was changed."))
