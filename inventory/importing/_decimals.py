"""Decides the decimal mark of each column, for numbers such as 1.250 that do not show it."""

from collections.abc import Collection, Iterable

from ._cells import as_text, decimal_marks
from ._table import Table


def find_decimals(
    table: Table,
    indexes: Iterable[int],
    lists: Collection[int],
    coordinates: Collection[int],
    given: str | None,
) -> dict[int, str | None]:
    """The user's word counts first, then the column's other numbers, then those of the other columns."""
    if given:
        return dict.fromkeys(indexes, given)
    marks = {
        # In a column of lists, 30,40 proves nothing.
        index: decimal_marks(
            cell for cell in table.column(index) if index not in lists or ";" in as_text(cell)
        )
        for index in indexes
    }
    # Coordinates are pasted from maps, and so have a point even in a German file.
    in_file = {
        mark for index, own in marks.items() for mark in own if mark == "," or index not in coordinates
    }
    of_position = {mark for index in coordinates for mark in marks[index]}
    return {
        index: _only(own or (index in coordinates and of_position) or in_file or _by_custom(table, index))
        for index, own in marks.items()
    }


def _by_custom(table: Table, index: int) -> set[str]:
    # A comma in a number shows that the file does not follow the custom of its separator.
    if table.usual_decimal and not any("," in as_text(cell) for cell in table.column(index)):
        return {table.usual_decimal}
    return set()


def _only(marks: set[str]) -> str | None:
    return next(iter(marks)) if len(marks) == 1 else None
