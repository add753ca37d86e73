from rest_framework import serializers

from assessment.models.rule_sets import StoredRuleSet
from assessment.rule_sets import default_fingerprint


class RuleSetReferenceSerializer(serializers.ModelSerializer[StoredRuleSet]):
    class Meta:
        model = StoredRuleSet
        fields = ["id", "name", "version"]


class RuleSetSerializer(serializers.ModelSerializer[StoredRuleSet]):
    default = serializers.SerializerMethodField("_is_default")

    class Meta:
        model = StoredRuleSet
        fields = ["id", "name", "version", "default", "fingerprint", "created_at"]

    def _is_default(self, rule_set: StoredRuleSet) -> bool:
        return rule_set.fingerprint == default_fingerprint()


class RuleSetDetailSerializer(RuleSetSerializer):
    rules = serializers.JSONField(read_only=True)

    class Meta(RuleSetSerializer.Meta):
        fields = [*RuleSetSerializer.Meta.fields, "rules"]
