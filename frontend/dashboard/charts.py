"""The charts of a selection. Every bar and cell links to its bridges."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.formats import number_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, FACTOR_BANDS, NONE
from assessment.facets import classes_in_order
from assessment.overview import Overview, Tally
from assessment.standing.classes import Agreement, Basis
from assessment.standing.doubt_words import DOUBTS
from assessment.wording import label, number_text
from frontend import colours
from frontend.charts import Cell, Chart, bars, grid
from frontend.selection import Selection
from inventory.load_classes import CLASSES, LOAD_LEVELS
from inventory.presumptions import WEAKNESSES
from inventory.presumptions.words import design_text

_Filters = Mapping[str, str]
# Where a tally stands in its chart: its category, and its series or row.
_Place = Callable[[_Filters], tuple[str, str]]
_Order = Callable[[Tally], Any]
# In the grid, a footnote says what a class rests on.
_MARKS: Mapping[str, str] = {
    Basis.RATING: "",
    Basis.SCREENING: "¹",
    Basis.DESIGN: "²",
    Basis.EXTERNAL: "³",
    Basis.LOAD_TEST: "⁴",
    Basis.APPROVED: "⁵",
}


@dataclass(frozen=True)
class _Source:
    figures: Overview
    chosen: Selection

    def tallies(self, *names: str) -> list[Tally]:
        return [tally for name in names for tally in self.figures.breakdowns[name]]

    def cells(self, tallies: list[Tally], place: _Place, order: _Order) -> list[Cell]:
        return [
            Cell(*place(each.filters), each.count, self.chosen.list_address(each.filters))
            for each in sorted(tallies, key=order)
        ]

    def counts(
        self,
        title: str,
        name: str,
        text: Callable[[_Filters], Any],
        order: _Order | None = None,
        *,
        colour: str = colours.GOOD,
        **look: Any,
    ) -> Chart:
        """A bar for each tally, by default the longest first."""
        series = _("Bridges")
        cells = self.cells(
            self.tallies(name),
            lambda each: (str(capfirst(text(each))), series),
            order or (lambda tally: -tally.count),
        )
        return bars(title, cells, {series: colour}, **look)


def charts(figures: Overview, chosen: Selection) -> list[Chart]:
    """Only those that have something to show."""
    source = _Source(figures, chosen)
    found = (*_of_classes(source), *_of_presumptions(source), *_of_condition(source))
    return [chart for chart in found if chart.cells]


def _of_classes(source: _Source) -> Iterator[Chart]:
    tallies = source.tallies("class_by_kind", "classes_of_record")
    yield bars(
        _("Classes by kind of structure or origin"),
        source.cells(
            tallies,
            lambda each: (
                label(each["kind"]) if "kind" in each else str(capfirst(Basis(each["basis"]).label)),
                _class_text(each["bridge_class"]),
            ),
            lambda tally: (Basis.values.index(tally.filters["basis"]), tally.filters.get("kind")),
        ),
        {_class_text(name): colours.class_colour(name) for name in _classes(tallies)},
        lying=True,
        note=_("The class of an outline is its design class."),
    )
    yield _target_chart(source)
    yield _external_chart(source)
    yield source.counts(
        _("Doubts"), "doubts", lambda each: DOUBTS[each["doubt"]].title, colour=colours.DOUBTFUL, lying=True
    )
    yield source.counts(
        _("Governing checks"),
        "governing_check",
        lambda each: label(each["governing_check"]),
        lying=True,
        note=_("What keeps each rated bridge from the next better class."),
    )


def _target_chart(source: _Source) -> Chart:
    tallies = source.tallies("target_against_class", "target_against_record")
    if all(each.filters["target_load_level"] == NONE for each in tallies):
        tallies = []
    targets = {**{name: name for name in LOAD_LEVELS}, NONE: _("not entered")}
    columns = {
        (basis, name): _class_text(name) + mark
        for basis, mark in _MARKS.items()
        for name in _classes([each for each in tallies if each.filters["basis"] == basis])
    }
    return grid(
        _("Target against actual class"),
        source.cells(
            tallies,
            lambda each: (columns[each["basis"], each["bridge_class"]], targets[each["target_load_level"]]),
            lambda tally: list(targets).index(tally.filters["target_load_level"]),
        ),
        columns=list(columns.values()),
        titles=(_("Bridge class"), _("Target load level")),
        note="; ".join(
            f"{mark} {Basis(basis).label}"
            for basis, mark in _MARKS.items()
            if mark and any(each == basis for each, _name in columns)
        ),
    )


def _external_chart(source: _Source) -> Chart:
    tallies = source.tallies("external_against_rating")
    counts = (f"{each.label}: {source.figures.count('agreement', {'agreement': each})}" for each in Agreement)
    return grid(
        _("Our rating against the external class"),
        source.cells(
            tallies,
            lambda each: (_class_text(each["bridge_class"]), each["external_class"]),
            lambda tally: CLASSES.index(tally.filters["external_class"]),
        ),
        columns=[_class_text(name) for name in _classes(tallies)],
        titles=(_("Our rating"), _("External class")),
        note=f"{capfirst('; '.join(counts))}.",
    )


def _of_presumptions(source: _Source) -> Iterator[Chart]:
    look: dict[str, Any] = {"colour": colours.PRESUMED, "lying": True}
    yield source.counts(
        _("Presumed weaknesses"),
        "weaknesses",
        lambda each: WEAKNESSES[each["weakness"]].title,
        note=_("From year, type and material. No flag does not mean no risk."),
        **look,
    )
    if source.tallies("age"):
        yield source.counts(
            _("Presumed design loads"),
            "presumed_design",
            lambda each: design_text(each["presumed_design"]),
            note=_("From the year, where no design class is entered. A presumption is no class."),
            **look,
        )
    if source.figures.count("presumed_kind", {"presumed_kind": NONE}) < source.figures.total:
        yield source.counts(
            _("Could be rated as"),
            "presumed_kind",
            lambda each: _("no kind fits") if each["presumed_kind"] == NONE else label(each["presumed_kind"]),
            note=_("From type and material. The drawings decide."),
            **look,
        )


def _of_condition(source: _Source) -> Iterator[Chart]:
    figures = source.figures
    conditions = {name: _condition_text(name) for name in CONDITION_LABELS}
    factors = {name: _factor_text(name) for name in FACTOR_BANDS}
    if figures.count("condition", {"condition": NONE}) < figures.total:
        yield _condition_chart(figures, source.chosen, conditions)
        yield grid(
            _("Condition against rating factor"),
            source.cells(
                source.tallies("condition_against_factor"),
                lambda each: (factors[each["factor"]], conditions[each["condition"]]),
                lambda tally: list(conditions).index(tally.filters["condition"]),
            ),
            columns=list(factors.values()),
            titles=(_("Factor of the highest class"), _("Condition grade")),
        )
    yield source.counts(
        _("Decade built"), "age", lambda each: each["decade"], lambda tally: int(tally.filters["decade"])
    )
    if figures.count("inspections_due", {"inspection": NONE}) < figures.total:
        yield source.counts(
            _("Inspections due"),
            "inspections_due",
            lambda each: each.get("due_year") or _due_text(each["inspection"]),
            lambda tally: (tally.filters.get("inspection") != "overdue", tally.filters.get("due_year", "~")),
        )


def _condition_chart(figures: Overview, chosen: Selection, conditions: Mapping[str, str]) -> Chart:
    counts = {tally.filters["condition"]: tally.count for tally in figures.breakdowns["condition"]}
    series: dict[str, Mapping[str, float]] = {_("By count"): counts, _("By deck area"): figures.deck_area_m2}
    cells = [
        Cell(
            text,
            name,
            round(100 * values.get(band, 0) / whole, 1),
            chosen.list_address({"condition": band}) if band in counts else "",
        )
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


def _classes(tallies: list[Tally]) -> list[str]:
    return classes_in_order({tally.filters["bridge_class"] for tally in tallies})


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
