"""Fields that read numbers and dates as staff type them, and one for several files."""

import re
from typing import Any

from django import forms
from django.utils import formats
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d{1,2})?", re.ASCII)
_LIKE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)


def parse_number(text: str) -> float:
    """Takes either decimal mark, but not a figure such as the German 1.250, which can be read two ways."""
    text = re.sub(r"\s", "", text).replace("−", "-")
    if not _NUMBER.fullmatch(text):
        raise forms.ValidationError(_("Enter a number, without thousands separators."))
    if (found := _LIKE_THOUSANDS.fullmatch(text)) and found[1] != formats.get_format("DECIMAL_SEPARATOR"):
        readings = {"whole": text.replace(found[1], ""), "decimal": _with_local_mark(text)}
        raise forms.ValidationError(
            _("This can be read two ways. Write %(whole)s or %(decimal)s.") % readings
        )
    return float(text.replace(",", "."))


def number_input_text(value: float) -> str:
    """All digits, so that saving a form leaves an untouched value as it was."""
    return _with_local_mark(repr(value).removesuffix(".0"))


def _with_local_mark(text: str) -> str:
    return re.sub("[.,]", formats.get_format("DECIMAL_SEPARATOR"), text)


class NumberField(forms.FloatField):
    def __init__(self, *, unit: str = "", **options: Any) -> None:
        # A browser's own number input follows the browser's language, not the page's.
        options.setdefault("widget", forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off"}))
        super().__init__(**options)
        self.unit = unit

    def to_python(self, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        return parse_number(value) if value.strip() else None

    def prepare_value(self, value: Any) -> Any:
        return number_input_text(value) if isinstance(value, int | float) else value


class DateField(forms.DateField):
    """Typed as text: a browser's own date input puts the month first if the browser is American."""

    default_error_messages = {"invalid": gettext_lazy("Enter a date such as 2024-05-31 or 31.05.2024.")}

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"placeholder": gettext_lazy("YYYY-MM-DD"), "autocomplete": "off"}

    def prepare_value(self, value: Any) -> Any:
        """A date from a link is shown as the page's language writes it."""
        try:
            return self.to_python(value) if isinstance(value, str) else value
        except forms.ValidationError:
            return value


class _SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    def __init__(self, *, attrs: dict[str, Any], **options: Any) -> None:
        super().__init__(widget=_SeveralFiles(attrs), **options)

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [file for each in data or [None] if (file := clean_one(each))]
