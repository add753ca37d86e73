"""Applies the histories of bridges to the stock in one transaction, which any error undoes."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.inspections.refresh import refresh
from inventory.models import Bridge
from inventory.signals import findings_changed
from inventory.validation import clean_bridge_values
from traglast.accounts.models import User

from .._applying import all_or_nothing
from .._report import Log
from .._writing import write_bridges
from ..options import ImportOptions
from ..visits import Histories
from .ledger import Ledger
from .merging import merge_history

_BRIDGES_AT_ONCE = 200


@dataclass(frozen=True)
class Source:
    reason: str
    by: User | None = None
    # The file's name for each field.
    headers: Mapping[str, str] = field(default_factory=dict)


def apply_histories(
    histories: Histories, source: Source, options: ImportOptions, log: Log, *, announce: bool = True
) -> Counter[str]:
    """With `announce`, the bridges whose inputs have changed are rated anew."""
    outcomes: Counter[str] = Counter()
    stale: list[Bridge] = []
    with all_or_nothing(log, dry_run=options.dry_run) as stock:
        for numbers in _batches(sorted(histories)):
            stored = stock.in_bulk(list(filter(str.isprintable, numbers)), field_name="number")
            new = _new_bridges(
                [each for each in numbers if each not in stored], histories, source, options, log
            )
            ledger, changed = Ledger([*stored.values(), *new], source.headers, log), []
            for number, records in ledger.records.items():
                count = ledger.change_count
                outcomes += merge_history(records, histories[number], ledger)
                changed += [records.bridge] if ledger.change_count > count else []
            if not options.dry_run and not log.errors:
                write_bridges(new, [], source.reason, source.by)
                ledger.save(source.reason, source.by)
                stale += refresh(changed, by=source.by, reason=source.reason)
        if stale and announce and not log.errors:
            findings_changed.send(Bridge, bridges=stale, by=source.by)
    return outcomes


def _batches(numbers: Sequence[str]) -> Iterator[Sequence[str]]:
    return (numbers[start : start + _BRIDGES_AT_ONCE] for start in range(0, len(numbers), _BRIDGES_AT_ONCE))


def _new_bridges(
    numbers: Sequence[str], histories: Histories, source: Source, options: ImportOptions, log: Log
) -> list[Bridge]:
    column, bridges = source.headers.get("bridge"), []
    for number in numbers:
        row = histories[number][0].row if column else None
        try:
            values = clean_bridge_values({"number": number}, None)
        except ValidationError as error:
            log.error(row, column or "--bridge", error.messages[0])
            continue
        if options.inspections_only or values["number"] != number:
            message = _("Bridge %(number)s is not in the stock. An engineer must add it first.")
            log.error(row, column, message % {"number": quoted(number)})
        else:
            message = _("Bridge %(number)s is not in the stock, and is added with its number alone.")
            log.warn(row, column, message, number=quoted(number))
            bridges.append(Bridge(**values))
    return bridges
