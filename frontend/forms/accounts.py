from django import forms
from django.utils.translation import gettext_lazy as _

from traglast.accounts.models import Role, Token
from traglast.accounts.services import MAX_TOKEN_DAYS


class NewAccountForm(forms.Form):
    username = forms.CharField(
        label=_("User name"),
        max_length=150,
        help_text=_("Letters, digits and @ . + - _"),
        widget=forms.TextInput(attrs={"autocomplete": "off", "autocapitalize": "none"}),
    )
    role = forms.ChoiceField(label=_("role"), choices=Role.choices)


class AccountForm(forms.Form):
    role = forms.ChoiceField(label=_("role"), choices=Role.choices)
    active = forms.BooleanField(
        label=_("The account is active"),
        required=False,
        help_text=_("Deactivating it ends its sessions and revokes its tokens. What it did stays on record."),
    )


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What the token is for"), max_length=Token.NAME_LENGTH)
    days = forms.IntegerField(
        label=_("Days until it expires"),
        required=False,
        min_value=1,
        max_value=MAX_TOKEN_DAYS,
        help_text=_("Left empty, it lasts until it is revoked."),
    )
