"""Forms for recalculations and load tests. Their values are checked by `inventory.classifications`."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from frontend.forms.fields import DateField
from inventory.bulk import MAX_REASON
from inventory.classifications import CLASSIFICATION_FIELDS
from inventory.documents.formats import FORMATS
from inventory.models import Bridge, Classification


class ClassificationForm(forms.Form):
    date = DateField(label=_("Date"), help_text=_("Of the report. The newest classification counts."))
    end_year = forms.IntegerField(
        label=_("end year"),
        required=False,
        help_text=_("The last year in which the class holds, if limited."),
    )
    file = forms.FileField(
        label=_("Report"),
        required=False,
        help_text=_("Usually a PDF, of 200 MB at most. It is kept with the bridge’s documents."),
        widget=forms.FileInput(attrs={"accept": ",".join(FORMATS)}),
    )

    def __init__(
        self, data: Any = None, files: Any = None, *, bridge: Bridge, record: Classification | None = None
    ) -> None:
        initial = forms.model_to_dict(record, CLASSIFICATION_FIELDS) if record else {"basis": "external"}
        super().__init__(data, files, initial=initial)
        rows: dict[str, Any] = {name: forms.Textarea(attrs={"rows": 2}) for name in ("restrictions", "note")}
        self.fields = {
            **forms.fields_for_model(Classification, CLASSIFICATION_FIELDS, widgets=rows),
            **self.fields,
        }
        documents = bridge.documents.all()
        self.fields["document"] = forms.ModelChoiceField(
            documents, required=False, label=_("Or a document that is already there")
        )
        if not documents:
            del self.fields["document"]
        self.order_fields([*(name for name in CLASSIFICATION_FIELDS if name != "document"), "file"])
        # What the form was opened with, so that a correction leaves alone what others have changed since.
        for name, field in self.fields.items():
            field.show_hidden_initial = record is not None and name != "file"

    def opened_with(self) -> list[str]:
        return [each.as_hidden(only_initial=True) for each in self if each.field.show_hidden_initial]

    def values(self, *, only_changed: bool) -> dict[str, Any]:
        names = self.changed_data if only_changed else self.fields
        return {name: self.cleaned_data[name] for name in names if name != "file"}


class WithdrawalForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), max_length=MAX_REASON)
