"""What a cell means as one of a few choices, in German or English."""

import re
from functools import cached_property

from django.db.models import TextChoices
from django.utils import translation
from django.utils.translation import gettext as _

from inventory.descriptions.problems import NOT_A_CHOICE, quoted
from inventory.models.bridges import RoadClass, RoadLayout, TrafficType

from ._cells import BadCell, Cell, as_code, as_name, as_text
from ._dates import serial_day
from ._headers import key

# 12/12, 9/9, 6/6 and 3/3, as a spreadsheet writes the dates that it has made of them.
_CLASS_AS_DATE = re.compile(
    r"0?(3|6|9|12)([./])0?\1(?:\2\d{2,4}|\.)|\d{4}-0?(3|6|9|12)-0?\3"
    r"|(?:0?(3)[.\- ]+m(?:ar|är|rz)|0?(6)[.\- ]+jun|0?(9)[.\- ]+sep|(12)[.\- ]+de[cz])"
    r"(?:[.\- ]+\d{2,4})?",
    re.IGNORECASE,
)


class Choices:
    """Knows each choice by its value, its label on the pages, and the further words that it is given."""

    def __init__(self, choices: type[TextChoices], **further: str) -> None:
        self._choices, self._further = choices, further

    def read(self, cell: Cell) -> str:
        if (value := self._by_word.get(key(as_text(cell)))) is None:
            expected = ", ".join(map(str, self._choices.labels))
            raise BadCell(_(NOT_A_CHOICE) % {"value": quoted(as_text(cell)), "expected": expected})
        return value

    @cached_property
    def _by_word(self) -> dict[str, str]:
        words = {word: value for value, text in self._further.items() for word in text.split()}
        for language in ("de", "en"):
            with translation.override(language):
                words |= {key(str(label)): value for value, label in self._choices.choices}
        return words | {key(value): value for value in self._choices.values}


TRAFFIC_TYPES = Choices(
    TrafficType,
    long_distance="grosseentfernung grosseentfernungen gross fernverkehr long",
    medium_distance="mittlereentfernung mittlereentfernungen mittel regionalverkehr medium",
    local="ortsverkehr lokalverkehr nahverkehr ort lokal",
)
ROAD_CLASSES = Choices(
    RoadClass,
    motorway="a bab autobahn bundesautobahn autobahnen bundesautobahnen",
    federal="b bundesstrasse bundesstrassen bundesstr",
    state="l s st ls landesstrasse landesstrassen landesstr staatsstrasse staatsstrassen staatsstr "
    "landesstaatsstrasse",
    district="k kreisstrasse kreisstrassen kreisstr countyroad",
    municipal="g gemeindestrasse gemeindestrassen gemeindestr gemeindeverbindungsstrasse gvs stadtstrasse "
    "ortsstrasse kommunalstrasse kommunal",
)
ROAD_LAYOUTS = Choices(
    RoadLayout,
    two_way="gegenverkehr begegnungsverkehr einbahnig einstreifig einfahrstreifenjerichtung",
    several_lanes="richtungsverkehr richtungsfahrbahn zweibahnig mehrstreifig mehrerefahrstreifenjerichtung",
)


def as_load_level(cell: Cell) -> str:
    """Day and month of a class are equal, so the date that a spreadsheet made of it reads one way only."""
    day = serial_day(cell)
    if found := _CLASS_AS_DATE.fullmatch(as_text(day or cell)):
        tonnes = next(group for group in found.groups() if group and group.isdigit())
        return f"{tonnes}/{tonnes}"
    return as_code(as_name(day or cell))
