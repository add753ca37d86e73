"""Single sign-on by OpenID Connect. An account belongs to an issuer and a subject, and to nothing else."""

import logging
import re
from functools import cache
from itertools import count
from typing import Any

import jwt
import requests
from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from mozilla_django_oidc.auth import OIDCAuthenticationBackend

from traglast.accounts.models import Role, User

# All that a provider which is down, set up wrongly or lying can cause.
FAILURES = (requests.RequestException, jwt.PyJWTError, SuspiciousOperation, KeyError, TypeError, ValueError)

_ENDPOINTS = ("authorization_endpoint", "token_endpoint", "jwks_uri")
_logger = logging.getLogger("traglast.accounts")


def provider() -> dict[str, Any]:
    """Its discovery document. Asked for at the first sign-on, so that the server starts without it."""
    return _discover(settings.TRAGLAST_OIDC_ISSUER)


@cache
def _discover(issuer: str) -> dict[str, Any]:
    address = f"{issuer.rstrip('/')}/.well-known/openid-configuration"
    response = requests.get(address, timeout=settings.OIDC_TIMEOUT)
    response.raise_for_status()
    document = dict(response.json())
    if document.get("issuer") != issuer:
        raise ValueError(
            f"TRAGLAST_OIDC_ISSUER is not what the provider calls itself: {document.get('issuer')}"
        )
    if missing := [name for name in _ENDPOINTS if not document.get(name)]:
        raise ValueError(f"The provider names no {missing[0]}.")
    return document


class SignOnBackend(OIDCAuthenticationBackend):  # type: ignore[misc]
    def __init__(self) -> None:
        """Django makes one for every request of a session, and most never need the provider."""

    @staticmethod
    def get_settings(attr: str, *default: Any) -> Any:
        match attr:
            case "OIDC_OP_TOKEN_ENDPOINT":
                return provider()["token_endpoint"]
            case "OIDC_OP_JWKS_ENDPOINT":
                return provider()["jwks_uri"]
            case "OIDC_OP_USER_ENDPOINT":
                return provider().get("userinfo_endpoint")
            case "OIDC_TOKEN_USE_BASIC_AUTH":
                return "client_secret_post" not in provider().get("token_endpoint_auth_methods_supported", [])
        return OIDCAuthenticationBackend.get_settings(attr, *default)

    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> User | None:
        if not credentials.get("nonce"):
            return None  # The login form is asking, not the provider's answer.
        super().__init__()
        user: User | None = super().authenticate(request, **credentials)
        return user

    def get_user(self, user_id: int) -> User | None:
        return User.objects.filter(pk=user_id, is_active=True).first()

    def get_or_create_user(self, access_token: str, id_token: str, payload: dict[str, Any]) -> User:
        _check_claims(payload)
        identity = {"sign_on_issuer": payload["iss"], "sign_on_subject": payload["sub"]}
        if user := User.objects.filter(**identity).first():
            return user
        claims = payload
        if "preferred_username" not in payload and self.OIDC_OP_USER_ENDPOINT:
            details = dict(self.get_userinfo(access_token, id_token, payload))
            claims = details if details.get("sub") == payload["sub"] else payload
        try:
            with transaction.atomic():
                user = User.objects.create_user(_free_name(claims), role=Role.VIEWER, **identity)
        except IntegrityError:
            raise ValueError("Two first sign-ons collided.") from None
        _logger.info("Single sign-on added the account %s as viewer", user.username)
        return user


def _check_claims(claims: dict[str, Any]) -> None:
    """What OpenID Connect Core 1.0, 3.1.3.7 asks for beyond the library's signature, nonce and expiry."""
    client, audience, subject = settings.OIDC_RP_CLIENT_ID, claims.get("aud"), claims.get("sub")
    if claims.get("iss") != settings.TRAGLAST_OIDC_ISSUER:
        raise ValueError("The ID token comes from another issuer.")
    if (
        client not in (audience if isinstance(audience, list) else [audience])
        or claims.get("azp", client) != client
    ):
        raise ValueError("The ID token is meant for another client.")
    if "exp" not in claims or not (isinstance(subject, str) and 0 < len(subject) <= 255):
        raise ValueError("The ID token lacks its expiry or its subject.")


def _free_name(claims: dict[str, Any]) -> str:
    """A name that is taken gets a number: it never leads to the account that has it."""
    wanted = User.normalize_username(str(claims.get("preferred_username") or claims.get("email") or "user"))
    stem = re.sub(r"[^\w.@+-]", "_", wanted)[:140]
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if not User.objects.filter(username__iexact=name).exists())
