"""Many bridges in one request."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.errors import MAX_ERRORS, Conflict
from api.parsing import ListOrObjectParser
from api.serializers._fields import refuse_unknown_fields
from api.serializers.bridges import BridgeSerializer
from api.serializers.errors import ProblemSerializer
from inventory.bridge_numbers import normalise_number
from inventory.descriptions import problems
from inventory.importing import Remark, store_bridges

from ._base import Endpoint


class BulkReportSerializer(serializers.Serializer[Any]):
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    warnings = ProblemSerializer(many=True, help_text="Values that were stored, though they look wrong.")


class BridgeBulk(Endpoint[Any]):
    parser_classes = [ListOrObjectParser]

    @extend_schema(request=BridgeSerializer(many=True), responses=BulkReportSerializer)
    def post(self, request: Request) -> Response:
        """Create or update bridges by their numbers, all or nothing.

        A field that is left out stays as it is, and `extra` is merged with the stored columns. An error's
        `field` starts with the place in the list, as in `17.length_m`. The list may also be sent as
        `{"bridges": […]}`.
        """
        prefix, entries = _listed(request.data)
        # In one order for all requests, so that two do not each wait for a row of the other's.
        places = [place for _, place in sorted(_places_by_number(prefix, entries).items())]
        read_only = {name for name, field in BridgeSerializer().fields.items() if field.read_only}
        values = (
            {name: each for name, each in entries[at].items() if name not in read_only} for at in places
        )
        report = store_bridges(values, reason="API", by=user_of(request))

        def field_of(remark: Remark) -> str:
            return (
                problems.join_path(prefix, places[remark.row - 1], remark.column or "") if remark.row else ""
            )

        if refused := [each for each in report.errors if each.row]:
            refused.sort(key=lambda each: places[(each.row or 0) - 1])
            raise ValidationError([{field_of(each): [each.message]} for each in refused])
        if report.errors:
            raise Conflict("Another request has just added one of these bridges. Send this one again.")
        counts = {name: getattr(report, name) for name in ("created", "updated", "unchanged")}
        warnings = [{"field": field_of(each) or None, "message": each.message} for each in report.warnings]
        return Response({**counts, "warnings": warnings})


def _listed(data: Any) -> tuple[str, list[Any]]:
    """The list, and the path to it."""
    if isinstance(data, list):
        return "", data
    if not isinstance(data.get("bridges"), list):
        raise ValidationError("The body must be a list of bridges.")
    refuse_unknown_fields(data, ["bridges"])
    return "bridges", data["bridges"]


def _places_by_number(prefix: str, entries: list[Any]) -> dict[str, int]:
    places: dict[str, int] = {}
    errors = {}
    for place, entry in enumerate(entries):
        at = problems.join_path(prefix, place)
        if not isinstance(entry, dict):
            errors[at] = [problems.NOT_AN_OBJECT]
        elif not isinstance(number := entry.get("number"), str):
            errors[f"{at}.number"] = [problems.REQUIRED if number is None else problems.NOT_A_TEXT]
        elif "findings" in entry:
            errors[f"{at}.findings"] = ["Findings are sent to inspections/ or findings/."]
        elif (first := places.setdefault(normalise_number(number), place)) != place:
            errors[f"{at}.number"] = [f"Entry {first} has the same number."]
        if len(errors) == MAX_ERRORS:
            break
    if errors:
        raise ValidationError(errors)
    return places
