"""Forms for inspections and findings. Their values are checked by `inventory.inspections`."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from frontend.forms.fields import DateField, FilesField, NumberField
from inventory.models import Finding, Inspection, Observation
from inventory.models.inspections import Extent, InspectionType

_PICTURES = "image/jpeg,image/png,image/webp"


def _like(model: Any, name: str, **options: Any) -> Any:
    return model._meta.get_field(name).formfield(**options)


def _rows(count: int) -> forms.Textarea:
    return forms.Textarea(attrs={"rows": count})


class _RecordForm(forms.Form):
    # When the record was last changed, as the form was opened.
    opened_on = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, record: Inspection | Finding | None = None, **options: Any) -> None:
        super().__init__(*args, **options)
        self._stamp = self.initial["opened_on"] = record.modified_at.isoformat() if record else ""

    def clean(self) -> None:
        if self.cleaned_data.pop("opened_on", "") != self._stamp:
            self.data = {**dict(self.data.items()), "opened_on": self._stamp}
            raise ValidationError(
                _(
                    "Someone else has changed this record since you opened it. Your entries are still below. "
                    "Look at the record in another tab; saving again replaces their values with yours."
                )
            )


class InspectionForm(_RecordForm):
    type = forms.ChoiceField(label=_("Type of inspection"), choices=InspectionType.choices)
    date = DateField(label=_("Began on"))
    closed_on = DateField(
        label=_("Closed on"),
        required=False,
        help_text=_("Once all findings are entered. From then on its grade is that of the bridge."),
    )
    inspector = _like(Inspection, "inspector")
    official_grade = NumberField(
        label=_("Official grade"), required=False, help_text=_("It takes precedence over the calculated one.")
    )
    official_substance_index = NumberField(label=_("Official substance index"), required=False)
    remarks = _like(Inspection, "remarks", widget=_rows(3))


def _score(name: str) -> forms.TypedChoiceField:
    field = Observation._meta.get_field(name)
    return forms.TypedChoiceField(
        label=field.verbose_name,  # type: ignore[union-attr]
        choices=field.choices,  # type: ignore[union-attr, arg-type]
        coerce=int,
        widget=forms.RadioSelect(attrs={"class": "btn-check"}),
    )


class FindingForm(_RecordForm):
    component_group = _like(Observation, "component_group")
    component = _like(Observation, "component")
    defect = _like(Observation, "defect")
    place = _like(Observation, "place")
    extent = forms.ChoiceField(
        label=_("Extent"),
        choices=Extent.choices,
        required=False,
        widget=forms.RadioSelect(attrs={"class": "btn-check"}),
    )
    stability = _score("stability")
    traffic_safety = _score("traffic_safety")
    durability = _score("durability")
    text = _like(Observation, "text", widget=_rows(3))
    photos = FilesField(
        label=_("Photos"),
        attrs={"accept": _PICTURES},
        required=False,
        help_text=_("JPEG, PNG or WebP, up to 25 MB each."),
    )


class RepairForm(forms.Form):
    repaired_on = DateField(label=_("Repaired on"))


class NoDamageForm(forms.Form):
    no_damage_reason = _like(Finding, "no_damage_reason", required=True, widget=_rows(2))


@contextmanager
def errors_into(form: forms.Form) -> Iterator[None]:
    """Undoes all that the block wrote if a service refuses a value, and shows why in the form."""
    try:
        with transaction.atomic():
            yield
    except ValidationError as refusal:
        for name, messages in refusal.message_dict.items():
            form.add_error(name if name in form.fields else None, messages)
