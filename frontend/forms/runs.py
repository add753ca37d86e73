"""Starting a run, and deciding on a rating."""

from functools import cached_property
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessment.filters import BridgeFilterSet
from assessment.models.approvals import Decision
from assessment.models.rule_sets import StoredRuleSet
from assessment.rule_sets import UnknownRuleSet, rule_set_choices, stored_rule_set
from assessment.services import DraftNeedsTrial, bridges_to_rate, require_trial_for_draft
from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.descriptions.problems import quoted
from inventory.models import Bridge

_NUMBERS_SHOWN = 12


class Selection:
    """The bridges that an address names: ticked ones, or else those of the list's filter."""

    def __init__(self, query: QueryDict) -> None:
        self.numbers = list(dict.fromkeys(map(normalise_number, filter(None, query.getlist("bridge")))))
        self.query = QueryDict(mutable=True)
        for name in ["bridge"] if self.numbers else BridgeFilterSet.base_filters:
            if name not in RunForm.base_fields and any(values := query.getlist(name)):
                self.query.setlist(name, values)
        self._filters = BridgeFilterSet(None if self.numbers else self.query, bridges_with_ratings())

    @cached_property
    def problems(self) -> list[str]:
        if not self.numbers:
            fields = self._filters.form.fields
            return [f"{fields[name].label}: {' '.join(each)}" for name, each in self._filters.errors.items()]
        found = set(self.bridges.filter(archived=False).values_list("number", flat=True))
        message = gettext("There is no bridge %(number)s in service.")
        missing = [number for number in self.numbers if number not in found]
        return [message % {"number": quoted(number)} for number in missing[:_NUMBERS_SHOWN]]

    @property
    def bridges(self) -> QuerySet[Bridge]:
        if self.numbers:
            return bridges_with_ratings().filter(number__in=filter(str.isprintable, self.numbers))
        bridges: QuerySet[Bridge] = self._filters.qs
        return bridges

    @property
    def description(self) -> str:
        """Empty for the whole stock."""
        if self.numbers:
            return ", ".join(self.numbers[:_NUMBERS_SHOWN]) + (" …" if self.numbers[_NUMBERS_SHOWN:] else "")
        parts = []
        for name, values in self.query.lists():
            field = self._filters.form.fields[name]
            labels = dict(getattr(field.widget, "choices", ()))
            parts.append(f"{field.label}: {', '.join(str(labels.get(value, value)) for value in values)}")
        return "; ".join(parts)


class RunForm(forms.Form):
    only_stale = forms.BooleanField(label=_("Only bridges whose rating is stale or missing"), required=False)
    rule_set = forms.CharField(label=_("Rule set"), max_length=200, widget=forms.Select)
    trial = forms.BooleanField(label=_("Trial: leave the current ratings alone"), required=False)
    note = forms.CharField(
        label=_("Note"), max_length=200, required=False, help_text=_("Helps to find the run again.")
    )

    def __init__(self, data: QueryDict, selection: Selection) -> None:
        choices = rule_set_choices()
        data = data.copy()
        data["rule_set"] = data.get("rule_set") or choices[0][0]
        for name in ("only_stale", "trial"):
            if data.get(name) == "0":
                del data[name]
        super().__init__(data)
        self.selection = selection
        if data["rule_set"] not in dict(choices):  # An older version, which a link has named.
            choices.append((str(data["rule_set"]),) * 2)
        self.fields["rule_set"].widget.choices = choices

    def clean_rule_set(self) -> StoredRuleSet:
        try:
            return stored_rule_set(self.cleaned_data["rule_set"])
        except UnknownRuleSet as error:
            raise forms.ValidationError(str(error)) from None

    def clean(self) -> dict[str, Any]:
        if self.selection.problems:
            raise forms.ValidationError(self.selection.problems)
        if rules := self.cleaned_data.get("rule_set"):
            try:
                require_trial_for_draft(rules, trial=self.cleaned_data["trial"])
            except DraftNeedsTrial as error:
                raise forms.ValidationError(str(error)) from None
        return self.cleaned_data

    def bridges(self) -> QuerySet[Bridge]:
        chosen = self.cleaned_data
        return bridges_to_rate(
            self.selection.bridges, chosen["rule_set"], only_stale=chosen["only_stale"], trial=chosen["trial"]
        )


class DecisionForm(forms.Form):
    decision = forms.TypedChoiceField(choices=Decision.choices, coerce=Decision)
    comment = forms.CharField(
        label=_("Comment"),
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("Needed to reject, and to reverse a decision."),
    )
