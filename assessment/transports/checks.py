"""Starts a transport check."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from assessment.models.approvals import Decision
from assessment.models.rule_sets import RuleSetDraft, StoredRuleSet
from assessment.models.runs import Job
from assessment.models.transports import Crossing, StoredVehicle, TransportCheck
from assessment.rule_sets import UnknownRuleSet, default_fingerprint, store
from assessment.services import announce_jobs, frozen_job
from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.descriptions import Vehicle, to_data
from inventory.descriptions.problems import quoted
from inventory.models import Bridge
from traglast.accounts.models import User

MAX_BRIDGES = 500
MIN_DISTANCE_M, MAX_DISTANCE_M = 1, 500
_PARTS_SHOWN = 10


class InvalidRoute(ValueError):
    """No bridge is ever left out in silence: the route would pass without it."""

    def __init__(self, problems: Mapping[int | None, str]) -> None:
        super().__init__(" ".join(problems.values()))
        # By the place in the list, or under None for the list as a whole.
        self.problems = problems


def published_rule_set(reference: str | None) -> StoredRuleSet:
    """None is the default. Raises `UnknownRuleSet`."""
    found = store.find(reference)
    if isinstance(found, RuleSetDraft) or not found.published:
        raise UnknownRuleSet(_("A pre-check needs a published rule set, not a draft."))
    return found


@transaction.atomic
def start_check(
    vehicle: StoredVehicle | Vehicle,
    numbers: Sequence[str],
    *,
    distance_m: float,
    by: User | None,
    rule_set: StoredRuleSet | None = None,
    note: str = "",
) -> TransportCheck:
    """Freezes the vehicle and the inputs of each bridge, and queues a job for each. Raises `InvalidRoute`."""
    bridges, rules = bridges_of_route(numbers), rule_set or published_rule_set(None)
    check = TransportCheck.objects.create(
        vehicle=vehicle.description if isinstance(vehicle, StoredVehicle) else to_data(vehicle),
        vehicle_is_synthetic=isinstance(vehicle, StoredVehicle) and vehicle.synthetic,
        distance_m=distance_m,
        rule_set=rules,
        under_default=rules.fingerprint == default_fingerprint(),
        note=note,
        requested_by=by,
    )
    jobs = Job.objects.bulk_create(
        frozen_job(bridge, None, priority=len(bridges), frozen_at=check.created_at) for bridge in bridges
    )
    Crossing.objects.bulk_create(
        Crossing(
            transport_check=check,
            position=position,
            job=job,
            bridge_number=bridge.number,
            bridge_name=bridge.name,
            rating_rejected=_inputs_were_rejected(bridge),
        )
        for position, (bridge, job) in enumerate(zip(bridges, jobs, strict=True), start=1)
    )
    announce_jobs()
    return check


def bridges_of_route(numbers: Sequence[str]) -> list[Bridge]:
    """In the order given. One that is crossed twice counts once. Raises `InvalidRoute`."""
    wanted = [normalise_number(number) for number in numbers]
    if not 0 < len(set(wanted)) <= MAX_BRIDGES:
        raise InvalidRoute({None: _("A route has from 1 to %(most)s bridges.") % {"most": MAX_BRIDGES}})
    stock = bridges_with_ratings().defer("extra").filter(number__in=set(filter(str.isprintable, wanted)))
    found = {bridge.number: bridge for bridge in stock}
    problems: dict[int | None, str] = {
        wanted.index(number): _why_not(number, found.get(number))
        for number in dict.fromkeys(wanted)
        if number not in found or found[number].archived
    }
    if problems:
        raise InvalidRoute(problems)
    return [found[number] for number in dict.fromkeys(wanted)]


def _why_not(number: str, archived: Bridge | None) -> str:
    if archived:
        return _("The bridge %(number)s is archived.") % {"number": quoted(number)}
    text = _("There is no bridge %(number)s.") % {"number": quoted(number)}
    # Lists often name the structure alone, where the stock has one partial structure for each direction.
    if number.endswith("-0") and number.isprintable():
        parts = Bridge.objects.filter(number__startswith=number[:-1], archived=False)
        if names := ", ".join(parts.values_list("number", flat=True)[:_PARTS_SHOWN]):
            return f"{text} " + _("Name its partial structures: %(numbers)s.") % {"numbers": names}
    return text


def _inputs_were_rejected(bridge: Any) -> bool:
    is_rejected = bridge.approval == Decision.REJECTED
    return bool(is_rejected and bridge.current.rating.inputs_fingerprint == bridge.inputs_fingerprint)
