"""What has been drawn of a description, and what was lacking."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from django.utils.translation import gettext as _
from pydantic import BaseModel

from assessment.drawings.shapes import INK, Area, Drawing, Label, Markers, Panel, Shape, box
from assessment.wording import number_text

_LABELLED_SPANS = 8


@dataclass
class Sketch:
    structure: BaseModel
    # One for each view.
    drawings: list[Drawing] = field(default_factory=list)
    # The labels of the fields without which something is not drawn.
    lacking: list[str] = field(default_factory=list)

    def has(self, *paths: str) -> bool:
        """Whether all are entered. Those that are not are noted."""
        absent = [label for path in paths if (label := self._label_if_absent(path))]
        self.lacking += [label for label in absent if label not in self.lacking]
        return not absent

    def add(self, caption: str, panel: Panel) -> None:
        self.drawings.append(Drawing([panel], caption))

    def _label_if_absent(self, path: str) -> str:
        value, titles = self.structure, []
        for name in path.split("."):
            titles.append(_(type(value).model_fields[name].title or name))
            value = getattr(value, name)
        return ", ".join(titles) if value is None else ""


def carriageway(width_m: float, carriageway_m: float, offset_m: float | None, level_m: float) -> list[Shape]:
    """On a deck that starts at 0. Without an offset it lies in the middle."""
    left_m = (width_m - carriageway_m) / 2 if offset_m is None else offset_m
    top_m = level_m + width_m / 120
    return [
        Area(box(left_m, left_m + carriageway_m, level_m, top_m), _("carriageway"), fill=INK),
        Label((left_m + carriageway_m / 2, top_m), metres(carriageway_m), side="above"),
    ]


def supports(places_m: Sequence[float], top_m: float) -> list[Shape]:
    """Below the level 0, with the spans written above the beam while there is room."""
    spans = list(pairwise(places_m)) if len(places_m) <= _LABELLED_SPANS + 1 else []
    return [
        Markers([(x_m, 0) for x_m in places_m], symbol="triangle"),
        *(Label(((left + right) / 2, top_m), metres(right - left), side="above") for left, right in spans),
    ]


def metres(value_m: float) -> str:
    return f"{number_text(value_m, 5)} m"
