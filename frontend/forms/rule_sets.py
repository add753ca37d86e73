"""Forms about a rule set as a whole."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from assessment.rule_sets.drafts import checked_name
from assessment.rule_sets.errors import Refused
from assessment.rules.display import fault_text
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.files import read_rules
from assessment.rules.validation import MAX_TEXT

_FAULTS_SHOWN = 20


class NameForm(forms.Form):
    name = forms.CharField(
        label=_("name"), help_text=_("Under a name that is already published, it will be the next version.")
    )
    note = forms.CharField(
        label=_("note"), max_length=500, required=False, help_text=_("What changes, and why.")
    )

    def clean_name(self) -> str:
        try:
            return checked_name(self.cleaned_data["name"])
        except Refused as error:
            raise forms.ValidationError(str(error)) from None


class UploadForm(NameForm):
    file = forms.FileField(label=_("File"), widget=forms.FileInput(attrs={"accept": ".json"}))
    field_order = ["file"]

    def clean_file(self) -> Any:
        try:
            return read_rules(self.cleaned_data["file"])
        except InvalidRuleSet as error:
            raise forms.ValidationError([fault_text(each) for each in error.faults[:_FAULTS_SHOWN]]) from None


class RevisionForm(forms.Form):
    revision = forms.IntegerField(widget=forms.HiddenInput)


class RenameForm(NameForm, RevisionForm):
    pass


class PublishForm(RevisionForm):
    note = NameForm.base_fields["note"]


class ConfirmForm(forms.Form):
    clause = forms.CharField(
        label=_("Clause"),
        max_length=MAX_TEXT,
        help_text=_(
            "Standard, edition and clause or table in which you have checked every value of this rule."
        ),
    )
