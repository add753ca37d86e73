"""The ways into the stock: a file, or values that a program has made."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import IO, Any

from django.utils.translation import gettext as _

from inventory.json_files import parse_json
from inventory.limits import MAX_FILE_BYTES, UnreadableFile, check_size
from inventory.text_files import decode_text
from traglast.accounts.models import User

from ._applying import apply_records
from ._csv_files import read_csv
from ._json_records import is_single_bridge, json_records
from ._options import ImportOptions
from ._record import Record
from ._report import ImportReport, Log, TooManyErrors
from ._sheet_records import score_header, sheet_records
from ._workbooks import is_workbook, read_workbook

_LIKE_JSON = re.compile(r"\s*(\{|\[\s*[{\[\]])")


def import_file(
    file: bytes | IO[bytes], name: str, options: ImportOptions | None = None, *, by: User | None = None
) -> ImportReport:
    """Whatever is wrong with the file is in the report. The history gives `name` as the reason."""
    options, log = options or ImportOptions(), Log()
    data = file if isinstance(file, bytes) else file.read(MAX_FILE_BYTES + 1)
    return _import(_records(data, name, options, log), name, by, options.dry_run, log)


def store_bridges(
    bridges: Iterable[Mapping[str, Any]], *, reason: str, by: User | None = None
) -> ImportReport:
    """Creates or updates bridges, each given by its fields as in the API, with the checks of an import."""
    records = (Record(row, values) for row, values in enumerate(bridges, start=1))
    return _import(records, reason, by, False, Log())


def _import(records: Iterable[Record], reason: str, by: User | None, dry_run: bool, log: Log) -> ImportReport:
    outcomes: Counter[str] = Counter()
    with suppress(TooManyErrors):
        try:
            outcomes = apply_records(records, reason=reason, by=by, dry_run=dry_run, log=log)
        except UnreadableFile as error:
            log.error(error.row, error.column, str(error))
    return log.report(outcomes)


def _records(data: bytes, name: str, options: ImportOptions, log: Log) -> Iterator[Record]:
    """The content decides the format, because files get renamed."""
    check_size(data)
    content = None
    if is_workbook(data):
        records = sheet_records(read_workbook(data, options.sheet, score_header, log), options, log)
    elif _LIKE_JSON.match(text := decode_text(data, options.encoding)) or name.lower().endswith("json"):
        content = parse_json(text)
        records = json_records(content, name, options, log)
    else:
        records = sheet_records(read_csv(text, score_header, log), options, log)
    if options.bridge is not None and not is_single_bridge(content):
        raise UnreadableFile(_("--bridge is only for a JSON file that describes one bridge."))
    yield from records
