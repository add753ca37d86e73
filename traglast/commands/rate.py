"""`traglast rate FILE`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.utils import translation
from django.utils.translation import gettext as _

from assessment.engine import Case, RuleSet, rate
from assessment.summary import summary_columns
from assessment.wording import with_texts
from inventory.descriptions import BridgeInput, InvalidDescription, Vehicle, parse_input, parse_vehicle
from inventory.json_files import parse_json
from inventory.limits import MAX_FILE_BYTES, UnreadableFile
from inventory.text_files import decode_text
from traglast.commands import CommandError, output_is_json
from traglast.commands._rules import rules_for_rate
from traglast.commands._startup import start_translations

_Parsed = TypeVar("_Parsed")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="an input file, as `traglast example` prints one")
    parser.add_argument("--rules", metavar="NAME", help="the rule set, by its name or as a file")
    parser.add_argument(
        "--vehicle",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="an own vehicle, rated by its name in ordinary traffic; may be repeated",
    )
    parser.add_argument("--encoding", help="of the input file, if it is not recognised")
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
    parser.add_argument("--pdf", type=Path, metavar="OUT", help="also write the calculation report")
    parser.add_argument("--language", choices=("de", "en"), help="of the PDF; default: that of the locale")
    parser.add_argument(
        "--load-model",
        action="append",
        default=[],
        metavar="NAME",
        help="one whose calculation the PDF shows, or `all`; may be repeated; default: those that decide",
    )
    parser.epilog = "A bridge that fails or cannot be rated is no error: the exit status is then 0."


def run(options: Namespace) -> None:
    rules = rules_for_rate(options.rules)
    if not options.pdf and (options.language or options.load_model):
        raise CommandError(_("--language and --load-model apply to the PDF. Give --pdf OUT."))
    bridge = _read(options.file, options.encoding, parse_input)
    vehicles = [_read(path, None, parse_vehicle) for path in options.vehicle]
    try:
        result = rate(Case.of(bridge, vehicles), rules).to_data()
    except InvalidDescription as error:
        raise CommandError(error.text(_)) from None
    name = "".join(letter if letter.isprintable() else " " for letter in bridge.name or options.file.name)
    if options.pdf or not options.json:
        _read_sign_setting()
    if options.pdf:
        _write_pdf(options, name, bridge, vehicles, rules, result)
    if options.json:
        print(json.dumps(with_texts(result), indent=2))
    else:
        print("\n".join([name, *_lines(result, vehicles)]))


def _read(path: Path, encoding: str | None, parse: Callable[[object], _Parsed]) -> _Parsed:
    try:
        with path.open("rb") as file:
            return parse(parse_json(decode_text(file.read(MAX_FILE_BYTES + 1), encoding)))
    except OSError as error:
        raise CommandError(
            _("Cannot read %(name)s: %(cause)s") % {"name": path, "cause": error.strerror}
        ) from None
    except UnreadableFile as error:
        raise CommandError(f"{path}: {error}") from None
    except InvalidDescription as error:
        raise CommandError(f"{path}: {error.text(_)}") from None


def _read_sign_setting() -> None:
    """Without a database the settings are not loaded."""
    if not hasattr(settings, "TRAGLAST_SIGN_30_TONNES"):
        from traglast.environment import flag

        try:
            settings.TRAGLAST_SIGN_30_TONNES = flag("TRAGLAST_SIGN_30_TONNES", default=True)
        except ImproperlyConfigured as error:
            raise CommandError(error) from None


def _write_pdf(
    options: Namespace,
    name: str,
    bridge: BridgeInput,
    vehicles: Sequence[Vehicle],
    rules: RuleSet,
    result: Mapping[str, Any],
) -> None:
    from django.utils.formats import date_format

    from assessment.report.document import build_document
    from assessment.report.pdf import to_pdf
    from assessment.report.subject import Subject, UnknownLoadModel, chosen_load_models
    from traglast.files import replacing

    try:
        load_models = chosen_load_models(result, options.load_model)
    except UnknownLoadModel as error:
        raise CommandError(error) from None
    if not options.load_model:
        load_models = list(dict.fromkeys([*load_models, *(vehicle.name for vehicle in vehicles)]))
    with translation.override(options.language or _locale_language()):
        facts = [(_("Input file"), options.file.name), (_("Rated on"), date_format(date.today()))]
        pdf = to_pdf(
            build_document(Subject(name, bridge, rules, result, facts, vehicles=vehicles), load_models)
        )
    try:
        if options.pdf.exists() and any(map(options.pdf.samefile, [options.file, *options.vehicle])):
            raise CommandError(_("The PDF would replace the input file. Give it another name."))
        with replacing(options.pdf) as output:
            output.write(pdf)
    except OSError as error:
        details = {"name": options.pdf, "cause": error.strerror}
        raise CommandError(_("Cannot write %(name)s: %(cause)s") % details) from None


def _locale_language() -> str:
    """`--json` turns the output English, but the PDF is still for people."""
    token = output_is_json.set(False)
    try:
        with translation.override(None):
            start_translations()
            return translation.get_language()
    finally:
        output_is_json.reset(token)


def _lines(result: Mapping[str, Any], vehicles: Sequence[Vehicle]) -> Iterator[str]:
    # Imported here, as the PDF's modules are, so that `--json` starts quickly.
    from assessment.report import build_report

    report = build_report(result, summary_columns(result)["governing_load_model"])
    yield report.headline
    yield from (_("Proposed sign: %(sign)s") % {"sign": sign} for sign in report.signs)
    yield report.basis
    if report.load_models:
        head = (_("Load model"), _("Factor"), _("Result"), _("Method"), _("Governing check"))
        rows = [(m.name, m.factor, m.verdict, m.method, m.governing) for m in report.load_models]
        widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
        yield ""
        for row in (head, *rows):
            yield "  ".join(map(str.ljust, row, widths)).rstrip()
    for shown in (report, *(build_report(result, vehicle.name) for vehicle in vehicles)):
        for check in (check for check in shown.checks if check.governs):
            yield from ("", f"{shown.load_model}: {check.title}, {check.method} ({check.place})")
            yield from (f"  {text}" for text in (check.position, check.forces, check.details) if text)
            for step in check.steps:
                sides = (str(step.symbol), str(step.numbers), f"{step.value} {step.unit}".strip())
                line = " = ".join(filter(None, sides))
                yield f"  {line}  [{step.source}]" if step.source else f"  {line}"
            yield from (f"  {note}" for note in check.notes)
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
