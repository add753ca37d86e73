"""The pages with a form."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from assessment.approvals import decisions_on
from assessment.models.approvals import Approval, Decision
from assessment.services import start_run
from assessment.stock import bridges_with_ratings, current_rating
from frontend.access import role_required, user_of
from frontend.forms.bridge import Seen
from frontend.forms.description import DescriptionForm, starting_values
from frontend.forms.generated.suggestions import suggestions
from frontend.forms.known import known_values
from frontend.forms.record import RecordForm
from frontend.lookups import bridge_or_404
from inventory.descriptions import KINDS
from inventory.editing import create_bridge
from inventory.models import Bridge, Document
from inventory.models.documents import DocumentType
from inventory.presumptions import presume
from traglast.accounts.models import Role

from ._posted import posted_description, posted_record, posted_seen
from ._saving import Editing, resume, save
from .previews import sketch_context

_show_or_post = require_http_methods(["GET", "HEAD", "POST"])


@_show_or_post
@role_required(Role.ENGINEER)
def add_bridge(request: HttpRequest) -> HttpResponse:
    form = posted_record(request)
    if request.method == "POST" and (values := form.clean(None)) is not None:
        try:
            bridge = create_bridge(values, by=user_of(request))
        except ValidationError as error:
            form.add_errors(error.message_dict)
        else:
            messages.success(request, _("The bridge has been added."))
            return redirect("describe_bridge" if "describe" in request.POST else "bridge", bridge.number)
    return render(request, "frontend/editing/record.html", {"form": form})


@_show_or_post
@role_required(Role.ENGINEER)
def edit_bridge(request: HttpRequest, number: str) -> HttpResponse:
    if request.method == "POST":
        editing = save(
            request, resume(posted_record(request), posted_seen(request, RecordForm.names), number)
        )
        if editing.is_saved:
            return redirect("bridge", editing.bridge.number)
    else:
        bridge = bridge_or_404(number)
        seen = Seen.of(bridge.pk, RecordForm.names)
        editing = Editing(bridge, RecordForm({}).showing(seen.values), seen)
    return render(request, "frontend/editing/record.html", vars(editing))


@_show_or_post
@role_required(Role.ENGINEER)
def describe_bridge(request: HttpRequest, number: str) -> HttpResponse:
    if request.method == "POST":
        return _save_description(request, number)
    bridge = bridge_or_404(number)
    seen = Seen.of(bridge.pk, DescriptionForm.names)
    values, from_example = seen.values, False
    if (kind := request.GET.get("kind", "")) in KINDS:
        from_example = request.GET.get("start") == "example"
        values = starting_values(bridge, kind, from_example=from_example)
    elif not values["structure"] or "kind" in request.GET:
        return _choice_of_kind(request, bridge)
    form = DescriptionForm(values["structure"]["kind"], {}).showing(values)
    return _description_page(request, Editing(bridge, form, seen), from_example=from_example)


def _save_description(request: HttpRequest, number: str) -> HttpResponse:
    editing = resume(posted_description(request), posted_seen(request, DescriptionForm.names), number)
    from_example = "from_example" in request.POST
    if from_example and "example_checked" not in request.POST:
        editing.form.add_errors(
            {"": [_("Confirm that you have replaced or checked every value of the example.")]}
        )
    editing = save(request, editing)
    if not editing.is_saved:
        return _description_page(request, editing, from_example=from_example)
    if "rate" in request.POST and not editing.bridge.archived:
        start_run([editing.bridge], by=user_of(request))
    return redirect("bridge", editing.bridge.number)


def _choice_of_kind(request: HttpRequest, bridge: Bridge) -> HttpResponse:
    kinds = {name: _(kind.label) for name, kind in KINDS.items()}
    presumed = presume(bridge).kinds
    context = {
        "bridge": bridge,
        "kinds": [
            (name, kinds[name], known_values(bridge, name)) for name in dict.fromkeys([*presumed, *kinds])
        ],
        "presumed": presumed,
        "stored_kind": kinds.get(bridge.kind),
    }
    return render(request, "frontend/editing/kinds.html", context)


def _description_page(
    request: HttpRequest, editing: Editing[DescriptionForm], *, from_example: bool
) -> HttpResponse:
    bridge, kind, stored_kind = editing.bridge, editing.form.kind, editing.bridge.kind
    is_new = "kind" in request.GET or "is_new" in request.POST
    documents = list(Document.objects.filter(bridge=bridge.pk or 0))
    context = {
        **vars(editing),
        **sketch_context(editing.form),
        "kind": _(KINDS[kind].label),
        "replaced_kind": _(KINDS[stored_kind].label) if stored_kind not in ("", kind) else "",
        "from_example": from_example,
        "is_new": is_new,
        "prefilled": editing.form.mark(known_values(bridge, kind)) if is_new else [],
        "rejection": _standing_rejection(bridge.pk),
        "documents": documents,
        "chosen_document": _chosen_document(request, documents),
        "suggestions": suggestions(),
    }
    return render(request, "frontend/editing/description.html", context)


def _standing_rejection(bridge_id: int | None) -> Approval | None:
    bridge = bridges_with_ratings().filter(pk=bridge_id or 0, approval=Decision.REJECTED).first()  # type: ignore[misc]
    return decisions_on(rating).first() if bridge and (rating := current_rating(bridge)) else None


def _chosen_document(request: HttpRequest, documents: list[Document]) -> Document | None:
    """The one that was shown when the form was sent. At first it is a drawing, if there is one."""
    if "document" in request.POST:
        return next((each for each in documents if str(each.pk) == request.POST["document"]), None)
    return min(documents, key=lambda each: each.type != DocumentType.DRAWING, default=None)
