"""What pages and API can do with documents. Bad values raise a `ValidationError` by field."""

import hashlib
import tempfile
from collections.abc import Mapping
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from inventory.cleaning import Cleaners, Refused, clean_choice, clean_values, text_cleaner
from inventory.descriptions import problems
from inventory.locking import locked_bridge
from inventory.models import Bridge, Document
from inventory.models.documents import DocumentType
from inventory.storage import store, stored_path
from traglast.accounts.models import User

from .formats import FORMATS, recognise

MAX_DOCUMENT_BYTES = 200 * 2**20
_CHUNK_BYTES = 2**20
_MAX_FILE_NAME = 255
_CLEANERS: Cleaners = {
    "type": partial(clean_choice, choices=DocumentType.values),
    "title": text_cleaner(Document, "title"),
}


class DocumentInUse(Exception):
    """Its text is one line for the user."""


def add_document(
    bridge: Bridge, file: IO[bytes], *, file_name: str, type: object = "", title: object = "", by: User | None
) -> Document:
    """Raises a `ValidationError` for `file`, `type` or `title`.

    Without a title it takes the file's name. Adding a document again changes nothing, unless it comes under
    another name, type or title.
    """
    given = {name: value for name, value in _cleaned({"type": type, "title": title}).items() if value}
    name = _plain_name(file_name)
    document = Document(bridge=bridge, file_name=name, added_by=by, **given)
    document.title = document.title or PureWindowsPath(name).stem.strip() or name
    try:
        _take_in(file, document)
    except Refused as refusal:
        raise ValidationError({"file": [str(refusal)]}) from None
    with transaction.atomic():
        locked_bridge(bridge.pk)
        if same := bridge.documents.filter(sha256=document.sha256, file_name=name, **given).first():
            return same
        vars(document)["_history_user"] = by
        document.save()
    return document


@transaction.atomic
def change_document(document: Document, values: Mapping[str, Any], *, by: User | None) -> None:
    """Takes `type` and `title`. What is not given stays."""
    cleaned = _cleaned(values)
    if lacking := [name for name, value in cleaned.items() if not value]:
        raise ValidationError({name: [_(problems.REQUIRED)] for name in lacking})
    locked_bridge(document.bridge_id)
    document.refresh_from_db()
    if any(getattr(document, name) != value for name, value in cleaned.items()):
        vars(document).update(cleaned, _history_user=by)
        document.save()


@transaction.atomic
def remove_document(document: Document, *, by: User | None) -> None:
    """Raises `DocumentInUse`. Its file stays, as the history's record of it does, but nothing serves it."""
    locked_bridge(document.bridge_id)
    if document.classifications.exists():
        raise DocumentInUse(_("A classification refers to this document, so it cannot be removed."))
    vars(document)["_history_user"] = by
    document.delete()


def document_path(document: Document) -> Path:
    return stored_path(document.sha256, document.content_type)


def download_name(document: Document) -> str:
    """The name it came under, with an ending that fits its content: that decides which program opens it."""
    name, suffixes = document.file_name, FORMATS[document.content_type].suffixes
    return name if name.lower().endswith(suffixes) else name + suffixes[0]


def _cleaned(values: Mapping[str, Any]) -> dict[str, Any]:
    cleaned, errors = clean_values(values, _CLEANERS, _CLEANERS)
    if errors:
        raise ValidationError(errors)
    return cleaned


def _plain_name(file_name: str) -> str:
    name = "".join(filter(str.isprintable, file_name.replace("\\", "/").rpartition("/")[2]))
    return name[-_MAX_FILE_NAME:].strip() or "document"


def _take_in(file: IO[bytes], document: Document) -> None:
    """Stores the file, and notes in the document what it is. Only a file that is accepted gets there."""
    digest = hashlib.sha256()
    with tempfile.TemporaryFile() as copy:
        while chunk := file.read(_CHUNK_BYTES):
            digest.update(chunk)
            copy.write(chunk)
            if copy.tell() > MAX_DOCUMENT_BYTES:
                raise Refused(_("The document is larger than the limit of 200 MB."))
        document.sha256, document.size_bytes = digest.hexdigest(), copy.tell()
        document.content_type, document.page_count = recognise(copy)
        store(document_path(document), copy)
