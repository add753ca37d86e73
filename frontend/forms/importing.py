"""The file to import, and what the user can say about how to read it."""

from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from inventory.importing import ImportOptions
from inventory.importing.options import DECIMAL_MARKS
from inventory.limits import MAX_FILE_BYTES

_AUTOMATIC = ("", _("automatic"))
_CONTENTS = {
    "bridges": _("Bridges"),
    "inspections": _("Inspections or findings"),
    "classifications": _("Recalculations and load tests"),
}
_SYSTEMS = {
    "wgs84": "WGS 84",
    "utm32": "UTM 32",
    "utm33": "UTM 33",
    "gk": "Gauß-Krüger",
    "mercator": "Web Mercator",
}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "cp1252": "Windows-1252 (cp1252)",
    "cp1250": "Windows-1250 (cp1250)",
    "cp850": "DOS (cp850)",
    "mac_roman": "Mac (mac_roman)",
}


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"), help_text=_("CSV, XLSX, XLS, ODS, JSON or GeoJSON, of 100 MB at most.")
    )
    bridge = forms.CharField(
        label=_("Number of the bridge"),
        help_text=_("Only for a file about one bridge that does not name it."),
        required=False,
        max_length=100,
    )

    def clean_file(self) -> Any:
        if (file := self.cleaned_data["file"]).size > MAX_FILE_BYTES:
            raise forms.ValidationError(_("The file is larger than the limit of 100 MB."))
        return file


def _choice(label: Any, option: str, choices: Mapping[str, Any]) -> forms.ChoiceField:
    # Messages name the option of the command.
    return forms.ChoiceField(
        label=label, help_text=option, required=False, choices=[_AUTOMATIC, *choices.items()]
    )


class ReadingForm(forms.Form):
    """Beside its fields it takes `header-N` and `field-N` for each column that can be mapped."""

    content = _choice(_("The rows are"), "--content", _CONTENTS)
    bridge = forms.CharField(
        label=_("Number of the bridge"), help_text="--bridge", required=False, max_length=100
    )
    decimal = _choice(_("Decimal mark"), "--decimal", {"comma": _("comma (1,5)"), "point": _("point (1.5)")})
    dates = _choice(
        _("Dates such as 04/05/2020"),
        "--dates",
        {"day-first": _("day first"), "month-first": _("month first")},
    )
    encoding = _choice(_("Encoding"), "--encoding", _ENCODINGS)
    crs = _choice(_("Coordinate system"), "--crs", _SYSTEMS)
    sheet = forms.CharField(
        label=_("Sheet"),
        help_text="--sheet",
        required=False,
        strip=False,
        max_length=200,
        widget=forms.Select,
    )

    def offer_sheets(self, names: Sequence[str]) -> None:
        self.fields["sheet"].widget.choices = [_AUTOMATIC, *((name, name) for name in names)]

    def reading(self) -> dict[str, Any]:
        """What was chosen, as data that can be kept."""
        chosen = {name: value for name, value in self.cleaned_data.items() if value}
        mapping = {
            header: field
            for name, header in self.data.items()
            if name.startswith("header-") and (field := self.data.get(name.replace("header-", "field-")))
        }
        return {**chosen, "mapping": mapping} if mapping else chosen


def options_of(reading: Mapping[str, Any], *, dry_run: bool, inspections_only: bool) -> ImportOptions:
    values = {**reading, "decimal": DECIMAL_MARKS.get(reading.get("decimal", ""))}
    return ImportOptions(**values, dry_run=dry_run, inspections_only=inspections_only)
