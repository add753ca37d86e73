"""Reads a PDF back."""

from io import BytesIO

from pypdf import PdfReader


def pdf_text(content, pages=slice(None)):
    """On one line, since the layout decides where lines break."""
    text = " ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages[pages])
    return " ".join(text.replace("\xad\n", "").split())
