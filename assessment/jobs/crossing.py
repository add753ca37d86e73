"""From a job to the answer for one bridge of a transport check."""

from typing import Any

from django.db import transaction
from django.db.models.functions import Now

from assessment import engine
from assessment.jobs import claims
from assessment.models.ratings import RatingContent
from assessment.models.runs import Job, JobStatus
from assessment.models.transports import Crossing, TransportCheck
from assessment.rule_sets import load_rule_set
from inventory.code_lists import between_bars
from inventory.descriptions import parse_input, parse_vehicle


def calculate(job: Job) -> dict[str, Any]:
    """The columns of the job's crossing."""
    checks = TransportCheck.objects.values_list("vehicle", "distance_m", "rule_set__fingerprint")
    vehicle, distance_m, rules = checks.get(crossings__job=job)
    case = engine.Case.of(parse_input(job.inputs))
    crossing = engine.check_crossing(
        case, parse_vehicle(vehicle), load_rule_set(rules), distance_m=distance_m
    )
    answer = crossing.as_dict()
    result = answer.pop("result")
    return {
        "engine_version": engine.ENGINE_VERSION,
        # Messages are worded by the kind.
        "answer": {**answer, "kind": case.structure.kind if case.structure else None},
        "packed_result": RatingContent.pack(result) if result else None,
        "warning_codes": between_bars(each["code"] for each in (result["warnings"] if result else ())),
    }


@transaction.atomic
def record(job: Job, columns: dict[str, Any]) -> None:
    # Unless the claim has lapsed, and the job is another's now.
    if claims.held_jobs().filter(pk=job.pk).update(status=JobStatus.CHECKED, finished_at=Now()):
        Crossing.objects.filter(job=job).update(**columns)
