"""The pages for documents, and what the history says of them."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template import RequestContext, Template

from inventory.history import changes_of, entries_of
from inventory.models import Classification, Document
from tests.documents import add_drawing, drawing
from tests.stock import add_bridge

TAB = "/bridges/BW%201/#documents"


@pytest.fixture
def bridge(sign_in, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    sign_in("inspector")
    return add_bridge()


def upload(client, files, **values):
    sent = [SimpleUploadedFile(name, data) for name, data in files.items()]
    return client.post("/documents/new/BW 1/", {"file": sent, "type": "drawing", **values})


def classify(bridge, **values):
    return Classification.objects.create(
        bridge=bridge, bridge_class="60", basis="external", date="2020-01-02", **values
    )


def test_several_files_are_added_at_once(client, bridge):
    assert upload(client, {"Ansicht.pdf": drawing(), "Schnitt.tif": drawing("TIFF")}).url == TAB
    assert [(each.title, each.type) for each in bridge.documents.all()] == [
        ("Ansicht", "drawing"),
        ("Schnitt", "drawing"),
    ]


def test_bad_files_are_named_and_the_good_one_is_kept(client, bridge):
    page = upload(client, {"Plan.dwg": b"AC1032", "leer.pdf": b"", "Plan.png": drawing("PNG")}).text
    assert "Plan.dwg was not stored: This is not a PDF" in page
    assert "leer.pdf was not stored: The file is empty." in page
    assert ("1 document is stored." in page, Document.objects.get().file_name) == (True, "Plan.png")


def test_bad_title_stands_at_its_field(client, bridge):
    assert list(upload(client, {"Plan.pdf": drawing()}, title="a\tb").context["form"].errors) == ["title"]


@pytest.mark.parametrize(("role", "may_write"), [("viewer", False), ("inspector", True)])
def test_tab_lists_titles_as_text_and_offers_changes_by_role(rf, sign_in, bridge, role, may_write):
    add_drawing(bridge, title="<b>Plan")
    (request := rf.get("/")).user = sign_in(role)
    context = RequestContext(request, {"bridge": bridge})
    tab = Template("{% load documents %}{% documents_of bridge %}").render(context)
    assert "&lt;b&gt;Plan" in tab
    assert [word in tab for word in ("csrfmiddlewaretoken", "/edit/", "/delete/")] == [may_write] * 3


def test_viewer_is_told_where_the_pictures_of_a_page_are(client, bridge):
    [whole] = client.get(f"/documents/{add_drawing(bridge).pk}/pages/1/").json()["pictures"]
    assert (whole["width"], whole["height"]) == (400, 300)
    assert client.get(whole["url"]).content.startswith(b"\xff\xd8\xff")


def test_document_of_a_classification_is_not_removed(client, bridge):
    document = classify(bridge, document=add_drawing(bridge)).document
    assert "cannot be removed" in client.post(f"/documents/{document.pk}/delete/").text
    assert Document.objects.exists()


def test_history_says_who_added_renamed_and_removed_a_document(client, bridge):
    upload(client, {"Plan.pdf": drawing()})
    address = f"/documents/{Document.objects.get().pk}/"
    assert client.post(address + "edit/", {"title": "Schnitt", "type": "drawing"}).url == TAB
    assert client.post(address + "delete/").url == TAB

    changes = changes_of(bridge, entries_of(bridge))[:3]
    assert [(each.subject, each.action, each.by) for each in changes] == [
        ("Document “Schnitt”", "removed", "inspector"),
        ("Document “Schnitt”", "changed", "inspector"),
        ("Document “Plan”", "added", "inspector"),
    ]
    assert [(each.before, each.after) for each in changes[1].differences] == [("Plan", "Schnitt")]


def test_history_has_a_classification_and_its_withdrawal(bridge):
    classification = classify(bridge)
    classification.withdrawn = True
    classification.save()
    withdrawn, added, _ = changes_of(bridge, entries_of(bridge))
    assert added.subject.startswith("Classification of ")
    assert [each.after for each in added.differences][:2] == ["60", "external recalculation"]
    assert [(each.label, each.after) for each in withdrawn.differences] == [("Withdrawn", "yes")]


def test_bridge_with_a_document_can_only_be_archived(client, sign_in, bridge):
    sign_in("engineer")
    add_drawing(bridge)
    assert "or documents cannot be deleted" in client.post("/remove/BW 1/", {"action": "delete"}).text
