"""Who is asking, and whether they may."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any, cast

from knox.auth import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from traglast.accounts.models import Role, User

if TYPE_CHECKING:
    from rest_framework.views import APIView


class BearerAuthentication(TokenAuthentication):  # type: ignore[misc]
    def authenticate_credentials(self, token: bytes) -> Any:
        # Knox would fail on bytes that are not text.
        if token.isalnum():
            with suppress(AuthenticationFailed):
                return super().authenticate_credentials(token)
        raise AuthenticationFailed("Invalid token: it is unknown, revoked or expired.")


class ByRole(BasePermission):
    """Every account reads. A change takes the view's `role_to_write`, or else an engineer."""

    def has_permission(self, request: Request, view: "APIView") -> bool:
        user = request.user
        role = (
            Role.VIEWER if request.method in SAFE_METHODS else getattr(view, "role_to_write", Role.ENGINEER)
        )
        self.message = f"This needs the role {role.value} or a higher one."
        return isinstance(user, User) and user.has_role(role)


def user_of(request: Request) -> User:
    return cast(User, request.user)
