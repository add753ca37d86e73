"""Texts and numbers in a Plotly figure."""

from django.utils.translation import get_language

# Plotly reads a subset of HTML, and "%{…}" in its templates.
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "{": "&#123;"})


def plain_text(text: str) -> str:
    """For any text of a user's in a label, a legend or a hover text."""
    return text.translate(_ENTITIES)


def separators() -> str:
    """The `separators` of a layout: a decimal comma in German."""
    return ",." if (get_language() or "").startswith("de") else ".,"
