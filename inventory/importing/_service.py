"""The ways into the stock: a file, or values that a program has made."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import IO, Any

from django.utils.translation import gettext as _

from inventory.json_files import parse_json
from inventory.limits import MAX_FILE_BYTES, UnreadableFile, check_size
from inventory.text_files import decode_text
from traglast.accounts.models import User

from ._applying import apply_records
from ._classifications import columns as classification_columns
from ._classifications.applying import import_classifications
from ._csv_files import read_csv
from ._inspections import columns as inspection_columns
from ._inspections.applying import Source, apply_histories
from ._inspections.reading import read_histories
from ._json_records import is_single_bridge, json_records
from ._mapping import check_wanted_fields, mapped_names, with_mapping
from ._record import Record
from ._report import ImportReport, Log, TooManyErrors
from ._sheet_records import score_header, sheet_records
from ._table import Table
from ._workbooks import is_workbook, read_workbook
from .fields import bridge_fields, classification_fields, description_fields, inspection_fields
from .options import ImportOptions
from .visits import Histories

_LIKE_JSON = re.compile(r"\s*(\{|\[\s*[{\[\]])")


def import_file(
    file: bytes | IO[bytes], name: str, options: ImportOptions | None = None, *, by: User | None = None
) -> ImportReport:
    """Whatever is wrong with the file is in the report. The history gives `name` as the reason."""
    data, log = file if isinstance(file, bytes) else file.read(MAX_FILE_BYTES + 1), Log()
    return _reported(partial(_import, data, name, options or ImportOptions(), by, log), log)


def store_bridges(
    bridges: Iterable[Mapping[str, Any]], *, reason: str, by: User | None = None
) -> ImportReport:
    """Creates or updates bridges, each given by its fields as in the API, with the checks of an import."""
    records, log = (Record(row, values) for row, values in enumerate(bridges, start=1)), Log()
    return _reported(partial(apply_records, records, reason=reason, by=by, dry_run=False, log=log), log)


def store_histories(histories: Histories, *, reason: str) -> ImportReport:
    """The same for inspections and findings. It queues no rating."""
    log = Log()
    return _reported(
        partial(apply_histories, histories, Source(reason), ImportOptions(), log, announce=False), log
    )


def _reported(work: Callable[[], Counter[str]], log: Log) -> ImportReport:
    outcomes: Counter[str] = Counter()
    with suppress(TooManyErrors):
        try:
            outcomes = work()
        except UnreadableFile as error:
            log.error(error.row, error.column, str(error))
    return log.report(outcomes)


def _import(data: bytes, name: str, options: ImportOptions, by: User | None, log: Log) -> Counter[str]:
    content = _read(data, name, options, log)
    if isinstance(content, Table):
        content = with_mapping(content, options.mapping, log)
        log.content = options.content or _content_of(content)
        if log.content == "classifications":
            check_wanted_fields(content, classification_fields())
            return import_classifications(content, options, log, reason=name, by=by)
        if log.content == "inspections":
            check_wanted_fields(content, inspection_fields())
            histories, headers = read_histories(content, options, log)
            return apply_histories(histories, Source(name or "import", by, headers), options, log)
    elif options.content == "inspections":
        raise UnreadableFile(_("Inspections and findings are imported from a table, not from JSON."))
    elif options.content == "classifications":
        raise UnreadableFile(_("Classifications are imported from a table, not from JSON."))
    if options.inspections_only:
        raise UnreadableFile(_("This file holds bridges, and importing those takes an engineer."))
    if options.bridge is not None and not is_single_bridge(content):
        raise UnreadableFile(
            _("--bridge is only for inspections, findings, or a JSON file that describes one bridge.")
        )
    if isinstance(content, Table):
        records = sheet_records(content, options, log)
    else:
        records = json_records(content, name, options, log)
        if options.mapping and not log.columns:
            raise UnreadableFile(_("--map is only for a file that has columns."))
    return apply_records(records, reason=name, by=by, dry_run=options.dry_run, log=log)


def _content_of(table: Table) -> str:
    if classification_columns.holds_classifications(table):
        return "classifications"
    return "inspections" if inspection_columns.holds_inspections(table.names) else "bridges"


def _read(data: bytes, name: str, options: ImportOptions, log: Log) -> object:
    """A table, or JSON data. The content decides the format, because files get renamed."""
    check_size(data)
    fields = {*bridge_fields(), *description_fields(), *inspection_fields(), *classification_fields()}
    score = partial(_score, options.mapping, fields)
    if is_workbook(data):
        return read_workbook(data, options.sheet, score, log)
    if _LIKE_JSON.match(text := decode_text(data, options.encoding)) or name.lower().endswith("json"):
        return parse_json(text)
    return read_csv(text, score, log)


def _score(mapping: Mapping[str, str], fields: set[str], headers: Sequence[str]) -> int:
    names = mapped_names(headers, mapping)
    known = score_header(names)
    # One word such as "Lager" or "S" is more often a value than a header.
    for others in (inspection_columns.count_known(names), classification_columns.count_known(names)):
        known = max(known, others) if others > 1 else known
    # A template has labels above the names of the fields, and both can be read.
    return 2 * known + (known > 1 and fields.issuperset(filter(None, names)))
