"""Drafts of rule sets."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers import rule_sets as forms
from api.sync.changes import stamped
from assessment.models.rule_sets import RuleSetDraft
from assessment.rule_sets import drafts, store

from ._base import Endpoint, Listing, ReadableRecord, valid
from ._rule_sets import refusals
from .rule_sets import RuleSetExport

_DRAFTS = RuleSetDraft.objects.select_related("based_on", "created_by", "modified_by").defer(
    "based_on__rules_json"
)


class DraftList(Listing[RuleSetDraft]):
    """List the drafts."""

    serializer_class = forms.RuleSetDraftSerializer
    queryset = _DRAFTS.defer("rules_json")
    changes = stamped("modified_at")

    @extend_schema(request=forms.RuleSetCopySerializer, responses={201: forms.RuleSetDraftDetailSerializer})
    def post(self, request: Request) -> Response:
        """Start a draft, as the copy of a rule set."""
        given = valid(forms.RuleSetCopySerializer, request.data)
        with refusals("copy_of"):
            draft = drafts.start_draft(store.find(given.pop("copy_of", None)), by=user_of(request), **given)
        return self.created(forms.RuleSetDraftDetailSerializer(draft).data, "rule-set-draft", draft.pk)


class DraftDetail(ReadableRecord[RuleSetDraft]):
    """Read a draft, with its rules."""

    serializer_class = forms.RuleSetDraftDetailSerializer
    queryset = _DRAFTS
    query_serializers = {"DELETE": forms.DraftRevisionSerializer}

    @extend_schema(request=forms.DraftEditSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change a draft's name, note or rules. `revision` is required."""
        draft, given = self.get_object(), valid(forms.DraftEditSerializer, request.data)
        edits = {key: each and drafts.Edit(**each) for key, each in given.pop("rules", {}).items()}
        with refusals():
            drafts.edit_draft(draft, edits, by=user_of(request), **given)
        return Response(self.shown())

    def delete(self, request: Request, pk: int) -> Response:
        """Discard a draft."""
        with refusals():
            drafts.discard_draft(self.get_object(), **self.query)
        return Response(status=204)


class DraftExport(RuleSetExport):
    """Read the draft as the file that `traglast rules export` prints."""

    queryset = RuleSetDraft.objects.all()


class DraftPublication(Endpoint[RuleSetDraft]):
    serializer_class = forms.DraftPublicationSerializer
    queryset = RuleSetDraft.objects.all()

    @extend_schema(responses={201: forms.RuleSetDetailSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Publish the draft as the next version of its name, and end it."""
        draft, given = self.get_object(), valid(forms.DraftPublicationSerializer, request.data)
        with refusals():
            stored = drafts.publish_draft(draft, by=user_of(request), **given)
        return self.created(forms.RuleSetDetailSerializer(stored).data, "rule-set", stored.pk)


urlpatterns = [
    path("rule-sets/drafts/", DraftList.as_view(), name="rule-set-drafts"),
    path("rule-sets/drafts/<int:pk>/", DraftDetail.as_view(), name="rule-set-draft"),
    path("rule-sets/drafts/<int:pk>/export/", DraftExport.as_view(), name="rule-set-draft-export"),
    path("rule-sets/drafts/<int:pk>/publish/", DraftPublication.as_view(), name="rule-set-draft-publish"),
]
