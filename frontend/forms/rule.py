"""The form for one rule, built from its shape. The rule set's validation judges what it reads."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.rules.display import fault_text, title_text
from assessment.rules.errors import Fault
from assessment.rules.shapes import (
    Choice,
    Flag,
    Number,
    Pattern,
    Place,
    Record,
    Row,
    Selection,
    Series,
    Shape,
    Table,
    Values,
    offered,
)
from assessment.rules.validation import MAX_TEXT
from assessment.wording import label, number_text

from .fields import NumberField, number_input_text, parse_number

_SPARE_ROWS = 2
# Gives a part's value, once it is told where in the rule that stands.
_Reader = Callable[[Place], Any]


class _NumbersField(forms.CharField):
    unit = ""

    def clean(self, value: Any) -> list[float]:
        return [parse_number(each) for each in re.split(r"[;\s]+", super().clean(value)) if each]


class _NamesField(forms.CharField):
    def clean(self, value: Any) -> list[str]:
        return [each.strip() for each in re.split("[;,]", super().clean(value)) if each.strip()]


class RuleForm(forms.Form):
    source = forms.CharField(
        label=gettext_lazy("Source"),
        max_length=MAX_TEXT,
        help_text=gettext_lazy(
            "Where the value comes from. If you change the value but not this text, it gets a “≠”."
        ),
    )
    # The digest of the rule that the author saw.
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, shape: Shape, value: Any, values: Values, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._values = values
        self._names_at: dict[Place, str] = {}
        self._groups: list[tuple[str, list[str]]] = [("", [])]
        self._read = self._add(shape, value, "value", title_text(shape))

    def groups(self) -> Iterator[tuple[str, list[forms.BoundField]]]:
        return ((legend, [self[name] for name in names]) for legend, names in self._groups if names)

    def clean(self) -> None:
        if not self.errors:
            self.cleaned_data["value"] = self._read(())

    def add_faults(self, key: str, faults: Iterable[Fault]) -> None:
        for fault in faults:
            name = None
            if fault.place[1:] == (key,) and "name" in self.fields:
                name = "name"
            elif fault.place[1:3] == (key, "source"):
                name = "source"
            elif fault.place[1:3] == (key, "value"):
                # The nearest field: a list of numbers has one for all its entries.
                ways = (fault.place[3:end] for end in range(len(fault.place), 2, -1))
                name = next((self._names_at[way] for way in ways if way in self._names_at), None)
            self.add_error(name, fault.text if name else fault_text(fault))

    def _add(self, shape: Shape, value: Any, name: str, title: str) -> _Reader:
        match shape:
            case Record():
                fields = {
                    key: self._add_part(each, (value or {}).get(key), f"{name}-{key}")
                    for key, each in shape.fields.items()
                }
                return lambda place: {key: read((*place, key)) for key, read in fields.items()}
            case Row():
                items = [
                    self._add_part(each, value[index] if value else None, f"{name}-{index}")
                    for index, each in enumerate(shape.items)
                ]
                return lambda place: [read((*place, index)) for index, read in enumerate(items)]
            case Table():
                return self._add_table(shape, value, name)
            case Series(item=Record() | Row()):
                return self._add_records(shape, value, name)
        name = name.replace(" ", "_")
        self.fields[name] = field = _field(shape, value, self._values)
        field.label, field.required = _keeping_case(title or _("Value")), False
        self._groups[-1][1].append(name)

        def read(place: Place) -> Any:
            self._names_at[place], found = name, self.cleaned_data[name]
            if isinstance(shape, Selection) and not shape.ordered:
                # In the order that it had, so that an untouched list stays the same.
                return [each for each in dict.fromkeys([*value, *found]) if each in found]
            return None if found == "" else found

        return read

    def _add_part(self, shape: Shape, value: Any, name: str) -> _Reader:
        if not isinstance(shape, Record | Row):
            return self._add(shape, value, name, title_text(shape))
        self._groups.append((title_text(shape), []))
        read = self._add(shape, value, name, "")
        self._groups.append(("", []))
        return read

    def _add_records(self, shape: Series, value: list[Any], name: str) -> _Reader:
        rows = []
        for index in range(shape.most):
            legend = f"{title_text(shape.item)} {index + 1}"
            self._groups.append((legend if index else f"{title_text(shape)}: {legend}", []))
            rows.append(
                self._add(shape.item, value[index] if index < len(value) else None, f"{name}-{index}", "")
            )
        self._groups.append(("", []))

        def read(place: Place) -> list[Any]:
            self._names_at[place] = next(each for each in self.fields if each.startswith(f"{name}-0-"))
            filled = [row for row in rows if not _is_blank(row(("unused",)))]
            return [row((*place, index)) for index, row in enumerate(filled)]

        return read

    def _add_table(self, shape: Table, value: dict[str, Any], name: str) -> _Reader:
        names = Shape("") if isinstance(shape.names, Pattern) else Choice("", shape.names)
        rows = []
        for index, row in enumerate([*value, *[""] * _SPARE_ROWS]):
            self._groups.append(("", []))
            read_name = self._add(names, row, f"{name}-{index}-name", _(shape.name_title))
            read_item = self._add(shape.item, value.get(row), f"{name}-{index}", title_text(shape.item))
            rows.append((f"{name}-{index}-name", row, read_name, read_item))

        def read(place: Place) -> dict[str, Any]:
            found = {}
            for field, old_name, read_name, read_item in rows:
                row = read_name(("unused",))
                item = read_item((*place, row or ""))
                if row in found:
                    self.add_error(field, _("%(value)s is listed twice.") % {"value": row})
                elif row:
                    found[row] = item
                    self._names_at.setdefault((*place, row), field)
                elif not old_name and not _is_blank(item):
                    self.add_error(field, _("A value is required."))
            return found

        return read


def _keeping_case(title: str) -> str:
    """Labels get a capital first letter, which would turn a symbol such as ν or f_ck into another."""
    return f"\N{WORD JOINER}{title}" if re.match(r"\w(_|\b)", title) else title


def _is_blank(value: Any) -> bool:
    if isinstance(value, dict | list):
        return all(map(_is_blank, value.values() if isinstance(value, dict) else value))
    return value is None


def _field(shape: Shape, value: Any, values: Values) -> forms.Field:
    hint = _(shape.hint) if shape.optional and shape.hint else ""
    match shape:
        case Number():
            return NumberField(
                initial=value, unit=shape.unit, help_text=f"{_range_text(shape)} {hint}".strip()
            )
        case Series(item=Number() as item):
            field = _NumbersField(
                initial="; ".join(map(number_input_text, value or ())),
                help_text=" ".join([_range_text(item), _("Separate them by semicolons.")]),
            )
            field.unit = item.unit
            return field
        case Flag():
            return forms.BooleanField(initial=value)
        case Choice():
            options = [(each, label(each)) for each in offered(shape.options, values)]
            return forms.ChoiceField(initial=value, choices=[("", "–"), *options])
        case Selection(ordered=True):
            text = _("Separate them by semicolons. Choose from: %(names)s.")
            return _NamesField(
                initial="; ".join(value or ()),
                help_text=text % {"names": "; ".join(offered(shape.options, values))},
                widget=forms.Textarea(attrs={"rows": 3}),
            )
        case Selection():
            options = [(each, label(each)) for each in offered(shape.options, values)]
            return forms.MultipleChoiceField(
                initial=value, choices=options, widget=forms.CheckboxSelectMultiple
            )
    return forms.CharField(initial=value)


def _range_text(shape: Number) -> str:
    return _("From %(low)s to %(high)s.") % {"low": number_text(shape.low), "high": number_text(shape.high)}
