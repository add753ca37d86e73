from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, cast

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.generics import GenericAPIView, ListAPIView, RetrieveAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from api.serializers import rule_sets as forms
from assessment.models.rule_sets import Confirmation, DefaultChoice, RuleSetDraft, StoredRuleSet
from assessment.rule_sets import UnknownRuleSet, confirmations, differences_between, drafts, store
from assessment.rule_sets.errors import DraftChanged, Refused
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.files import export_data, parse_rules
from traglast.accounts.models import User

_DRAFTS = RuleSetDraft.objects.select_related("based_on", "created_by", "modified_by").defer(
    "based_on__rules_json"
)


class _Conflict(APIException):
    status_code = 409


@contextmanager
def _refusals(reference_field: str = "name") -> Iterator[None]:
    try:
        yield
    except InvalidRuleSet as error:
        raise ValidationError({fault.path: [fault.text] for fault in error.faults}) from None
    except UnknownRuleSet as error:
        raise ValidationError({reference_field: [str(error)]}) from None
    except Refused as error:
        raise ValidationError({error.field: [str(error)]}) from None
    except DraftChanged as error:
        raise _Conflict(str(error)) from None


def _valid(serializer: type[Serializer[Any]], data: Any) -> dict[str, Any]:
    found = serializer(data=data)
    found.is_valid(raise_exception=True)
    return dict(found.validated_data)


def _user(request: Request) -> User:
    return cast(User, request.user)


class RuleSetList(ListAPIView[StoredRuleSet]):
    """Every published version."""

    serializer_class = forms.RuleSetSerializer
    filterset_fields = ["name"]
    queryset = store.published().select_related("created_by").defer("rules_json")

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        store.store_shipped_rule_sets()
        return super().filter_queryset(queryset)

    @extend_schema(request=forms.RuleSetImportSerializer, responses={201: forms.RuleSetDetailSerializer})
    def post(self, request: Request) -> Response:
        """Publishes the rules as the next version of the name."""
        given = _valid(forms.RuleSetImportSerializer, request.data)
        with _refusals():
            stored = drafts.publish_rules(
                parse_rules(given["rules"]), given["name"], by=_user(request), note=given["note"]
            )
        return Response(forms.RuleSetDetailSerializer(stored).data, status=201)


class RuleSetDetail(RetrieveAPIView[StoredRuleSet]):
    serializer_class = forms.RuleSetDetailSerializer
    queryset = StoredRuleSet.objects.all()


class RuleSetExport(GenericAPIView[Any]):
    """The file that `traglast rules export` prints."""

    serializer_class = forms.RuleSetExportSerializer
    queryset: QuerySet[Any] = StoredRuleSet.objects.all()

    def get(self, request: Request, pk: int) -> Response:
        return Response(export_data(store.as_rule_set(self.get_object())))


class DraftExport(RuleSetExport):
    queryset = RuleSetDraft.objects.all()


class DefaultRuleSet(GenericAPIView[Any]):
    serializer_class = forms.DefaultRuleSetSerializer

    def get(self, request: Request) -> Response:
        stored, choice = store.stored_rule_set(), DefaultChoice.objects.first()
        chosen = {
            "chosen_by": choice and choice.chosen_by and choice.chosen_by.username,
            "chosen_at": choice and choice.chosen_at,
        }
        return Response(self.get_serializer({"name": stored.name, "rule_set": stored, **chosen}).data)

    def put(self, request: Request) -> Response:
        """Ratings under any other rule set are then stale."""
        with _refusals():
            store.choose_default(
                _valid(forms.DefaultRuleSetSerializer, request.data)["name"], by=_user(request)
            )
        return self.get(request)


class RuleSetDifferences(GenericAPIView[Any]):
    serializer_class = forms.RuleDifferenceSerializer
    queryset = StoredRuleSet.objects.none()

    @extend_schema(
        parameters=[forms.RuleSetPairSerializer],
        responses=forms.RuleDifferenceSerializer(many=True),
        operation_id="rule_sets_differences_list",
    )
    def get(self, request: Request) -> Response:
        pair = {}
        for side, reference in _valid(forms.RuleSetPairSerializer, request.query_params).items():
            with _refusals(side):
                pair[side] = store.find(reference)
        page = self.paginate_queryset(cast(Any, differences_between(**pair)))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)


class DraftList(ListAPIView[RuleSetDraft]):
    serializer_class = forms.RuleSetDraftSerializer
    queryset = _DRAFTS.defer("rules_json")

    @extend_schema(request=forms.RuleSetCopySerializer, responses={201: forms.RuleSetDraftDetailSerializer})
    def post(self, request: Request) -> Response:
        given = _valid(forms.RuleSetCopySerializer, request.data)
        with _refusals("copy_of"):
            draft = drafts.start_draft(store.find(given.pop("copy_of", None)), by=_user(request), **given)
        return Response(forms.RuleSetDraftDetailSerializer(draft).data, status=201)


class DraftDetail(RetrieveAPIView[RuleSetDraft]):
    serializer_class = forms.RuleSetDraftDetailSerializer
    queryset = _DRAFTS

    @extend_schema(request=forms.DraftEditSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        draft, given = self.get_object(), _valid(forms.DraftEditSerializer, request.data)
        edits = {key: each and drafts.Edit(**each) for key, each in given.pop("rules", {}).items()}
        with _refusals():
            drafts.edit_draft(draft, edits, by=_user(request), **given)
        return Response(self.get_serializer(draft).data)

    @extend_schema(parameters=[forms.DraftRevisionSerializer])
    def delete(self, request: Request, pk: int) -> Response:
        with _refusals():
            drafts.discard_draft(
                self.get_object(), **_valid(forms.DraftRevisionSerializer, request.query_params)
            )
        return Response(status=204)


class DraftPublication(GenericAPIView[RuleSetDraft]):
    serializer_class = forms.DraftPublicationSerializer
    queryset = RuleSetDraft.objects.all()

    @extend_schema(responses={201: forms.RuleSetDetailSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Publishes the draft as the next version of its name, and ends it."""
        draft, given = self.get_object(), _valid(forms.DraftPublicationSerializer, request.data)
        with _refusals():
            stored = drafts.publish_draft(draft, by=_user(request), **given)
        return Response(forms.RuleSetDetailSerializer(stored).data, status=201)


class ConfirmationList(ListAPIView[Confirmation]):
    """Those that hold for this rule set's values."""

    serializer_class = forms.RuleConfirmationSerializer
    queryset = Confirmation.objects.none()

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return confirmations.confirmations_of(
            store.as_rule_set(get_object_or_404(StoredRuleSet, **self.kwargs))
        )

    @extend_schema(responses={201: forms.RuleConfirmationSerializer})
    def post(self, request: Request, pk: int) -> Response:
        stored, given = (
            get_object_or_404(StoredRuleSet, pk=pk),
            _valid(forms.RuleConfirmationSerializer, request.data),
        )
        with _refusals():
            confirmation = confirmations.confirm(stored, by=_user(request), **given)
        return Response(self.get_serializer(confirmation).data, status=201)


class ConfirmationDetail(RetrieveAPIView[Confirmation]):
    serializer_class = forms.RuleConfirmationSerializer
    queryset = confirmations.in_force()

    @extend_schema(operation_id="rule_sets_confirmations_withdraw")
    def delete(self, request: Request, pk: int) -> Response:
        """Withdraws it."""
        confirmations.withdraw(self.get_object(), by=_user(request))
        return Response(status=204)


urlpatterns = [
    path("rule-sets/", RuleSetList.as_view(), name="rule-sets"),
    path("rule-sets/default/", DefaultRuleSet.as_view(), name="rule-set-default"),
    path("rule-sets/differences/", RuleSetDifferences.as_view(), name="rule-set-differences"),
    path("rule-sets/drafts/", DraftList.as_view(), name="rule-set-drafts"),
    path("rule-sets/drafts/<int:pk>/", DraftDetail.as_view(), name="rule-set-draft"),
    path("rule-sets/drafts/<int:pk>/export/", DraftExport.as_view(), name="rule-set-draft-export"),
    path("rule-sets/drafts/<int:pk>/publish/", DraftPublication.as_view(), name="rule-set-draft-publish"),
    path("rule-sets/confirmations/<int:pk>/", ConfirmationDetail.as_view(), name="rule-set-confirmation"),
    path("rule-sets/<int:pk>/", RuleSetDetail.as_view(), name="rule-set"),
    path("rule-sets/<int:pk>/export/", RuleSetExport.as_view(), name="rule-set-export"),
    path("rule-sets/<int:pk>/confirmations/", ConfirmationList.as_view(), name="rule-set-confirmations"),
]
