"""The figures of a selection as tiles and charts. Every bar and cell links to its bridges."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.urls import reverse
from django.utils.formats import number_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, FACTOR_BANDS, NONE
from assessment.filters import classes_in_order
from assessment.overview import Overview, Tally
from assessment.wording import label, number_text
from frontend import colours
from frontend.charts import Cell, Chart, bars, grid
from frontend.selection import Selection
from inventory.load_classes import LOAD_LEVELS

_Filters = Mapping[str, str]
# Where a tally stands in its chart: its category, and its series or row.
_Place = Callable[[_Filters], tuple[str, str]]


@dataclass(frozen=True)
class Tile:
    title: str
    count: int
    percent: float
    address: str


def tiles(figures: Overview, chosen: Selection) -> list[Tile]:
    wanted = [
        (_("Rated"), "coverage", {"status": "rated"}),
        (_("Screened only"), "coverage", {"status": "screened"}),
        (_("Lacking data or barred"), "coverage", {"status": "not_rated"}),
        (_("No rating yet"), "coverage", {"status": NONE}),
        (_("Stale"), "stale", {"stale": "true"}),
        (_("Below target"), "target", {"meets_target": "false"}),
    ]
    found = []
    for title, name, filters in wanted:
        count = sum(tally.count for tally in figures.breakdowns[name] if tally.filters == filters)
        found.append(Tile(title, count, 100 * count / (figures.total or 1), _address(chosen, filters)))
    return found


def charts(figures: Overview, chosen: Selection) -> list[Chart]:
    def cells(name: str, place: _Place, order: Callable[[Tally], Any]) -> list[Cell]:
        tallies = sorted(figures.breakdowns[name], key=order)
        return [Cell(*place(each.filters), each.count, _address(chosen, each.filters)) for each in tallies]

    classes = _class_columns(figures.breakdowns["class_by_kind"])
    conditions = {name: _condition_text(name) for name in CONDITION_LABELS}
    targets = {**{name: name for name in LOAD_LEVELS}, NONE: _("not entered")}
    factors = {name: _factor_text(name) for name in FACTOR_BANDS}
    count = _("Bridges")
    return [
        bars(
            _("Classes by kind of structure"),
            cells(
                "class_by_kind",
                lambda each: (label(each["kind"]), _class_text(each["bridge_class"])),
                lambda tally: (tally.filters["status"], tally.filters["kind"]),
            ),
            {_class_text(name): colours.class_colour(name) for name in _classes(figures)},
            lying=True,
            note=_("The class of an outline is its design class."),
        ),
        grid(
            _("Target against actual class"),
            cells(
                "target_against_class",
                lambda each: (
                    classes[each["status"], each["bridge_class"]],
                    targets[each["target_load_level"]],
                ),
                lambda tally: list(targets).index(tally.filters["target_load_level"]),
            ),
            columns=list(classes.values()),
            titles=(_("Bridge class; * screening only"), _("Target load level")),
        ),
        _condition_chart(figures, chosen, conditions),
        grid(
            _("Condition against rating factor"),
            cells(
                "condition_against_factor",
                lambda each: (factors[each["factor"]], conditions[each["condition"]]),
                lambda tally: list(conditions).index(tally.filters["condition"]),
            ),
            columns=list(factors.values()),
            titles=(_("Factor of the highest class"), _("Condition grade")),
        ),
        bars(
            _("Decade built"),
            cells("age", lambda each: (each["decade"], count), lambda tally: int(tally.filters["decade"])),
            {count: colours.GOOD},
        ),
        bars(
            _("Governing checks"),
            cells(
                "governing_check",
                lambda each: (capfirst(label(each["governing_check"])), count),
                lambda tally: -tally.count,
            ),
            {count: colours.GOOD},
            lying=True,
            note=_("What keeps each rated bridge from the next better class."),
        ),
        bars(
            _("Inspections due"),
            cells(
                "inspections_due",
                lambda each: (each.get("due_year") or _due_text(each["inspection"]), count),
                lambda tally: (
                    tally.filters.get("inspection") != "overdue",
                    tally.filters.get("due_year", "~"),
                ),
            ),
            {count: colours.GOOD},
        ),
    ]


def _condition_chart(figures: Overview, chosen: Selection, conditions: Mapping[str, str]) -> Chart:
    counts = {tally.filters["condition"]: tally.count for tally in figures.breakdowns["condition"]}
    series: dict[str, Mapping[str, float]] = {_("By count"): counts, _("By deck area"): figures.deck_area_m2}
    cells = [
        Cell(text, name, round(100 * values.get(band, 0) / whole, 1), _address(chosen, {"condition": band}))
        for name, values in series.items()
        if (whole := sum(values.values()))
        for band, text in conditions.items()
        if band != NONE or band in counts
    ]
    note = _("Bridges that add no area, for lack of a length or width: %(count)s.")
    return bars(
        _("Condition, in per cent"),
        cells,
        dict(zip(series, (colours.GOOD, colours.FAIR), strict=True)),
        stacked=False,
        note=note % {"count": figures.without_area} if figures.without_area else "",
    )


def _address(chosen: Selection, filters: _Filters) -> str:
    return f"{reverse('bridge_list')}?{chosen.narrowed(filters)}"


def _classes(figures: Overview) -> list[str]:
    return classes_in_order({tally.filters["bridge_class"] for tally in figures.breakdowns["class_by_kind"]})


def _class_columns(tallies: Sequence[Tally]) -> dict[tuple[str, str], str]:
    """Design classes stand apart from calculated ones."""

    def of(status: str) -> Iterable[str]:
        return classes_in_order({t.filters["bridge_class"] for t in tallies if t.filters["status"] == status})

    return {
        **{("rated", name): _class_text(name) for name in of("rated")},
        **{("screened", name): f"{name}*" for name in of("screened")},
    }


def _class_text(name: str) -> str:
    return _("no class") if name == NONE else name


def _condition_text(name: str) -> str:
    if name == NONE:
        return str(CONDITION_LABELS[name])
    band = CONDITION_BANDS[name]
    return f"{number_format(band.start, 1)}–{number_format(round(band.below - 0.1, 1), 1)}"


def _factor_text(name: str) -> str:
    band = FACTOR_BANDS[name]
    is_last = name == list(FACTOR_BANDS)[-1]
    return (
        f"≥ {number_text(band.start)}" if is_last else f"{number_text(band.start)}–{number_text(band.below)}"
    )


def _due_text(state: str) -> str:
    return _("overdue") if state == "overdue" else _("not known")
