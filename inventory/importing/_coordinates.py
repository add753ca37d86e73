"""Finds the coordinate system of a file, and converts its points to WGS 84."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from django.utils.translation import gettext as _
from pyproj import Transformer
from pyproj.exceptions import ProjError

from inventory.limits import UnreadableFile

from ._germany import Floats, distance_km, in_germany
from ._headers import key

# From the centre of a map sheet, whose corners are 8 km away.
NEAR_SHEET_KM = 20
_SAMPLE_SIZE = 1000


@dataclass(frozen=True)
class System:
    option: str
    label: str
    # One EPSG code, or one for each zone number that may stand before the six digits of an easting.
    codes: dict[int | None, int]
    # Matches the key of a header that names the system.
    hint: str = "$^"


WGS_84 = System("wgs84", "WGS 84", {None: 4326}, "wgs|4326")
_SYSTEMS = (
    WGS_84,
    System("utm32", "UTM 32", {None: 25832}, "(utm|zone|etrs89)32|25832"),
    System("utm33", "UTM 33", {None: 25833}, "(utm|zone|etrs89)33|25833"),
    System("utm", "UTM 32/33", {32: 4647, 33: 5650}, "4647|5650"),
    System("gk", "Gauß-Krüger", {2: 31466, 3: 31467, 4: 31468, 5: 31469}, "gk|gauss|3146[6-9]"),
    System("mercator", "Web Mercator", {None: 3857}, "mercator|3857"),
)


@dataclass(frozen=True)
class Reading:
    system: System
    # Surveyors call the northing x.
    swapped: bool = False

    def to_degrees(self, points: Floats) -> Floats:
        """Rows of longitude and latitude, which are infinite where the system has no such point."""
        points = points[:, ::-1] if self.swapped else points
        degrees = np.full(points.shape, np.inf)
        for zone, code in self.system.codes.items():
            chosen = points[:, 0] // 1e6 == zone if zone else np.full(len(points), True)
            if chosen.any():
                east, north = points[chosen].T.tolist()
                degrees[chosen] = np.column_stack(_transformer(code).transform(east, north))
        return degrees


def find_reading(
    points: Floats, sheets: Floats, headers: Sequence[str], crs: str | None, *, in_order: bool
) -> Reading:
    """The one way to read the points that puts them on their map sheets, or else into Germany.

    `in_order` says that the user has named the easting.
    """
    step = len(points) // _SAMPLE_SIZE + 1
    points, sheets = points[::step], sheets[::step]
    systems = _named_systems(crs) if crs else _SYSTEMS
    readings = [Reading(system, swapped) for system in systems for swapped in (False, True)]
    degrees = [reading.to_degrees(points) for reading in readings]
    on_sheets = _best(readings, [share_on_sheets(each, sheets) for each in degrees])
    inside = _best(readings, [float(in_germany(each).mean()) for each in degrees])
    named = [each for each in readings if any(re.search(each.system.hint, key(name)) for name in headers)]
    hinted = [each for each in inside if each in named]
    fitting = on_sheets or hinted or inside
    if not (on_sheets or hinted) and named and all(each.system.codes.keys() == {None} for each in inside):
        # The header's word stands against another system that would put the points into Germany.
        fitting = [*named[:1], *inside] if inside else []
    if len({each.system.option for each in fitting}) == 1 < len(fitting):
        # Near Passau, Gauss-Krüger's easting and northing are alike.
        if not in_order and {key(name)[:1] for name in headers} == {"x", "y"}:
            message = _(
                "Either column may be the easting. Say which is which with --map HEADER=x and HEADER=y."
            )
            raise UnreadableFile(message, column=headers[0])
        return fitting[0]
    if len(fitting) == 1:
        return fitting[0]
    if crs:
        return (fitting or readings)[0]
    if not fitting and np.all(np.abs(points) <= 180):
        return Reading(WGS_84)
    if fitting:
        message = _("The coordinates fit more than one system. Say which with %(options)s.")
    else:
        message = _("The coordinates lie in Germany in no known system. Say which it is with %(options)s.")
    options = " | ".join(each.system.option for each in fitting) or "EPSG:…"
    raise UnreadableFile(message % {"options": f"--crs {options}"}, column=headers[0])


def share_on_sheets(degrees: Floats, sheets: Floats) -> float:
    """Among the bridges whose number names a sheet."""
    numbered = ~np.isnan(sheets[:, 0])
    near = distance_km(degrees[numbered], sheets[numbered]) <= NEAR_SHEET_KM
    return float(near.mean()) if numbered.any() else 0.0


def _best(readings: Sequence[Reading], shares: Sequence[float]) -> list[Reading]:
    """A few stray points must not decide between two systems."""
    least = max(0.5, 0.75 * max(shares))
    return [reading for reading, share in zip(readings, shares, strict=True) if share >= least]


def _named_systems(crs: str) -> list[System]:
    if named := [system for system in _SYSTEMS if system.option == key(crs)]:
        systems = named
    elif found := re.fullmatch(r"(?:epsg)?(\d{4,6})", key(crs)):
        systems = [System(crs, f"EPSG:{found[1]}", {None: int(found[1])})]
    else:
        raise _unknown_system(crs)
    # Whoever says UTM 32 need not know whether the eastings begin with the zone.
    prefixed = next(system for system in _SYSTEMS if system.option == "utm")
    return [*systems, prefixed] if key(crs).removeprefix("epsg").startswith(("utm3", "2583")) else systems


@cache
def _transformer(code: int) -> Transformer:
    try:
        return Transformer.from_crs(code, 4326, always_xy=True)
    except ProjError:
        raise _unknown_system(f"EPSG:{code}") from None


def _unknown_system(name: str) -> UnreadableFile:
    message = _("“%(name)s” is not a known coordinate system. Give an EPSG code or one of %(names)s.")
    return UnreadableFile(message % {"name": name, "names": ", ".join(each.option for each in _SYSTEMS)})
