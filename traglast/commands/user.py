"""`traglast user add NAME --role ROLE` and `traglast user password NAME`."""

import sys
from argparse import ArgumentParser, Namespace
from getpass import getpass

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._accounts import find_account
from traglast.commands._startup import open_database


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    add = actions.add_parser("add", help="Add an account.")
    add.add_argument("--role", default="viewer", help="viewer (the default), inspector, engineer or admin")
    add.set_defaults(action=_add)
    password = actions.add_parser("password", help="Give an account a new password.")
    password.set_defaults(action=_reset_password)
    for action in (add, password):
        action.add_argument("name", metavar="NAME")
        action.add_argument(
            "--ask-password",
            action="store_true",
            help="type the password, or pipe it in, instead of having one generated",
        )


def run(options: Namespace) -> None:
    open_database()
    from traglast.accounts.services import generate_password

    password = _typed_password() if options.ask_password else generate_password()
    try:
        options.action(options, password)
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from None
    print(_("User name: %(name)s") % {"name": options.name})
    if not options.ask_password:
        print(_("Password: %(password)s") % {"password": password})


def _add(options: Namespace, password: str) -> None:
    from traglast.accounts.models import Role
    from traglast.accounts.services import add_account

    if options.role not in Role.values:
        message = _("There is no role %(role)r. Choose from: %(roles)s.")
        raise CommandError(message % {"role": options.role, "roles": ", ".join(Role.values)})
    add_account(options.name, Role(options.role), password)


def _reset_password(options: Namespace, password: str) -> None:
    from traglast.accounts.services import set_password

    set_password(find_account(options.name), password)


def _typed_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass(_("Password:") + " ")
    if password != getpass(_("Once more:") + " "):
        raise CommandError(_("The two passwords differ."))
    return password
