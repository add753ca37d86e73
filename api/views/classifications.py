from typing import Any

import django_filters
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.classifications import ClassificationSerializer
from api.serializers.inspections import writable_values
from api.sync import changes
from inventory.classifications import correct_classification, record_classification, withdraw_classification
from inventory.inspections.filters import BridgeNumber
from inventory.models import Classification, Document
from inventory.models.classifications import ClassificationBasis
from traglast.accounts.models import Role

from ._base import Listing, ReadableRecord
from ._inspections import InspectorsView, lock_bridge, named_bridge, named_record, refuse_other_bridge


class _Filters(django_filters.FilterSet):  # type: ignore[misc]
    bridge = BridgeNumber("bridge__number", help_text="Its number.")
    basis = django_filters.ChoiceFilter(choices=ClassificationBasis.choices)
    withdrawn = django_filters.TypedChoiceFilter(
        choices=[("true", "true"), ("false", "false")],
        coerce=lambda text: text == "true",
        help_text="Without it, both are listed.",
    )


class _WithdrawalQuery(serializers.Serializer[None]):
    reason = serializers.CharField(default="", help_text="For the history, in 100 characters at most.")


class _ClassificationView(InspectorsView[Classification]):
    role_to_write = Role.ENGINEER
    serializer_class = ClassificationSerializer
    queryset = Classification.objects.select_related("bridge", "recorded_by").defer(
        "bridge__structure", "bridge__extra"
    )


class ClassificationList(_ClassificationView, Listing[Classification]):
    """List the recalculations and load tests, withdrawn ones too."""

    filterset_class = _Filters
    # Like an inspection, it shows nothing of its bridge but the number.
    changes = staticmethod(changes.inspections)

    @extend_schema(responses={201: ClassificationSerializer})
    def post(self, request: Request) -> Response:
        """Record a recalculation or load test that was made elsewhere."""
        values = _values(request.data, withdrawn=False)
        bridge = named_bridge(values.pop("bridge", None))
        classification = record_classification(bridge, values, by=user_of(request))
        return self.answer(classification, created_at_route="classification")


class ClassificationDetail(_ClassificationView, ReadableRecord[Classification]):
    """Read a classification."""

    query_serializers = {"DELETE": _WithdrawalQuery}

    def lock(self) -> None:
        lock_bridge(classifications=self.kwargs["pk"])

    def patch(self, request: Request, pk: int) -> Response:
        """Correct the fields that are given.

        The history keeps what they were. A withdrawn classification cannot be changed.
        """
        classification = self.get_object()
        values = _values(request.data, withdrawn=classification.withdrawn)
        refuse_other_bridge(values, classification.bridge_id)
        correct_classification(classification, values, by=user_of(request))
        return self.answer(classification)

    put = patch

    def delete(self, request: Request, pk: int) -> Response:
        """Withdraw a classification.

        It is never deleted, and stays in the list with `withdrawn`.
        """
        withdraw_classification(self.get_object(), by=user_of(request), reason=self.query["reason"])
        return Response(status=204)


def _values(data: Any, *, withdrawn: bool) -> dict[str, Any]:
    values = writable_values(data, ClassificationSerializer())
    # Passed over like other read-only fields, it would leave a class standing that was meant to go.
    if data.get("withdrawn", withdrawn) != withdrawn:
        raise ValidationError({"withdrawn": ["This cannot be set. DELETE withdraws, and that is final."]})
    if values.get("document") is not None:
        values["document"] = named_record(Document.objects.all(), "document", values["document"])
    return values


urlpatterns = [
    path("classifications/", ClassificationList.as_view(), name="classifications"),
    path("classifications/<int:pk>/", ClassificationDetail.as_view(), name="classification"),
]
