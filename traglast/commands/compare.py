"""`traglast compare RUN RUN`."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database

if TYPE_CHECKING:
    from assessment.comparison import Comparison, Summary


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("before", metavar="RUN", help="before: the number of a run, “current” or “previous”")
    parser.add_argument("after", metavar="RUN", help="after: the number of a run, or “current”")
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the comparison as JSON")
    output.add_argument("--format", choices=("csv", "xlsx"), help="print the changes as a spreadsheet")


def run(options: Namespace) -> None:
    open_database()
    from assessment.comparison import UnknownRun, compare, write_changes

    if options.format == "xlsx" and sys.stdout.isatty():
        raise CommandError(_("A terminal cannot show XLSX. Redirect the output to a file."))
    try:
        comparison = compare(options.before, options.after)
    except UnknownRun as error:
        raise CommandError(error) from None
    if not comparison.complete:
        print(_("A run has not ended yet, so this comparison is incomplete."), file=sys.stderr)
    if options.json:
        from api.serializers.comparisons import ComparisonSerializer

        print(json.dumps(ComparisonSerializer(comparison).data))
    elif options.format:
        write_changes(comparison.changes_and_losses, options.format, sys.stdout.buffer)
    else:
        print("\n".join(_lines(comparison)))


def _lines(comparison: "Comparison") -> Iterator[str]:
    from assessment.wording import factor_text, label

    counts = {**comparison.counts, "compared": comparison.compared}
    yield (
        _("Compared: %(compared)s. Lower: %(drop)s, higher: %(rise)s, changed otherwise: %(other)s.") % counts
    )
    if comparison.only_before or comparison.only_after:
        text = _("Left out, since they have a rating on one side only: %(before)s before, %(after)s after.")
        yield text % {"before": comparison.only_before, "after": comparison.only_after}
    heading = None
    for change in comparison.changes:
        if change.direction and change.direction != heading:
            heading = change.direction
            yield f"\n{heading.label}:"
        line, after = f"  {change.number}: {_class(change.before)} → {_class(change.after)}", change.after
        if after.status == "rated" and after.governing_check:
            factor = factor_text(after.governing_factor)
            line += f"; {label(after.governing_check)} ({after.governing_load_model}: {factor})"
        yield line
    if lost := comparison.lost_targets:
        yield "\n" + _("No longer meet their target") + ":"
        yield from (f"  {change.number}: {change.lost_target}" for change in lost)
    for rules in comparison.rule_changes:
        yield "\n" + _("Rule set") + f": {rules.before} → {rules.after}"
        yield from (f"  {each.title}: {each.before} → {each.after}" for each in rules.differences)


def _class(rating: "Summary") -> str:
    if rating.status == "screened":
        return _("%(name)s (screening only)") % {"name": rating.bridge_class}
    return rating.bridge_class or (_("passes no class") if rating.status == "rated" else _("not rated"))
