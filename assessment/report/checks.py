"""One check with its calculation, line by line."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine.result import FACTOR_CAP
from assessment.wording import factor_text, label, number_text, value_text
from assessment.wording.symbols import force_label, symbol_meaning

from .formulas import DIGITS, Formula, in_numbers, in_symbols, symbol_formula, symbols_in

_Data = Mapping[str, Any]


@dataclass(frozen=True)
class StepLine:
    symbol: Formula
    meaning: str
    # Both are empty for an input, and for what comes from the structural analysis.
    formula: Formula
    numbers: Formula
    value: str
    unit: str
    source: str


@dataclass(frozen=True)
class SymbolLine:
    symbol: Formula
    meaning: str
    unit: str


@dataclass(frozen=True)
class CheckLine:
    title: str
    method: str
    admitted: bool
    governs: bool
    factor: str
    fails: bool
    utilisation: str
    place: str
    position: str
    forces: str
    details: str
    steps: list[StepLine]
    # The symbols in the formulas that have no line of their own.
    legend: list[SymbolLine]
    notes: list[str]


def check_line(check: _Data, verdict: _Data) -> CheckLine:
    factor, utilisation, steps = check["rating_factor"], check["utilisation"], check["steps"]
    if steps and all(step["symbol"] != "RF" for step in steps):
        last = {"symbol": "RF", "expression": "", "inputs": {}, "value": factor, "unit": "", "source": ""}
        steps = [*steps, last]
    return CheckLine(
        title=label(check["check"]),
        method=label(check["method"]),
        admitted=check["admitted"],
        governs=(check["check"], check["method"]) == (verdict.get("governing"), verdict.get("method")),
        factor=factor_text(factor),
        fails=factor < 1,
        utilisation="–" if utilisation is None else number_text(utilisation, 3),
        place=_listed(check["location"], label),
        position=_listed(check["position"], label),
        forces=_listed(check["forces"], force_label),
        details="; ".join(f"{label(name)}: {_factors(value)}" for name, value in check["details"].items()),
        steps=[_step_line(step, check["check"]) for step in steps],
        legend=_legend(steps, check["check"]),
        notes=_notes(check, steps),
    )


def _step_line(step: _Data, check: str) -> StepLine:
    symbol, expression, inputs = step["symbol"], step["expression"], step["inputs"]
    return StepLine(
        symbol=symbol_formula(symbol),
        meaning=symbol_meaning(symbol, check)[0],
        formula=in_symbols(expression, inputs),
        numbers=in_numbers(expression, inputs),
        value=factor_text(step["value"], places=3) if symbol == "RF" else number_text(step["value"], DIGITS),
        unit=step["unit"],
        source=step["source"],
    )


def _legend(steps: Sequence[_Data], check: str) -> list[SymbolLine]:
    used = dict.fromkeys(name for step in steps for name in symbols_in(step["expression"]))
    with_line = {step["symbol"] for step in steps}
    lines = [
        SymbolLine(symbol_formula(name), *symbol_meaning(name, check))
        for name in used
        if name not in with_line
    ]
    # A numbered series is explained by its first.
    series: dict[tuple[str, str], SymbolLine] = {}
    for line in lines:
        series.setdefault((str(line.symbol).rstrip("0123456789"), line.meaning), line)
    return [line for line in series.values() if line.meaning]


def _notes(check: _Data, steps: Sequence[_Data]) -> list[str]:
    notes = []
    if check["rating_factor"] >= FACTOR_CAP:
        notes.append(_("No limit is reached up to the greatest factor that is reported."))
    elif check["rating_factor"] == 0:
        notes.append(_("No traffic can be verified by this check."))
    elif any(step["symbol"].endswith("(RF)") for step in steps):
        notes.append(_("The lines marked (RF) repeat the check with the traffic multiplied by RF."))
    elif any(step["symbol"] == "RF" and not step["expression"] for step in steps):
        notes.append(
            _("RF is the multiple of the traffic at which the limit is reached. It has no formula here.")
        )
    if left_out := check["damage_left_out"]:
        text = _("Damage left out here, because it would raise the factor: no. %(numbers)s.")
        notes.append(text % {"numbers": ", ".join(str(index + 1) for index in left_out)})
    return notes


def _factors(value: float | list[float]) -> str:
    return " | ".join(map(factor_text, value)) if isinstance(value, list) else factor_text(value)


def _listed(values: _Data, title: Callable[[str], str]) -> str:
    return "; ".join(
        f"{title(name)}: {value_text(name, value, 4)}" for name, value in values.items() if value is not None
    )
