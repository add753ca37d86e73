"""`traglast demo`."""

from argparse import ArgumentParser, Namespace

from django.utils.translation import gettext as _

from inventory.limits import MAX_ROWS
from traglast.commands import CommandError
from traglast.commands._startup import open_database

_MAX_SEED = 999_999_999


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--count", type=int, default=300, metavar="N", help="bridges; default 300")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="another seed gives other bridges")


def run(options: Namespace) -> None:
    open_database()
    from assessment.transports.demo import add_demo_vehicles
    from inventory.demo import add_demo_stock

    for option, value, low, high in (
        ("--count", options.count, 1, MAX_ROWS),
        ("--seed", options.seed, 0, _MAX_SEED),
    ):
        if not low <= value <= high:
            message = _("%(option)s must lie between %(low)s and %(high)s.")
            raise CommandError(message % {"option": option, "low": low, "high": high})
    added = add_demo_stock(options.count, options.seed)
    add_demo_vehicles()
    print(_("Synthetic bridges added: %(count)s. “traglast rerate” rates them.") % {"count": added})
