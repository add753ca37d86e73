"""The order for a run."""

from typing import Any

from django.core.exceptions import TooManyFieldsSent
from django.db.models import QuerySet
from django.http import QueryDict
from rest_framework import serializers

from api.filtering import check_parameters, filter_fields, filtered
from assessment.filters import BridgeFilterSet
from assessment.models.runs import Run
from assessment.rule_sets import UnknownRuleSet, stored_rule_set
from assessment.services import DraftNeedsTrial, bridges_to_rate, start_run
from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.descriptions.problems import quoted
from inventory.models import Bridge

from ._fields import refuse_unknown_fields

_MAX_BRIDGES = 60_000  # Within the number of parameters that PostgreSQL takes in one query.


class _BridgeNumber(serializers.CharField):
    """Hands on what it is given: `validate_bridges` checks the whole list at once."""

    def run_validation(self, data: Any = None) -> Any:
        return data


class RunOrderSerializer(serializers.Serializer[Run]):
    """Takes one of `bridges`, `filter` and `all`. `stale` narrows that, or stands alone."""

    bridges = serializers.ListField(
        child=_BridgeNumber(), required=False, allow_empty=False, max_length=_MAX_BRIDGES
    )
    filter = serializers.CharField(
        required=False, max_length=5000, help_text="A query string of the list of bridges, such as kind=arch."
    )
    all = serializers.BooleanField(default=False, help_text="Every bridge in service.")
    stale = serializers.BooleanField(default=False, help_text="Only those whose rating is stale or missing.")
    rule_set = serializers.CharField(default=None, allow_null=True)
    trial = serializers.BooleanField(default=False)
    note = serializers.CharField(default="", allow_blank=True, max_length=200)

    def to_internal_value(self, data: Any) -> Any:
        refuse_unknown_fields(data, self.fields)
        return super().to_internal_value(data)

    def validate_bridges(self, numbers: list[object]) -> list[Bridge]:
        wanted = [normalise_number(number) if isinstance(number, str) else "" for number in numbers]
        stock = Bridge.objects.only("number", "archived").order_by()
        found = stock.in_bulk(set(wanted), field_name="number")
        problems = {
            str(index): [problem]
            for index, number in enumerate(numbers)
            if (problem := _why_not_ratable(number, found.get(wanted[index])))
        }
        if problems:
            raise serializers.ValidationError(problems)
        return list(found.values())

    def validate_filter(self, text: str) -> QuerySet[Bridge]:
        try:
            query = QueryDict(text.removeprefix("?"))
        except TooManyFieldsSent:
            raise serializers.ValidationError("It has too many parameters.") from None
        check_parameters(query, filter_fields(BridgeFilterSet))
        if not any(query.values()):
            raise serializers.ValidationError('It sets no filter. To rate everything, send "all": true.')
        return filtered(BridgeFilterSet, query, bridges_with_ratings())

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        chosen = ("bridges" in attrs) + ("filter" in attrs) + attrs["all"]
        if chosen > 1:
            raise serializers.ValidationError("Give only one of bridges, filter and all.")
        if not (chosen or attrs["stale"]):
            problem = "This field is required, unless filter, all or stale says what to rate."
            raise serializers.ValidationError({"bridges": [problem]})
        return attrs

    def create(self, validated_data: dict[str, Any]) -> Run:
        order = validated_data
        try:
            rules = stored_rule_set(order["rule_set"])
            among = order.get("filter", bridges_with_ratings())
            bridges: Any = bridges_to_rate(among, rules, only_stale=order["stale"], trial=order["trial"])
            if "bridges" in order:
                due = set(bridges.values_list("pk", flat=True)) if order["stale"] else None
                bridges = [bridge for bridge in order["bridges"] if due is None or bridge.pk in due]
            return start_run(
                bridges, by=order["by"], rule_set=rules, trial=order["trial"], note=order["note"]
            )
        except (UnknownRuleSet, DraftNeedsTrial) as error:
            raise serializers.ValidationError({"rule_set": [str(error)]}) from None


def _why_not_ratable(number: object, bridge: Bridge | None) -> str | None:
    if not isinstance(number, str):
        return "A bridge number must be a text."
    if bridge is None:
        return f"There is no bridge {quoted(number)}."
    return f"Bridge {quoted(number)} is archived." if bridge.archived else None
