"""What `user` and `token` share."""

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from traglast.commands import CommandError

if TYPE_CHECKING:
    from traglast.accounts.models import User


def find_account(name: str) -> "User":
    from traglast.accounts.models import User

    user = User.objects.filter(username=name).first() if name.isprintable() else None
    if user is None:
        message = _("There is no account %(name)r. Add it with “traglast user add”.")
        raise CommandError(message % {"name": name})
    if not user.is_active:
        raise CommandError(_("The account %(name)r is deactivated.") % {"name": name})
    return user
