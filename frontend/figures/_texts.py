"""Texts and numbers in a Plotly figure."""

from django.utils.translation import get_language


def plain_text(text: str) -> str:
    """For any text of a user's in a label, a legend or a hover text."""
    # Plotly reads a subset of HTML, and "%{…}" in its templates. `translate` is too slow for a national map.
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("{", "&#123;")


def separators() -> str:
    """The `separators` of a layout: a decimal comma in German."""
    return ",." if (get_language() or "").startswith("de") else ".,"
