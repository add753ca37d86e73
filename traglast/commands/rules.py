"""`traglast rules list | export | import | default | diff`."""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path

from django.utils.translation import gettext as _

from assessment.rules import UnknownRuleSet
from assessment.rules.differences import differences
from assessment.rules.files import export_bytes, read_rule_file
from assessment.rules.first_values import missing_rules
from traglast.commands import CommandError
from traglast.commands._rules import named_rule_sets
from traglast.commands._startup import open_database


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    listing = actions.add_parser("list", help="list the published rule sets and the drafts")
    export = actions.add_parser("export", help="print a rule set as JSON")
    export.add_argument("name", metavar="NAME", help="a name, NAME@VERSION or draft:ID")
    importing = actions.add_parser("import", help="publish a file as the next version of a name")
    importing.add_argument("file", type=Path, metavar="FILE", help="as `rules export` prints it")
    importing.add_argument("--name", required=True, help="not that of a shipped rule set")
    default = actions.add_parser("default", help="print the default's name, or choose another")
    default.add_argument("name", metavar="NAME", nargs="?")
    diff = actions.add_parser("diff", help="print what differs between two rule sets")
    diff.add_argument("before", metavar="A", help="a name or a file")
    diff.add_argument("after", metavar="B", help="a name or a file")
    for each in (listing, importing, diff):
        each.add_argument("--json", action="store_true", help="print JSON")


def run(options: Namespace) -> None:
    actions = {"list": _list, "export": _export, "import": _import, "default": _default, "diff": _diff}
    try:
        actions[options.action](options)
    except UnknownRuleSet as error:
        raise CommandError(error) from None


def _list(options: Namespace) -> None:
    open_database()
    from assessment.rule_sets import rule_set_choices

    choices = rule_set_choices()
    if options.json:
        rows = [
            {"reference": name, "label": text, "default": index == 0}
            for index, (name, text) in enumerate(choices)
        ]
        print(json.dumps(rows, indent=2))
    else:
        width = max(len(reference) for reference, _label in choices)
        print("\n".join(f"{reference.ljust(width)}  {text}" for reference, text in choices))


def _export(options: Namespace) -> None:
    # As bytes, so that the file is UTF-8 whatever the console's code page.
    sys.stdout.buffer.write(export_bytes(*named_rule_sets(options.name)))


def _import(options: Namespace) -> None:
    open_database()
    from assessment.rule_sets.drafts import publish_rules
    from assessment.rule_sets.errors import Refused

    rules = read_rule_file(options.file).rules
    try:
        stored = publish_rules(rules, options.name, by=None)
    except Refused as error:
        raise CommandError(f"--name: {error}") from None
    if missing := missing_rules(rules):
        text = _(
            "The file lacks these rules, so they take the values with which they were first "
            "shipped: %(names)s."
        )
        print(text % {"names": ", ".join(missing)}, file=sys.stderr)
    if options.json:
        print(json.dumps({"name": stored.name, "version": stored.version, "reference": stored.reference}))
    else:
        print(
            _("Published as %(name)s, version %(version)s.")
            % {"name": stored.name, "version": stored.version}
        )


def _default(options: Namespace) -> None:
    open_database()
    from assessment.rule_sets.store import choose_default, default_name

    if options.name is None:
        print(default_name())
    else:
        text = _("The default is now %(name)s. Ratings under any other rule set are stale.")
        print(text % {"name": choose_default(options.name, by=None)})


def _diff(options: Namespace) -> None:
    found = differences(*named_rule_sets(options.before, options.after))
    if options.json:
        print(json.dumps([asdict(each) for each in found], indent=2))
    else:
        lines = [f"{each.title}: {each.before} -> {each.after}  [{each.key}]" for each in found]
        text = "\n".join(lines) or _("The two rule sets have the same values.")
        # Titles hold Greek letters, which not every console has.
        print(text.encode(sys.stdout.encoding, "replace").decode(sys.stdout.encoding))
