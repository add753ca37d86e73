"""Who may use a page. Signing in is enforced for all of them, by the middleware."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from traglast.accounts.models import Role, User

_View = Callable[..., HttpResponseBase]


def user_of(request: HttpRequest) -> User:
    return cast(User, request.user)


def role_required(role: Role) -> Callable[[_View], _View]:
    def guard(view: _View) -> _View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not user_of(request).has_role(role):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        return guarded

    return guard
