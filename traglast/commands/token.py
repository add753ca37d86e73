"""`traglast token NAME`."""

from argparse import ArgumentParser, Namespace

from traglast.commands._accounts import find_account
from traglast.commands._startup import open_database


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="the account whose role the token has")


def run(options: Namespace) -> None:
    open_database()
    from traglast.accounts.services import issue_token

    print(issue_token(find_account(options.name)))
