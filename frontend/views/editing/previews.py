"""Parts of a form's page that renew themselves. None of them saves anything."""

from typing import Any

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST
from django_htmx.http import trigger_client_event

from assessment.calculations import CalculationFailed, calculate
from assessment.drawings.svg import to_svg
from assessment.report import Report, build_report
from assessment.report.result import LoadModelLine
from assessment.stock import bridges_with_ratings, current_rating
from frontend.access import role_required
from frontend.forms.bridge import BridgeForm
from frontend.forms.description import DescriptionForm
from frontend.forms.generated import Node, Texts, change_rows
from frontend.forms.record import RecordForm
from frontend.sketches import sketch_of
from inventory.models import Bridge
from traglast.accounts.models import Role

from ._posted import posted_description, posted_record, posted_seen

_SKETCH_WIDTH_PX = 500


@require_POST
@role_required(Role.ENGINEER)
def rows(request: HttpRequest) -> HttpResponse:
    """One list of a form, after a row has been added, copied or removed."""
    form = posted_description(request) if "kind" in request.POST else posted_record(request)
    name, verb, index = (request.POST.get(each, "") for each in ("rows", "verb", "index"))
    place = int(index) if index.isdecimal() and len(index) < 6 else 0
    node = _list_named(_with_texts(form, change_rows(form.texts, _list_named(form, name), verb, place)), name)
    for each in node.walk():
        # A row that has just been added is not yet at fault.
        each.errors = []
    new_row = {"add": node.children[-1:], "copy": node.children[place + 1 : place + 2]}.get(verb)
    context = {"node": node, "new_row": new_row[0].name if new_row else ""}
    return trigger_client_event(render(request, node.template, context), "rows-changed", after="settle")


@require_POST
@role_required(Role.ENGINEER)
def sketch(request: HttpRequest) -> HttpResponse:
    form = posted_description(request)
    form.clean(_bridge(request))
    return render(
        request, "frontend/editing/_sketch.html", {"is_live": True, "form": form, **sketch_context(form)}
    )


@require_POST
@role_required(Role.ENGINEER)
def try_out(request: HttpRequest) -> HttpResponse:
    form, bridge = posted_description(request), _bridge(request)
    context: dict[str, Any] = {"form": form, "bridge": bridge}
    if (values := form.clean(bridge)) is not None:
        try:
            tried = build_report(calculate({**bridge.snapshot(), **values}), "", with_paths=False)
        except CalculationFailed as failure:
            context["failure"] = str(failure)
        else:
            current = build_report(rating.result, "") if (rating := current_rating(bridge)) else None
            context |= {"tried": tried, "current": current, "lines": _side_by_side(current, tried)}
    return render(request, "frontend/editing/_trial.html", context)


def sketch_context(form: DescriptionForm) -> dict[str, Any]:
    drawn = sketch_of(form.values()["structure"])
    drawings = drawn.drawings if drawn else []
    return {
        "sketch": drawn,
        "views": [(each.caption, to_svg(each, width_px=_SKETCH_WIDTH_PX)) for each in drawings],
    }


def _bridge(request: HttpRequest) -> Bridge:
    return get_object_or_404(bridges_with_ratings(), pk=posted_seen(request, DescriptionForm.names).bridge_id)


def _with_texts(form: BridgeForm, texts: Texts) -> BridgeForm:
    return DescriptionForm(form.kind, texts) if isinstance(form, DescriptionForm) else RecordForm(texts)


def _list_named(form: BridgeForm, name: str) -> Node:
    for node in form.root.walk():
        if node.name == name and node.shape.form in ("rows", "optional"):
            return node
    raise BadRequest


def _side_by_side(current: Report | None, tried: Report) -> dict[str, list[LoadModelLine | None]]:
    sides = [{line.name: line for line in each.load_models} if each else {} for each in (current, tried)]
    return {name: [side.get(name) for side in sides] for name in {**sides[1], **sides[0]}}
