"""`{% field form.name %}`: label, input, unit, help and errors, in the one look that all forms have."""

from typing import Any

from django import forms, template

register = template.Library()


@register.inclusion_tag("frontend/_field.html")
def field(bound: forms.BoundField, *, small: bool = False, unit: str = "") -> dict[str, Any]:
    widget = bound.field.widget
    is_tick = isinstance(widget, forms.CheckboxInput)
    if isinstance(widget, forms.RadioSelect):
        classes = []
    else:
        style = "form-select" if isinstance(widget, forms.Select) else "form-control"
        classes = ["form-check-input"] if is_tick else [style, *([f"{style}-sm"] if small else [])]
    classes += [widget.attrs.get("class", ""), "is-invalid" if bound.errors else ""]
    return {
        "field": bound,
        "input": bound.as_widget(attrs={"class": " ".join(filter(None, classes))}),
        "is_tick": is_tick,
        "small": small,
        "unit": unit or getattr(bound.field, "unit", ""),
    }
