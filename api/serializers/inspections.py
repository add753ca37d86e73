"""Inspections, findings and photos. What is written is checked by the inventory."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.reverse import reverse

from inventory.inspections.grades import condition_grading
from inventory.inspections.refresh import counted_defects
from inventory.inspections.validation import OBSERVATION_FIELDS
from inventory.models import Finding, Inspection, Observation, Photo

from ._described import DamageField, TextsField
from ._fields import Strict, refuse_unknown_fields


def writable_values(data: Any, serializer: serializers.Serializer[Any]) -> dict[str, Any]:
    """Read-only fields are passed over, so that a record can be sent back as it was read."""
    fields = serializer.fields
    refuse_unknown_fields(data, fields)
    return {name: value for name, value in data.items() if not fields[name].read_only}


class PhotoSerializer(serializers.ModelSerializer[Photo]):
    finding = serializers.IntegerField(source="observation.finding_id", read_only=True)
    inspection = serializers.IntegerField(source="observation.inspection_id", read_only=True)
    file = serializers.SerializerMethodField()
    thumbnail = serializers.SerializerMethodField()

    class Meta:
        model = Photo
        fields = [
            *("id", "finding", "inspection", "caption", "content_type", "sha256"),
            *("file", "thumbnail", "modified_at"),
        ]
        read_only_fields = ["content_type", "sha256"]

    def get_file(self, photo: Photo) -> str:
        return reverse("api:photo-file", [photo.pk], request=self.context["request"])

    def get_thumbnail(self, photo: Photo) -> str:
        return reverse("api:photo-thumbnail", [photo.pk], request=self.context["request"])


class PhotoUploadSerializer(Strict):
    file = serializers.FileField(help_text="JPEG, PNG or WebP, of 25 MB at most.")
    finding = serializers.IntegerField()
    inspection = serializers.IntegerField(required=False, help_text="Default: the latest to see the finding.")
    caption = serializers.CharField(required=False, allow_blank=True, default="")


class ObservationSerializer(serializers.ModelSerializer[Observation]):
    """A finding as one inspection saw it."""

    year = serializers.IntegerField(source="inspection.year", read_only=True)
    date = serializers.DateField(source="inspection.date", read_only=True, allow_null=True)
    extra = TextsField(read_only=True)

    class Meta:
        model = Observation
        fields = ["inspection", "year", "date", *OBSERVATION_FIELDS]


class InspectedFindingSerializer(serializers.ModelSerializer[Observation]):
    """The same within its inspection. Id, number, damage and repair are the finding's own."""

    id = serializers.IntegerField(source="finding_id", read_only=True)
    number = serializers.IntegerField(source="finding.number", required=False)
    damage = DamageField(source="finding.damage", required=False)
    extra = TextsField(required=False)
    repaired_on = serializers.DateField(source="finding.repaired_on", required=False, allow_null=True)
    photos = PhotoSerializer(many=True, read_only=True)

    class Meta:
        model = Observation
        fields = ["id", "number", *OBSERVATION_FIELDS, "damage", "repaired_on", "photos"]


class _TenthsField(serializers.FloatField):
    def to_representation(self, value: Any) -> Any:
        return float(value) / 10


class WorstFindingSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    base_grade = _TenthsField()
    for_extent = _TenthsField()
    grade = _TenthsField()


class GroupGradeSerializer(serializers.Serializer[Any]):
    component_group = serializers.CharField(source="worst.group")
    worst_finding = WorstFindingSerializer(source="worst")
    count = serializers.IntegerField()
    for_count = _TenthsField()
    grade = _TenthsField()


class GradingSerializer(serializers.Serializer[Any]):
    """From the worst finding of each damaged group to the grade. The first group governs."""

    groups = GroupGradeSerializer(many=True)
    for_count = _TenthsField()
    grade = _TenthsField()


class InspectionSerializer(serializers.ModelSerializer[Inspection]):
    bridge = serializers.CharField(source="bridge.number")
    year = serializers.IntegerField(required=False, help_text="Only needed where the date is not known.")
    condition_grade = serializers.FloatField(read_only=True, allow_null=True)
    substance_index = serializers.FloatField(read_only=True, allow_null=True)
    official_group_grades = serializers.DictField(child=serializers.FloatField(), required=False)
    grading = serializers.SerializerMethodField()
    findings = InspectedFindingSerializer(source="observations", many=True, required=False)

    class Meta:
        model = Inspection
        fields = [
            *("id", "bridge", "type", "year", "date", "closed_on", "inspector", "remarks"),
            *("condition_grade", "official_grade", "calculated_grade"),
            *("substance_index", "official_substance_index", "calculated_substance_index"),
            *("official_group_grades", "grading", "findings", "modified_at"),
        ]

    @extend_schema_field(GradingSerializer(allow_null=True))
    def get_grading(self, inspection: Inspection) -> Any:
        if inspection.calculated_grade is None:
            return None
        grading = condition_grading(counted_defects(inspection, inspection.observations.all()))
        return GradingSerializer(grading).data


def _latest(name: str) -> Any:
    """The field of the model, read from the latest observation."""
    kind, options = ObservationSerializer().build_standard_field(name, Observation._meta.get_field(name))  # type: ignore[arg-type]
    return kind(source=f"latest.{name}", **options)


class FindingSerializer(serializers.ModelSerializer[Finding]):
    """Scores and words are those of `inspection`, the latest to see it."""

    bridge = serializers.CharField(source="bridge.number", required=False)
    number = serializers.IntegerField(required=False)
    inspection = serializers.IntegerField(source="latest.inspection_id", required=False)
    component_group = _latest("component_group")
    component = _latest("component")
    defect = _latest("defect")
    place = _latest("place")
    extent = _latest("extent")
    stability = _latest("stability")
    traffic_safety = _latest("traffic_safety")
    durability = _latest("durability")
    text = _latest("text")
    extra = TextsField(source="latest.extra", required=False)
    damage = DamageField(required=False)
    needs_no_damage = serializers.BooleanField(read_only=True)
    no_damage_by = serializers.CharField(source="no_damage_by.username", read_only=True, allow_null=True)
    observations = ObservationSerializer(many=True, read_only=True)
    photos = serializers.SerializerMethodField()

    class Meta:
        model = Finding
        fields = [
            *("id", "bridge", "number", "inspection", *OBSERVATION_FIELDS, "damage", "repaired_on"),
            *("needs_no_damage", "no_damage_reason", "no_damage_by", "observations", "photos", "modified_at"),
        ]
        read_only_fields = ["no_damage_reason"]

    @extend_schema_field(PhotoSerializer(many=True))
    def get_photos(self, finding: Finding) -> Any:
        photos = [photo for seen in finding.observations.all() for photo in seen.photos.all()]
        return PhotoSerializer(photos, many=True, context=self.context).data if photos else []


class NoDamageSerializer(Strict):
    reason = serializers.CharField(max_length=2000)
