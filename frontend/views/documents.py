"""Drawings, calculations and test reports: adding, viewing, renaming and removing them."""

from dataclasses import asdict

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_safe

from frontend.access import role_required, user_of
from frontend.forms.documents import DocumentForm, UploadForm
from frontend.forms.inspections import errors_into
from frontend.lookups import bridge_or_404
from inventory import documents
from inventory.documents.pages import CannotShow, page_layout, page_picture
from inventory.models import Bridge, Document
from traglast.accounts.models import Role, User

_show_or_post = require_http_methods(["GET", "HEAD", "POST"])


@_show_or_post
@role_required(Role.INSPECTOR)
def add_documents(request: HttpRequest, number: str) -> HttpResponse:
    bridge = bridge_or_404(number)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        if count := _add_each(bridge, form, user_of(request)):
            text = ngettext("%(count)s document is stored.", "%(count)s documents are stored.", count)
            messages.success(request, text % {"count": count})
        if not form.errors:
            return _to_documents_of(bridge)
    return render(request, "frontend/documents/upload.html", {"bridge": bridge, "form": form})


def _add_each(bridge: Bridge, form: UploadForm, user: User) -> int:
    """How many were stored. One bad file does not cost the upload of the others."""
    values, stored = dict(form.cleaned_data), set()
    for file in values.pop("file"):
        try:
            stored.add(documents.add_document(bridge, file, file_name=file.name, by=user, **values))
        except ValidationError as refusal:
            if "file" not in refusal.message_dict:
                form.add_error(None, refusal)
                break
            details = {"name": file.name, "cause": refusal.messages[0]}
            form.add_error("file", _("%(name)s was not stored: %(cause)s") % details)
    return len(stored)


@require_safe
def document_page(request: HttpRequest, pk: int) -> HttpResponse:
    document = _document(pk)
    context = {"document": document, "bridge": document.bridge, "documents": document.bridge.documents.all()}
    return render(request, "frontend/documents/document.html", context)


@require_safe
def drawn_page(request: HttpRequest, pk: int, page: int) -> HttpResponse:
    """The pictures of a page for the viewer, or why there are none."""
    try:
        boxes = page_layout(_document(pk), page)
    except CannotShow as refusal:
        return JsonResponse({"pictures": [], "message": str(refusal)})
    pictures = [
        {**asdict(box), "url": reverse("document_picture", args=[pk, page, index])}
        for index, box in enumerate(boxes)
    ]
    return JsonResponse({"pictures": pictures, "message": ""})


@require_safe
def picture(request: HttpRequest, pk: int, page: int, index: int) -> HttpResponse:
    try:
        content = page_picture(_document(pk), page, index)
    except CannotShow:
        raise Http404 from None
    return HttpResponse(content, "image/jpeg", headers={"Cache-Control": "private, max-age=3600"})


@_show_or_post
@role_required(Role.INSPECTOR)
def edit_document(request: HttpRequest, pk: int) -> HttpResponse:
    document = _document(pk)
    form = DocumentForm(request.POST if request.method == "POST" else None, initial=vars(document))
    if form.is_valid():
        with errors_into(form):
            documents.change_document(document, form.cleaned_data, by=user_of(request))
            return _to_documents_of(document.bridge)
    context = {"document": document, "bridge": document.bridge, "form": form}
    return render(request, "frontend/documents/edit.html", context)


@_show_or_post
@role_required(Role.INSPECTOR)
def remove_document(request: HttpRequest, pk: int) -> HttpResponse:
    document = _document(pk)
    if request.method == "POST":
        try:
            documents.remove_document(document, by=user_of(request))
        except documents.DocumentInUse:
            messages.error(request, _("Nothing was deleted."))
        else:
            messages.success(request, _("The document has been removed."))
            return _to_documents_of(document.bridge)
    return render(
        request, "frontend/documents/remove.html", {"document": document, "bridge": document.bridge}
    )


def _document(pk: int) -> Document:
    return get_object_or_404(Document.objects.select_related("bridge"), pk=pk)


def _to_documents_of(bridge: Bridge) -> HttpResponse:
    return redirect(reverse("bridge", args=[bridge.number], fragment="documents"))


urlpatterns = [
    path("documents/new/<path:number>/", add_documents, name="add_documents"),
    path("documents/<int:pk>/", document_page, name="document"),
    path("documents/<int:pk>/pages/<int:page>/", drawn_page, name="document_page"),
    path("documents/<int:pk>/pages/<int:page>/<int:index>/", picture, name="document_picture"),
    path("documents/<int:pk>/edit/", edit_document, name="edit_document"),
    path("documents/<int:pk>/delete/", remove_document, name="remove_document"),
]
