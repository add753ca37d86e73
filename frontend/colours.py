"""From blue for good to red for bad, which also those tell apart who confuse red and green."""

from assessment.bands import CONDITION_BANDS, NONE
from assessment.signs import class_tonnes

_SCALE = ("#1f4e79", "#5b9bd5", "#a9cce3", "#f6c85f", "#e8833a", "#c0392b")
GOOD, FAIR, BAD = _SCALE[0], _SCALE[2], _SCALE[-1]
WORST = "#5c0a14"
ACUTE = "#d6006e"
REJECTED = "#495057"
UNKNOWN = "#adb5bd"
DOUBTFUL = _SCALE[3]
# Among the classes, which have the yellows.
IN_DOUBT = "#7a5230"
# Like no class, since a presumption is none.
PRESUMED_SCALE = ("#c9c0e4", "#a394d1", "#7660b8", "#3f2384")
PRESUMED = PRESUMED_SCALE[2]
CONDITION = {**dict(zip(CONDITION_BANDS, _SCALE, strict=True)), NONE: UNKNOWN}
_CLASSES = {
    "LMM": "#0b2239",
    "LM1": "#153859",
    "60/30": "#1f4e79",
    "60": "#3474ad",
    "45": "#5b9bd5",
    "30/30": "#a9cce3",
    "30": "#f3e3a1",
    "24": "#f6c85f",
    "16/16": "#efa54b",
    "12/12": "#e8833a",
    "9/9": "#d95f33",
    "6/6": "#c0392b",
    "3/3": "#92201f",
    NONE: WORST,
}


def class_colour(name: str) -> str:
    """A class of an authority's own takes the colour of the next lighter one."""
    tonnes = class_tonnes(name) or 0
    lighter = (colour for other, colour in _CLASSES.items() if (class_tonnes(other) or 99) <= tonnes)
    return _CLASSES.get(name) or next(lighter, UNKNOWN)
