"""The pages of a document as pictures for a browser. Each page is drawn once, and kept for a while."""

import json
import threading
import zipfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _

from inventory.models import Document
from traglast.files import replacing

from ._reader import LAYOUT
from .formats import FORMATS
from .reading import TooLarge, Unreadable, draw_page
from .services import document_path

_KEPT_BYTES = 500 * 2**20
_WAIT_S = 30
# One page at a time, so that the memory stays bounded however many people ask.
_drawing = threading.Lock()


class CannotShow(Exception):
    """Its text is one line for the user."""


@dataclass(frozen=True)
class Box:
    """In pixels of the page at full resolution."""

    left: int
    top: int
    width: int
    height: int


def page_layout(document: Document, page: int) -> list[Box]:
    """Where each picture of a page lies. The first is the whole page, reduced if tiles follow it."""
    return [Box(*each) for each in json.loads(_member(document, page, LAYOUT))]


def page_picture(document: Document, page: int, index: int) -> bytes:
    """A JPEG, by its place in `page_layout`. Both raise `CannotShow`."""
    return _member(document, page, str(index))


def _member(document: Document, page: int, name: str) -> bytes:
    lacking = CannotShow(_("The document has no such page."))
    if not 1 <= page <= document.page_count:
        raise lacking
    # Not among the stored files: a backup has no use for these.
    path = Path(settings.TRAGLAST_HOME, "drawn-pages", f"{document.sha256}-{page}.zip")
    try:
        archive = zipfile.ZipFile(path)
    except FileNotFoundError:
        archive = _drawn(document, page, path)
    with archive:
        if name not in archive.namelist():
            raise lacking
        return archive.read(name)


def _drawn(document: Document, page: int, path: Path) -> zipfile.ZipFile:
    if not _drawing.acquire(timeout=_WAIT_S):
        raise CannotShow(_("The server is busy with other drawings. Try again in a moment."))
    try:
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            _make_room(path.parent)
            _draw(document, page, path)
        return zipfile.ZipFile(path)
    finally:
        _drawing.release()


def _draw(document: Document, page: int, path: Path) -> None:
    if not (source := document_path(document)).exists():
        raise CannotShow(_("The file of this document is missing from the storage."))
    try:
        with source.open("rb") as file, replacing(path) as output:
            draw_page(file, FORMATS[document.content_type].name, page, output)
    except TooLarge:
        raise CannotShow(_("This page is too large to be shown here. Download the document.")) from None
    except Unreadable:
        message = _(
            "This page cannot be shown here: it may be damaged or need a password. Download the document."
        )
        raise CannotShow(message) from None


def _make_room(folder: Path) -> None:
    """The oldest go first."""
    # Another server may be at it too, and Windows keeps a file that is open.
    with suppress(OSError):
        kept = 0
        for path in sorted(folder.glob("*.zip"), key=lambda each: each.stat().st_mtime, reverse=True):
            if (kept := kept + path.stat().st_size) > _KEPT_BYTES:
                path.unlink()
