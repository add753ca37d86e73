"""Admins add accounts, and change their roles, passwords and tokens."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.core.exceptions import ValidationError
from django.db.models import Count
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from frontend.access import role_required
from frontend.forms.accounts import AccountForm, NewAccountForm, TokenForm
from traglast.accounts import audit, services
from traglast.accounts.models import Role, Token, User


@role_required(Role.ADMIN)
@require_http_methods(["GET", "HEAD", "POST"])
def account_list(request: HttpRequest) -> HttpResponse:
    form = NewAccountForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        password = services.generate_password()
        try:
            added = services.add_account(
                form.cleaned_data["username"], Role(form.cleaned_data["role"]), password
            )
        except ValidationError as error:
            form.add_error("username", error.messages)
        else:
            audit.record(request, "added the account %s as %s", added.username, added.role)
            return _show_once(request, added, password=password)
    accounts = User.objects.annotate(token_count=Count("auth_token_set")).order_by(
        "-is_active", Lower("username")
    )
    return render(request, "frontend/accounts/list.html", {"accounts": accounts, "form": form})


@role_required(Role.ADMIN)
@require_http_methods(["GET", "HEAD", "POST"])
def account(request: HttpRequest, pk: int) -> HttpResponse:
    user = get_object_or_404(User, pk=pk)
    if request.method != "POST":
        return _account_page(request, user)
    form = AccountForm(request.POST)
    if form.is_valid():
        try:
            services.change_account(
                user, role=Role(form.cleaned_data["role"]), active=form.cleaned_data["active"]
            )
        except ValidationError as error:
            form.add_error(None, error)
        else:
            state = "active" if user.is_active else "deactivated"
            audit.record(request, "set the account %s to %s, %s", user.username, user.role, state)
            if user == request.user and not user.is_active:
                request.session.flush()
            messages.success(request, _("The account %(name)s was saved.") % {"name": user.username})
            return redirect("own_account" if user == request.user else "account_list")
    return _account_page(request, user, form=form)


@role_required(Role.ADMIN)
@require_POST
def reset_password(request: HttpRequest, pk: int) -> HttpResponse:
    # A password would let its owner past the provider of single sign-on.
    user = get_object_or_404(User, pk=pk, sign_on_subject="")
    password = services.generate_password()
    services.set_password(user, password)
    update_session_auth_hash(request, user)
    audit.record(request, "reset the password of %s", user.username)
    return _show_once(request, user, password=password)


@role_required(Role.ADMIN)
@require_POST
def create_token(request: HttpRequest, pk: int) -> HttpResponse:
    user = get_object_or_404(User, pk=pk)
    form = TokenForm(request.POST)
    if form.is_valid():
        try:
            token = services.issue_token(user, **form.cleaned_data)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            audit.record(request, "created the token %r for %s", form.cleaned_data["name"], user.username)
            return _show_once(request, user, token=token)
    return _account_page(request, user, token_form=form)


def _account_page(request: HttpRequest, user: User, **bound_forms: AccountForm | TokenForm) -> HttpResponse:
    context = {
        "account": user,
        "form": AccountForm(initial={"role": user.role, "active": user.is_active}),
        "tokens": Token.objects.filter(user=user),
        "token_form": TokenForm(),
        **bound_forms,
    }
    return render(request, "frontend/accounts/account.html", context)


def _show_once(request: HttpRequest, user: User, **secret: str) -> HttpResponse:
    """Answers the POST itself: a redirect would have to keep the secret somewhere."""
    context = {"account": user, **secret}
    response = render(request, "frontend/accounts/secret.html", context)
    add_never_cache_headers(response)
    return response


urlpatterns = [
    path("accounts/", account_list, name="account_list"),
    path("accounts/<int:pk>/", account, name="account"),
    path("accounts/<int:pk>/password/", reset_password, name="reset_password"),
    path("accounts/<int:pk>/tokens/", create_token, name="create_token"),
]
