"""The `traglast` command. Each subcommand is a module of `traglast.commands`."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

from traglast.commands import COMMANDS, CommandError


def main(argv: Sequence[str] | None = None) -> int:
    # The matrices are small: more threads only compete with the other workers.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    arguments = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="traglast", description="Keeps a bridge stock and rates it.")
    parser.add_argument("--version", action="version", version=version("traglast"))
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (module_name, summary) in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary)
        # Only the chosen command is imported, so that `rate` starts quickly.
        if arguments[:1] == [name]:
            module = import_module(f"traglast.commands.{module_name}")
            module.add_arguments(subparser)
            subparser.set_defaults(run=module.run)
    options = parser.parse_args(arguments)
    try:
        return int(options.run(options) or 0)
    except CommandError as error:
        print(f"traglast: {' '.join(str(error).split())}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
