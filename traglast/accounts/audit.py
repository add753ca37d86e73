"""Who signed in, who failed to, and who changed an account or a token."""

import logging
from ipaddress import ip_address
from typing import Any

from axes.signals import user_locked_out
from django.contrib.auth.signals import user_logged_in, user_logged_out, user_login_failed
from django.contrib.sessions.backends.db import SessionStore
from django.dispatch import receiver
from django.http import HttpRequest

from traglast.accounts.models import User

_logger = logging.getLogger("traglast.accounts")


def client_address(request: HttpRequest) -> str | None:
    """The server has already put in what a trusted proxy forwarded. No header is believed here."""
    try:
        return str(ip_address(request.META.get("REMOTE_ADDR", "").partition("%")[0]))
    except ValueError:
        return None


def is_sign_on(request: HttpRequest, credentials: dict[str, str] | None) -> bool:
    """The provider does its own throttling. Here its failures have no name, and would lock out an office."""
    return "nonce" in (credentials or {})


def record(request: HttpRequest, event: str, *values: object) -> None:
    _logger.info(f"%s at %s {event}", request.user.get_username(), client_address(request), *values)


@receiver(user_logged_in)
def _signed_in(request: HttpRequest, user: User, **details: Any) -> None:
    _logger.info("%s at %s signed in", user.username, client_address(request))
    SessionStore.clear_expired()  # Spares every installation a scheduled job.


@receiver(user_logged_out)
def _signed_out(request: HttpRequest, user: User | None, **details: Any) -> None:
    if user:
        _logger.info("%s at %s signed out", user.username, client_address(request))


@receiver(user_login_failed)
def _failed(credentials: dict[str, str], request: HttpRequest | None = None, **details: Any) -> None:
    if request and "username" in credentials:
        _logger.warning(
            "%s at %s failed to sign in", _known(credentials["username"]), client_address(request)
        )


@receiver(user_locked_out)
def _locked_out(request: HttpRequest, username: str, **details: Any) -> None:
    _logger.warning("%s at %s is locked out", _known(username), client_address(request))


def _known(name: str) -> str:
    """What names no account may be a password, typed into the wrong field."""
    return name if User.objects.filter(username=name).exists() else "an unknown name"
