"""`traglast token NAME`."""

from argparse import ArgumentParser, Namespace

from django.core.exceptions import ValidationError

from traglast.commands import CommandError
from traglast.commands._accounts import find_account
from traglast.commands._startup import open_database


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="the account whose role the token has")
    parser.add_argument("--days", type=int, metavar="N", help="let it expire after N days; by default, never")
    parser.add_argument("--label", default="", metavar="TEXT", help="what it is for, shown in the browser")


def run(options: Namespace) -> None:
    open_database()
    from traglast.accounts.services import issue_token

    try:
        print(issue_token(find_account(options.name), name=options.label, days=options.days))
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from None
