"""Accounts and their API tokens. What is refused raises `ValidationError`."""

import secrets
from datetime import timedelta

from axes.utils import reset as forget_failed_sign_ins
from django.contrib.auth import SESSION_KEY
from django.contrib.auth.password_validation import validate_password
from django.contrib.sessions.models import Session
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from traglast.accounts.models import Role, Token, User

MAX_TOKEN_DAYS = 3650
_FIRST_ACCOUNT = "admin"


def generate_password() -> str:
    """Some 99 bits, in characters that are hard to mistake for each other."""
    return "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(20))


def add_account(name: str, role: Role, password: str) -> User:
    user = User(username=name, role=role)
    user.full_clean(exclude=["password"])
    validate_password(password, user)
    user.set_password(password)
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise user.unique_error_message(User, ["username"]) from None  # The form was sent twice.
    return user


def set_password(user: User, password: str) -> None:
    """Also lifts a lock-out. The sessions that were opened with the old password end."""
    validate_password(password, user)
    user.set_password(password)
    user.save(update_fields=["password"])
    forget_failed_sign_ins(username=user.username)


@transaction.atomic
def change_account(user: User, *, role: Role, active: bool) -> None:
    # The lock keeps two admins from removing each other at the same moment.
    admins = User.objects.select_for_update().filter(role=Role.ADMIN, is_active=True).order_by("pk")
    if list(admins) == [user] and not (active and role == Role.ADMIN):
        raise ValidationError(_("This is the last admin. Make another account an admin first."))
    user.role, user.is_active = role, active
    user.save(update_fields=["role", "is_active"])
    if not active:
        # They must not come back to life with the account.
        Token.objects.filter(user=user).delete()
        for session in Session.objects.all():
            if session.get_decoded().get(SESSION_KEY) == str(user.pk):
                session.delete()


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


def issue_token(user: User, *, name: str = "", days: int | None = None) -> str:
    """Only its hash is stored."""
    if not user.is_active:
        raise ValidationError(_("A deactivated account cannot have tokens."))
    if days is not None and not 1 <= days <= MAX_TOKEN_DAYS:
        raise ValidationError(_("A token lasts from 1 to %(most)s days.") % {"most": MAX_TOKEN_DAYS})
    if not name.isprintable() or len(name) > Token.NAME_LENGTH:
        message = _("A token's name is one line of %(most)s characters at most.")
        raise ValidationError(message % {"most": Token.NAME_LENGTH})
    return str(Token.objects.create(user, expiry=timedelta(days=days) if days else None, name=name)[1])
