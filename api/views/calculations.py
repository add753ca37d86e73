from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.serializers._described import reference
from api.serializers._fields import refuse_unknown_fields
from api.serializers.calculations import CalculationSerializer
from assessment.calculations import CalculationFailed, calculate
from assessment.rule_sets import UnknownRuleSet
from assessment.wording import with_texts
from inventory.descriptions import InvalidDescription, problems

from ._base import Endpoint


class _BrokeOff(APIException):
    status_code = 422
    default_detail = {"structure": ["The calculation broke off. The server's log has the cause."]}


class Calculations(Endpoint[Any]):
    serializer_class = CalculationSerializer
    stores_nothing = True

    @extend_schema(responses={200: reference("Result")})
    def post(self, request: Request) -> Response:
        """Rate an input file at once, and store nothing."""
        refuse_unknown_fields(inputs := dict(request.data), CalculationSerializer().fields)
        if not isinstance(rule_set := inputs.pop("rule_set", None), str | None):
            raise ValidationError({"rule_set": [problems.NOT_A_TEXT]})
        try:
            return Response(with_texts(calculate(inputs, rule_set)))
        except InvalidDescription as invalid:
            raise ValidationError([{each.path: [each.text()]} for each in invalid.problems]) from None
        except UnknownRuleSet as error:
            raise ValidationError({"rule_set": [str(error)]}) from None
        except CalculationFailed:
            raise _BrokeOff from None


urlpatterns = [path("calculations/", Calculations.as_view(), name="calculations")]
