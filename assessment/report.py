"""A result in words and figures, in the active language. The command line and the pages both show this."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, message_text, number_text, step_text, value_text

_Data = Mapping[str, Any]


@dataclass(frozen=True)
class StepLine:
    symbol: str
    formula: str
    numbers: str
    value: str
    source: str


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
    details: str
    steps: list[StepLine]


@dataclass(frozen=True)
class LoadModelLine:
    name: str
    passed: bool | None
    verdict: str
    factor: str
    method: str
    governing: str


@dataclass(frozen=True)
class ConditionLine:
    method: str
    text: str
    met: bool | None
    verdict: str


@dataclass(frozen=True)
class Report:
    headline: str
    basis: str
    missing: list[str]
    warnings: list[str]
    assumptions: list[str]
    not_covered: list[str]
    load_models: list[LoadModelLine]
    conditions: list[ConditionLine]
    # The load model whose checks follow.
    load_model: str
    checks: list[CheckLine]


def build_report(result: _Data, load_model: str) -> Report:
    """With the checks of the named load model, or else of the first."""

    def texts(name: str) -> list[str]:
        return [message_text(message, result["kind"]) for message in result[name]]

    basis = _("Rule set %(name)s, version %(version)s; engine version %(engine)s")
    load_model = load_model or next(iter(result["load_models"]), "")
    verdict = result["load_models"].get(load_model, {})
    return Report(
        headline=class_text(result["status"], result["bridge_class"]),
        basis=basis % {**result["rule_set"], "engine": result["engine_version"]},
        missing=texts("missing"),
        warnings=texts("warnings"),
        assumptions=texts("assumptions"),
        not_covered=texts("not_covered"),
        load_models=[_load_model_line(*item) for item in result["load_models"].items()],
        conditions=[_condition_line(each, result["kind"]) for each in result["conditions"]],
        load_model=load_model,
        checks=[
            _check_line(check, verdict) for check in result["checks"] if check["load_model"] == load_model
        ],
    )


def class_text(status: str, bridge_class: str | None) -> str:
    if status == "screened":
        return _("Screening only: design class %(name)s") % {"name": bridge_class}
    if status == "not_rated":
        return _("Not rated")
    return _("Bridge class %(name)s") % {"name": bridge_class} if bridge_class else _("Passes no class")


def _load_model_line(name: str, verdict: _Data) -> LoadModelLine:
    words = {True: _("passes"), False: _("fails"), None: _("not checked")}
    if verdict["method"] == "screening":
        words.update({True: _("within the design class"), False: _("exceeds the design class")})
    return LoadModelLine(
        name=name,
        passed=verdict["passed"],
        verdict=words[verdict["passed"]],
        factor=factor_text(verdict["rating_factor"]),
        method=label(verdict["method"] or "–"),
        governing=label(verdict["governing"] or "–"),
    )


def _condition_line(condition: _Data, kind: str) -> ConditionLine:
    words = {True: _("met"), False: _("not met"), None: _("not checked")}
    text = message_text(condition["condition"], kind)
    return ConditionLine(label(condition["method"]), text, condition["met"], words[condition["met"]])


def _check_line(check: _Data, verdict: _Data) -> CheckLine:
    factor, utilisation = check["rating_factor"], check["utilisation"]
    return CheckLine(
        title=label(check["check"]),
        method=label(check["method"]),
        admitted=check["admitted"],
        governs=(check["check"], check["method"]) == (verdict.get("governing"), verdict.get("method")),
        factor=factor_text(factor),
        fails=factor < 1,
        utilisation="–" if utilisation is None else number_text(utilisation, 3),
        place=_listed(check["location"]),
        position=_listed(check["position"]),
        details="; ".join(f"{label(name)}: {_factors(value)}" for name, value in check["details"].items()),
        steps=[_step_line(step) for step in check["steps"]],
    )


def _step_line(step: _Data) -> StepLine:
    value = factor_text(step["value"], places=3) if step["symbol"] == "RF" else number_text(step["value"])
    return StepLine(step["symbol"], *step_text(step), f"{value} {step['unit']}".strip(), step["source"])


def _factors(value: float | list[float]) -> str:
    return " | ".join(map(factor_text, value)) if isinstance(value, list) else factor_text(value)


def _listed(values: _Data) -> str:
    return "; ".join(f"{label(name)}: {value_text(name, value)}" for name, value in values.items())
