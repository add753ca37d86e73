"""Drawings, calculations and test reports, kept with their bridge. See docs/documents.md."""

from .services import (
    MAX_DOCUMENT_BYTES,
    DocumentInUse,
    add_document,
    change_document,
    document_path,
    download_name,
    remove_document,
)

__all__ = [
    "MAX_DOCUMENT_BYTES",
    "DocumentInUse",
    "add_document",
    "change_document",
    "document_path",
    "download_name",
    "remove_document",
]
