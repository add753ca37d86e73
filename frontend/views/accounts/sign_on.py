"""The way to the provider of single sign-on, and back. Both are part of the login page."""

import logging
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from mozilla_django_oidc.views import OIDCAuthenticationCallbackView, OIDCAuthenticationRequestView

from traglast.accounts.audit import client_address
from traglast.accounts.sign_on import FAILURES, provider

_View = Callable[[HttpRequest], HttpResponse]
_logger = logging.getLogger("traglast.accounts")


class _Start(OIDCAuthenticationRequestView):  # type: ignore[misc]
    @staticmethod
    def get_settings(attr: str, *default: Any) -> Any:
        if attr == "OIDC_OP_AUTHORIZATION_ENDPOINT":
            return provider()["authorization_endpoint"]
        return OIDCAuthenticationRequestView.get_settings(attr, *default)

    def get(self, request: HttpRequest) -> Any:
        response = super().get(request)
        if "?" in (endpoint := self.OIDC_OP_AUTH_ENDPOINT):
            response["Location"] = response["Location"].replace(f"{endpoint}?", f"{endpoint}&", 1)
        return response


class _Callback(OIDCAuthenticationCallbackView):  # type: ignore[misc]
    def login_failure(self) -> HttpResponse:
        if user := getattr(self, "user", None):
            raise ValueError(f"The account {user.username} is deactivated.")
        raise ValueError(
            self.request.GET.get("error", "The answer belongs to no sign-on of this browser.")[:100]
        )


def _explained(view: _View) -> _View:
    @login_not_required
    @never_cache
    def explained(request: HttpRequest) -> HttpResponse:
        if request.user.is_authenticated:
            return redirect(settings.LOGIN_REDIRECT_URL)
        try:
            return view(request)
        except FAILURES as error:
            cause = f"{type(error).__name__}: {error}"[:500]
            _logger.warning("Single sign-on at %s failed: %s", client_address(request), cause)
            messages.error(
                request, _("Single sign-on failed. Try again, or ask an admin: the log has the cause.")
            )
            return redirect(settings.LOGIN_URL)

    return explained


urlpatterns = [
    path("login/sso/", _explained(_Start.as_view()), name="sign_on"),
    path("login/sso/callback/", _explained(_Callback.as_view()), name="sign_on_callback"),
]
