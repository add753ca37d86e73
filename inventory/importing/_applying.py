"""Applies records to the stock in one transaction, which any error undoes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inventory.bridge_numbers import normalise_number
from inventory.class_names import known_class
from inventory.descriptions.problems import quoted
from inventory.models import Bridge
from inventory.signals import outlines_listed
from inventory.validation import clean_bridge_values
from traglast.accounts.models import User

from ._book_cells import class_of_road
from ._headers import merged_extra
from ._plausibility import warn_of_implausible
from ._record import Record
from ._report import Log
from ._writing import write_bridges

_BATCH_SIZE = 900  # Within the parameters that any SQLite takes in one query.


def apply_records(
    records: Iterable[Record], *, reason: str, by: User | None, dry_run: bool, log: Log
) -> Counter[str]:
    """Counts the bridges that were created, updated and unchanged."""
    outcomes: Counter[str] = Counter()
    unique = _without_duplicates(records, log)
    # The first batch settles how the file is read, which takes a while and needs no lock.
    batch = list(islice(unique, _BATCH_SIZE))
    to_screen: list[Bridge] = []
    with all_or_nothing(log, dry_run=dry_run) as stock:
        while batch:
            bridges, outlines = _changed_bridges(batch, stock, log)
            to_screen += outlines
            outcomes.update({outcome: len(each) for outcome, each in bridges.items()})
            if not dry_run and not log.errors:
                write_bridges(bridges["created"], bridges["updated"], reason, by)
            batch = list(islice(unique, _BATCH_SIZE))
        if to_screen:
            log.notes.append(
                _("Outlines that the import queues for screening: %(count)s.") % {"count": len(to_screen)}
            )
            if not dry_run and not log.errors:
                outlines_listed.send(Bridge, bridges=to_screen, by=by)
    return outcomes


@contextmanager
def all_or_nothing(log: Log, *, dry_run: bool) -> Iterator[QuerySet[Bridge]]:
    """Gives the stock to read from, and undoes all that was written if the log has an error."""
    if dry_run:
        yield Bridge.objects.all()
        return
    try:
        with transaction.atomic():
            # The lock keeps an edit that is made meanwhile from being overwritten with older values.
            yield Bridge.objects.select_for_update(no_key=True)
            if log.errors:
                transaction.set_rollback(True)
    except IntegrityError:
        log.error(None, None, _("Someone else has just added one of these bridges. Import the file again."))


def _number(record: Record) -> str:
    """For looking up. What is no proper number finds nothing, and is refused with the other values."""
    number = record.values.get("number")
    number = normalise_number(number) if isinstance(number, str) else ""
    return number if number.isprintable() else ""


def _without_duplicates(records: Iterable[Record], log: Log) -> Iterator[Record]:
    rows: dict[str, int | None] = {}
    for record in records:
        if (number := _number(record)) and number in rows:
            message = _("Bridge %(number)s already stands in row %(row)s.")
            log.error(record.row, record.column("number"), message % {"number": number, "row": rows[number]})
        else:
            rows[number] = record.row
            yield record


def _changed_bridges(
    records: Sequence[Record], stock: QuerySet[Bridge], log: Log
) -> tuple[dict[str, list[Bridge]], list[Bridge]]:
    """The bridges as the records leave them, by outcome, and those to screen. Nothing is saved yet."""
    # Locked in one order, so that two imports do not each wait for a row of the other's.
    stored = stock.order_by("number").in_bulk([_number(record) for record in records], field_name="number")
    bridges: dict[str, list[Bridge]] = {"created": [], "updated": [], "unchanged": []}
    valid, to_screen = [], []
    for record in records:
        existing = stored.get(_number(record))
        try:
            values = _clean(record, existing, log)
        except ValidationError as error:
            _log_errors(record, error, log)
            continue
        bridge = existing or Bridge()
        changes = {name: value for name, value in values.items() if getattr(bridge, name) != value}
        outcome = "created" if existing is None else "updated" if changes else "unchanged"
        if log.has_room_for(outcome):
            before = {name: getattr(bridge, name) for name in changes}
            log.change(record.row, values["number"], outcome, before, changes)
        if _is_to_be_screened(record, bridge, changes):
            to_screen.append(bridge)
        for name, value in changes.items():
            setattr(bridge, name, value)
        bridges[outcome].append(bridge)
        valid.append((record, bridge))
    warn_of_implausible(valid, log)
    return bridges, to_screen


def _is_to_be_screened(record: Record, before: Bridge, changes: Mapping[str, Any]) -> bool:
    if record.screens == "never" or changes.get("archived", before.archived):
        return False
    # Only an outline has a design class.
    had_class, has_class = (
        "design_class" in (each or {}) for each in (before.structure, changes.get("structure"))
    )
    return has_class and (record.screens == "changed" or not had_class)


def _clean(record: Record, existing: Bridge | None, log: Log) -> dict[str, Any]:
    values = dict(record.values)
    # A rating's frozen inputs hold the findings that are open, and those need no import.
    if values.pop("findings", None) not in (None, [], existing.open_findings if existing else None):
        message = _(
            "The findings of an input file name no inspection, and cannot be stored. Import them as a "
            "table of findings, or move their damage to “damage”, and remove “findings” from this file."
        )
        raise ValidationError({"findings": message})
    if record.amend_structure:
        values["structure"] = record.amend_structure(existing.structure if existing else None)
    for complete in record.completions:
        complete(values, existing)
    given_class, values = values.get("design_class"), clean_bridge_values(values, existing)
    if given_class and known_class(given_class) not in (None, values["design_class"]):
        message = _("The outline’s class %(name)s was taken instead of %(value)s. Give both the same.")
        log.warn(
            record.row,
            record.column("design_class"),
            message,
            name=values["design_class"],
            value=quoted(given_class),
        )
    has_road_class = record.has_road_class or (existing and existing.road_class)
    if not has_road_class and (road_class := class_of_road(values.get("road", ""))):
        values["road_class"] = road_class
        log.note_once(_("Where a bridge had no road class, it was taken from a road such as B 5."))
    if existing and "extra" in values:
        values["extra"] = merged_extra(existing.extra, values["extra"])
    return values


def _log_errors(record: Record, error: ValidationError, log: Log) -> None:
    for path, messages in error.message_dict.items():
        column = record.column(path)
        # Within a list, or in damage that the stock holds, the column alone does not say where.
        inner = path not in record.headers and column != path
        stored = path.startswith("damage") and "damage" not in record.values
        for message in messages:
            text = (
                _("The recorded damage no longer fits: %(cause)s") % {"cause": message} if stored else message
            )
            log.error(record.row, column, f"{path}: {text}" if inner else text)
