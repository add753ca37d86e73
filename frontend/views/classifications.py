"""Recording, correcting and withdrawing a recalculation or load test that was made elsewhere."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from frontend.access import role_required, user_of
from frontend.forms.classifications import ClassificationForm, WithdrawalForm
from frontend.forms.inspections import errors_into
from frontend.lookups import bridge_or_404
from inventory import classifications
from inventory.documents import add_document
from inventory.models import Bridge, Classification
from inventory.models.classifications import ClassificationBasis
from inventory.models.documents import DocumentType
from traglast.accounts.models import Role, User


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def add_classification(request: HttpRequest, number: str) -> HttpResponse:
    return _form_page(request, bridge_or_404(number), None)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def edit_classification(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Classification, pk=pk)
    return _form_page(request, record.bridge, record)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def withdraw_classification(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Classification, pk=pk)
    form = WithdrawalForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        with errors_into(form):
            classifications.withdraw_classification(record, by=user_of(request), **form.cleaned_data)
            messages.success(request, _("The classification has been withdrawn."))
            return _back_to(record.bridge)
    context = {"bridge": record.bridge, "record": record, "form": form}
    return render(request, "frontend/classifications/withdraw.html", context)


def _form_page(request: HttpRequest, bridge: Bridge, record: Classification | None) -> HttpResponse:
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = ClassificationForm(*posted, bridge=bridge, record=record)
    if form.is_valid():
        with errors_into(form):
            _save(form, bridge, record, user_of(request))
            messages.success(request, _("The classification has been saved."))
            return _back_to(bridge)
    context = {"bridge": bridge, "record": record, "form": form, "lost_file": "file" in request.FILES}
    return render(request, "frontend/classifications/form.html", context)


def _save(form: ClassificationForm, bridge: Bridge, record: Classification | None, by: User) -> None:
    values = form.values(only_changed=record is not None)
    # Checked first, so that no file is stored for values that are then refused.
    classifications.clean_classification_values(values, record or Classification(bridge=bridge))
    if file := form.cleaned_data["file"]:
        is_test = form.cleaned_data["basis"] == ClassificationBasis.LOAD_TEST
        kind = DocumentType.TEST_REPORT if is_test else DocumentType.CALCULATION
        values["document"] = add_document(bridge, file, file_name=file.name, type=kind, title="", by=by)
    if record:
        classifications.correct_classification(record, values, by=by)
    else:
        classifications.record_classification(bridge, values, by=by)


def _back_to(bridge: Bridge) -> HttpResponse:
    return redirect(f"{reverse('bridge', args=[bridge.number])}#classification")


urlpatterns = [
    path("classifications/new/<path:number>/", add_classification, name="add_classification"),
    path("classifications/<int:pk>/edit/", edit_classification, name="edit_classification"),
    path("classifications/<int:pk>/withdraw/", withdraw_classification, name="withdraw_classification"),
]
