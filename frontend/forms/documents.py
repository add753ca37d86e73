"""Forms for documents. Their values are checked by `inventory.documents`."""

from django import forms
from django.utils.translation import gettext_lazy as _

from frontend.forms.fields import FilesField
from inventory.documents import MAX_DOCUMENT_BYTES
from inventory.documents.formats import FORMATS
from inventory.models.documents import DocumentType

_FILE_INPUT = {
    "accept": ",".join(suffix for each in FORMATS.values() for suffix in each.suffixes),
    "data-most-bytes": MAX_DOCUMENT_BYTES,
    "data-too-large": _("One upload may have 200 MB at most. Choose fewer or smaller files."),
}


class DocumentForm(forms.Form):
    type = forms.ChoiceField(label=_("Type"), choices=DocumentType.choices, initial=DocumentType.DRAWING)
    title = forms.CharField(label=_("Title"), max_length=300)


class UploadForm(DocumentForm):
    # An empty file is refused by its name, and does not hold up the others.
    file = FilesField(
        label=_("Files"),
        attrs=_FILE_INPUT,
        allow_empty_file=True,
        help_text=_("PDF, TIFF, JPEG or PNG, up to 200 MB at a time."),
    )
    title = forms.CharField(
        label=_("Title"), max_length=300, required=False, help_text=_("If empty, the name of the file.")
    )
