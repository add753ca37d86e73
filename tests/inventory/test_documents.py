"""Keeping, changing and removing documents."""

import hashlib
import io
import tracemalloc
import zipfile

import pytest
from django.core.exceptions import ValidationError
from pypdf import PdfWriter

from inventory.documents import (
    MAX_DOCUMENT_BYTES,
    DocumentInUse,
    add_document,
    change_document,
    document_path,
    download_name,
    remove_document,
)
from inventory.models import Classification, Document
from tests.documents import add_drawing, drawing, sheet
from tests.inventory.inspecting import picture
from tests.stock import add_bridge


@pytest.fixture
def storage(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "photos"
    return settings.MEDIA_ROOT


@pytest.fixture
def bridge(db, storage):
    return add_bridge()


def files_in(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def zipped():
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("plan.pdf", drawing())
    return file.getvalue()


def pdf_of_size(path, size):
    """Padded with a comment, after which the reference to its table of objects stands again."""
    data = drawing()
    end = b"\n" + data[data.rindex(b"startxref") :]
    with path.open("wb") as file:
        file.write(data + b"\n%")
        file.seek(size - len(end))
        file.write(end)
    return path


@pytest.mark.parametrize(
    ("kind", "pages", "content_type"),
    [
        ("PDF", 3, "application/pdf"),
        ("TIFF", 3, "image/tiff"),
        ("JPEG", 1, "image/jpeg"),
        ("PNG", 1, "image/png"),
    ],
)
def test_document_is_told_by_its_content_and_kept_as_it_came(bridge, kind, pages, content_type):
    data = drawing(kind, *[sheet(mode="L" if kind == "JPEG" else "1")] * pages)
    document = add_drawing(bridge, data, "scan.dat")

    assert (document.content_type, document.page_count, document.size_bytes) == (
        content_type,
        pages,
        len(data),
    )
    assert document_path(document).read_bytes() == data
    assert document_path(document).stem == hashlib.sha256(data).hexdigest()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        pytest.param(bytes, "empty", id="empty"),
        pytest.param(lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a PDF", id="svg"),
        pytest.param(zipped, "not a PDF", id="zipped-pdf"),
        pytest.param(lambda: drawing()[:-200], "PDF file is cut off", id="cut-pdf"),
        pytest.param(lambda: picture()[:9000], "JPEG file is cut off", id="cut-jpeg"),
        pytest.param(lambda: picture(kind="PNG")[:9000], "PNG file is cut off", id="cut-png"),
        pytest.param(lambda: drawing("TIFF", sheet(mode="L"))[:9000], "TIFF file is cut off", id="cut-tiff"),
        pytest.param(lambda: drawing("TIFF", sheet(), sheet())[:-150], "TIFF file is cut off", id="cut-page"),
    ],
)
def test_bad_file_is_refused_and_leaves_nothing(bridge, storage, make, cause):
    with pytest.raises(ValidationError) as refusal:
        add_document(bridge, io.BytesIO(make()), file_name="plan.pdf", by=None)
    assert cause in refusal.value.message_dict["file"][0]
    assert (Document.objects.count(), files_in(storage)) == (0, [])


def test_bad_type_and_title_are_named(bridge, storage):
    with pytest.raises(ValidationError) as refusal:
        add_drawing(bridge, type="sketch", title="x" * 301)
    assert (set(refusal.value.message_dict), files_in(storage)) == ({"type", "title"}, [])


def test_pdf_with_a_password_is_kept(bridge):
    writer = PdfWriter(clone_from=io.BytesIO(drawing()))
    writer.encrypt("keystone")
    writer.write(file := io.BytesIO())
    assert document_path(add_drawing(bridge, file.getvalue())).read_bytes() == file.getvalue()


def test_largest_document_passes_through_little_memory(bridge, tmp_path):
    with pdf_of_size(tmp_path / "large.pdf", MAX_DOCUMENT_BYTES).open("rb") as file:
        tracemalloc.start()
        document = add_document(bridge, file, file_name="large.pdf", by=None)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    assert document_path(document).stat().st_size == 200 * 2**20
    assert peak < 10 * 2**20
    document_path(document).unlink()


def test_one_byte_more_is_refused(bridge, storage, tmp_path):
    path = pdf_of_size(tmp_path / "large.pdf", MAX_DOCUMENT_BYTES + 1)
    with path.open("rb") as file, pytest.raises(ValidationError, match="200 MB"):
        add_document(bridge, file, file_name="large.pdf", by=None)
    assert files_in(storage) == []


def test_full_disk_leaves_neither_record_nor_file(bridge, storage, monkeypatch):
    def fail(descriptor):
        raise OSError("No space left on device")

    monkeypatch.setattr("os.fsync", fail)
    with pytest.raises(OSError, match="No space"):
        add_drawing(bridge)
    assert (Document.objects.count(), files_in(storage)) == (0, [])


def test_adding_again_changes_nothing_unless_it_says_something_new(bridge, storage):
    first = add_drawing(bridge, type="drawing")
    assert add_drawing(bridge) == first
    assert add_drawing(bridge, title="Section").title == "Section"
    assert (Document.objects.count(), len(files_in(storage))) == (2, 1)


@pytest.mark.parametrize(
    ("given", "title", "offered"),
    [
        ("C:\\Pläne\\Blatt 1.2.PNG", "Blatt 1.2", "Blatt 1.2.PNG"),
        ("../plan\r\n.html", "plan", "plan.html.png"),
        ("", "document", "document.png"),
    ],
)
def test_title_and_download_follow_the_plain_name(bridge, given, title, offered):
    document = add_drawing(bridge, file_name=given)
    assert (document.title, document.type, download_name(document)) == (title, "other", offered)


def test_title_cannot_be_cleared(bridge):
    with pytest.raises(ValidationError) as refusal:
        change_document(add_drawing(bridge), {"title": " ", "type": "drawing"}, by=None)
    assert (list(refusal.value.message_dict), Document.objects.get().type) == (["title"], "other")


def test_removal_keeps_the_file(bridge):
    remove_document(document := add_drawing(bridge), by=None)
    assert (Document.objects.count(), document_path(document).exists()) == (0, True)


def test_document_of_a_classification_stays_even_if_that_is_withdrawn(bridge):
    document = add_drawing(bridge)
    Classification.objects.create(
        bridge=bridge,
        bridge_class="60",
        basis="external",
        date="2020-01-02",
        document=document,
        withdrawn=True,
    )
    with pytest.raises(DocumentInUse):
        remove_document(document, by=None)
    assert Classification.objects.get().document == document
