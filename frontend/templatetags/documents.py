"""`{% documents_of bridge %}`: the documents of a bridge, and the form to add some."""

from typing import Any

from django import template

from frontend.forms.documents import UploadForm
from inventory.models import Bridge

register = template.Library()


@register.inclusion_tag("frontend/documents/_of_bridge.html", takes_context=True)
def documents_of(context: template.Context, bridge: Bridge) -> dict[str, Any]:
    return {
        "bridge": bridge,
        "documents": bridge.documents.select_related("added_by"),
        "user": context["user"],
        # The page may have other forms with fields of these names.
        "form": UploadForm(auto_id="id_document_%s"),
    }
