"""The calculation report as PDF/A. Typst gets the texts as data, so none of them is ever read as markup."""

import json
import re
import unicodedata
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from .blocks import Document, Figure

_TEMPLATE = Path(__file__).with_name("report.typ")
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letters"
_UNPRINTABLE = "\ufffd"
# Typst's own fonts have no script from here on.
_FIRST_CJK = "\u2e80"


def to_pdf(document: Document) -> bytes:
    words = {
        "contents": _("Contents"),
        "page": _("Page"),
        "of": _("of %(pages)s") % {"pages": ""},
        "check": _("Check and method"),
        "place": _("Place of the check"),
        "position": _("Load position"),
        "forces": _("Forces acting together"),
        "utilisation": _("Utilisation"),
        "factor": _("Factor"),
    }
    data = {**_plain(document), "words": words, "language": "de" if get_language() == "de" else "en"}
    return _compile(_TEMPLATE, report=_printable(json.dumps(data, ensure_ascii=False)))


def file_name(*parts: object) -> str:
    """Safe in a header and on every file system, whatever a bridge's number holds."""
    text = unicodedata.normalize("NFKD", "-".join(map(str, parts))).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9]+", "-", text).strip("-") + ".pdf"


def _compile(source: Any, **inputs: str) -> bytes:
    # Only now: it is large, and most processes never make a PDF.
    import typst

    # Without the machine's fonts, a report looks the same wherever it is made.
    pdf = typst.compile(source, sys_inputs=inputs, ignore_system_fonts=True, pdf_standards=["a-2b"])
    assert isinstance(pdf, bytes)
    return pdf


def _plain(value: Any) -> Any:
    if isinstance(value, str):
        text = unicodedata.normalize("NFC", value)
        return "".join(each if each.isprintable() or each in "\n\xa0" else " " for each in text)
    if isinstance(value, Figure):
        return {"kind": value.kind, "svg": _plain(value.svg()), "caption": _plain(value.drawing.caption)}
    if is_dataclass(value):
        members = {each.name: _plain(getattr(value, each.name)) for each in fields(value)}
        return {"kind": getattr(value, "kind", ""), **members}
    return list(map(_plain, value)) if isinstance(value, list | tuple) else value


def _printable(text: str) -> str:
    """PDF/A refuses a whole document for one letter that no font has."""
    letters = {letter for letter in text if not letter.isascii() and letter != "\xa0"}
    # A font may have a mark, but not the letter that it joins.
    lacking = {each for each in letters if each >= _FIRST_CJK or unicodedata.category(each).startswith("M")}
    lacking.update(_without_glyph(sorted(letters - lacking)))
    return text.translate(dict.fromkeys(map(ord, lacking), _UNPRINTABLE))


def _without_glyph(letters: list[str]) -> list[str]:
    try:
        _compile(_PROBE, letters=" ".join(letters))
    except RuntimeError:
        half = len(letters) // 2
        return _without_glyph(letters[:half]) + _without_glyph(letters[half:]) if half else letters
    return []
