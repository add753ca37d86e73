"""The factor of every check under every load model."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label

_Data = Mapping[str, Any]
_MARKS = {True: "✓", False: "✗", None: "–"}


@dataclass(frozen=True)
class Cell:
    load_model: str
    text: str
    fails: bool = False
    governs: bool = False


@dataclass(frozen=True)
class Row:
    title: str
    cells: list[Cell]


@dataclass(frozen=True)
class MethodRows:
    title: str
    admitted: bool
    rows: list[Row]


@dataclass(frozen=True)
class Matrix:
    load_models: list[str]
    # The factor and the verdict of each load model.
    results: list[Row]
    methods: list[MethodRows]
    note: str


def factor_matrix(result: _Data, names: Sequence[str]) -> Matrix:
    verdicts = {name: result["load_models"][name] for name in names}
    found: dict[tuple[str, bool], dict[str, dict[str, float]]] = {}
    for check in result["checks"]:
        checks = found.setdefault((check["method"], check["admitted"]), {})
        checks.setdefault(check["check"], {})[check["load_model"]] = check["rating_factor"]
    methods = [
        MethodRows(
            label(method) if admitted else f"{label(method)} – {_('for information')}",
            admitted,
            [_row(check, method, admitted, factors, verdicts) for check, factors in checks.items()],
        )
        for (method, admitted), checks in found.items()
    ]
    note = re.sub("([✓✗–]) ", "\\1\xa0", _note(result["status"]))
    return Matrix(list(names), _results(verdicts), [*_proofs(verdicts), *methods], note)


def _row(check: str, method: str, admitted: bool, factors: Mapping[str, float], verdicts: _Data) -> Row:
    cells = [
        Cell(
            name,
            factor_text(factors.get(name)),
            fails=admitted and factors.get(name, 1) < 1,
            governs=name in factors and (verdict["governing"], verdict["method"]) == (check, method),
        )
        for name, verdict in verdicts.items()
    ]
    return Row(label(check), cells)


def _results(verdicts: _Data) -> list[Row]:
    factors = [
        Cell(name, factor_text(each["rating_factor"]), each["passed"] is False)
        for name, each in verdicts.items()
    ]
    marks = [Cell(name, _MARKS[each["passed"]], each["passed"] is False) for name, each in verdicts.items()]
    return [Row(_("Factor"), factors), Row(_("Result"), marks)]


def _proofs(verdicts: _Data) -> list[MethodRows]:
    """The methods that pass a load model without a factor."""
    proved = {
        name: each["method"] for name, each in verdicts.items() if each["passed"] and not each["governing"]
    }
    groups = []
    for method in dict.fromkeys(proved.values()):
        passes = {name: proved.get(name) == method for name in verdicts}
        cells = [Cell(name, _MARKS[passed or None], governs=passed) for name, passed in passes.items()]
        groups.append(MethodRows(label(method), True, [Row(_("passes without a factor"), cells)]))
    return groups


def _note(status: str) -> str:
    if status == "screened":
        return _(
            "Screening: the factor is the effect of the design class divided by that of the load model. "
            "No resistance is calculated. ✓ within the design class, ✗ exceeds it. Underlined: governs."
        )
    return _(
        "The factor is the multiple of the traffic load at which a limit is reached, rounded down. "
        "✓ passes, ✗ fails, – not checked. Underlined: governs. "
        "Where several admitted methods check the same failure, the best one counts."
    )
