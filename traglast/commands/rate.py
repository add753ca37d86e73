"""`traglast rate FILE`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from django.utils.translation import gettext as _

from assessment.engine import Case, rate
from assessment.report import Report, build_report
from assessment.rules import DEFAULT_RULE_SET, UnknownRuleSet, shipped_rule_set
from assessment.summary import summary_columns
from assessment.wording import with_texts
from inventory.descriptions import BridgeInput, InvalidDescription, parse_input
from inventory.json_files import read_json
from inventory.limits import MAX_FILE_BYTES, UnreadableFile
from traglast.commands import CommandError
from traglast.commands._startup import start_translations


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="an input file, as `traglast example` prints one")
    parser.add_argument("--rules", metavar="NAME", default=DEFAULT_RULE_SET, help="the rule set")
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
    parser.epilog = "A bridge that fails or cannot be rated is no error: the exit status is then 0."


def run(options: Namespace) -> None:
    start_translations()
    try:
        rules = shipped_rule_set(options.rules)
    except UnknownRuleSet as error:
        raise CommandError(error) from None
    bridge = _read(options.file)
    result = rate(Case.of(bridge), rules).to_data()
    if options.json:
        print(json.dumps(with_texts(result), indent=2))
    else:
        name = "".join(letter if letter.isprintable() else " " for letter in bridge.name)
        report = build_report(result, summary_columns(result)["governing_load_model"])
        print("\n".join([name or options.file.name, *_lines(report)]))


def _read(path: Path) -> BridgeInput:
    try:
        with path.open("rb") as file:
            return parse_input(read_json(file.read(MAX_FILE_BYTES + 1)))
    except OSError as error:
        raise CommandError(
            _("Cannot read %(name)s: %(cause)s") % {"name": path, "cause": error.strerror}
        ) from None
    except UnreadableFile as error:
        raise CommandError(f"{path}: {error}") from None
    except InvalidDescription as error:
        raise CommandError(f"{path}: {error.text(_)}") from None


def _lines(report: Report) -> Iterator[str]:
    yield from (report.headline, report.basis)
    if report.load_models:
        head = (_("Load model"), _("Factor"), _("Result"), _("Method"), _("Governing check"))
        rows = [(m.name, m.factor, m.verdict, m.method, m.governing) for m in report.load_models]
        widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
        yield ""
        for row in (head, *rows):
            yield "  ".join(map(str.ljust, row, widths)).rstrip()
    for check in report.checks:
        if check.governs:
            yield from ("", f"{report.load_model}: {check.title}, {check.method} ({check.place})")
            yield from (f"  {text}" for text in (check.position, check.details) if text)
            for step in check.steps:
                line = " = ".join(filter(None, (step.symbol, step.numbers, step.value)))
                yield f"  {line}  [{step.source}]" if step.source else f"  {line}"
    sections = {
        _("Missing"): report.missing,
        _("Warnings"): report.warnings,
        _("Conditions"): [f"{each.method}: {each.text}: {each.verdict}" for each in report.conditions],
        _("Assumptions"): report.assumptions,
        _("Not covered"): report.not_covered,
    }
    for title, items in sections.items():
        if items:
            yield from ("", title, *(f"  - {item}" for item in items))
