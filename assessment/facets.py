"""The values that occur in the stock, for the filters to offer."""

import re
from collections.abc import Iterable

from assessment.comparison.comparing import class_order
from assessment.models.rule_sets import StoredRuleSet
from inventory.load_classes import CLASSES
from inventory.models import Bridge
from inventory.spelling import folded

_COLUMNS = ("district", "material", "road", "design_class")


def facets() -> dict[str, list[str]]:
    """By the name of the filter, each in its natural order."""
    rows = list(Bridge.objects.order_by().values_list(*_COLUMNS).distinct())
    found = {name: {row[index] for row in rows} - {""} for index, name in enumerate(_COLUMNS)}
    designed = found.pop("design_class")
    rated = class_order(list(StoredRuleSet.objects.filter(published=True).only("fingerprint")))
    return {
        **{name: sorted(values, key=_naturally) for name, values in found.items()},
        "design_class": classes_in_order(designed),
        "bridge_class": classes_in_order({*CLASSES, *rated, *designed}),
    }


def classes_in_order(names: Iterable[str]) -> list[str]:
    """For display: the heaviest first. An authority's own class stands by the tonnes in its name."""

    def weight(name: str) -> tuple[object, ...]:
        return name == "LMM", name == "LM1", [int(tonnes) for tonnes in re.findall(r"[0-9]+", name)], name

    return sorted(names, key=weight, reverse=True)


def _naturally(text: str) -> str:
    """`B 5` before `B 27`."""
    return re.sub(r"\d+", lambda number: number[0].zfill(6), folded(text))
