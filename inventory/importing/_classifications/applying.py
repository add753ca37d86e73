"""Records the entries of a table in one transaction, which any error undoes.

A classification is known by its bridge, its date and its basis.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.classifications import (
    clean_classification_values,
    correct_classification,
    record_classification,
)
from inventory.descriptions.problems import quoted
from inventory.limits import UnreadableFile
from inventory.models import Bridge, Classification
from traglast.accounts.models import User

from .._applying import all_or_nothing
from .._report import Log
from .._table import Table
from ..options import ImportOptions
from .reading import Entry, read_entries


def import_classifications(
    table: Table, options: ImportOptions, log: Log, *, reason: str, by: User | None
) -> Counter[str]:
    if options.inspections_only:
        raise UnreadableFile(_("This file holds classifications, and importing those takes an engineer."))
    entries, headers = read_entries(table, options, log)
    recorder = _Recorder(headers, reason, by, options.dry_run, log)
    outcomes: Counter[str] = Counter()
    with all_or_nothing(log, dry_run=options.dry_run) as stock:
        numbers = sorted({entry.bridge for entry in entries if entry.bridge.isprintable()})
        bridges = stock.order_by("number").defer("structure", "extra").in_bulk(numbers, field_name="number")
        for entry in entries:
            try:
                outcomes[recorder.apply(entry, bridges.get(entry.bridge))] += 1
            except ValidationError as error:
                for name, messages in error.message_dict.items():
                    log.error(entry.row, headers.get(name, name), " ".join(messages))
    return outcomes


@dataclass(frozen=True)
class _Recorder:
    headers: Mapping[str, str]
    reason: str
    by: User | None
    dry_run: bool
    log: Log
    rows: dict[tuple[object, ...], int] = field(default_factory=dict)

    def apply(self, entry: Entry, bridge: Bridge | None) -> str:
        """Gives the outcome, or raises a `ValidationError` by field."""
        if bridge is None:
            message = _("Bridge %(number)s is not in the stock. Import the bridges first.")
            raise ValidationError({"bridge": message % {"number": quoted(entry.bridge)}})
        values = clean_classification_values(entry.values, Classification(bridge=bridge))
        first = self.rows.setdefault((bridge.pk, values["date"], values["basis"]), entry.row)
        if first != entry.row:
            message = _("Row %(row)s has the same bridge, date and basis.")
            raise ValidationError({"date": message % {"row": first}})
        known = _known(bridge, values)
        if known and known.withdrawn:
            message = _("This classification was withdrawn, and stays so. To revive it, record it by hand.")
            self.log.warn(entry.row, self.headers["bridge_class"], message)
            return "unchanged"
        changes = {name: value for name, value in values.items() if getattr(known, name, None) != value}
        outcome = "created" if known is None else "updated" if changes else "unchanged"
        if self.log.has_room_for(outcome):
            before = {name: getattr(known, name, None) for name in changes}
            self.log.change(entry.row, bridge.number, outcome, before, changes)
        if changes and not self.dry_run and not self.log.errors:
            if known:
                correct_classification(known, changes, by=self.by, reason=self.reason)
            else:
                record_classification(bridge, values, by=self.by, reason=self.reason)
        return outcome


def _known(bridge: Bridge, values: Mapping[str, Any]) -> Classification | None:
    """One of the same class comes first, so that an old file does not undo what replaced a withdrawn one."""
    alike = list(bridge.classifications.filter(date=values["date"], basis=values["basis"]).order_by("-pk"))
    same_class = [each for each in alike if each.bridge_class == values["bridge_class"]]
    candidates = same_class or [each for each in alike if not each.withdrawn]
    return min(candidates, key=lambda each: each.withdrawn, default=None)
