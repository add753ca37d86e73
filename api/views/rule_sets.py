from django.db.models import QuerySet
from django.urls import path
from rest_framework.generics import (
    ListAPIView,
    RetrieveAPIView,
)

from api.serializers.rule_sets import RuleSetDetailSerializer, RuleSetSerializer
from assessment.models.rule_sets import StoredRuleSet
from assessment.rule_sets import store_shipped_rule_sets


class RuleSetList(ListAPIView[StoredRuleSet]):
    serializer_class = RuleSetSerializer

    def get_queryset(self) -> QuerySet[StoredRuleSet]:
        store_shipped_rule_sets()
        return StoredRuleSet.objects.defer("rules_json")


class RuleSetDetail(RetrieveAPIView[StoredRuleSet]):
    serializer_class = RuleSetDetailSerializer
    queryset = StoredRuleSet.objects.all()


urlpatterns = [
    path("rule-sets/", RuleSetList.as_view(), name="rule-sets"),
    path("rule-sets/<int:pk>/", RuleSetDetail.as_view(), name="rule-set"),
]
