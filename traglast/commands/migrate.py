"""`traglast migrate`."""

from argparse import ArgumentParser, Namespace

from django.utils.translation import gettext as _

from traglast.commands._startup import start_django


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "An embedded database is migrated by every command. PostgreSQL needs this one."


def run(options: Namespace) -> None:
    start_django()
    from traglast.commands._schema import migrate

    print(_("The tables were brought up to date.") if migrate() else _("The tables are up to date."))
