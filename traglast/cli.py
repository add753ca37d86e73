"""The `traglast` command. Each subcommand is a module of `traglast.commands`."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from traglast.commands import COMMANDS, CommandError, output_is_json


def main(argv: Sequence[str] | None = None) -> int:
    # The matrices are small: more threads only compete with the other workers.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    options = _parse(list(sys.argv[1:] if argv is None else argv) or ["--help"])
    output_is_json.set(getattr(options, "json", False))
    try:
        status = int(options.run(options) or 0)
        sys.stdout.flush()
    except CommandError as error:
        print(f"traglast: {' '.join(str(error).split())}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again when it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}\n")


class _PrintVersion(argparse.Action):
    """Looks the version up only when asked, which spares every other command the time."""

    def __call__(self, parser: argparse.ArgumentParser, *args: Any, **kwargs: Any) -> None:
        from importlib.metadata import version

        print(version("traglast"))
        parser.exit()


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = _Parser(prog="traglast", description="Keeps a bridge stock and rates it.")
    parser.add_argument("--version", action=_PrintVersion, nargs=0, help="print the version and exit")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (module_name, summary) in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary)
        # Only the chosen command is imported, so that `rate` starts quickly.
        if arguments[0] == name:
            module = import_module(f"traglast.commands.{module_name}")
            module.add_arguments(subparser)
            subparser.set_defaults(run=module.run)
    return parser.parse_args(arguments)
