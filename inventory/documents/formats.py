"""Tells by its content what a file is."""

import os
import re
from dataclasses import dataclass
from typing import IO

from django.utils.translation import gettext as _

from inventory.cleaning import Refused

from .reading import Unreadable, count_pages

# Some programs pad a PDF after its last line.
_PDF_TAIL_BYTES = 2**16


@dataclass(frozen=True)
class Format:
    name: str
    # What a file begins with, as a regular expression.
    signature: bytes
    suffixes: tuple[str, ...]


FORMATS = {
    "application/pdf": Format("PDF", rb"(\xef\xbb\xbf)?\s*%PDF-", (".pdf",)),
    "image/tiff": Format("TIFF", rb"II[*+]\x00|MM\x00[*+]", (".tif", ".tiff")),
    "image/jpeg": Format("JPEG", rb"\xff\xd8\xff", (".jpg", ".jpeg")),
    "image/png": Format("PNG", rb"\x89PNG\r\n\x1a\n", (".png",)),
}


def recognise(file: IO[bytes]) -> tuple[str, int]:
    """The content type and the number of pages of a file on disk. Raises `Refused`."""
    file.seek(0)
    if not (head := file.read(1024)):
        raise Refused(_("The file is empty."))
    content_type = next((key for key, each in FORMATS.items() if re.match(each.signature, head)), None)
    if content_type is None:
        raise Refused(_("This is not a PDF, TIFF, JPEG or PNG file."))
    name = FORMATS[content_type].name
    damaged = Refused(_("This %(format)s file is cut off or damaged.") % {"format": name})
    if name == "PDF" and not _has_pdf_end(file):
        raise damaged
    try:
        return content_type, count_pages(file, name)
    except Unreadable:
        if name != "PDF":
            raise damaged from None
    # It is whole, and may only need a password or a more forgiving reader.
    return content_type, 1


def _has_pdf_end(file: IO[bytes]) -> bool:
    file.seek(max(0, file.seek(0, os.SEEK_END) - _PDF_TAIL_BYTES))
    return b"%%EOF" in file.read()
