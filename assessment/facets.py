"""The values that occur in the stock, for the filters to offer."""

import re
from collections.abc import Iterable

from assessment.comparison.comparing import class_order
from assessment.models.rule_sets import StoredRuleSet
from inventory.load_classes import CLASSES
from inventory.models.bridges import FACET_FIELDS, Bridge
from inventory.spelling import folded


def facets() -> dict[str, list[str]]:
    """By the name of the filter, each in its natural order."""
    stock = Bridge.objects.order_by()
    found = {name: set(stock.values_list(name, flat=True).distinct()) - {""} for name in FACET_FIELDS}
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
