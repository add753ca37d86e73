from typing import Any

from rest_framework import exceptions, serializers

from assessment.approvals import CommentNeeded, DecisionRefused, NotIndependent, decide
from assessment.models.approvals import Approval

from ._fields import refuse_unknown_fields


class ApprovalSerializer(serializers.ModelSerializer[Approval]):
    decided_by = serializers.CharField(source="decided_by.username", read_only=True)

    class Meta:
        model = Approval
        fields = ["id", "rating", "decision", "comment", "decided_by", "created_at"]
        read_only_fields = ["rating"]

    def to_internal_value(self, data: Any) -> Any:
        refuse_unknown_fields(data, self.fields)
        return super().to_internal_value(data)

    def create(self, validated_data: dict[str, Any]) -> Approval:
        try:
            return decide(**validated_data)
        except NotIndependent as error:
            raise exceptions.PermissionDenied(str(error)) from None
        except DecisionRefused as error:
            field = "comment" if isinstance(error, CommentNeeded) else "decision"
            raise serializers.ValidationError({field: [str(error)]}) from None
