#!/usr/bin/env python
"""Runs the `traglast` commands, and hands all others to Django."""

import os
import sys

from traglast import cli
from traglast.commands import COMMANDS


def main() -> int:
    if len(sys.argv) > 1 and sys.argv[1] in COMMANDS:
        return cli.main()
    from django.core.management import execute_from_command_line

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "traglast.settings")
    execute_from_command_line()
    return 0


if __name__ == "__main__":
    sys.exit(main())
