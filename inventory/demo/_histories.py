"""Synthetic inspections for a bridge of any kind, which end near the grade that it was given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from random import Random
from typing import Any

from inventory.importing.visits import Sighting, Visit
from inventory.inspections import grades

from ._defects import ACUTE, IN_ARCHES, IN_CONCRETE_DECKS, UNCALCULATED, Defect, of_damage

_Values = Mapping[str, Any]
_THREE_YEARS = timedelta(days=1096)
_NEVER_INSPECTED, _OVERDUE, _UNCALCULATED, _REPAIRED = 0.05, 0.1, 0.04, 0.25
# One in this many has a finding with S = 4.
_ACUTE_EVERY = 150
_PLACES = ("", "oberstrom", "unterstrom", "am Anfang des Bauwerks", "am Ende des Bauwerks", "beidseitig")


@dataclass(frozen=True)
class _Story:
    """A finding, and the inspections that saw it."""

    defect: Defect
    seen: range
    own: _Values


def history(bridge: _Values, position: int, random: Random, today: date) -> list[Visit]:
    """Its findings carry the bridge's damage. It is empty for a bridge that was never inspected."""
    is_acute = position % _ACUTE_EVERY == _ACUTE_EVERY // 4
    if random.random() < _NEVER_INSPECTED and not is_acute:
        return []
    inspections = _inspections(random, today, bridge.get("year_built") or 0)
    if not inspections:
        return []
    stories = _stories(bridge, random, [values["date"] for values in inspections])
    if is_acute:
        day = max(today - timedelta(days=random.randint(1, 20)), inspections[-1]["closed_on"])
        inspections.append({"type": "S", "date": day, "closed_on": day, "remarks": "Nach Hochwasser (Demo)"})
        stories.append(_Story(ACUTE, range(len(inspections) - 1, len(inspections)), {}))
    visits = [Visit(None, {**values, "inspector": "Prüftrupp (Demo)"}) for values in inspections]
    for number, story in enumerate(sorted(stories, key=lambda each: each.seen.start), start=1):
        place, extent = random.choice(_PLACES), random.choices(("small", "medium", "large"), (3, 5, 2))[0]
        for index in story.seen:
            # It was smaller when it was first seen.
            grown = "small" if index == story.seen.start and len(story.seen) > 1 else extent
            observation = {**_observation(story.defect), "place": place, "extent": grown}
            own = story.own if index == story.seen[-1] else {}
            visits[index].sightings.append(Sighting(None, {"number": number, **own}, observation))
    return visits


def _inspections(random: Random, today: date, year_built: int) -> list[dict[str, Any]]:
    """Main and simple ones in turn, from the oldest on."""
    days_ago = random.randint(1130, 1800) if random.random() < _OVERDUE else random.randint(30, 1050)
    types = random.choice(("HEH", "EH", "HE", "HE"))
    inspections = []
    for back, kind in enumerate(reversed(types)):
        day = today - timedelta(days=days_ago) - back * _THREE_YEARS
        if day.year > year_built:
            closed_on = day + timedelta(days=random.randint(0, 21))
            inspections.append({"type": kind, "date": day, "closed_on": closed_on})
    return inspections[::-1]


def _stories(bridge: _Values, random: Random, days: Sequence[date]) -> list[_Story]:
    def since_some_time() -> range:
        return range(random.randrange(len(days)), len(days))

    usual = IN_ARCHES if (bridge.get("structure") or {}).get("kind") == "arch" else IN_CONCRETE_DECKS
    wanted = round(10 * bridge.get("condition_grade", 1.8)) + 2
    milder = [each for each in usual if _base_grade(each) <= wanted]
    random.shuffle(milder)
    defects = milder[: random.randint(1, 3)]
    if milder and not bridge.get("damage"):
        defects.append(max(milder, key=_base_grade))
    stories = [_Story(defect, since_some_time(), {}) for defect in dict.fromkeys(defects)]
    stories += [
        _Story(of_damage(damage["type"]), since_some_time(), {"damage": damage})
        for damage in bridge.get("damage", ())
    ]
    if "condition_grade" in bridge and random.random() < _UNCALCULATED:
        stories.append(_Story(random.choice(UNCALCULATED), since_some_time(), {}))
    if len(days) > 1 and random.random() < _REPAIRED:
        mended = random.choice([each for each in usual if each not in defects])
        stories.append(
            _Story(mended, range(1), {"repaired_on": days[0] + timedelta(random.randint(60, 700))})
        )
    return stories


@cache
def _base_grade(defect: Defect) -> int:
    return grades.Defect(0, defect.group, "", *map(int, defect.scores)).base_grade


@cache
def _observation(defect: Defect) -> _Values:
    scores = zip(("stability", "traffic_safety", "durability"), map(int, defect.scores), strict=True)
    words = {"component_group": defect.group, "component": defect.component, "defect": defect.words}
    return {**words, **dict(scores)}
