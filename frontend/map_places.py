"""The names of places for the map, from where the stock says that its bridges stand."""

from collections import defaultdict
from dataclasses import dataclass

from django.db.models import Avg, Count, F, Value
from django.db.models.functions import Coalesce, NullIf, Round

from inventory.models import Bridge

# Some 25 km. Bridges farther apart stand in different places of one name.
_CELL_DEGREES = 0.25


@dataclass
class _Place:
    name: str
    latitude: float
    longitude: float
    bridges: int


def place_names() -> list[tuple[str, float, float]]:
    """Name, latitude and longitude, the place with the most bridges first. A district stands in for none."""
    cells = (
        Bridge.objects.filter(archived=False, latitude__isnull=False)
        .exclude(place="", district="")
        .values(
            label=Coalesce(NullIf("place", Value("")), "district"),
            row=Round(F("latitude") / _CELL_DEGREES),
            column=Round(F("longitude") / _CELL_DEGREES),
        )
        .annotate(north=Avg("latitude"), east=Avg("longitude"), bridges=Count("pk"))
        .order_by("-bridges", "label", "north")
        .values_list("label", "north", "east", "bridges")
    )
    namesakes: dict[str, list[_Place]] = defaultdict(list)
    for label, *figures in cells:
        # "Chemnitz, OT Rabenstein" is Chemnitz.
        cell = _Place(label.partition(",")[0] or label, *figures)
        if place := next((each for each in namesakes[cell.name] if _adjoin(each, cell)), None):
            place.bridges += cell.bridges
        else:
            namesakes[cell.name].append(cell)
    places = sorted((each for same in namesakes.values() for each in same), key=lambda each: -each.bridges)
    return [(each.name, round(each.latitude, 4), round(each.longitude, 4)) for each in places]


def _adjoin(one: _Place, other: _Place) -> bool:
    return max(abs(one.latitude - other.latitude), abs(one.longitude - other.longitude)) < 2 * _CELL_DEGREES
