"""A vehicle, and the order for a pre-check."""

import re
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessment.models.rule_sets import DRAFT_PREFIX, StoredRuleSet
from assessment.models.transports import StoredVehicle, TransportCheck
from assessment.rule_sets import UnknownRuleSet, rule_set_choices
from assessment.transports import checks
from assessment.transports.vehicles import save_vehicle
from frontend.forms.fields import NumberField
from frontend.forms.generated import bind, texts_of, vehicle_shape
from inventory.bridge_numbers import normalise_number
from inventory.descriptions import InvalidDescription
from inventory.json_files import UnreadableFile, read_json
from inventory.models import Bridge
from traglast.accounts.models import User

_PROBLEMS_SHOWN = 20
_MAX_FILE_BYTES = 2**20
_MAX_ROUTE_LENGTH = 50 * checks.MAX_BRIDGES


class VehicleForm:
    """Follows from the description of a vehicle. `node.template` shows it."""

    def __init__(self, data: QueryDict | None, initial: dict[str, Any] | None = None) -> None:
        shape = vehicle_shape()
        texts = texts_of(shape, initial, "vehicle") if data is None else {key: str(data[key]) for key in data}
        self.node = bind(shape, texts, "vehicle", "")

    @property
    def has_errors(self) -> bool:
        return any(node.errors for node in self.node.walk())

    def save(self, stored: StoredVehicle | None, *, by: User) -> StoredVehicle | None:
        """None if there are errors, which the nodes then hold."""
        try:
            return None if self.has_errors else save_vehicle(self.node.value, stored, by=by)
        except InvalidDescription as invalid:
            self.node.add_errors({problem.path: [problem.text(gettext)] for problem in invalid.problems})
            return None


class VehicleUploadForm(forms.Form):
    file = forms.FileField(label=_("Vehicle file (JSON)"), widget=forms.FileInput(attrs={"accept": ".json"}))

    def clean_file(self) -> object:
        if (file := self.cleaned_data["file"]).size > _MAX_FILE_BYTES:
            raise forms.ValidationError(gettext("A vehicle file has 1 MB at most."))
        try:
            return read_json(file.read())
        except UnreadableFile as error:
            raise forms.ValidationError(str(error)) from None

    def save(self, *, by: User) -> StoredVehicle | None:
        """None if there are errors."""
        try:
            return save_vehicle(self.cleaned_data["file"], by=by) if self.is_valid() else None
        except InvalidDescription as invalid:
            for problem in invalid.problems[:_PROBLEMS_SHOWN]:
                self.add_error("file", InvalidDescription([problem]).text(gettext))
            return None


class TransportForm(forms.Form):
    vehicle = forms.ModelChoiceField(StoredVehicle.objects.all(), label=_("Vehicle"))
    bridges = forms.CharField(
        label=_("Bridges"),
        max_length=_MAX_ROUTE_LENGTH,
        widget=forms.Textarea({"rows": 9, "spellcheck": "false"}),
        help_text=_(
            "Their numbers in the order of the route: one on each line, or with commas between them."
        ),
    )
    distance_m = NumberField(
        label=_("Distance to other traffic"),
        unit="m",
        min_value=checks.MIN_DISTANCE_M,
        max_value=checks.MAX_DISTANCE_M,
        help_text=_(
            "What the transport can keep free in its lane, ahead and behind, where a bridge needs it."
        ),
    )
    rule_set = forms.CharField(label=_("Rule set"), max_length=200, widget=forms.Select)
    note = forms.CharField(
        label=_("Note"),
        max_length=200,
        required=False,
        help_text=_("Such as the applicant or the file number."),
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        published = [each for each in rule_set_choices() if not each[0].startswith(DRAFT_PREFIX)]
        self.fields["rule_set"].widget.choices = published

    def clean_bridges(self) -> list[str]:
        lines = [normalise_number(line) for line in self.cleaned_data["bridges"].splitlines()]
        # A number of a town's own may itself hold a comma.
        candidates = [line for line in lines if line.isprintable() and re.search("[,;]", line)]
        whole = set(Bridge.objects.filter(number__in=candidates).values_list("number", flat=True))
        return [
            number
            for line in self.cleaned_data["bridges"].splitlines()
            for number in ([line] if normalise_number(line) in whole else re.split("[,;\t]", line))
            if number.strip()
        ]

    def clean_rule_set(self) -> StoredRuleSet:
        try:
            return checks.published_rule_set(self.cleaned_data["rule_set"])
        except UnknownRuleSet as error:
            raise forms.ValidationError(str(error)) from None

    def start(self, *, by: User) -> TransportCheck | None:
        """None if there are errors."""
        if not self.is_valid():
            return None
        order = dict(self.cleaned_data)
        try:
            return checks.start_check(order.pop("vehicle"), order.pop("bridges"), by=by, **order)
        except checks.InvalidRoute as invalid:
            self.add_error(
                "bridges", forms.ValidationError(list(invalid.problems.values())[:_PROBLEMS_SHOWN])
            )
            return None
