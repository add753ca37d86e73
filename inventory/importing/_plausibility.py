"""Warns of values that are possible, but probably wrong."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np
from django.utils.translation import gettext as _

from inventory.models import Bridge

from ._germany import in_germany
from ._record import Record
from ._report import Log

# The Stone Bridge in Regensburg was begun in 1135.
_EARLIEST_YEAR = 1100
_YEARS_OF_PLANNING = 5
_ARCH_OR_FRAME = re.compile(r"gew(ö|oe)lbe|bogen|rahmen|\b(arch|frame|vault)", re.IGNORECASE)


def warn_of_implausible(bridges: Sequence[tuple[Record, Bridge]], log: Log) -> None:
    """Takes each record with the bridge as it leaves it, and looks only at what the record gives."""
    for record, bridge in bridges:
        _check_values(record, bridge, log)
    placed = [(record, bridge) for record, bridge in bridges if record.values.get("latitude") is not None]
    points = np.array([(bridge.longitude, bridge.latitude) for _record, bridge in placed]).reshape(-1, 2)
    for (record, bridge), inside in zip(placed, in_germany(points), strict=True):
        if not inside:
            message = _("Latitude %(latitude)s, longitude %(longitude)s lies outside Germany.")
            position = {"latitude": bridge.latitude, "longitude": bridge.longitude}
            log.warn(record.row, record.column("latitude"), message, **position)


def _check_values(record: Record, bridge: Bridge, log: Log) -> None:
    year = record.values.get("year_built")
    if year is not None and not _EARLIEST_YEAR <= year <= date.today().year + _YEARS_OF_PLANNING:
        message = _("The year %(year)s is not plausible.")
        log.warn(record.row, record.column("year_built"), message, year=bridge.year_built)
    for name in ("length_m", "width_m"):
        if record.values.get(name) == 0:
            log.warn(record.row, record.column(name), _("A dimension of 0 m is not plausible."))
    touched = record.amend_structure or record.values.keys() & {"structure", "structure_type"}
    is_outline = bridge.structure is not None and bridge.structure["kind"] == "outline"
    if touched and is_outline and _ARCH_OR_FRAME.search(bridge.structure_type):
        message = _("An outline suits beam and slab bridges only, but this one's type is “%(type)s”.")
        log.warn(record.row, record.column("structure.kind"), message, type=bridge.structure_type)
