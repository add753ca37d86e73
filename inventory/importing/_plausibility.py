"""Warns of values that are possible, but probably wrong."""

from collections.abc import Sequence
from datetime import date

import numpy as np
from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.models import Bridge

from ._germany import in_germany
from ._record import Record, StructureData
from ._report import Log
from ._span_counts import counts_among, other_count
from ._static_systems import names_hinges, names_no_beam

# The Stone Bridge in Regensburg was begun in 1135.
_EARLIEST_YEAR = 1100
_YEARS_OF_PLANNING = 5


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
    if bridge.structure is not None and bridge.structure["kind"] == "outline":
        _check_outline(record, bridge, bridge.structure, log)


def _check_outline(record: Record, bridge: Bridge, outline: StructureData, log: Log) -> None:
    touched = record.amend_structure or record.values.keys() & {"structure", "structure_type"}
    if touched and names_no_beam(bridge.structure_type):
        message = _("An outline suits beam and slab bridges only, but this one's type is “%(type)s”.")
        log.warn(record.row, record.column("structure.kind"), message, type=bridge.structure_type)
    elif touched and names_hinges(bridge.structure_type) and not outline.get("hinges_m"):
        message = _("The type %(value)s has hinges, but the outline has none. Correct the outline.")
        log.warn(record.row, record.column("structure_type"), message, value=quoted(bridge.structure_type))
    count = len(outline.get("spans_m") or ())
    if count and (other := other_count(count, counts_among(record.values.get("extra") or {}))):
        message = _("The outline’s number of spans is %(count)s, but the list says %(value)s.")
        log.warn(record.row, None, message, count=count, value=quoted(other))
