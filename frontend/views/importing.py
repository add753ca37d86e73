"""Import by upload: a preview that writes nothing, then the confirmation."""

from io import BytesIO
from typing import Any

from django.contrib import messages
from django.db import OperationalError
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from frontend.access import role_required, user_of
from frontend.forms.importing import ReadingForm, UploadForm, options_of
from frontend.import_preview import column_choices, outcome
from inventory.importing import ImportReport, import_file
from inventory.importing.blank_sheets import blank_sheet, blank_sheet_labels
from inventory.importing.uploads import LIFETIME_HOURS, Upload, find_upload, keep_upload
from inventory.models import fingerprint
from traglast.accounts.models import Role


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.INSPECTOR)
def import_upload(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        form = UploadForm(request.POST, request.FILES)
    else:
        form = UploadForm(initial={"bridge": request.GET.get("bridge", "")})
    if form.is_valid():
        file, bridge = form.cleaned_data["file"], form.cleaned_data["bridge"]
        upload = keep_upload(file.chunks(), file.name, by=user_of(request))
        upload.note("reading", {"bridge": bridge} if bridge else {})
        return redirect("import_preview", upload.token)
    blanks = blank_sheet_labels()
    if not user_of(request).has_role(Role.ENGINEER):
        blanks = {name: blanks[name] for name in ("inspections", "findings")}
    context = {"form": form, "blanks": blanks.items(), "hours": LIFETIME_HOURS}
    return render(request, "frontend/importing/upload.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.INSPECTOR)
def import_preview(request: HttpRequest, token: str) -> HttpResponse:
    if (upload := find_upload(token, of=user_of(request))) is None:
        messages.warning(request, _("This upload has expired or was discarded. Upload the file again."))
        return redirect("import_upload")
    if request.method != "POST":
        return _show(request, upload)
    if "discard" in request.POST and upload.content() is not None:
        upload.discard()
        return redirect("import_upload")
    if not (form := ReadingForm(request.POST)).is_valid():
        return _show(request, upload, form)
    reading = form.reading()
    # The button holds the settings of the preview on the user's screen, whatever another tab has done since.
    if "confirm" in request.POST and request.POST["confirm"] == fingerprint(reading):
        _confirm(request, upload, reading)
    elif "confirm" in request.POST:
        messages.info(
            request, _("Nothing was imported yet, because you changed a setting. Check the new preview.")
        )
    upload.note("reading", reading)
    return redirect("import_preview", token)


@require_safe
def import_template(request: HttpRequest, name: str) -> FileResponse:
    if name not in blank_sheet_labels():
        raise Http404
    return FileResponse(BytesIO(blank_sheet(name)), as_attachment=True, filename=f"{name}.xlsx")


def _show(request: HttpRequest, upload: Upload, form: ReadingForm | None = None) -> HttpResponse:
    context = {"name": upload.noted("name")}
    if (content := upload.content()) is None:
        return render(
            request, "frontend/importing/result.html", {**context, "report": upload.noted("result")}
        )
    reading = upload.noted("reading")
    report = _run(request, upload, content, reading, dry_run=True)
    form = form or ReadingForm(initial=reading)
    form.offer_sheets(report.sheets)
    context |= {
        "form": form,
        "report": outcome(report),
        "sheets": report.sheets,
        "digest": fingerprint(reading),
    }
    context |= column_choices(report, reading.get("mapping", {}))
    return render(request, "frontend/importing/preview.html", context)


def _confirm(request: HttpRequest, upload: Upload, reading: dict[str, Any]) -> None:
    with upload.claimed() as content:
        if content is None:
            return
        try:
            report = _run(request, upload, content, reading, dry_run=False)
        except OperationalError:
            messages.error(request, _("Nothing was imported, because the database is busy. Try again."))
            return
        if report.errors:
            messages.error(request, _("Nothing was imported: %(cause)s") % {"cause": report.errors[0]})
        else:
            upload.note("result", outcome(report))


def _run(
    request: HttpRequest, upload: Upload, content: bytes, reading: dict[str, Any], *, dry_run: bool
) -> ImportReport:
    user = user_of(request)
    options = options_of(reading, dry_run=dry_run, inspections_only=not user.has_role(Role.ENGINEER))
    return import_file(content, upload.noted("name"), options, by=user)


urlpatterns = [
    path("import/", import_upload, name="import_upload"),
    path("import/templates/<slug:name>.xlsx", import_template, name="import_template"),
    path("import/<slug:token>/", import_preview, name="import_preview"),
]
