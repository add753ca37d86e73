"""The calculation report of a rating, as a page and as a PDF."""

from io import BytesIO

from django.contrib import messages
from django.http import FileResponse, HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_safe

from assessment.report.document import build_document
from assessment.report.stored import rating_pdf, rating_subject
from assessment.report.subject import UnknownLoadModel, chosen_load_models
from assessment.stock import rating_summaries


@require_safe
def report(request: HttpRequest, pk: int, as_pdf: bool = False) -> HttpResponseBase:
    rating = get_object_or_404(rating_summaries().defer(None), pk=pk)
    try:
        chosen = chosen_load_models(
            rating.result, request.GET.getlist("load_model"), rating.bridge.target_load_level
        )
    except UnknownLoadModel as error:
        messages.error(request, str(error))
        return redirect("report", pk)
    if as_pdf:
        name, pdf = rating_pdf(rating, chosen)
        return FileResponse(BytesIO(pdf), as_attachment=True, filename=name)
    context = {
        "rating": rating,
        "document": build_document(rating_subject(rating), chosen),
        "load_models": list(rating.result["load_models"]),
        "chosen": chosen,
    }
    return render(request, "frontend/report/page.html", context)


urlpatterns = [
    path("ratings/<int:pk>/report/", report, name="report"),
    path("ratings/<int:pk>/report.pdf", report, {"as_pdf": True}, name="report_pdf"),
]
