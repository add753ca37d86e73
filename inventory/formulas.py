"""Keeps a spreadsheet from running a text of a CSV file as a formula, and undoes that on import."""

import re

__all__ = ["protect", "unprotect"]

# A text that looks protected already gets a further apostrophe, so that it too comes back as it was.
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@]")


def protect(text: str) -> str:
    return f"'{text}" if _LIKE_A_FORMULA.match(text) else text


def unprotect(text: str) -> str:
    return text[1:] if text.startswith("'") and _LIKE_A_FORMULA.match(text) else text
