from typing import Any

import django_filters
from django.db import connection
from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers import rule_sets as forms
from api.sync import changes
from assessment.models.rule_sets import Confirmation, DefaultChoice, StoredRuleSet
from assessment.rule_sets import confirmations, differences_between, drafts, store
from assessment.rules.files import export_data, parse_rules
from assessment.rules.first_values import completed

from ._base import Endpoint, Listing, ReadableRecord, find, valid
from ._rule_sets import refusals


class _RuleSetFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    name = django_filters.CharFilter(help_text="Only the versions of this rule set.")


class RuleSetList(Listing[StoredRuleSet]):
    """List every published version of every rule set."""

    serializer_class = forms.RuleSetSerializer
    filterset_class = _RuleSetFilterSet
    queryset = store.published().select_related("created_by").defer("rules_json")
    changes = changes.rule_sets

    def rows(self) -> Any:
        store.store_shipped_rule_sets()
        return super().rows()

    @extend_schema(request=forms.RuleSetImportSerializer, responses={201: forms.RuleSetDetailSerializer})
    def post(self, request: Request) -> Response:
        """Publish rules as the next version of a name."""
        given = valid(forms.RuleSetImportSerializer, request.data)
        with refusals():
            stored = drafts.publish_rules(
                parse_rules(given["rules"]), given["name"], by=user_of(request), note=given["note"]
            )
        return self.created(forms.RuleSetDetailSerializer(stored).data, "rule-set", stored.pk)


class RuleSetDetail(ReadableRecord[StoredRuleSet]):
    """Read a version of a rule set, with its rules."""

    serializer_class = forms.RuleSetDetailSerializer
    queryset = StoredRuleSet.objects.all()


class RuleSetExport(Endpoint[Any]):
    """Read the rules as the file that `traglast rules export` prints."""

    serializer_class = forms.RuleSetExportSerializer
    queryset: QuerySet[Any] = StoredRuleSet.objects.all()

    def get(self, request: Request, pk: int) -> Response:
        return Response(export_data(store.as_rule_set(self.get_object())))


class DefaultRuleSet(ReadableRecord[Any]):
    """Read which rule set is the default."""

    serializer_class = forms.DefaultRuleSetSerializer

    def get_object(self) -> dict[str, Any]:
        stored, choice = store.stored_rule_set(), DefaultChoice.objects.first()
        return {
            "name": stored.name,
            "rule_set": stored,
            "chosen_by": choice and choice.chosen_by and choice.chosen_by.username,
            "chosen_at": choice and choice.chosen_at,
        }

    def lock(self) -> None:
        # A choice is a new row, so there is none to lock. SQLite's transaction has locked all.
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute(f"LOCK TABLE {DefaultChoice._meta.db_table} IN SHARE ROW EXCLUSIVE MODE")

    def put(self, request: Request) -> Response:
        """Choose the default. Ratings under any other rule set are then stale."""
        name = valid(forms.DefaultRuleSetSerializer, request.data)["name"]
        with refusals():
            store.choose_default(name, by=user_of(request))
        return Response(self.shown())


class RuleSetDifferences(Listing[Any]):
    """List the values in which two rule sets differ."""

    serializer_class = forms.RuleDifferenceSerializer
    query_serializers = {"GET": forms.RuleSetPairSerializer}

    def rows(self) -> Any:
        pair = {}
        for side in ("before", "after"):
            with refusals(side):
                pair[side] = store.find(self.query[side])
        return differences_between(**pair)


class ConfirmationList(Listing[Confirmation]):
    """List the confirmations that hold for this rule set's values.

    With `modified_since`, withdrawn ones are among them.
    """

    serializer_class = forms.RuleConfirmationSerializer
    queryset = Confirmation.objects.none()
    changes = changes.stamped("confirmed_at", "withdrawn_at")

    def get_queryset(self) -> QuerySet[Confirmation]:
        rules = store.as_rule_set(find(StoredRuleSet.objects.all(), self.kwargs["pk"]))
        if "modified_since" not in self.query:
            return confirmations.confirmations_of(rules)
        values = confirmations.unchecked_keys(completed(rules))
        return Confirmation.objects.filter(fingerprint__in=values).select_related("confirmed_by")

    @extend_schema(responses={201: forms.RuleConfirmationSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Confirm that a value matches its source."""
        stored = find(StoredRuleSet.objects.all(), pk)
        given = valid(forms.RuleConfirmationSerializer, request.data)
        with refusals():
            confirmation = confirmations.confirm(stored, by=user_of(request), **given)
        return self.created(self.get_serializer(confirmation).data, "rule-set-confirmation", confirmation.pk)


class ConfirmationDetail(ReadableRecord[Confirmation]):
    """Read a confirmation."""

    serializer_class = forms.RuleConfirmationSerializer
    queryset = confirmations.in_force()

    def delete(self, request: Request, pk: int) -> Response:
        """Withdraw a confirmation."""
        confirmations.withdraw(self.get_object(), by=user_of(request))
        return Response(status=204)


urlpatterns = [
    path("rule-sets/", RuleSetList.as_view(), name="rule-sets"),
    path("rule-sets/default/", DefaultRuleSet.as_view(), name="rule-set-default"),
    path("rule-sets/differences/", RuleSetDifferences.as_view(), name="rule-set-differences"),
    path("rule-sets/confirmations/<int:pk>/", ConfirmationDetail.as_view(), name="rule-set-confirmation"),
    path("rule-sets/<int:pk>/", RuleSetDetail.as_view(), name="rule-set"),
    path("rule-sets/<int:pk>/export/", RuleSetExport.as_view(), name="rule-set-export"),
    path("rule-sets/<int:pk>/confirmations/", ConfirmationList.as_view(), name="rule-set-confirmations"),
]
