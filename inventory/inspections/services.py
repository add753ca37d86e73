"""What pages and API can do with inspections and findings. Bad values raise a `ValidationError` by field."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.db.models import Max, Q
from django.utils import timezone
from django.utils.translation import gettext as _

from inventory.descriptions import InvalidDescription, parse_input, problems
from inventory.locking import locked_bridge
from inventory.models import Bridge, Finding, Inspection, Observation
from inventory.signals import findings_changed
from traglast.accounts.models import User

from .refresh import refresh
from .validation import (
    MAX_FINDING_NUMBER,
    OBSERVATION_FIELDS,
    clean_field,
    clean_finding_values,
    clean_inspection_values,
    clean_observation_values,
)

_Values = Mapping[str, Any]


def add_inspection(
    bridge: Bridge,
    values: _Values,
    *,
    by: User | None,
    carry_over: bool = True,
    findings: Sequence[_Values] = (),
) -> Inspection:
    """With `carry_over`, it starts with the findings that are open, as they were last seen."""
    inspection = Inspection(bridge=bridge)
    with _changing(bridge.pk, by) as locked:
        _save(inspection, clean_inspection_values(values, None), by)
        if carry_over:
            _carry_over(inspection, by)
        _write_findings(locked, inspection, findings, by)
    inspection.refresh_from_db()
    return inspection


def change_inspection(
    inspection: Inspection, values: _Values, *, by: User | None, findings: Sequence[_Values] = ()
) -> None:
    """Each of `findings` is recorded too: as the bridge's finding of its `number`, or else as a new one."""
    with _changing(inspection.bridge_id, by) as bridge:
        inspection.refresh_from_db()
        _save(inspection, clean_inspection_values(values, inspection), by)
        _write_findings(bridge, inspection, findings, by)
    inspection.refresh_from_db()


def remove_inspection(inspection: Inspection, *, by: User | None) -> None:
    """With the findings that no other inspection has seen."""
    with _changing(inspection.bridge_id, by):
        for observation in inspection.observations.select_related("finding"):
            _remove_observation(observation, by)
        _delete(inspection, by)


def record_finding(
    inspection: Inspection, values: _Values, *, by: User | None, finding: Finding | None = None
) -> Finding:
    """Adds a finding, or says how this inspection saw a known one. What is not given stays as last seen."""
    with _changing(inspection.bridge_id, by) as bridge:
        if finding is None:
            finding = Finding(bridge=bridge)
        elif finding.bridge_id != bridge.pk:
            raise ValidationError({"inspection": [_("This inspection is of another bridge.")]})
        else:
            finding.refresh_from_db()
        _write_finding(bridge, finding, inspection, values, by)
    finding.refresh_from_db()
    return finding


def change_finding(finding: Finding, values: _Values, *, by: User | None) -> None:
    """Scores and words change as the latest inspection saw them. `repaired_on` repairs, or reopens."""
    with _changing(finding.bridge_id, by) as bridge:
        finding.refresh_from_db()
        assert finding.latest is not None  # A finding is removed with its last observation.
        _write_finding(bridge, finding, finding.latest.inspection, values, by)
    finding.refresh_from_db()


def record_no_damage(finding: Finding, reason: object, *, by: User) -> None:
    """An engineer's word that the finding, with its present S, does not change the calculation."""
    reason = clean_field(Finding, "no_damage_reason", reason)
    if not reason:
        raise ValidationError({"no_damage_reason": [_(problems.REQUIRED)]})
    with _changing(finding.bridge_id, by):
        finding.refresh_from_db()
        up_to = finding.latest.stability if finding.latest else None
        _save_finding(finding, {"no_damage_reason": reason, "no_damage_up_to": up_to, "no_damage_by": by}, by)


def withdraw_no_damage(finding: Finding, *, by: User) -> None:
    with _changing(finding.bridge_id, by):
        finding.refresh_from_db()
        _save_finding(finding, {"no_damage_reason": "", "no_damage_up_to": None, "no_damage_by": None}, by)


def remove_observation(observation: Observation, *, by: User | None) -> None:
    """For an entry made in error. A finding that no inspection has seen is removed too."""
    with _changing(observation.finding.bridge_id, by):
        _remove_observation(observation, by)


def remove_finding(finding: Finding, *, by: User | None) -> None:
    with _changing(finding.bridge_id, by):
        for observation in finding.observations.all():
            _remove_observation(observation, by)


def touch(observation: Observation) -> None:
    """The API gives observations and photos within their finding and inspection, which so change too."""
    now = timezone.now()
    Finding.objects.filter(pk=observation.finding_id).update(modified_at=now)
    Inspection.objects.filter(pk=observation.inspection_id).update(modified_at=now)


@contextmanager
def _changing(bridge_id: int, by: User | None) -> Iterator[Bridge]:
    """The lock on the bridge puts all changes to its inspections in one order."""
    with transaction.atomic():
        bridge = locked_bridge(bridge_id)
        yield bridge
        if refresh([bridge], by=by):
            _check_ratable(bridge)
            findings_changed.send(Bridge, bridges=[bridge], by=by)


def _check_ratable(bridge: Bridge) -> None:
    """A reopened finding may carry a damage that the description has moved away from."""
    try:
        parse_input(bridge.snapshot())
    except InvalidDescription as invalid:
        raise ValidationError({"damage": [problem.text(_) for problem in invalid.problems]}) from None


def _write_findings(
    bridge: Bridge, inspection: Inspection, listed: Sequence[_Values], by: User | None
) -> None:
    known = {each.number: each for each in bridge.findings.select_related("latest")} if listed else {}
    errors: dict[str, list[str]] = {}
    # Those without a number come last, so that they take none that another has asked for.
    for index, values in sorted(enumerate(listed), key=lambda each: each[1].get("number") is None):
        number = values.get("number")
        finding = known.pop(number, None) if type(number) is int else None
        try:
            _write_finding(bridge, finding or Finding(bridge=bridge), inspection, values, by)
        except ValidationError as error:
            errors |= {f"findings.{index}.{path}": texts for path, texts in error.message_dict.items()}
    if errors:
        raise ValidationError(errors)


def _write_finding(
    bridge: Bridge, finding: Finding, inspection: Inspection, values: _Values, by: User | None
) -> None:
    observation = _observation(finding, inspection)
    seen = clean_observation_values(values, observation if finding.pk else None)
    # A repaired finding may keep a damage that no longer fits.
    own = clean_finding_values(_changes(finding, {k: v for k, v in values.items() if k not in seen}), bridge)
    own["number"] = _free_number(bridge, finding, own.get("number"))
    was_repaired = finding.repaired_on and finding.repaired_on < inspection.first_day
    if was_repaired and observation.pk is None and "repaired_on" not in values:
        own["repaired_on"] = None  # It has been seen again.
    _check_repair(finding, inspection, own)
    _save_finding(finding, own, by)
    observation.finding = finding
    if _save(observation, seen, by):
        touch(observation)


def _observation(finding: Finding, inspection: Inspection) -> Observation:
    if finding.pk and (stored := finding.observations.filter(inspection=inspection).first()):
        return stored
    return _copy(finding.latest, inspection) if finding.latest else Observation(inspection=inspection)


def _copy(observation: Observation, inspection: Inspection) -> Observation:
    # Further columns are those of the file that the earlier inspection came from.
    values = {name: getattr(observation, name) for name in OBSERVATION_FIELDS if name != "extra"}
    return Observation(finding=observation.finding, inspection=inspection, **values)


def _free_number(bridge: Bridge, finding: Finding, wanted: int | None) -> int:
    if wanted is None and finding.pk:
        return finding.number
    number = wanted or (bridge.findings.aggregate(most=Max("number"))["most"] or 0) + 1
    if number > MAX_FINDING_NUMBER or bridge.findings.filter(number=number).exists():
        raise ValidationError({"number": [_("Another finding of this bridge has this number.")]})
    return number


def _check_repair(finding: Finding, inspection: Inspection, own: _Values) -> None:
    if own.get("repaired_on"):
        seen_by = [inspection, *Inspection.objects.filter(observations__finding=finding.pk or 0)]
        if own["repaired_on"] < min(each.first_day for each in seen_by):
            raise ValidationError({"repaired_on": [_("A finding cannot be repaired before it was found.")]})


def _save_finding(finding: Finding, values: _Values, by: User | None) -> None:
    if _save(finding, values, by):
        Inspection.objects.filter(observations__finding=finding).update(modified_at=timezone.now())


def _carry_over(inspection: Inspection, by: User | None) -> None:
    still_open = Q(finding__repaired_on=None) | Q(finding__repaired_on__gt=inspection.first_day)
    seen = Observation.objects.filter(still_open, finding__bridge=inspection.bridge_id)
    earlier = [
        each
        for each in seen.select_related("inspection", "finding")
        if each.inspection.sequence < inspection.sequence
    ]
    last = {each.finding_id: each for each in sorted(earlier, key=lambda each: each.inspection.sequence)}
    copies = Observation.objects.bulk_create(_copy(each, inspection) for each in last.values())
    Observation.history.bulk_history_create(copies, default_user=by)
    Finding.objects.filter(pk__in=list(last)).update(modified_at=timezone.now())


def _remove_observation(observation: Observation, by: User | None) -> None:
    touch(observation)
    finding = observation.finding
    _delete(observation, by)
    if not Observation.objects.filter(finding=finding).exists():
        _delete(Finding.objects.get(pk=finding.pk), by)


def _changes(record: models.Model, values: _Values) -> dict[str, Any]:
    if record.pk is None:
        return dict(values)
    missing = object()
    return {name: value for name, value in values.items() if getattr(record, name, missing) != value}


def _save(record: Any, values: _Values, by: User | None) -> bool:
    """False if nothing changed: that leaves no trace in the history."""
    changes = _changes(record, values)
    if record.pk and not changes:
        return False
    for name, value in changes.items():
        setattr(record, name, value)
    record._history_user = by
    record.save()
    return True


def _delete(record: Any, by: User | None) -> None:
    record._history_user = by
    record.delete()
