"""One's own password and tokens. Only admins create tokens, but anyone can revoke their own."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from frontend.access import user_of
from frontend.forms.accounts import TokenForm
from traglast.accounts import audit, services
from traglast.accounts.models import Token


@require_http_methods(["GET", "HEAD", "POST"])
def own_account(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = PasswordChangeForm(user, request.POST if request.method == "POST" else None)
    form.fields["old_password"].widget.attrs.pop("autofocus")
    if form.is_valid():
        services.set_password(user, form.cleaned_data["new_password1"])
        update_session_auth_hash(request, user)
        audit.record(request, "changed their password")
        messages.success(request, _("Your password was changed. Your other sessions have ended."))
        return redirect("own_account")
    tokens = Token.objects.filter(user=user)
    context = {"account": user, "form": form, "tokens": tokens, "token_form": TokenForm()}
    return render(request, "frontend/accounts/own.html", context)


@require_POST
def revoke_token(request: HttpRequest) -> HttpResponse:
    user, digest = user_of(request), request.POST.get("token", "")
    token = Token.objects.filter(pk=digest).first() if digest.isalnum() else None
    if token is None:
        messages.info(request, _("This token is gone already."))
        return redirect("own_account")
    if token.user != user and not user.may_administer:
        raise PermissionDenied
    token.delete()
    audit.record(request, "revoked the token %r of %s", token.name, token.user.username)
    messages.success(request, _("The token was revoked."))
    return redirect("own_account") if token.user == user else redirect("account", token.user.pk)


urlpatterns = [
    path("account/", own_account, name="own_account"),
    path("account/revoke-token/", revoke_token, name="revoke_token"),
]
