"""What a result says, in words."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine.alarms import ACUTE, ALARMS, UNCALCULATED
from assessment.rules.catalogue import is_known, title_of
from assessment.signs import proposed_signs
from assessment.wording import factor_text, label, message_text

from .checks import CheckLine, check_line
from .matrix import Matrix, factor_matrix
from .military import Military, military_report

_Data = Mapping[str, Any]
# Such a result rates one vehicle, and no class.
_CROSSING = "crossing_only"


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
    signs: list[str]
    # What to say in their place, if there are none.
    without_signs: str
    missing: list[str]
    warnings: list[str]
    # Those of the warnings that put the class in doubt.
    alarms: list[str]
    assumptions: list[str]
    not_covered: list[str]
    # Title and source.
    unchecked_rules: list[tuple[str, str]]
    load_models: list[LoadModelLine]
    matrix: Matrix
    # None unless the rule set asks for the military classes.
    military: Military | None
    conditions: list[ConditionLine]
    # The load model whose checks follow.
    load_model: str
    checks: list[CheckLine]


def build_report(result: _Data, load_model: str, *, with_paths: bool = True) -> Report:
    """With the checks of the named load model, or else of the first.

    A field's path helps who edits a file, and puzzles who fills in a form.
    """

    def texts(name: str) -> list[str]:
        worded = message_text if with_paths else text_without_path
        return [worded(message, result["kind"]) for message in result[name]]

    basis = _("Rule set %(name)s, version %(version)s; engine version %(engine)s")
    if not result["rule_set"]["version"]:
        basis = _("Rule set %(name)s, not published; engine version %(engine)s")
    load_model = load_model or next(iter(result["load_models"]), "")
    verdict = result["load_models"].get(load_model, {})
    codes = {warning["code"] for warning in result["warnings"]}
    signs = proposed_signs(result["status"], result["bridge_class"], result["verified_axle_kn"])
    return Report(
        headline=_headline(result["status"], result["bridge_class"], codes),
        basis=basis % {**result["rule_set"], "engine": result["engine_version"]},
        signs=[sign.text for sign in signs if _CROSSING not in codes],
        without_signs=_without_signs(result["status"], codes),
        missing=texts("missing"),
        warnings=texts("warnings"),
        alarms=[
            text
            for each, text in zip(result["warnings"], texts("warnings"), strict=True)
            if each["code"] in ALARMS
        ],
        assumptions=texts("assumptions"),
        not_covered=texts("not_covered"),
        unchecked_rules=[(rule_title(each["key"]), each["source"]) for each in result["unchecked_rules"]],
        load_models=[_load_model_line(*item) for item in result["load_models"].items()],
        matrix=factor_matrix(result, list(result["load_models"])),
        military=military_report(result),
        conditions=[_condition_line(each, result["kind"]) for each in result["conditions"]],
        load_model=load_model,
        checks=[
            check_line(check, verdict) for check in result["checks"] if check["load_model"] == load_model
        ],
    )


def text_without_path(message: _Data, kind: str | None) -> str:
    path = str(message["params"].get("field", ""))
    rows = ", ".join(str(int(part) + 1) for part in path.split(".") if part.isdecimal())
    entry = _("entry %(number)s") % {"number": rows}
    return message_text(message, kind).replace(f" ({path})", f" ({entry})" if rows else "")


def _without_signs(status: str, codes: set[str]) -> str:
    if codes.intersection(ACUTE):
        return _("Decide on restrictions at once")
    if status == "not_rated" or _CROSSING in codes:
        return _("not established")
    if codes.intersection(UNCALCULATED):
        return _("not established: a finding is not in the calculation")
    if codes.intersection(ALARMS):
        return _("not established: the class is in doubt")
    return (
        _("none by the design class, which is not recalculated") if status == "screened" else _("none needed")
    )


def _headline(status: str, bridge_class: str | None, codes: set[str]) -> str:
    if _CROSSING in codes:
        return _("Pre-check of one vehicle")
    if codes.intersection(ACUTE):
        return _("No class, because of damage")
    if status == "screened":
        return _("Screening only: design class %(name)s") % {"name": bridge_class}
    if status == "not_rated":
        return _("Not rated")
    return _("Bridge class %(name)s") % {"name": bridge_class} if bridge_class else _("Passes no class")


def rule_title(key: str) -> str:
    return title_of(key) if is_known(key) else key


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
