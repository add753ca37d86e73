"""The forms as a request brings them."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest

from frontend.forms.bridge import Seen
from frontend.forms.description import DescriptionForm
from frontend.forms.record import RecordForm
from inventory.descriptions import KINDS


def posted_record(request: HttpRequest) -> RecordForm:
    return RecordForm({name: str(request.POST[name]) for name in request.POST})


def posted_description(request: HttpRequest) -> DescriptionForm:
    if (kind := request.POST.get("kind", "")) not in KINDS:
        raise BadRequest
    return DescriptionForm(kind, {name: str(request.POST[name]) for name in request.POST})


def posted_seen(request: HttpRequest, names: tuple[str, ...]) -> Seen:
    return Seen.from_token(request.POST.get("seen", ""), names)
