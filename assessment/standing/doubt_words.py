"""The doubts by name: what each says, what to do about it, and what it means for a pre-check."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from django.utils.formats import number_format
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessment import engine
from assessment.wording import label
from inventory.derived import Alert, finding_alerts

from .classes import Basis, RecordBasis


class DoubtCode(StrEnum):
    """The gravest first. The API gives these values."""

    ACUTE_DAMAGE = "acute_damage"
    TRAFFIC_HAZARD = "traffic_hazard"
    FINDING = "finding_not_accounted_for"
    REJECTED = "rating_rejected"
    STEEL = "susceptible_steel"
    JOINTS = "old_coupling_joints"
    POOR_CONDITION = "poor_condition"
    END_YEAR = "end_year_passed"
    CALCULATION_LOWER = "calculation_gives_less"
    EXTERNAL_LOWER = "external_gives_less"
    STEEL_UNKNOWN = "steel_origin_unknown"
    STEEL_PRESUMED = "susceptible_steel_presumed"
    JOINTS_PRESUMED = "coupling_joints_presumed"
    KIND = "kind_contradicts_record"
    CATALOGUE = "catalogue_class_not_confirmed"
    STALE = "rating_stale"


@dataclass(frozen=True)
class Words:
    title: Any
    text: Any
    action: Any
    refers_to_engineer: bool = True


DOUBTS: Mapping[str, Words] = {
    DoubtCode.ACUTE_DAMAGE: Words(
        _("acute damage"),
        _("Damage bars any class."),
        _("Decide on restrictions at once, and have an engineer assess it."),
    ),
    DoubtCode.TRAFFIC_HAZARD: Words(
        _("traffic safety lost"),
        _("An open finding has V = 4: traffic safety is no longer given."),
        _("Make the place safe, or close it, at once."),
    ),
    DoubtCode.FINDING: Words(
        _("finding not calculated"),
        _("The class does not account for an open finding with S ≥ 2."),
        _("Rate the bridge with a damage for the finding, or record that it needs none."),
    ),
    DoubtCode.REJECTED: Words(
        _("rating rejected"),
        _("The checking engineer has rejected the rating of these inputs."),
        _("Read the comment, correct the inputs and rate again."),
    ),
    DoubtCode.STEEL: Words(
        _("susceptible prestressing steel"),
        _("The prestressing steel on record counts as prone to stress corrosion: it can fail suddenly."),
        _("Document the steel’s origin, or commission the check of warning before failure."),
    ),
    DoubtCode.JOINTS: Words(
        _("old coupling joints"),
        _("Old coupling joints are on record, and no check of their fatigue."),
        _("Commission the check of fatigue, and record it in the description."),
    ),
    DoubtCode.POOR_CONDITION: Words(
        _("design class in poor condition"),
        _("The grade is %(grade)s, and the design class says nothing of the bridge’s condition."),
        _("Look at the findings, and have the bridge recalculated with them."),
    ),
    DoubtCode.END_YEAR: Words(
        _("end year passed"),
        _("The external class %(external)s held only until %(end_year)s."),
        _("Have the bridge assessed again."),
    ),
    DoubtCode.CALCULATION_LOWER: Words(
        _("calculation gives less"),
        _("The current rating does not reach the class of record, %(record)s (%(record_basis)s)."),
        _("Check the rating, and approve or reject it."),
    ),
    DoubtCode.EXTERNAL_LOWER: Words(
        _("external class is lower"),
        _("The external class, %(external)s, is lower than the current rating."),
        _("Compare both. Until the difference is explained, the lower class is the safe one."),
    ),
    DoubtCode.STEEL_UNKNOWN: Words(
        _("origin of the steel not known"),
        _("Until its origin is on record, the prestressing steel may be prone to stress corrosion."),
        _("Document the steel’s origin, or commission the check of warning before failure."),
        refers_to_engineer=False,
    ),
    DoubtCode.STEEL_PRESUMED: Words(
        _("susceptible steel presumed"),
        _("Presumed from year and material: the prestressing steel may be prone to stress corrosion."),
        _("Look up the steel’s grade and works."),
        refers_to_engineer=False,
    ),
    DoubtCode.JOINTS_PRESUMED: Words(
        _("coupling joints presumed"),
        _("Presumed from year and size: there may be old coupling joints."),
        _("Look up whether it was built in sections."),
        refers_to_engineer=False,
    ),
    DoubtCode.KIND: Words(
        _("description contradicts the record"),
        _("It is described as “%(kind)s”, but is on record as “%(type)s”."),
        _("Correct the description or the record."),
        refers_to_engineer=False,
    ),
    DoubtCode.CATALOGUE: Words(
        _("catalogue class not confirmed"),
        _("The class stands by the catalogue of the girders alone: the calculation does not reach it."),
        _("Check the conditions of the catalogue, and the failing checks."),
        refers_to_engineer=False,
    ),
    DoubtCode.STALE: Words(
        _("stale rating"), _("This rating is stale."), _("Rate the bridge."), refers_to_engineer=False
    ),
}


def text_of(code: DoubtCode, bridge: Any) -> str:
    """With the figures of a row of `bridges_with_ratings()`."""
    text = str(DOUBTS[code].text)
    match code:
        case DoubtCode.ACUTE_DAMAGE if numbers := _numbers(bridge.open_findings, Alert.ACUTE_FINDING):
            return f"{text} " + gettext("An open finding has S = 4.") + _findings(numbers)
        case DoubtCode.FINDING:
            numbers = _numbers(bridge.open_findings, Alert.BARE_FINDING)
            return text + _findings(numbers or _numbers(bridge.open_findings, Alert.DAMAGE_FINDING))
        case DoubtCode.STALE:
            rating = bridge.current.approved if bridge.basis == Basis.APPROVED else bridge.current.rating
            return stale_text(rating, bridge, under_default=bridge.under_default_rules)
    return text % _figures(bridge)


def stale_causes(*, inputs: bool, rules: bool, engine: bool) -> str:
    causes = {
        gettext("The description or a finding has changed since."): inputs,
        gettext("Its rule set is not the current one."): rules,
        gettext("The engine has changed since."): engine,
    }
    return " ".join(text for text, holds in causes.items() if holds)


def stale_text(rating: Any, bridge: Any, *, under_default: bool) -> str:
    causes = stale_causes(
        inputs=rating.inputs_fingerprint != bridge.inputs_fingerprint,
        rules=not under_default,
        engine=rating.engine_version != engine.ENGINE_VERSION,
    )
    return f"{DOUBTS[DoubtCode.STALE].text} {causes}"


def lower_record_text(bridge: Any) -> str:
    text = gettext("The class of record is only %(name)s (%(basis)s). That is not accounted for here.")
    name = bridge.record_class or gettext("no class")
    return text % {"name": name, "basis": RecordBasis(bridge.record_basis).label}


def worst_grade(bridge: Any) -> float:
    """A milder grade from a list does not hide that of the inspections. It is 0 without any."""
    grades: list[float] = [bridge.condition_grade or 0, bridge.inspected_grade or 0]
    return max(grades)


def _numbers(findings: Iterable[dict[str, Any]], alert: Alert) -> list[int]:
    return [each["number"] for each in findings if alert in finding_alerts(each)]


def _findings(numbers: Iterable[int]) -> str:
    listed = ", ".join(map(str, numbers))
    return " " + gettext("See finding no. %(numbers)s.") % {"numbers": listed} if listed else ""


def _figures(bridge: Any) -> dict[str, object]:
    return {
        "grade": number_format(worst_grade(bridge), 1),
        "external": bridge.external_class,
        "end_year": bridge.classification and bridge.classification.end_year,
        "record": bridge.record_class,
        "record_basis": bridge.record_basis and RecordBasis(bridge.record_basis).label,
        "kind": label(bridge.kind),
        "type": ", ".join(filter(None, (bridge.structure_type, bridge.material))),
    }
