from typing import Any

from rest_framework import serializers

from api.pagination import PageQuery
from assessment.models.rule_sets import Confirmation, RuleSetDraft, StoredRuleSet
from assessment.rule_sets import default_fingerprint

from ._described import RulesField
from ._fields import Strict

REFERENCE = "`NAME` for its newest version, `NAME@VERSION`, or `draft:ID`."


def _account(source: str) -> serializers.CharField:
    return serializers.CharField(source=f"{source}.username", read_only=True, allow_null=True, default=None)


class RuleSetReferenceSerializer(serializers.ModelSerializer[StoredRuleSet]):
    class Meta:
        model = StoredRuleSet
        fields = ["id", "name", "version"]


class RuleSetSerializer(serializers.ModelSerializer[StoredRuleSet]):
    reference = serializers.CharField(read_only=True)
    default = serializers.SerializerMethodField("_is_default")
    created_by = _account("created_by")

    class Meta:
        model = StoredRuleSet
        fields = [
            "id",
            "name",
            "version",
            "reference",
            "default",
            "published",
            "shipped",
            "note",
            "fingerprint",
            "created_at",
            "created_by",
        ]

    def _is_default(self, rule_set: StoredRuleSet) -> bool:
        # Once for a whole list.
        if not hasattr(self, "_default"):
            self._default = default_fingerprint()
        return rule_set.fingerprint == self._default


class RuleSetDetailSerializer(RuleSetSerializer):
    rules = RulesField(read_only=True, help_text="By key.")

    class Meta(RuleSetSerializer.Meta):
        fields = [*RuleSetSerializer.Meta.fields, "rules"]


class RuleSetImportSerializer(Strict):
    """An export, with a name of your own."""

    name = serializers.CharField()
    version = serializers.IntegerField(required=False, help_text="Ignored: the next version is taken.")
    note = serializers.CharField(max_length=500, allow_blank=True, default="")
    rules = serializers.DictField()


class RuleSetExportSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    version = serializers.IntegerField()
    rules = serializers.DictField(
        help_text="By key: `title`, `unit`, `value`, `source`, `status` and `seal`."
    )


class DefaultRuleSetSerializer(Strict):
    name = serializers.CharField(help_text="Of a published rule set. Its newest version is the default.")
    rule_set = RuleSetReferenceSerializer(read_only=True)
    chosen_by = serializers.CharField(read_only=True, allow_null=True)
    chosen_at = serializers.DateTimeField(read_only=True, allow_null=True)


class RuleSetDraftSerializer(serializers.ModelSerializer[RuleSetDraft]):
    reference = serializers.CharField(read_only=True)
    based_on = RuleSetReferenceSerializer(read_only=True)
    created_by = _account("created_by")
    modified_by = _account("modified_by")

    class Meta:
        model = RuleSetDraft
        fields = [
            "id",
            "name",
            "reference",
            "note",
            "based_on",
            "revision",
            "created_at",
            "created_by",
            "modified_at",
            "modified_by",
        ]


class RuleSetDraftDetailSerializer(RuleSetDraftSerializer):
    rules = RulesField(read_only=True, help_text="By key.")

    class Meta(RuleSetDraftSerializer.Meta):
        fields = [*RuleSetDraftSerializer.Meta.fields, "rules"]


class RuleSetCopySerializer(Strict):
    name = serializers.CharField()
    copy_of = serializers.CharField(required=False, help_text=f"{REFERENCE} Without it, the default.")
    note = serializers.CharField(max_length=500, allow_blank=True, default="")


class RuleEditSerializer(Strict):
    value = serializers.JSONField()
    source = serializers.CharField(required=False, help_text="Required for a new rule.")  # type: ignore[assignment]


class DraftRevisionSerializer(Strict):
    revision = serializers.IntegerField(help_text="As last read. If it has moved on, the answer is 409.")


class DraftPublicationSerializer(DraftRevisionSerializer):
    name = serializers.CharField(required=False)
    note = serializers.CharField(max_length=500, allow_blank=True, required=False)


class DraftEditSerializer(DraftPublicationSerializer):
    rules = serializers.DictField(
        child=RuleEditSerializer(allow_null=True),
        required=False,
        help_text="Only those that change. Null removes a vehicle or load model.",
    )


class RuleSetPairSerializer(PageQuery):
    before = serializers.CharField(help_text=REFERENCE)
    after = serializers.CharField(help_text=REFERENCE)


class RuleDifferenceSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    path = serializers.CharField(help_text="The way into the rule's value.")
    topic = serializers.CharField()
    title = serializers.CharField()
    before = serializers.CharField()
    after = serializers.CharField()
    source = serializers.CharField()  # type: ignore[assignment]


class RuleConfirmationSerializer(Strict, serializers.ModelSerializer[Confirmation]):
    confirmed_by = _account("confirmed_by")

    class Meta:
        model = Confirmation
        fields = ["id", "key", "clause", "confirmed_at", "confirmed_by", "withdrawn_at"]
        read_only_fields = ["withdrawn_at"]
