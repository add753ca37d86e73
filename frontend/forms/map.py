"""The choice of the map's background."""

from urllib.parse import urlsplit

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from frontend.map_tiles import public_servers


def _backgrounds() -> list[tuple[str, str]]:
    words = _("%(title)s: browsers contact %(host)s")
    return [
        ("", _("None: browsers contact no other server")),
        *(
            (name, words % {"title": server.title, "host": urlsplit(server.url).hostname})
            for name, server in public_servers().items()
        ),
    ]


class BackgroundForm(forms.Form):
    background = forms.ChoiceField(
        label=gettext_lazy("Map background"),
        choices=_backgrounds,
        required=False,
        widget=forms.RadioSelect(attrs={"class": "form-check-input"}),
    )
