"""Creates accounts and their API tokens."""

import secrets

from django.contrib.auth.password_validation import validate_password
from django.db import IntegrityError, transaction
from knox.models import AuthToken

from traglast.accounts.models import Role, User

_FIRST_ACCOUNT = "admin"


def generate_password() -> str:
    """Some 99 bits, in characters that are hard to mistake for each other."""
    return "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(20))


def add_account(name: str, role: Role, password: str) -> User:
    """Raises `ValidationError`."""
    user = User(username=name, role=role)
    user.full_clean(exclude=["password"])
    set_password(user, password)
    return user


def set_password(user: User, password: str) -> None:
    """Raises `ValidationError`."""
    validate_password(password, user)
    user.set_password(password)
    user.save()


def add_first_account() -> tuple[str, str] | None:
    """Name and password of a new admin, or None if there is an account already."""
    password = generate_password()
    try:
        with transaction.atomic():
            if User.objects.exists():
                return None
            User.objects.create_user(_FIRST_ACCOUNT, password=password, role=Role.ADMIN)
    except IntegrityError:
        return None  # A second server was quicker.
    return _FIRST_ACCOUNT, password


def issue_token(user: User) -> str:
    """Only its hash is stored."""
    return str(AuthToken.objects.create(user)[1])
