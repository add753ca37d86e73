"""`traglast example KIND`."""

from argparse import ArgumentParser, Namespace
from importlib.resources import files

from django.utils.translation import gettext as _

from inventory.descriptions import KINDS
from traglast.commands import CommandError
from traglast.commands._startup import start_translations


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", metavar="KIND", help=", ".join(KINDS))


def run(options: Namespace) -> None:
    if options.kind not in KINDS:
        start_translations()
        message = _("There is no kind “%(kind)s”. Choose from: %(kinds)s.")
        raise CommandError(message % {"kind": options.kind, "kinds": ", ".join(KINDS)})
    print((files("inventory") / "examples" / f"{options.kind}.json").read_text(encoding="utf-8"), end="")
